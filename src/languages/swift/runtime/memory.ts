/**
 * Reference counting. Each fiber has one stack of what it must let go of: its locals, its
 * temporaries, and its `defer` blocks. A call, a statement or a scope notes the stack's height, and
 * unwinds to it when it ends. An error leaves that to whoever catches it.
 */

import {
  after,
  andThen,
  finish,
  isRun,
  MISSING,
  type Result,
  type Run,
  type Value,
} from '../../interpreter/result.ts';
import type { Func, Nominal } from '../types/declarations.ts';
import { infoOf, VOID, wrappedOf } from '../types/types.ts';
import { invoke } from './routine.ts';
import { Counted, Obj, Thrown } from './values.ts';
import type { Vm } from './vm.ts';

export type Stack = (Counted | (() => Result | void))[];

/** An object's `deinit` may retain and release it, and must not free it again. */
const WHILE_FREEING = 2 ** 30;

const releaseOrders = new WeakMap<Nominal, number[]>();

export function retain<T extends Value>(value: T): T {
  if (value instanceof Counted && value.count++ === 0) retainParts(value);
  return value;
}

function retainParts(first: Counted): void {
  let waiting: Counted[] | undefined;
  for (let at: Counted | undefined = first; at; at = waiting?.pop())
    for (const part of at.parts)
      if (part instanceof Counted && part.count++ === 0) (waiting ??= []).push(part);
}

/** Keeps `value` alive until the call, statement or scope under way ends. */
export function hold<T extends Value>(stack: Stack, value: T): T {
  if (value instanceof Counted) stack.push(retain(value));
  return value;
}

/** Gives up a reference that the caller owns, when the call or statement under way ends. */
export function discard<T extends Value>(stack: Stack, value: T): T {
  if (value instanceof Counted) stack.push(value);
  return value;
}

/** Gives up a reference to each of `values`, the first one first. */
export function discardAll(stack: Stack, values: Value[]): void {
  for (let index = values.length - 1; index >= 0; index--) discard(stack, values[index]);
}

/** Lets go of all above `mark`. What that frees is freed depth first, as in Swift. */
export function unwind(vm: Vm, stack: Stack, mark: number): Run<void> | undefined {
  const waiting = unwindAtOnce(vm, stack, mark);
  return waiting && unwindAfter(waiting, vm, stack, mark);
}

function unwindAtOnce(vm: Vm, stack: Stack, mark: number): Run | undefined {
  while (stack.length > mark) {
    const top = stack.pop()!;
    if (typeof top === 'function') {
      const result = top();
      if (isRun(result)) return result;
    } else if (top instanceof Obj) release(vm, stack, top);
    else if (--top.count === 0) discardAll(stack, top.parts);
  }
  return undefined;
}

function* unwindAfter(first: Run, vm: Vm, stack: Stack, mark: number): Run<void> {
  for (let run: Run | undefined = first; run; run = unwindAtOnce(vm, stack, mark)) yield* run;
}

function release(vm: Vm, stack: Stack, object: Obj): void {
  const { order, hasThreads } = vm.simulator;
  // Every release of an object happens before its `deinit`.
  if (hasThreads && isEndNoticed(object)) order.release(object);
  if (--object.count <= 0) free(vm, stack, object);
}

/** A continuation's `deinit` only reports a leak, so it does not matter which thread runs it. */
function isEndNoticed({ meta }: Obj): boolean {
  const { deinits, builtIn } = meta.info!;
  return deinits.length > 0 && builtIn !== 'CheckedContinuation';
}

function free(vm: Vm, stack: Stack, object: Obj): void {
  const { order, hasThreads } = vm.simulator;
  const { deinits } = object.meta.info!;
  const isNoticed = isEndNoticed(object);
  // Any of the releases could have been the last, and none is in a footprint.
  if (isNoticed && hasThreads) vm.footprint?.giveUp();
  const wasWhole = object.phase === 'alive' || !lacksField(object);
  [object.phase, object.count] = ['freed', WHILE_FREEING];
  vm.noteFreed(object);
  stack.push(() => discardAll(stack, inReleaseOrder(object)));
  if (isNoticed) order.acquire(object);
  if (wasWhole) for (const deinit of deinits) stack.push(() => runDeinit(vm, deinit, object));
}

/** What the library has attached to an object comes after its fields. */
function inReleaseOrder({ meta, slots }: Obj): Value[] {
  const order = releaseOrderOf(meta.info!);
  return slots.map((value, index) => (index < order.length ? slots[order[index]!] : value));
}

/** Fields go in the order of their slots, but a class's one link to its own kind goes after its others. */
function releaseOrderOf(info: Nominal): number[] {
  let order = releaseOrders.get(info);
  if (!order) {
    const own = info.fields.filter(({ owner }) => owner === info);
    const links = own.filter(
      (field) =>
        info.isProgram &&
        field.strength === 'strong' &&
        infoOf(wrappedOf(field.type) ?? VOID) === info,
    );
    const sorted =
      links.length === 1 ? [...own.filter((field) => field !== links[0]), ...links] : own;
    order = [
      ...(info.superclass ? releaseOrderOf(info.superclass.info) : []),
      ...sorted.map(({ slot }) => slot),
    ];
    releaseOrders.set(info, order);
  }
  return order;
}

function lacksField({ meta, slots }: Obj): boolean {
  return meta.info!.fields.some(({ isLazy }, slot) => slots[slot] === MISSING && !isLazy);
}

function runDeinit(vm: Vm, deinit: Func, object: Obj): Result {
  return invoke(vm, deinit, [object]);
}

/** Unwinds to `mark`, but keeps `value`. */
export function settle(vm: Vm, stack: Stack, mark: number, value: Value): Result {
  if (stack.length === mark || (stack.length === mark + 1 && stack[mark] === value)) return value;
  return unwindKeeping(vm, stack, mark, retain(value));
}

/** Unwinds to `mark`, and then leaves the caller's reference to `value` on the stack. */
export function unwindKeeping(vm: Vm, stack: Stack, mark: number, value: Value): Result {
  const run = stack.length > mark ? unwind(vm, stack, mark) : undefined;
  return run ? after(run, discardAfter, stack, value) : discard(stack, value);
}

function discardAfter(_: Value, stack: Stack, value: Value): Value {
  return discard(stack, value);
}

/** The value of `body`, or of `handle` if the program throws. That owns the error's reference. */
export function rescue(body: () => Result | void, handle: (thrown: Thrown) => Result): Result {
  try {
    const result = body();
    return isRun(result) ? rescueRun(result, handle) : (result as Value);
  } catch (error) {
    if (error instanceof Thrown) return handle(error);
    throw error;
  }
}

function* rescueRun(run: Run, handle: (thrown: Thrown) => Result): Run {
  try {
    return yield* run;
  } catch (error) {
    if (error instanceof Thrown) return yield* finish(handle(error));
    throw error;
  }
}

/** Runs `afterwards` whether `body` returns or throws. */
export function always(body: () => Result | void, afterwards: () => Result | void): Result {
  const result = rescue(body, (thrown) =>
    andThen(afterwards(), () => {
      throw thrown;
    }),
  );
  return andThen(result, (value) => andThen(afterwards(), () => value));
}

/** Runs `body`, and then lets go of all that it held but its result. */
export function scoped(vm: Vm, body: () => Result | void): Result {
  const { stack } = vm;
  const mark = stack.length;
  return andThen(body(), (value) => settle(vm, stack, mark, value));
}
