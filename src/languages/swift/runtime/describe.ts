/** A value as `print` and `debugPrint` show it. */

import { MISSING, type Value } from '../../interpreter/result.ts';
import type { Label } from '../syntax/tree.ts';
import type { Property } from '../types/declarations.ts';
import { conforms } from '../types/relations.ts';
import { contains, isAbstract, isOpen, typeText, type Type } from '../types/types.ts';
import { Metatype } from './generics.ts';
import { CHARACTER, floatText, Scalar } from './numbers.ts';
import { getProperty } from './properties.ts';
import { select } from './routine.ts';
import { Table } from './table.ts';
import { EnumValue, List, Obj, Some, Struct, Tuple, Uncounted } from './values.ts';
import type { Vm } from './vm.ts';

const ESCAPES: Record<string, string> = { '\0': '0', '\t': 't', '\n': 'n', '\r': 'r' };

export function quoted(text: string): string {
  // eslint-disable-next-line no-control-regex -- Swift escapes these.
  const escaped = text.replace(/[\0-\x1f\x7f"'\\]/g, (found) => {
    const code = found.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0');
    return `\\${ESCAPES[found] ?? (/["'\\]/.test(found) ? found : `u{${code}}`)}`;
  });
  return `"${escaped}"`;
}

/** @param isDebug as a part of another value is shown, with quotes and full names */
export function describe(vm: Vm, value: Value, isDebug = false): string {
  const own = ownDescription(vm, value, isDebug);
  if (own !== undefined) return own;
  const name = (type: Type, isQualified: boolean): string => {
    const isUnknown = contains(type, (part) => isAbstract(part) || isOpen(part));
    if (isUnknown) vm.refuse(`The type arguments of this ${typeText(type)} cannot be worked out.`);
    return typeText(type, isQualified);
  };
  const info = value instanceof Obj || value instanceof Struct ? value.meta.info! : undefined;
  // The real type has other fields than the library's.
  if (info && !info.isProgram && (info.isReference || info.fields.some(isHidden)))
    vm.refuse(`Printing a value of the type ${info.name.replace(/^_/, '')} is not supported.`);
  if (value instanceof Uncounted) vm.footprint?.touchAll();
  vm.spend(0.25);
  return vm.text(
    reflect(value, isDebug, name, (parts) => parts.map((part) => describe(vm, part, true))),
  );
}

export function isHidden({ name, modifiers }: Property): boolean {
  return name[0] === '_' || modifiers.has('private') || modifiers.has('fileprivate');
}

function ownDescription(vm: Vm, value: Value, isDebug: boolean): string | undefined {
  if (!(value instanceof Obj || value instanceof Struct || value instanceof EnumValue))
    return undefined;
  const names = ['CustomStringConvertible', 'CustomDebugStringConvertible'];
  for (const name of isDebug ? names.reverse() : names) {
    const protocol = vm.world.builtIn(name);
    if (!conforms(value.meta.type, protocol)) continue;
    const [[property]] = [...protocol.members.values()] as [[Property]];
    return vm.atOnce(property.name, () =>
      getProperty(vm, select(vm, property, value), value),
    ) as string;
  }
  return undefined;
}

export function reflect(
  value: Value,
  isDebug: boolean,
  name: (type: Type, isQualified: boolean) => string,
  show: (parts: Value[]) => string[],
): string {
  const listed = (parts: Value[], labels: Label[]): string =>
    `(${show(parts)
      .map((text, i) => (labels[i] ? `${labels[i]}: ${text}` : text))
      .join(', ')})`;
  if (typeof value === 'string') return isDebug ? quoted(value) : value;
  if (value === undefined) return '()';
  if (value === null || value === MISSING) return 'nil';
  if (typeof value !== 'object') return String(value);
  if (value instanceof Scalar) {
    if (value.kind === CHARACTER) return reflect(value.value as string, isDebug, name, show);
    return value.kind.bits ? String(value.value) : floatText(value as Scalar<number>);
  }
  if (value instanceof Uncounted) {
    const { target } = value;
    return target instanceof Some && (target.value as Obj).phase === 'freed'
      ? 'nil'
      : show([target])[0]!;
  }
  if (value instanceof Some) return `Optional${listed(value.slots, [])}`;
  if (value instanceof Tuple) return listed(value.slots, value.labels);
  if (value instanceof Table && value.isSet && isDebug)
    return `Set([${show(value.parts).join(', ')}])`;
  if (value instanceof List || (value instanceof Table && value.isSet))
    return `[${show(value.parts).join(', ')}]`;
  if (value instanceof Table) {
    const texts = show(value.parts);
    return `[${texts.flatMap((text, i) => (i % 2 ? `${texts[i - 1]}: ${text}` : [])).join(', ') || ':'}]`;
  }
  if (value instanceof Metatype) return name(value.type, isDebug);
  if (value instanceof Obj) return name(value.meta.type, true);
  if (value instanceof Struct) {
    const { type, info } = value.meta;
    const labels = info!.fields.map((one) =>
      one.modifiers.has('lazy') ? `$__lazy_storage_$_${one.name}` : one.name,
    );
    return name(type, isDebug) + listed(value.slots, labels);
  }
  if (!(value instanceof EnumValue)) return '(Function)';
  const { meta, enumCase, slots } = value;
  const [only] = slots;
  const isSpread =
    slots.length === 1 && !enumCase.labels[0] && (only === undefined || only instanceof Tuple);
  const payload = isSpread
    ? show(slots)[0]!
    : slots.length > 0
      ? listed(slots, enumCase.labels)
      : '';
  return `${isDebug ? `${name(meta.type, true)}.` : ''}${enumCase.name}${payload}`;
}
