/** Calls: choosing the code that runs, and giving it a frame. */

import type { SimQueue } from '../../../simulator/queue.ts';
import { runNative } from '../../interpreter/accounts.ts';
import type { CompiledFunction } from '../../interpreter/declarations.ts';
import { Frame } from '../../interpreter/frame.ts';
import { enter } from '../../interpreter/functions.ts';
import {
  andThen,
  type Code as AnyCode,
  type Result,
  type Value,
} from '../../interpreter/result.ts';
import type { Func, Member } from '../types/declarations.ts';
import { implementationOf } from '../types/lookup.ts';
import { wrappedOf, type NominalType, type Type } from '../types/types.ts';
import { construct } from './construction.ts';
import { Generics, Metatype, nominalOf, typeOf, type CallTypes } from './generics.ts';
import type { Stack } from './memory.ts';
import { Ref } from './places.ts';
import { Closure, EnumValue, Some } from './values.ts';
import type { Vm } from './vm.ts';

/** One call. Slot 0 holds `self`, and the arguments follow. */
export class Activation extends Frame {
  readonly vm: Vm;
  readonly stack: Stack;
  readonly captures: Value[];
  readonly generics: Generics | undefined;
  /** For an async function: where it runs. */
  executor: SimQueue | undefined = undefined;
  /** What a `return` has given, with a reference of its own. */
  result: Value = undefined;

  constructor(vm: Vm, slots: Value[], captures: Value[], generics: Generics | undefined) {
    super(vm, undefined, undefined, slots);
    this.vm = vm;
    this.stack = vm.stack;
    this.captures = captures;
    this.generics = generics;
  }
}

export interface Code extends AnyCode<Activation> {
  /** It leaves no temporary but its value. */
  isTidy?: boolean;
  /** Set if all that it does is to run this code, and then to let go of all that that held. */
  inside?: Code;
  /** Set if all that it does is to return the value of this code. */
  returned?: Code;
}

/** A compiled function or closure. */
export interface Routine extends CompiledFunction {
  line: number;
  /** For a closure. */
  type?: Type | undefined;
  /** Set if all that it does is to return this value. */
  constant: Code['constant'];
  /** The name of each variable that it captures. */
  captured: string[];
  /** For an async closure: the actor that it starts on. */
  executorOf?: (vm: Vm, captures: Value[]) => SimQueue | undefined;
}

/** How a call is written, and the generic parameters of the code that makes it. */
export interface Caller {
  types?: CallTypes;
  generics?: Generics;
}

const NOTHING: Value[] = [];

export function callClosure(vm: Vm, closure: Closure, ...args: Value[]): Result {
  return enterClosure(vm, closure, [undefined, ...args]);
}

/** @param slots the arguments, after an empty slot for `self` */
export function enterClosure(vm: Vm, closure: Closure, slots: Value[]): Result {
  return enter(closure.routine, new Activation(vm, slots, closure.slots, closure.generics));
}

/** A closure that native code makes to stand in front of another. */
export function nativeClosure(inner: Closure, body: (vm: Vm, args: Value[]) => Result): Closure {
  const { routine, slots } = inner;
  const run = ({ vm, slots: [, ...args] }: Activation): Result => body(vm, args);
  const executorOf = (vm: Vm): SimQueue | undefined => routine.executorOf?.(vm, slots);
  return new Closure(
    {
      ...routine,
      body: run as Routine['body'],
      isProgram: false,
      type: undefined,
      constant: undefined,
      captured: [],
      executorOf,
    },
    [inner],
    undefined,
  );
}

/** The override or witness of `member` for this receiver. */
export function select<M extends Member>(vm: Vm, member: M, receiver: Value): M {
  if (!member.isDynamic) return member;
  const self = receiver instanceof Ref ? receiver.value : receiver;
  const info = self instanceof Metatype ? self.info : nominalOf(vm, self);
  if (!info) return member;
  const known = member.implementations.get(info) as M | undefined;
  if (known) return known;
  const type = self instanceof Metatype ? self.type : typeOf(vm, self);
  return implementationOf(member, type as NominalType);
}

/** An override or an initialiser may promise a value where `declared` gives an optional. */
export function asDeclared(declared: Member, actual: Member, result: Result): Result {
  if (declared === actual) return result;
  const isOptional = (member: Member): boolean =>
    member.kind === 'property'
      ? !!wrappedOf(member.type)
      : !!(member.node.isFailable || wrappedOf(member.signature.result));
  const mayDiffer = !declared.isRequirement || declared.name === 'init';
  return mayDiffer && isOptional(declared) && !isOptional(actual)
    ? andThen(result, (value) => new Some(value))
    : result;
}

/** Runs exactly `func`. For an initialiser, `self` is the type unless it has an instance already. */
export function invoke(
  vm: Vm,
  func: Func,
  slots: Value[],
  caller?: Caller,
  captures = NOTHING,
): Result {
  let self = slots[0];
  if (func.enumCase) return makeCase(self as Metatype, func, slots.slice(1));
  if (self instanceof Metatype && func.name === 'init') return construct(vm, func, slots, caller);
  if (self instanceof Ref) self = func.isMutating ? self.value : (slots[0] = self.value);
  return run(vm, func, slots, self, caller, captures);
}

export function run(
  vm: Vm,
  func: Func,
  slots: Value[],
  self: Value,
  caller?: Caller,
  captures = NOTHING,
): Result {
  if (!func.routine && (func.native || !func.node.body)) return callNative(vm, func, slots);
  const routine = (func.routine ??= vm.program.compile(func));
  const generics = func.isGeneric
    ? new Generics(vm, func, self, caller?.types, caller?.generics)
    : undefined;
  return enter(routine, new Activation(vm, slots, captures, generics));
}

/** The value of `func`, which gives a property's first value or a parameter's default. */
export function evaluate(vm: Vm, func: Func, self: Value, caller?: Caller): Result {
  const constant = (func.routine as Routine | undefined)?.constant;
  if (!constant) return invoke(vm, func, [self], caller);
  vm.spend(1);
  return constant.value;
}

export function callNative(vm: Vm, func: Func, slots: Value[]): Result {
  func.native ??= vm.program.library.nativeFor(func);
  if (func.native) return runNative(vm, func.native, slots);
  const { owner, name, isRequirement } = func;
  if (!isRequirement) return vm.refuse(`"${name}" has no body.`);
  return vm.refuse(`No "${name}" was found that meets the requirement of ${owner!.name}.`);
}

export function makeCase(meta: Metatype, { enumCase, owner }: Member, payload: Value[]): Value {
  if (owner!.builtIn === 'Optional') return payload.length > 0 ? new Some(payload[0]) : null;
  return new EnumValue(meta, enumCase!, payload);
}
