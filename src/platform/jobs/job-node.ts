import type { Procedure } from '../../simulator/blocking.ts';
import { DONE, type Outcome } from '../../simulator/outcome.ts';
import type { Simulator } from '../../simulator/simulator.ts';
import type { Waiter } from '../../simulator/waiters.ts';
import { atOnce, CancellationException, Coroutine, type Listener } from './coroutine.ts';

/** What sets one kind of job apart from the others. */
export interface JobRules {
  /** It runs no block, so it is ready to end as soon as it is cancelled. */
  isEmpty?: boolean;
  /** A child's failure leaves it and its other children running. */
  isSupervisor?: boolean;
  /** Its failure is thrown to a waiting caller, and not passed to its parent. */
  isScoped?: boolean;
  /** Handles a failure that no parent handles. */
  onUnclaimed?: Listener<[error: unknown]>;
}

/**
 * One job in a tree, by the rules of kotlinx.coroutines. Cancellation goes down the tree and
 * failure goes up it. A job ends only after its block and all its children have.
 */
export class JobNode extends Coroutine {
  readonly isPrompt = true;
  readonly children = this.createSet<JobNode>();
  parent: JobNode | undefined;
  protected readonly rules: JobRules;
  readonly #enders = this.createSet<Listener<[Outcome]>>();
  /** Every error that it was stopped with, in order. */
  readonly #errors: unknown[] = [];
  #leaveParent: (() => void) | undefined;
  #blockOutcome: Outcome | undefined;
  #outcome: Outcome | undefined;
  /** True once its outcome is decided, though its handler may still be running. */
  #isSealed = false;

  constructor(simulator: Simulator, rules: JobRules) {
    super(simulator);
    this.rules = rules;
  }

  get isPending(): boolean {
    this.touch(false);
    return !this.#outcome;
  }

  get waitsFor(): Waiter[] {
    return [...(this.block && !this.#blockOutcome ? [this.block] : []), ...this.children];
  }

  /** How it ended, once it has. Reading this, or `cause`, is an acquire. */
  get outcome(): Outcome | undefined {
    this.touch(false);
    if (this.#outcome) this.simulator.order.acquire(this);
    return this.#outcome;
  }

  /** Why it is stopping: the first real failure, or else the first cancellation. */
  get cause(): { error: unknown } | undefined {
    const errors = this.#errors;
    return (
      this.cancellation && { error: errors.find((one) => !this.isCancellation(one)) ?? errors[0] }
    );
  }

  get hasBlockEnded(): boolean {
    this.touch(false);
    return this.#blockOutcome !== undefined;
  }

  attachTo(parent: JobNode | undefined): void {
    if (!parent) return;
    if (parent.isPending) {
      this.parent = parent;
      parent.children.add(this);
    }
    const stop = (): Procedure<boolean> => this.stop(parent.cancellationOfChildren());
    // It is new, so it has no listeners that could wait.
    if (parent.#outcome || parent.cancellation) atOnce(stop());
    else this.#leaveParent = parent.watchCancellation(stop);
  }

  /** Calls `listener` when the job ends, which it must not have yet. Returns an unsubscriber. */
  onEnd(listener: Listener<[Outcome]>): () => void {
    this.#enders.add(listener);
    return () => void this.#enders.delete(listener);
  }

  /** Cancels it, or makes it fail if `error` is no cancellation. False if it has already ended. */
  *stop(error: unknown): Procedure<boolean> {
    this.touch(false);
    if (this.#isSealed) return false;
    if (this.endsWhenStopped && !this.#blockOutcome) yield* this.endBlock({ ok: false, error });
    else yield* this.#fail(error);
    return true;
  }

  /** Its block has returned or thrown. */
  *endBlock(outcome: Outcome = DONE): Procedure<void> {
    this.touch(true);
    this.#blockOutcome = outcome;
    if (!outcome.ok) yield* this.#fail(outcome.error);
    yield* this.#awaitChildren();
  }

  protected get endsWhenStopped(): boolean {
    return this.rules.isEmpty ?? false;
  }

  /** Whether a failure that it takes from a child will be reported, or thrown to a caller. */
  protected get handlesFailure(): boolean {
    return !this.rules.isEmpty || (this.parent?.handlesFailure ?? false);
  }

  protected isCancellation(error: unknown): boolean {
    return isCancellation(error);
  }

  /** What its suspension points throw, after it was stopped with `error`. */
  protected cancellationFor(error: unknown): Error {
    if (isCancellation(error)) return error;
    return new CancellationException('The job was cancelled by a failure.', { cause: error });
  }

  protected cancellationOfChildren(): unknown {
    return this.cancellation ?? new CancellationException('The parent job has completed.');
  }

  /** A child is stopping with `error`. True if the child need not report it. */
  protected *onChildStopped(error: unknown): Procedure<boolean> {
    if (this.rules.isSupervisor) return false;
    return this.isCancellation(error) || ((yield* this.stop(error)) && this.handlesFailure);
  }

  /** Called with the error that it ends with, and every one that it was stopped with. */
  protected *onFailures(_error: unknown, _all: unknown[]): Procedure<void> {}

  /** Called when its outcome is decided, before its listeners. */
  protected *beforeEnd(_outcome: Outcome): Procedure<void> {}

  /** Called after its listeners. */
  protected *afterEnd(_outcome: Outcome): Procedure<void> {}

  *#fail(error: unknown): Procedure<void> {
    this.touch(true);
    if (this.#errors.includes(error) || this.#errors.push(error) > 1) return;
    yield* this.signalCancellation(this.cancellationFor(error));
    yield* this.#passUp(error);
  }

  /** True if this job need not report the error itself. */
  *#passUp(error: unknown): Procedure<boolean> {
    if (this.rules.isScoped) return true;
    const isTaken = this.parent !== undefined && (yield* this.parent.onChildStopped(error));
    return isTaken || this.isCancellation(error);
  }

  /** It listens to one child at a time, so it hears of a child's end after earlier listeners do. */
  *#awaitChildren(): Procedure<void> {
    const { order, points } = this.simulator;
    order.release(this);
    const [child] = this.children;
    if (child) return void child.onEnd(() => this.#awaitChildren());
    order.acquire(this);
    points.noteSync();

    this.touch(true);
    this.#isSealed = true;
    const { cause } = this;
    const outcome: Outcome = cause ? { ok: false, ...cause } : this.#blockOutcome!;
    if (cause) yield* this.onFailures(cause.error, this.#errors);
    const isUnclaimed = cause && !(yield* this.#passUp(cause.error));
    if (isUnclaimed) yield* this.rules.onUnclaimed?.(cause.error) ?? [];
    yield* this.beforeEnd(outcome);
    order.release(this);
    this.touch(true);
    this.#outcome = outcome;
    this.#leaveParent?.();
    // Whoever has seen a sealed parent end may or may not come after this.
    this.parent?.touch(this.parent.#isSealed);
    if (this.parent?.children.delete(this)) order.release(this.parent);
    for (const listener of this.#enders) yield* listener(outcome) ?? [];
    this.#enders.clear();
    yield* this.afterEnd(outcome);
  }
}

export function isCancellation(error: unknown): error is CancellationException {
  return error instanceof CancellationException;
}
