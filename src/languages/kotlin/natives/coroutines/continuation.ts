import type { Outcome } from '../../../../simulator/outcome.ts';
import { Suspension } from '../../../../simulator/suspension.ts';
import type { Waiter } from '../../../../simulator/waiters.ts';
import type { Site } from '../../../../trace/site.ts';
import { park, type Fiber } from '../../../interpreter/fiber.ts';
import { finish, type Result, type Run, type Value } from '../../../interpreter/result.ts';
import type { Vm } from '../../semantics/vm.ts';
import { currentContext, type Context } from './context.ts';
import { dispatch, intercept, proceed } from './dispatch.ts';
import type { KotlinJob } from './job.ts';

/** The reason for a pause that the program's own code must end. */
export const CALLBACK = 'a callback';

export interface Pause {
  /** What the coroutine waits for, in a few words. */
  reason: string;
  /** Whether cancelling the coroutine resumes it. */
  isCancellable?: boolean;
  /** If the coroutine is already cancelled, it suspends all the same, and is then resumed. */
  isCancelledLate?: boolean;
  /** It is meant to wait for as long as nothing comes, as a collector of a hot flow is. */
  isEndless?: boolean;
  waitsFor?: () => KotlinJob | undefined;
  /** A coroutine that is cancelled by the failure of what it awaits gets that failure. */
  takesFailure?: boolean;
}

export interface Resumption {
  /** `direct` is on this thread at once, and `queued` in a new task whatever the dispatcher prefers. */
  way?: 'direct' | 'queued';
  /** Whether a value is dropped if the coroutine has been cancelled by the time that it arrives. */
  isPrompt?: boolean;
  onDropped?: (cause: Value) => Result | void;
}

/** A point where a coroutine suspends, and the means to resume it once. */
export class Continuation implements Waiter {
  readonly context: Context;
  readonly site: Site | undefined;
  readonly fiber: Fiber;
  readonly #vm: Vm;
  readonly #pause: Pause;
  #outcome: Outcome | undefined;
  #isCancelled = false;
  #isClaimed = false;
  #suspension: Suspension | undefined;
  #place: Waiter['place'];
  #leaveJob: (() => void) | undefined;
  #cancelLate: (() => Result) | undefined;
  #onCancel: ((cause: Value) => Result | void) | undefined;
  #resumption: Resumption = {};

