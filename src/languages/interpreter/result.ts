/**
 * Compiled code runs at once, as far as it can. Only when it has to give way, block or suspend does
 * it return a generator for the rest, which each caller wraps in turn. So a `Result` must be used
 * straight away: returned, or passed to `andThen` or `finish`.
 */

import type { Procedure } from '../../simulator/blocking.ts';
import type { Frame } from './frame.ts';

/** `undefined` is the unit value. */
export type Value = number | bigint | string | boolean | null | undefined | object;

export type Run<T extends Value | void = Value> = Procedure<T>;

export type Result = Value | Run;

export interface Code<F extends Frame = Frame> {
  (frame: F): Result;
  /** Set if all that it does is to read this slot of the frame. */
  slot?: number;
  /** Set if all that it does is to give this value. */
  constant?: { value: Value };
}

/** In a slot that has not been set, or for an argument that was left out. */
export const MISSING: object = Object.freeze({});

function AnyGenerator(): void {}
AnyGenerator.prototype = (
  Object.getPrototypeOf(function* () {}) as { prototype: object }
).prototype;

export function isRun(result: unknown): result is Run {
  return result instanceof AnyGenerator;
}

/** Calls `next` with the value of `result`. */
export function andThen(result: Result | void, next: (value: Value) => Result): Result {
  return isRun(result) ? after(result, next) : next(result as Value);
}

/**
 * Calls `next` with the value of `run`, and with `a` and `b`. Code that runs often uses this, and
 * makes no closure: a function that has one pays for it at every call, even if nothing waits.
 */
export function* after<A = undefined, B = undefined>(
  run: Run<Value | void>,
  next: (value: Value, a: A, b: B) => Result | void,
  a?: A,
  b?: B,
): Run {
  const result = next((yield* run) as Value, a as A, b as B);
  return isRun(result) ? yield* result : (result as Value);
}

/** For a generator: the value of `result`. */
export function* finish(result: Result | void): Run {
  return isRun(result) ? yield* result : (result as Value);
}
