/** Evaluates operands. Most are a variable or a constant, which it is quicker to read than to call. */

import type { Frame } from './frame.ts';
import { after, isRun, type Code, type Result, type Run, type Value } from './result.ts';

export function slotCode(slot: number): Code {
  const code: Code = ({ slots }) => slots[slot];
  code.slot = slot;
  return code;
}

export function constantCode(value: Value): Code {
  const code: Code = () => value;
  code.constant = { value };
  return code;
}

export class Operand<F extends Frame> {
  /** Absent for a variable or a constant. */
  readonly #code: Code<F> | undefined;
  readonly #slot: number;
  readonly #value: Value;

  constructor(code: Code<F>) {
    const { slot, constant } = code;
    this.#code = slot === undefined && !constant ? code : undefined;
    this.#slot = slot ?? -1;
    this.#value = constant?.value;
  }

  in(frame: F): Result {
    const code = this.#code;
    if (code) return code(frame);
    return this.#slot < 0 ? this.#value : frame.slots[this.#slot];
  }
}

export function operandsOf<F extends Frame>(codes: Code<F>[]): Operand<F>[] {
  return codes.map((code) => new Operand(code));
}

/** Evaluates each of `operands` in order. */
export function valuesOf<F extends Frame>(operands: Operand<F>[], frame: F): Value[] | Run {
  const values = new Array<Value>(operands.length);
  for (let index = 0; index < operands.length; index++) {
    const result = operands[index]!.in(frame);
    if (isRun(result)) return valuesAfter(result, operands, frame, values, index);
    values[index] = result;
  }
  return values;
}

function* valuesAfter<F extends Frame>(
  run: Run,
  operands: Operand<F>[],
  frame: F,
  values: Value[],
  index: number,
): Run {
  values[index] = yield* run;
  while (++index < operands.length) {
    const result = operands[index]!.in(frame);
    values[index] = isRun(result) ? yield* result : result;
  }
  return values;
}

/** Code that passes the value of `first` to `next`. */
export function withValue<F extends Frame>(
  first: Code<F>,
  next: (value: Value, frame: F) => Result | void,
): Code<F> {
  const operand = new Operand(first);
  return (frame) => {
    const result = operand.in(frame);
    return isRun(result) ? after(result, next, frame) : (next(result, frame) as Result);
  };
}

/** Code that passes the values of `codes` to `next`. */
export function withValues<F extends Frame>(
  codes: Code<F>[],
  next: (values: Value[], frame: F) => Result,
): Code<F> {
  const operands = operandsOf(codes);
  const goOn = (values: Value, frame: F): Result => next(values as Value[], frame);
  return (frame) => {
    const values = valuesOf(operands, frame);
    return isRun(values) ? after(values, goOn, frame) : next(values, frame);
  };
}

/** Code that passes the values of `first` and `second` to `next`. */
export function withBoth<F extends Frame>(
  first: Code<F>,
  second: Code<F>,
  next: (frame: F, a: Value, b: Value) => Result,
): Code<F> {
  const left = new Operand(first);
  const right = new Operand(second);
  const withRight = (b: Value, frame: F, a: Value): Result => next(frame, a, b);
  const withLeft = (a: Value, frame: F): Result => {
    const b = right.in(frame);
    return isRun(b) ? after(b, withRight, frame, a) : next(frame, a, b);
  };
  return (frame) => {
    const a = left.in(frame);
    return isRun(a) ? after(a, withLeft, frame) : withLeft(a, frame);
  };
}