  constructor(vm: Vm, pause: Pause) {
    this.#vm = vm;
    this.fiber = vm.fiber;
    this.#pause = pause;
    this.context = currentContext(vm);
    this.site = vm.recorder.site;
    vm.footprint?.made(this);
    const { job } = this.context;
    if (!pause.isCancellable || !job) return;
    if (job.isActive) this.#leaveJob = job.watchCancellation(() => this.#cancelFromJob(job));
    else if (pause.isCancelledLate) this.#cancelLate = () => this.#cancelFromJob(job);
    else [this.#outcome, this.#isCancelled] = [{ ok: false, error: this.#causeFrom(job) }, true];
  }

  get outcome(): Outcome | undefined {
    this.#touch(false);
    return this.#outcome;
  }

  get isCancelled(): boolean {
    return this.outcome !== undefined && this.#isCancelled;
  }

  get isCancellable(): boolean {
    return this.#pause.isCancellable ?? false;
  }

  get isCallback(): boolean {
    return this.#pause.reason === CALLBACK;
  }

  get isPending(): boolean {
    return !this.outcome;
  }

  get waitsFor(): Waiter[] {
    return [this.#pause.waitsFor?.() ?? []].flat();
  }

  get isEndless(): boolean {
    return (
      (this.#pause.isEndless ?? false) && (this.#vm.traits.isApp || this.#vm.blockedOn.length === 0)
    );
  }

  get place(): Waiter['place'] {
    return this.#place;
  }

  /**
   * Suspends until it is resumed, unless it has been already.
   * @param isShown false if the coroutine goes on in a scope, which says when it suspends
   * @param onSuspended runs on the thread once the coroutine has left it
   */
  *result(isShown = true, onSuspended?: () => Result): Run {
    const [vm, { job }] = [this.#vm, this.context];
    vm.changes++;
    if (this.outcome) {
      vm.simulator.order.acquire(this);
      const outcome = yield* this.#onArrival();
      if (outcome.ok) return outcome.value as Value;
      throw outcome.error;
    }
    this.#suspension = new Suspension(vm.simulator, this.site);
    this.#place = vm.recorder.place;
    if (job) job.block = this;
    else vm.waiters.push(this);
    if (isShown) job?.row?.suspended(this.#pause.reason);
    return yield* park(this.#cancelLate ?? onSuspended);
  }

  /** False if the program has resumed it before. It may do so once, even after it is cancelled. */
  claim(): boolean {
    this.#touch(true);
    return !this.#isClaimed && (this.#isClaimed = true);
  }

  /** False if it had been resumed or cancelled already. */
  *resume(outcome: Outcome, resumption: Resumption = {}): Run<boolean> {
    if (this.outcome) return false;
    [this.#outcome, this.#resumption] = [outcome, resumption];
    yield* finish(this.#wake());
    return true;
  }

  *cancel(error: Value): Run<boolean> {
    if (this.outcome) return false;
    this.#touch(true);
    [this.#outcome, this.#isCancelled] = [{ ok: false, error }, true];
    yield* finish(this.#onCancel?.(error));
    yield* finish(this.#wake());
    return true;
  }

  onCancel(handler: (cause: Value) => Result | void): Result | void {
    const { simulator } = this.#vm;
    const added = simulator.order.snapshot();
    this.#touch(true);
    this.#onCancel = (cause) => (simulator.order.follow(added), handler(cause));
    return this.isCancelled ? handler((this.outcome as { error: Value }).error) : undefined;
  }

  #touch(isWrite: boolean): void {
    this.#vm.footprint?.touch(this, isWrite);
  }

  #cancelFromJob(job: KotlinJob): Run<boolean> {
    return this.cancel(this.#causeFrom(job));
  }

  #causeFrom(job: KotlinJob): Value {
    const { waitsFor, takesFailure } = this.#pause;
    return (takesFailure && waitsFor?.()?.failure) || job.cancellationException;
  }

  #wake(): Result | void {
    const { context, site } = this;
    const { way } = this.#resumption;
    this.#touch(true);
    this.#leaveJob?.();
    this.#vm.changes++;
    this.#vm.simulator.order.release(this);
    this.#vm.simulator.points.noteSync();
    if (!this.#suspension) return undefined;
    const body = (): Run<void> => this.#goOn();
    const posting = {
      scheduler: this.isCancelled ? 'cancel' : 'resume',
      site,
      nameOf: () => context.job?.row?.name,
    };
    return way === 'direct'
      ? body()
      : (way === 'queued' ? dispatch : intercept)(context, posting, body);
  }

  *#goOn(): Run<void> {
    const { simulator, recorder } = this.#vm;
    const { site } = recorder;
    simulator.order.follow(this.#suspension!.clock);
    simulator.order.acquire(this);
    const outcome = yield* this.#onArrival();
    const { context } = simulator.current!;
    this.#suspension!.resume(this.context.job?.row?.name);
    simulator.current!.context = context;
    yield* proceed(this.fiber, this.context, outcome);
    recorder.reach(site);
  }

  *#onArrival(): Run<Outcome> {
    const [{ job }, outcome] = [this.context, this.outcome!];
    const { isPrompt = this.#pause.isCancellable, onDropped } = this.#resumption;
    if (!outcome.ok || !isPrompt || !job || job.isActive) return outcome;
    const error = job.cancellationException;
    yield* finish(this.#onCancel?.(error));
    yield* finish(onDropped?.(error));
    return { ok: false, error };
  }
}
