/** `==`, `<` and hashing: the type's own if it has one, or else what the compiler would write. */

import type { Result, Value } from '../../interpreter/result.ts';
import type { Func, Nominal } from '../types/declarations.ts';
import { membersNamed } from '../types/lookup.ts';
import { infoOf, isAbstract, isSameType, typeText } from '../types/types.ts';
import { Metatype, nominalOf, typeOf } from './generics.ts';
import { kindOf, rawOf, Scalar } from './numbers.ts';
import { load } from './properties.ts';
import { invoke } from './routine.ts';
import { Table } from './table.ts';
import { Counted, EnumValue, List, Obj, Struct, Uncounted } from './values.ts';
import type { Vm } from './vm.ts';

export const COMPARISONS: Record<string, (vm: Vm, a: Value, b: Value) => boolean> = {
  '==': equals,
  '!=': (vm, a, b) => !equals(vm, a, b),
  '<': isLess,
  '>': (vm, a, b) => isLess(vm, b, a),
  '<=': (vm, a, b) => isLess(vm, a, b, true),
  '>=': (vm, a, b) => isLess(vm, b, a, true),
};

const ownHashes = new WeakMap<Nominal, boolean>();

function hasOwnType(value: Value): value is Obj | Struct | EnumValue {
  return value instanceof Obj || value instanceof Struct || value instanceof EnumValue;
}

/** The operator `name` that takes two values of this one's type. */
function operatorOf(vm: Vm, name: string, value: Value): Func | undefined {
  const info = nominalOf(vm, value)!;
  const { operators } = vm.world;
  const known = operators.get(info) ?? operators.set(info, new Map()).get(info)!;
  if (!known.has(name)) {
    const members = membersNamed(typeOf(vm, value), name, []).map(({ member }) => member);
    const fitting = [...members, ...vm.world.named(name, true)].filter((one): one is Func => {
      if (one.kind !== 'function' || !one.node.body || one.node.parameters.length !== 2)
        return false;
      return one.signature.parameters.every(({ type }) => {
        const wanted = infoOf(type);
        return wanted ? info.isSubclassOf(wanted) : one.owner !== undefined && isAbstract(type);
      });
    });
    // A subclass's operator does not replace the one by which its superclass conforms.
    known.set(name, fitting.findLast(({ owner }) => owner?.form === 'class') ?? fitting[0]);
  }
  return known.get(name);
}

/** Calls the operator that the type of `a` declares. */
export function operate(vm: Vm, name: string, a: Value, b: Value): Result {
  const found = nominalOf(vm, a) && operatorOf(vm, name, a);
  if (!found) return vm.refuse(`No "${name}" was found for ${typeText(typeOf(vm, a))}.`);
  return invoke(vm, found, [new Metatype(typeOf(vm, a)), a, b]);
}

export function equals(vm: Vm, a: Value, b: Value): boolean {
  if (typeof a === 'number' && typeof b === 'number') return a === b;
  if (a instanceof Scalar !== b instanceof Scalar && kindOf(a)?.bits && kindOf(b)?.bits)
    return rawOf(a) === rawOf(b);
  if (typeof a === 'string')
    return a === b || (typeof b === 'string' && a.normalize() === b.normalize());
  if (typeof a !== 'object' || a === null || typeof b !== 'object' || b === null) return a === b;
  if (a.constructor !== b.constructor) return false;
  if (a instanceof Scalar)
    return !a.kind.bits === !kindOf(b)!.bits && equals(vm, rawOf(a), rawOf(b));
  if (a instanceof Metatype) return isSameType(a.type, (b as Metatype).type);
  if (a instanceof Table) return haveSameEntries(vm, a, b as Table);
  if (hasOwnType(a)) {
    if (!(a instanceof Obj) && a.meta.info !== (b as Struct).meta.info) return false;
    if (operatorOf(vm, '==', a)) return vm.atOnce('==', () => operate(vm, '==', a, b)) === true;
    if (a instanceof Obj) return a === b;
    if (a instanceof EnumValue && a.enumCase !== (b as EnumValue).enumCase) return false;
  }
  const [ours, theirs] = [a as Counted, b as Counted];
  vm.spend(ours.slots.length / 8);
  return (
    ours.slots.length === theirs.slots.length &&
    ours.slots.every((_, i) => equals(vm, partOf(vm, ours, i), partOf(vm, theirs, i)))
  );
}

/** A `weak` or `unowned` field is read as the program would read it. */
function partOf(vm: Vm, whole: Counted, slot: number): Value {
  const part = whole.slots[slot];
  if (!(part instanceof Uncounted)) return part;
  const { strength, name } = (whole as Struct).meta.info!.fields[slot]!;
  return load(vm, part, strength, name);
}

function haveSameEntries(vm: Vm, a: Table, b: Table): boolean {
  const isInOther = ({ slots: [key, value] }: Counted): boolean => {
    const other = b.find(vm, key);
    return other !== undefined && equals(vm, value, other.slots[1]);
  };
  return a.size === b.size && a.entries.every(isInOther);
}

export function isLess(vm: Vm, a: Value, b: Value, orEqual = false): boolean {
  if (a instanceof Scalar || b instanceof Scalar) return isLess(vm, rawOf(a), rawOf(b), orEqual);
  if (orEqual) return typeof a === 'number' ? a <= (b as number) : !isLess(vm, b, a);
  if (typeof a === 'string') return isBefore(a.normalize(), (b as string).normalize());
  if (typeof a !== 'object') return (a as number) < (b as number);
  const isDeclared =
    a instanceof List || (hasOwnType(a) && (!(a instanceof EnumValue) || operatorOf(vm, '<', a)));
  if (isDeclared || !(a instanceof Counted))
    return vm.atOnce('<', () => operate(vm, '<', a, b)) === true;
  if (a instanceof EnumValue && a.enumCase !== (b as EnumValue).enumCase)
    return a.enumCase.index < (b as EnumValue).enumCase.index;
  const { slots } = b as Counted;
  const first = a.slots.findIndex((part, i) => !equals(vm, part, slots[i]));
  return first >= 0 && isLess(vm, a.slots[first], slots[first]);
}

/** Swift orders by code point, and the host by UTF-16 unit. */
function isBefore(a: string, b: string): boolean {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return (a.codePointAt(index) ?? -1) < (b.codePointAt(index) ?? -1);
}

/** The same for any two values that are equal. */
export function hashOf(vm: Vm, value: Value): unknown {
  if (typeof value === 'string') return value.normalize();
  if (value instanceof Scalar) return hashOf(vm, rawOf(value));
  if (value instanceof Metatype) return typeText(value.type);
  if (value instanceof Table) return value.size;
  if (!(value instanceof Counted)) return value;
  if (hasOwnType(value) && hasOwnHash(value.meta))
    return hashOf(
      vm,
      vm.atOnce('hash(into:)', () => vm.call('_hashedParts', value)),
    );
  if (value instanceof Obj) return vm.identityOf(value);
  const parts = value.slots.map((_, i) => String(hashOf(vm, partOf(vm, value, i))));
  return `${value instanceof EnumValue ? value.enumCase.name : ''}(${parts.join()})`;
}

function hasOwnHash(meta: Metatype): boolean {
  const info = meta.info!;
  if (!ownHashes.has(info)) {
    const members = membersNamed(meta.type, 'hash', []).map(({ member }) => member);
    ownHashes.set(
      info,
      members.some(
        ({ kind, home, owner }) =>
          kind === 'function' && (home.isProgram || owner?.form !== 'protocol'),
      ),
    );
  }
  return ownHashes.get(info)!;
}
