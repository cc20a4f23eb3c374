import type { Procedure, Wait } from '../../simulator/blocking.ts';
import { DONE, type Outcome } from '../../simulator/outcome.ts';
import type { Frame } from './frame.ts';
import { finish, isRun, type Code, type Result, type Run, type Value } from './result.ts';
import type { Row } from './row.ts';

/** Whoever knows which fiber is running. */
interface Switchboard {
  fiber: Fiber;
}

class Parking {
  readonly afterwards: (() => Result) | undefined;

  constructor(afterwards: (() => Result) | undefined) {
    this.afterwards = afterwards;
  }
}

/** Yielded to put the whole thread's work aside. It passes through every fiber to the task. */
class Detachment {
  readonly keep: (rest: Procedure<void>) => void;

  constructor(keep: (rest: Procedure<void>) => void) {
    this.keep = keep;
  }
}

/** A call stack that can be put aside and resumed: a thread's, or a coroutine's. */
export class Fiber {
  /** How many calls are under way. */
  depth: number;
  /** How much of the host's stack the latest of those take. */
  load = 0;
  /** What the language keeps with a coroutine. A plain thread has none. */
  context: unknown;
  /** The row of the stream whose operator is running. */
  row: Row | undefined;
  /** Whether the read under way goes into a write of the same value, or the write comes of one. */
  isRewriting = false;
  readonly #machine: Switchboard;
  readonly #stack: Run[];

  constructor(machine: Switchboard, body: () => Result | void, depth = 0) {
    this.#machine = machine;
    this.#stack = [start(body)];
    this.depth = depth;
  }

  /** Runs it on the caller's thread until it ends or parks. `outcome` is what `park` gives. */
  *resume(outcome: Outcome = DONE): Run<void> {
    const [machine, stack] = [this.#machine, this.#stack];
    const outer = machine.fiber;
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      machine.fiber = this;
      let step: IteratorResult<unknown, Value>;
      try {
        step = outcome.ok ? top.next(outcome.value as undefined) : top.throw(outcome.error);
      } catch (error) {
        stack.pop();
        outcome = { ok: false, error };
        continue;
      }
      outcome = step.done ? { ok: true, value: step.value } : DONE;
      if (step.done) stack.pop();
      else if (step.value instanceof Parking) {
        machine.fiber = outer;
        return void (yield* finish(step.value.afterwards?.()));
      } else if (isRun(step.value)) stack.push(step.value);
      else yield step.value as Wait | undefined;
    }
    machine.fiber = outer;
    if (!outcome.ok) throw outcome.error;
  }
}

function* start(body: () => Result | void): Run {
  const result = body();
  return isRun(result) ? yield* result : (result as Value);
}

/** Suspends the running fiber. Its thread runs `afterwards`, and then whoever resumed the fiber. */
export function* park(afterwards?: () => Result): Run {
  return (yield new Parking(afterwards) as unknown as Wait) as Value;
}

/** Runs `body` from the fiber's own loop, so that deep recursion does not use up the host's stack. */
export function* onFreshStack(body: Code, frame: Frame): Run {
  return (yield start(() => body(frame)) as unknown as Wait) as Value;
}

/** Ends the running task here. `keep` is given the body of a task that goes on from this point. */
export function* detach(keep: (rest: Procedure<void>) => void): Run<void> {
  yield new Detachment(keep) as unknown as Wait;
}

/** The body of a task that runs `run`. */
export function* asTask(run: Run<void>): Procedure<void> {
  for (let step = run.next(); !step.done; step = run.next()) {
    if (step.value instanceof Detachment) return step.value.keep(asTask(run));
    yield step.value;
  }
}
