/** The code of a block: its statements in turn, and then the release of what they held. */

import { after, isRun, type Result, type Run } from '../../interpreter/result.ts';
import { giving, Jump } from '../runtime/control.ts';
import { unwind } from '../runtime/memory.ts';
import type { Activation, Code } from '../runtime/routine.ts';

/** Code that lets go of all that it held, once it has run. */
export function released(code: Code): Code {
  if (code.inside) return code;
  const whole: Code = (frame) => {
    const mark = frame.stack.length;
    return endScope(code(frame), frame, mark);
  };
  whole.inside = code;
  return whole;
}

/** `code`, for a caller that ignores what it gives, and that then lets go of all that it held. */
export function unreleased(code: Code): Code {
  return code.inside ?? code;
}

function endScope(outcome: Result, frame: Activation, mark: number): Result {
  if (isRun(outcome)) return after(outcome, endScope, frame, mark);
  const { vm, stack } = frame;
  const jump = outcome instanceof Jump ? outcome : undefined;
  const run = stack.length > mark ? unwind(vm, stack, mark) : undefined;
  return run ? giving(run, jump) : jump;
}

/** Code that runs `codes` in order, until one gives something but undefined. */
export function inTurn(codes: Code[]): Code {
  if (codes.length === 1) return codes[0]!;
  const steps = codes.map((code) => ({ code: unreleased(code), isScope: !!code.inside }));
  return (frame) => {
    for (let index = 0; index < steps.length; index++) {
      const { code, isScope } = steps[index]!;
      const mark = frame.stack.length;
      let result = code(frame);
      if (isScope) result = endScope(result, frame, mark);
      if (result !== undefined) return isRun(result) ? resume(result, codes, frame, index) : result;
    }
    return undefined;
  };
}

function* resume(run: Run, codes: Code[], frame: Activation, index: number): Run {
  let jump: Result = yield* run;
  while (jump === undefined && ++index < codes.length) {
    jump = codes[index]!(frame);
    if (isRun(jump)) jump = yield* jump;
  }
  return jump;
}
