/** Native code may touch anything, unless it is listed as telling the run's footprint all that it does. */

import type { Footprint } from '../../simulator/footprint.ts';
import type { Machine } from './machine.ts';
import { isRun, type Result, type Run, type Value } from './result.ts';

type AnyNative = (...args: never[]) => unknown;
type Call = (machine: Machine, ...args: unknown[]) => Result;
type Step = IteratorResult<unknown, Value>;

const ACCOUNTED = new WeakSet<AnyNative>();
/** The calls on a fresh stack that already count as touching anything. */
const COVERED = new WeakSet<Run>();

/** Lists those of `natives` whose names match. */
export function accounted<T extends Record<string, AnyNative>>(natives: T, names = /./): T {
  for (const [name, native] of Object.entries(natives)) if (names.test(name)) ACCOUNTED.add(native);
  return natives;
}

export function runNative(machine: Machine, native: AnyNative, args: unknown[]): Result {
  const call = native as Call;
  if (machine.footprint && !ACCOUNTED.has(native)) return runUnaccounted(machine, call, args);
  return call(machine, ...args);
}

function runUnaccounted(machine: Machine, call: Call, args: unknown[]): Result {
  return touching(machine.footprint, () => call(machine, ...args));
}

/** Runs `body`, which until it returns may write `slot` of `object`, or else anything. */
export function touching(
  footprint: Footprint | undefined,
  body: () => Result | void,
  object?: object,
  slot?: number,
): Result {
  if (!footprint) return body() as Result;
  const during = <T>(action: () => T): T => footprint.during(action, object, slot);
  const result = during(body);
  if (!isRun(result)) return result as Value;
  const step = (resume: () => Step): Step => covered(footprint, during(resume));
  const steps: Iterator<unknown, Value, undefined> = {
    next: (value) => step(() => result.next(value)),
    throw: (error) => step(() => result.throw(error)),
  };
  return (function* (): Run {
    return yield* { [Symbol.iterator]: () => steps } as Run;
  })();
}

/**
 * The fiber itself resumes a deep call, outside every `touching` around it. One wrapper stands for
 * them all, since one for each would use up the host's stack.
 */
function covered(footprint: Footprint, step: Step): Step {
  const call = step.value;
  if (step.done || !isRun(call) || COVERED.has(call)) return step;
  const value = touching(footprint, () => call) as Run;
  COVERED.add(value);
  return { value };
}
