/**
 * Checking an expression finds its type, and may be undone. Its code is made afterwards, when every
 * type in the function is final.
 */

import { constantCode, Operand, withValue as withAnyValue } from '../../interpreter/operands.ts';
import { after, isRun, type Result, type Value } from '../../interpreter/result.ts';
import { Metatype } from '../runtime/generics.ts';
import { settle } from '../runtime/memory.ts';
import type { Activation, Code } from '../runtime/routine.ts';
import type { Expression } from '../syntax/tree.ts';
import type { Solver } from '../types/solver.ts';
import { contains, fixed, isAbstract, type Type } from '../types/types.ts';

export interface Expr {
  type: Type;
  emit(): Code;
  /** If it can be changed: makes code that gives its `Place`. */
  place?: (() => Code) | undefined;
  /** What an error calls it. */
  name?: string;
  isImplicitlyUnwrapped?: boolean;
  /** `type`: a type's name. `self`: the method's own. */
  role?: 'type' | 'self' | 'super' | 'literal' | undefined;
}

export const NOTHING: Code = constantCode(undefined);
export const TRUE: Code = constantCode(true);
export const FALSE: Code = constantCode(false);

export function constant(type: Type, value: Value): Expr {
  return { type, emit: () => constantCode(value) };
}

export function typeExpr(type: Type): Expr {
  return {
    type: { kind: 'meta', of: type },
    role: 'type',
    emit() {
      const known = fixed(type);
      if (contains(known, isAbstract)) return ({ generics }) => new Metatype(known, generics);
      return constantCode(new Metatype(known));
    },
  };
}

/** Puts what has been checked into code that the checker makes. */
export function checkedNode(value: Expr, line: number): Expression {
  return { kind: 'checked', value, line };
}

export function requirePlace(solver: Solver, { place, name }: Expr): () => Code {
  const what = name ? `"${name}"` : 'This value';
  return (
    place ??
    solver.fail(() => `${what} cannot be changed: it is a constant, or read-only.`, 'certain')
  );
}

/** Code that passes the value of `first` to `next`. */
export const withValue = withAnyValue<Activation>;

/** Code that runs `yes` if `test` holds, and otherwise `no`. */
export function branching(test: Code, yes: Code, no: Code): Code {
  const [ifTrue, ifFalse] = [new Operand(yes), new Operand(no)];
  const choose = (holds: Value, frame: Activation): Result => (holds ? ifTrue : ifFalse).in(frame);
  return (frame) => {
    const holds = test(frame);
    return isRun(holds) ? after(holds, choose, frame) : choose(holds, frame);
  };
}

/** Code that lets go of its temporaries, and keeps only its value. */
export function settled(code: Code): Code {
  if (code.isTidy || code.constant) return code;
  return tidy((frame) => {
    const mark = frame.stack.length;
    return settling(code(frame), frame, mark);
  });
}

/** Notes that `code` need not be settled. */
export function tidy(code: Code): Code {
  code.isTidy = true;
  return code;
}

/** Once `result` has its value, lets go of all else above `mark`. */
export function settling(result: Result, frame: Activation, mark: number): Result {
  if (isRun(result)) return after(result, settling, frame, mark);
  return settle(frame.vm, frame.stack, mark, result);
}

/** For an expression that cannot be checked until more is known of its type. */
export function deferred(
  solver: Solver,
  type: Type,
  check: () => Expr,
  when: { isReady(): boolean; rank: number; giveUp?: () => void },
): Expr {
  let inner: Expr;
  const run = (): void => void (inner = check());
  solver.later({ giveUp: run, ...when, run });
  return { type, emit: () => inner.emit() };
}
