/** Reads and writes properties and their fields, once it is known which. */

import { Location } from '../../../simulator/races.ts';
import { FunctionInfo, PropertyInfo } from '../../interpreter/declarations.ts';
import { asStatement, compile } from '../../interpreter/evaluator.ts';
import { Frame, type Storage } from '../../interpreter/frame.ts';
import type { Machine } from '../../interpreter/machine.ts';
import { withValue } from '../../interpreter/operands.ts';
import { MISSING, andThen, type Code, type Result, type Value } from '../../interpreter/result.ts';
import type { Scope } from '../../interpreter/scope.ts';
import { emptyFunction } from '../syntax/declarations.ts';
import { Char, Double, Float } from '../values/numbers.ts';
import { conversionTo, type Conversion } from './conversions.ts';
import { compileDelegate } from './delegates.ts';
import { typeOfProperty } from './inference.ts';
import { invoke } from './invoke.ts';
import { optionalType } from './types.ts';
import type { Vm } from './vm.ts';

const ZEROS = new Map<string, Value>([
  ['Int', 0],
  ['Long', 0n],
  ['Double', new Double(0)],
  ['Float', new Float(0)],
  ['Boolean', false],
  ['Char', Char.of(0)],
]);
const constants = new WeakMap<PropertyInfo, Value>();
const conversions = new WeakMap<PropertyInfo, Conversion | null>();

export function readProperty(vm: Vm, property: PropertyInfo, self: Value, extended: Value): Result {
  const { getter } = property;
  return getter ? invoke(vm, getter, self, extended, undefined, []) : readField(vm, property, self);
}

export function writeProperty(
  vm: Vm,
  property: PropertyInfo,
  self: Value,
  extended: Value,
  value: Value,
): Result {
  const { setter } = property;
  value = convertFor(property, value);
  return setter
    ? invoke(vm, setter, self, extended, undefined, [value])
    : writeField(vm, property, self, value);
}

function convertFor(property: PropertyInfo, value: Value): Value {
  let convert = conversions.get(property);
  if (convert === undefined) {
    const { node, scope, getter } = property;
    convert = conversionTo(optionalType(node.type, getter?.head ?? scope)) ?? null;
    conversions.set(property, convert);
  }
  return convert ? convert(value) : value;
}

export function isConstant(member: unknown): member is PropertyInfo {
  return member instanceof PropertyInfo && member.isConstant;
}

/** The compiler inlines a constant, so reading one loads no class. */
export function constantOf(vm: Vm, property: PropertyInfo): Value {
  if (!constants.has(property)) {
    const { node, scope } = property;
    constants.set(property, MISSING);
    const { head } = new FunctionInfo(emptyFunction('', node.line), scope);
    const code = compile(node.value!, head);
    constants.set(
      property,
      convertFor(
        property,
        vm.atOnce('a constant', () => code(new Frame(vm, undefined, undefined, []))),
      ),
    );
  }
  const value = constants.get(property);
  return value === MISSING
    ? vm.stop('compile-error', `The constant ${property.name} depends on itself.`)
    : value;
}

export function storageOf(vm: Vm, property: PropertyInfo, self: Value): Storage {
  return property.owner ? (self as Storage) : vm.statics.storageOf(property);
}

export function readField(vm: Vm, property: PropertyInfo, self: Value): Result {
  const storage = storageOf(vm, property, self);
  if (!property.isWatched) return valueIn(vm, property, storage);
  if (property.isVolatile) return onVolatile(vm, property, storage, MISSING);
  vm.touch(storage, property.slot, property.name, false);
  return valueIn(vm, property, storage);
}

function valueIn(vm: Vm, property: PropertyInfo, storage: Storage): Value {
  vm.footprint?.touch(storage, false, property.slot);
  const value = storage.slots[property.slot];
  if (value !== MISSING) return value;
  if (property.node.modifiers.has('lateinit')) throw notInitialized(vm, property.name);
  // Its initialiser has not run yet, so it holds what the JVM cleared it to.
  const type = property.node.delegate ? undefined : typeOfProperty(property);
  return (type && !type.isNullable && !type.parameter ? ZEROS.get(type.info.name) : null) ?? null;
}

export function notInitialized(vm: Vm, name: string): unknown {
  return vm.error(
    'UninitializedPropertyAccessException',
    `lateinit property ${name} has not been initialized`,
  );
}

export function writeField(vm: Vm, property: PropertyInfo, self: Value, value: Value): Result {
  const storage = storageOf(vm, property, self);
  if (!property.node.isMutable && storage.slots[property.slot] !== MISSING) {
    vm.stop('compile-error', `"${property.name}" is a val, so it cannot be assigned again.`);
  }
  if (property.isVolatile) return onVolatile(vm, property, storage, value);
  return void storeField(vm, property, storage, value);
}

export function storeField(vm: Vm, property: PropertyInfo, storage: Storage, value: Value): void {
  const { slot } = property;
  if (property.isWatched && !property.isVolatile) vm.touch(storage, slot, property.name, true);
  if (property.scope.isProgram) vm.name(value, property.name);
  vm.footprint?.touch(storage, true, slot);
  if (storage.slots[slot] !== value) vm.changes++;
  storage.slots[slot] = value;
}

/** @param value `MISSING` to read it */
function onVolatile(vm: Vm, property: PropertyInfo, storage: Storage, value: Value): Result {
  const { slot, name } = property;
  const isWrite = value !== MISSING;
  const { simulator } = vm;
  const { isRewriting } = vm.fiber;
  return andThen(vm.point(), () => {
    const cell = ((storage.locations ??= [])[slot] ??= new Location());
    const watch = vm.watchOf(
      cell,
      () => '@Volatile does not make that one step. Use an atomic, or a lock.',
    );
    if (isWrite) watch.noteWrite(name, !isRewriting);
    else watch.noteRead(name, isRewriting ? undefined : 'report');
    if (isWrite) simulator.order.release(cell);
    else simulator.order.acquire(cell);
    return isWrite ? void storeField(vm, property, storage, value) : valueIn(vm, property, storage);
  });
}

/** The code that gives a property its first value, or its delegate. */
export function compileInitializer(
  property: PropertyInfo,
  scope: Scope,
  selfOf: (frame: Frame) => Value,
): Code {
  const { node } = property;
  node.scope = scope;
  const code = node.delegate ? compileDelegate(node, scope, selfOf) : compile(node.value!, scope);
  const { delegate } = node;
  return withValue(code, (value, frame) => {
    const vm = frame.machine as Vm;
    const storage = storageOf(vm, property, selfOf(frame));
    storeField(vm, property, storage, delegate ? value : convertFor(property, value));
  });
}

export function compileGlobalInitializer(property: PropertyInfo): (machine: Machine) => Result {
  const { node, scope } = property;
  if (!node.value && !node.delegate) return () => undefined;
  const { head } = new FunctionInfo(
    { ...emptyFunction('', node.line), form: 'constructor' },
    scope,
  );
  const code = asStatement(
    compileInitializer(property, head, () => null),
    head.siteAt(node.line),
  );
  return (machine) => code(new Frame(machine, undefined, undefined, []));
}
