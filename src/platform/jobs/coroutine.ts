import type { Procedure } from '../../simulator/blocking.ts';
import type { SimQueue } from '../../simulator/queue.ts';
import type { Simulator } from '../../simulator/simulator.ts';
import type { Context, TaskBody } from '../../simulator/task.ts';
import type { Waiter } from '../../simulator/waiters.ts';
import type { Site } from '../../trace/site.ts';

/** What a cancelled coroutine gets at a suspension point. It never counts as a failure. */
export class CancellationException extends Error {
  /** Always `CancellationException`. */
  override name = 'CancellationException';
}

/** A listener may run a program's code, which in an interpreted language is a procedure. */
export type Listener<T extends unknown[] = []> = (...args: T) => Procedure<unknown> | void;

/** Runs a procedure that never waits, as those of a language without generators do not. */
export function atOnce<T>(procedure: Procedure<T>): T {
  const step = procedure.next();
  if (!step.done) throw new Error('A listener of a job cannot wait.');
  return step.value;
}

/** The cancellable base of a Kotlin job and a Swift task. */
export abstract class Coroutine implements Waiter {
  readonly simulator: Simulator;
  /** Kotlin's prompt cancellation: whether cancelling discards a result not yet delivered. */
  abstract readonly isPrompt: boolean;
  abstract readonly isPending: boolean;
  abstract readonly waitsFor: readonly Waiter[];
  readonly origin: Site | undefined;
  /** What its block waits for, once that has suspended. */
  block: Waiter | undefined;
  /** What the source calls it, which may be known only later. */
  nameOf: () => string | undefined = () => undefined;
  #cancellation: Error | undefined;
  readonly #listeners: Set<Listener>;

  constructor(simulator: Simulator) {
    this.simulator = simulator;
    this.origin = simulator.recorder.site;
    simulator.footprint?.made(this);
    this.#listeners = this.createSet();
  }

  get title(): string | undefined {
    return this.nameOf();
  }

  /** What its suspension points throw once it is cancelled. Reading this is an acquire. */
  get cancellation(): Error | undefined {
    this.touch(false);
    if (this.#cancellation) this.simulator.order.acquire(this.#cancellation);
    return this.#cancellation;
  }

  /** Calls `listener` on cancellation, or now if already cancelled. Returns an unsubscriber. */
  onCancel(listener: () => void): () => void {
    if (!this.cancellation) return this.watchCancellation(() => void listener());
    listener();
    return () => {};
  }

  /** Calls `listener` on cancellation, which must not have happened yet. */
  watchCancellation(listener: Listener): () => void {
    const { order } = this.simulator;
    const added = order.snapshot();
    const entry: Listener = () => (order.follow(added), listener());
    this.#listeners.add(entry);
    return () => void this.#listeners.delete(entry);
  }

  protected *signalCancellation(cancellation: Error): Procedure<void> {
    this.touch(true);
    if (this.#cancellation) return;
    this.#cancellation = cancellation;
    this.simulator.order.release(cancellation);
    for (const listener of this.inCancellationOrder(this.#listeners)) yield* listener() ?? [];
    this.#listeners.clear();
  }

  /** Tells the footprint that its state is read or written. */
  protected touch(isWrite: boolean, slot?: number): void {
    this.simulator.footprint?.touch(this, isWrite, slot);
  }

  /** For anything that several threads add to. */
  protected createSet<T>(): Set<T> {
    return this.simulator.footprint?.createSet() ?? new Set();
  }

  protected inCancellationOrder(listeners: Set<Listener>): Iterable<Listener> {
    return listeners;
  }

  /** Queues its first task. */
  protected enqueue(queue: SimQueue, scheduler: string, body: TaskBody): void {
    const context = { coroutine: this, queue };
    this.simulator.enqueue({ queue, context, scheduler, label: () => this.title, body });
  }
}

export function currentCoroutine({ current }: Simulator): Coroutine | undefined {
  return current?.context?.coroutine as Coroutine | undefined;
}

export function throwIfCancelled(coroutine: Coroutine | undefined): void {
  if (coroutine?.cancellation) throw coroutine.cancellation;
}

/** Calls `action` synchronously in the context of another coroutine, or of none. */
export function within<T>(simulator: Simulator, context: Context | undefined, action: () => T): T {
  const { current, recorder } = simulator;
  if (!current) return action();
  const before = { context: current.context, site: recorder.site };
  current.context = context;
  try {
    return action();
  } finally {
    current.context = before.context;
    recorder.reach(before.site);
  }
}

/** Calls a program's handler outside any coroutine. What it throws is reported as uncaught. */
export function callHandler(simulator: Simulator, handler: () => unknown): void {
  try {
    within(simulator, undefined, handler);
  } catch (error) {
    simulator.reportUncaught(error);
  }
}
