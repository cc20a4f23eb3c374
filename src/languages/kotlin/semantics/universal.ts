/** What every value can do: be printed, compared and hashed. */

import { Instance } from '../../interpreter/frame.ts';
import { Callable } from '../../interpreter/functions.ts';
import type { Result, Value } from '../../interpreter/result.ts';
import {
  Char,
  compareNumbers,
  Double,
  Float,
  isIntegral,
  isNumeric,
  Narrow,
  numberHash,
  realText,
} from '../values/numbers.ts';
import { classOf } from './types.ts';
import type { Vm } from './vm.ts';

const identities = new WeakMap<Vm, { count: number; hashes: WeakMap<object, number> }>();

export function textOf(vm: Vm, value: Value): string {
  if (!(value instanceof Instance)) return plainText(value);
  return vm.atOnce('toString', () => vm.send(value, 'toString')) as string;
}

/** As `textOf`, where `toString` may wait for a lock. */
export function awaitText(vm: Vm, value: Value): Result {
  return value instanceof Instance ? vm.send(value, 'toString') : plainText(value);
}

/** The text of a value that is no instance. */
export function plainText(value: Value): string {
  if (typeof value !== 'object') return value === undefined ? 'kotlin.Unit' : String(value);
  if (value instanceof Char) return value.text;
  if (value instanceof Double || value instanceof Float) return realText(value);
  if (value instanceof Narrow) return String(value.value);
  return value instanceof Callable ? `Function${value.arity ?? 0}` : 'null';
}

export function equals(vm: Vm, a: Value, b: Value): boolean {
  if (a instanceof Instance) return vm.atOnce('equals', () => vm.send(a, 'equals', b)) === true;
  if (a === b) return true;
  if (a instanceof Callable) return a.equals(b);
  if (!isNumeric(a) || !isNumeric(b) || compareNumbers(a, b) !== 0) return false;
  // A literal whose expected type could not be worked out is an `Int`, and may be meant as a `Long`.
  const isUndecided = (one: Value): boolean =>
    typeof one === 'number' && vm.traits.undecided.has(one);
  return (
    classOf(a) === classOf(b) ||
    (isIntegral(a) && isIntegral(b) && (isUndecided(a) || isUndecided(b)))
  );
}

export function hashOf(vm: Vm, value: Value): number {
  if (value instanceof Instance)
    return vm.atOnce('hashCode', () => vm.send(value, 'hashCode')) as number;
  if (typeof value === 'string') {
    let hash = 0;
    for (let index = 0; index < value.length; index++)
      hash = (Math.imul(hash, 31) + value.charCodeAt(index)) | 0;
    return hash;
  }
  if (typeof value === 'boolean') return value ? 1231 : 1237;
  if (value instanceof Char) return value.code;
  return isNumeric(value) ? numberHash(value) : 0;
}

/** An arbitrary number for an object, the same in every run. */
export function identityHash(vm: Vm, object: object): number {
  let given = identities.get(vm);
  if (!given) identities.set(vm, (given = { count: 0, hashes: new WeakMap() }));
  vm.footprint?.touchNamed('hashCode', !given.hashes.has(object));
  if (!given.hashes.has(object))
    given.hashes.set(object, Math.imul(++given.count, 0x9e3779b1) >>> 1);
  return given.hashes.get(object)!;
}

export function compare(vm: Vm, a: Value, b: Value): number {
  if (isNumeric(a) && isNumeric(b)) return compareNumbers(a, b);
  if (a instanceof Char && b instanceof Char) return Math.sign(a.code - b.code);
  if (typeof a === 'boolean') return Number(a) - Number(b);
  if (typeof a !== 'string' || typeof b !== 'string') {
    return vm.atOnce('compareTo', () => vm.send(a, 'compareTo', b)) as number;
  }
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  const isPrefix = index === a.length || index === b.length;
  return isPrefix ? a.length - b.length : a.charCodeAt(index) - b.charCodeAt(index);
}
