/** The conditions of an `if`, a `guard` or a `while`. */

import { after, isRun, type Result } from '../../interpreter/result.ts';
import { giving } from '../runtime/control.ts';
import { unwind } from '../runtime/memory.ts';
import type { Activation, Code } from '../runtime/routine.ts';
import type { Condition } from '../syntax/tree.ts';
import { branching, FALSE, settled, withValue } from './expr.ts';
import { check, checkAs } from './expressions.ts';
import { requireOptional } from './optionals.ts';
import { Binder, checkPattern, inside } from './patterns.ts';
import { typeIn, type Scope } from './scope.ts';

interface Test {
  /** The scope in which it holds. */
  scope: Scope;
  emit(): Code;
}

/** If they hold, what they bound stays alive for the caller to release. */
export function checkConditions(conditions: Condition[], outer: Scope): Test {
  let scope = outer;
  const tests = conditions.map((condition) => {
    const test = outer.solver.statement(() => checkCondition(condition, scope));
    scope = test.scope;
    return test;
  });
  return {
    scope,
    emit() {
      const codes = tests.map((test) => test.emit());
      if (conditions.length === 1 && !conditions[0]!.pattern) return codes[0]!;
      const all = codes.reduceRight((rest, first) => branching(first, rest, FALSE));
      return (frame) => {
        const mark = frame.stack.length;
        return conclude(all(frame), frame, mark);
      };
    },
  };
}

function conclude(holds: Result, frame: Activation, mark: number): Result {
  if (isRun(holds)) return after(holds, conclude, frame, mark);
  const run = holds ? undefined : unwind(frame.vm, frame.stack, mark);
  return run ? giving(run, false) : !!holds;
}

function checkCondition({ value, pattern, type, unwraps }: Condition, scope: Scope): Test {
  const { solver } = scope;
  if (!pattern) {
    const expr = checkAs(value, scope, solver.world.type('Bool'));
    return { scope, emit: () => settled(expr.emit()) };
  }
  const declared = type && typeIn(scope, type);
  const expr = declared
    ? checkAs(value, scope, unwraps ? solver.world.type('Optional', declared) : declared)
    : check(value, scope);
  const binder = new Binder(scope);
  const within = { scope, binder };
  if (unwraps) requireOptional(scope, expr);
  const checked = unwraps
    ? inside(expr.type, scope, (inner) => checkPattern(pattern, inner, within))
    : checkPattern(pattern, expr.type, within);
  return {
    scope: binder.scope,
    emit() {
      const match = checked.emit();
      return withValue(settled(expr.emit()), (subject, frame) => match(frame, subject));
    },
  };
}
