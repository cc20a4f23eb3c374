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

/** What a turn of `repeatedly` gives to have another. */
export const AGAIN: object = Object.freeze({});

/** Calls `turn` until it gives something but `AGAIN`. It makes a generator only if it must wait. */
export function repeatedly(turn: () => Result): Result {
  for (;;) {
    const result = turn();
    if (result !== AGAIN) return isRun(result) ? repeatAfter(result, turn) : result;
  }
}

function* repeatAfter(first: Run, turn: () => Result): Run {
  let result: Result = yield* first;
  while (result === AGAIN) {
    result = turn();
    if (isRun(result)) result = yield* result;
  }
  return result;
}

/** The value of `code`, or of `handle` if that throws, at once or after a wait. */
export function catching<F extends Frame>(
  code: Code<F>,
  frame: F,
  handle: (error: unknown, frame: F) => Result,
): Result {
  try {
    const result = code(frame);
    return isRun(result) ? catchAfter(result, frame, handle) : result;
  } catch (error) {
    return handle(error, frame);
  }
}

function* catchAfter<F extends Frame>(
  run: Run,
  frame: F,
  handle: (error: unknown, frame: F) => Result,
): Run {
  try {
    return yield* run;
  } catch (error) {
    return yield* finish(handle(error, frame));
  }
}

/** Ends the step, and then goes on with `next`. */
export function* afterPause(next: () => Result): Run {
  yield;
  return yield* finish(next());
}
