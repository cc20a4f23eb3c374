import { JobNode, type JobRules } from '../../../../platform/jobs/job-node.ts';
import type { Outcome } from '../../../../simulator/outcome.ts';
import type { Instance } from '../../../interpreter/frame.ts';
import { finish, type Result, type Run, type Value } from '../../../interpreter/result.ts';
import type { Vm } from '../../semantics/vm.ts';
import { JobRow } from './job-row.ts';

export interface JobSpec extends JobRules {
  /** The class that kotlinx.coroutines has for it, which its messages name. */
  kind: string;
  /** The library's class for it. */
  className: string;
  /** Runs when its outcome is decided, before anything that waits for it. */
  onEnd?: (outcome: Outcome) => Result;
}

/** A job, with the exceptions and messages of kotlinx.coroutines. */
export class KotlinJob extends JobNode {
  readonly vm: Vm;
  readonly kind: string;
  /** As the program sees it. */
  readonly handle: Instance<KotlinJob>;
  /** Its own row on the timeline, or that of the coroutine that it is a part of. */
  row: JobRow | undefined;
  /** For a lazy coroutine, until it is started. */
  starter: (() => Result) | undefined;
  /** Resumes whoever called a scoped builder. */
  onDone: ((outcome: Outcome) => Result) | undefined;
  readonly #onEnd: JobSpec['onEnd'];
  #rootCause: unknown;

  constructor(vm: Vm, spec: JobSpec) {
    super(vm.simulator, spec);
    this.vm = vm;
    this.kind = spec.kind;
    this.handle = vm.wrap(spec.className, this);
    this.#onEnd = spec.onEnd;
    this.nameOf = () => this.handle.label;
  }

  get isActive(): boolean {
    this.touch(false);
    return !this.starter && !this.cancellation && !this.outcome;
  }

  get stateName(): string {
    if (this.outcome) return this.outcome.ok ? 'Completed' : 'Cancelled';
    return this.cancellation
      ? 'Cancelling'
      : this.hasBlockEnded
        ? 'Completing'
        : this.starter
          ? 'New'
          : 'Active';
  }

  /** The first error that it was stopped with, or once it has ended, the one that it ended with. */
  get failure(): unknown {
    const { outcome } = this;
    return outcome
      ? outcome.ok
        ? undefined
        : outcome.error
      : this.cancellation && this.#rootCause;
  }

  /** What is thrown at a suspension point, once it is no longer active. */
  get cancellationException(): Instance {
    const { failure, outcome, kind } = this;
    if (this.isCancellation(failure)) return failure as Instance;
    if (!failure) return this.cancelledWith(`${kind} has completed normally`);
    return this.cancelledWith(outcome ? this.defaultMessage : `${kind} is cancelling`, failure);
  }

  get defaultMessage(): string {
    return this.rules.isEmpty ? 'Job was cancelled' : `${this.kind} was cancelled`;
  }

  cancelledWith(message: string, cause: unknown = null): Instance {
    return this.vm.create('JobCancellationException', message, cause as Value, this.handle);
  }

  /** Gives it a row of its own. */
  show(builder: string, parent: KotlinJob | undefined): void {
    this.row = new JobRow(this, builder, parent?.row);
  }

  takeStarter(): KotlinJob['starter'] {
    const { starter } = this;
    this.touch(starter !== undefined);
    this.starter = undefined;
    return starter;
  }

  onNamed(): void {
    if (this.row?.job === this) this.row.rename();
  }

  protected override get endsWhenStopped(): boolean {
    return this.takeStarter() !== undefined || super.endsWhenStopped;
  }

  protected override get handlesFailure(): boolean {
    return this.kind === 'CompletableDeferredImpl' || super.handlesFailure;
  }

  protected override isCancellation(error: unknown): boolean {
    return this.vm.isA(error, 'CancellationException');
  }

  protected override cancellationFor(error: unknown): Error {
    this.#rootCause = error;
    if (this.row?.job === this) this.row.stopping(error, this.isCancellation(error));
    // Only its presence is used: `cancellationException` makes the one to throw.
    return {} as Error;
  }

  protected override cancellationOfChildren(): unknown {
    const { failure } = this;
    return this.isCancellation(failure)
      ? failure
      : this.cancelledWith(`Parent job is ${this.stateName}`, failure);
  }

  protected override *onChildStopped(error: unknown): Run<boolean> {
    // A flow's scope ends when a child is cancelled, except by the operator itself.
    if (this.kind !== 'FlowCoroutine') return yield* super.onChildStopped(error);
    return this.vm.isA(error, 'ChildCancelledException') || (yield* this.stop(error));
  }

  protected override *beforeEnd(outcome: Outcome): Run<void> {
    if (this.row?.job === this)
      this.row.ended(outcome, !outcome.ok && this.isCancellation(outcome.error));
    yield* finish(this.#onEnd?.(outcome));
  }

  protected override *onFailures(first: unknown, all: unknown[]): Run<void> {
    for (const error of all) {
      if (error !== first && !this.isCancellation(error))
        yield* finish(this.vm.send(first as Value, 'addSuppressed', error as Value));
    }
  }

  protected override *afterEnd(outcome: Outcome): Run<void> {
    yield* finish(this.onDone?.(outcome));
  }
}
