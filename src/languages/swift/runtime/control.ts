import { isRun, type Result, type Run, type Value } from '../../interpreter/result.ts';

/** What a statement gives in order to leave the code around it. Any other gives undefined. */
export class Jump {}

export const RETURN = new Jump();
export const FALLTHROUGH = new Jump();

/** Waits for `run`, and then gives `value`. */
export function* giving(run: Run<Value | void>, value: Value): Run {
  yield* run;
  return value;
}

/** Calls `visit` on each item in order, until it gives something but undefined. */
export function each<T>(
  items: readonly T[],
  visit: (item: T, index: number) => Result | void,
): Result {
  for (let index = 0; index < items.length; index++) {
    const result = visit(items[index]!, index) as Result;
    if (result !== undefined)
      return isRun(result) ? eachAfter(result, items, visit, index + 1) : result;
  }
  return undefined;
}

function* eachAfter<T>(
  first: Run,
  items: readonly T[],
  visit: (item: T, index: number) => Result | void,
  from: number,
): Run {
  let result: Result = yield* first;
  for (let index = from; result === undefined && index < items.length; index++) {
    result = visit(items[index]!, index) as Result;
    if (isRun(result)) result = yield* result;
  }
  return result;
}
