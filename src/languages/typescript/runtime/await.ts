import { Suspension } from '../../../simulator/suspension.ts';
import type { Loan } from '../../../simulator/task.ts';
import { join, type VectorClock } from '../../../simulator/vector-clock.ts';
import type { Site } from '../../../trace/site.ts';
import type { PromiseState } from './promises.ts';
import type { Runtime } from './runtime.ts';

/**
 * What is awaited: a tracked promise, a value that may wrap one, or `undefined` for a primitive.
 */
type Source = PromiseState | 'unknown' | undefined;

/**
 * One `await`, or one promise callback. The engine wakes it in whichever task settled the promise,
 * so this decides whether it may resume there, or needs a task of its own.
 */
export class Await {
  readonly #runtime: Runtime;
  readonly #suspension: Suspension;
  readonly #step: number;
  readonly #source: Source;

  constructor(runtime: Runtime, site: Site | undefined, source: Source) {
    runtime.suspensions++;
    this.#runtime = runtime;
    this.#suspension = new Suspension(runtime.simulator, site);
    this.#step = runtime.simulator.steps;
    this.#source = source;
  }

  /** The vector clock at the suspension point. */
  get clock(): VectorClock {
    return this.#suspension.clock;
  }

  /** Resuming inline in an unrelated task, or after a blocking call, would interrupt a block. */
  get mayResumeHere(): boolean {
    return this.#isHome && !this.#runtime.simulator.hasBegunBlocking;
  }

  resumeHere(clock = this.#clockOnWaking): void {
    const { order, recorder, steps } = this.#runtime.simulator;
    order.follow(clock);
    recorder.isMicrotaskNew = steps === this.#step;
    this.#suspension.resume();
  }

  /** Resumes after the preempted code, if the current task is stopped, or else in a new task. */
  resumeLater(scheduler: string, resume: () => void, clock = this.#clockOnWaking): void {
    const { stops } = this.#runtime;
    if (stops.isStopped && this.#isHome) {
      return stops.defer(() => {
        if (!this.mayResumeHere) return this.resumeLater(scheduler, resume, clock);
        this.resumeHere(clock);
        resume();
      });
    }
    this.#runtime.simulator.footprint?.mayBeSooner();
    const body = (): void => {
      this.#suspension.resume();
      resume();
    };
    this.#suspension.schedule({ scheduler, body, loan: this.#loan }, clock);
  }

  get #isHome(): boolean {
    const { current } = this.#runtime.simulator;
    const { task, queue, context } = this.#suspension;
    if (!current) return false;
    if (current === task) return true;
    if (current.queue !== queue || current.openLoan !== this.#loan) return false;
    if (queue.isSerial) return true;
    return current.context?.coroutine === context?.coroutine && current.origin === task!.origin;
  }

  /** The `sync` call whose thread it must resume on. */
  get #loan(): Loan | undefined {
    const { task, queue } = this.#suspension;
    return queue === task!.queue ? task!.openLoan : undefined;
  }

  get #clockOnWaking(): VectorClock {
    const source = this.#source;
    if (!source) return this.clock;
    const { promises } = this.#runtime;
    return join(this.clock, promises.clockAfter(source === 'unknown' ? undefined : source));
  }
}
