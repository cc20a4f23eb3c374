import type { SchedulerAction, SchedulerLike, Subscription } from 'rxjs';
import { currentCoroutine } from '../../../platform/jobs/coroutine.ts';
import { borrowedContext } from '../../../platform/jobs/swift-task.ts';
import type { SimQueue } from '../../../simulator/queue.ts';
import type { Simulator } from '../../../simulator/simulator.ts';
import { runSync } from '../../../simulator/sync.ts';
import type { TaskSpec } from '../../../simulator/task.ts';
import { activeRuntime, activeSimulator } from '../runtime/active.ts';
import { awaiting, resultOf, runToEnd } from '../runtime/blocks.ts';
import { EPOCH } from '../runtime/globals.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { withContext } from '../runtime/with-context.ts';
import { inspect } from '../values/inspect.ts';
import { requireDuration, requireFunction, requireName, requireOptions } from './arguments.ts';
import { QueueAction } from './queue-action.ts';

/** Options for `Queue.sync`. */
export interface SyncOptions {
  /**
   * On a concurrent queue, the block waits for those before it and then runs alone. `background`
   * ignores this, as global queues do.
   */
  barrier?: boolean;
}

/** Options for `Queue.async`. */
export interface AsyncOptions extends SyncOptions {
  /** Milliseconds to wait before the block joins the queue. */
  after?: number;
}

/**
 * A simulated dispatch queue. It is also an RxJS scheduler, so `observeOn` and `subscribeOn` take
 * it. As a scheduler it always defers, and keeps the order of one subscription's events.
 */
export class Queue implements SchedulerLike {
  /** The name that the timeline shows. */
  readonly name: string;
  readonly #find: (simulator: Simulator) => SimQueue;

  /** @internal */
  constructor(name: string, find: (simulator: Simulator) => SimQueue) {
    this.name = name;
    this.#find = find;
  }

  /** Whether the calling code is running on this queue, or inside a `sync` call made from it. */
  get isCurrent(): boolean {
    const simulator = this.#simulator;
    return simulator.current?.isOn(this.#find(simulator)) ?? false;
  }

  /** @internal The simulator's own queue, for the rest of the library. */
  get simulated(): SimQueue {
    return this.#find(this.#simulator);
  }

  /** Adds a block to the queue and returns at once, like `DispatchQueue.async`. */
  async(block: () => unknown, options: AsyncOptions = {}): void {
    const { after, barrier } = requireOptions(`${this.name}.async`, options, ['after', 'barrier']);
    const spec = this.#specFor('async', block, barrier);
    if (after !== undefined) requireDuration('The option "after"', after);
    this.#simulator.enqueue({ ...spec, delay: after || undefined });
  }

  /**
   * Runs a block on the queue and gives its result, like `DispatchQueue.sync`. It blocks, and the
   * block borrows the caller's thread unless the queue is `main`. It is not re-entrant: calling it
   * from the same serial queue is a deadlock. Always `await` it.
   */
  sync<T>(block: () => T, options: SyncOptions = {}): Promise<Awaited<T>> {
    const { barrier } = requireOptions(`${this.name}.sync`, options, ['barrier']);
    const runtime = this.#runtime;
    const spec = this.#specFor('sync', block, barrier);
    const context = borrowedContext(runtime.simulator, spec.queue);
    const procedure = runSync<Awaited<T>>(runtime.simulator, { ...spec, context }, (end) => {
      runToEnd(runtime, awaiting(block), end);
    });
    return runtime.block(`${this.name}.sync`, procedure);
  }

  /**
   * Runs a block on the queue and gives its result, like Kotlin's `withContext`. Awaiting it
   * suspends: the caller's thread is free meanwhile. In a Kotlin coroutine it runs in place if that
   * is on this queue already, and it throws if that is cancelled before it starts or returns.
   */
  run<T>(block: () => T): Promise<Awaited<T>> {
    const spec = this.#specFor('run', block);
    const runtime = this.#runtime;
    const { simulator } = runtime;
    if (currentCoroutine(simulator)?.isPrompt) return withContext(runtime, spec, block);
    return resultOf(runtime, block, (body) => simulator.enqueue({ ...spec, body }));
  }

  /** The virtual time, for RxJS. */
  now(): number {
    return EPOCH + this.#simulator.clock.now;
  }

  /** Schedules work, for RxJS. Unsubscribing from the result cancels it. */
  schedule<T>(
    work: (this: SchedulerAction<T>, state?: T) => void,
    delay?: number,
    state?: T,
  ): Subscription {
    requireFunction(`${this.name}.schedule`, work);
    return new QueueAction(this.#find(this.#simulator), work).schedule(state, delay);
  }

  #specFor(scheduler: string, body: () => unknown, barrier = false): TaskSpec {
    requireFunction(`${this.name}.${scheduler}`, body);
    const queue = this.simulated;
    const isBarrier = barrier && !queue.isSerial && queue !== this.#simulator.dispatcher.background;
    return { queue, scheduler, body, label: body.name || undefined, isBarrier };
  }

  get #runtime(): Runtime {
    return activeRuntime(`The queue "${this.name}"`);
  }

  get #simulator(): Simulator {
    return this.#runtime.simulator;
  }
}

/** The serial queue of the main thread, where a sample's top level runs. */
export const main: Queue = new Queue('main', ({ dispatcher }) => dispatcher.main);

/** A shared concurrent queue, like `DispatchQueue.global()` or `Dispatchers.Default`. */
export const background: Queue = new Queue('background', ({ dispatcher }) => dispatcher.background);

/** Makes a queue that runs one block at a time, in order, on a pool thread. It always gets one. */
export function serialQueue(name: string): Queue {
  return createQueue('serial', name);
}

/** Makes a queue whose blocks start in order and may overlap, each on a thread from the pool. */
export function concurrentQueue(name: string): Queue {
  return createQueue('concurrent', name);
}

/** The name of the queue that the calling code is running on. A bare thread has none. */
export function currentQueue(): string | undefined {
  const queue = activeSimulator('currentQueue()').current?.queue;
  return queue?.kind === 'thread' ? undefined : queue?.name;
}

/** The name of the thread that the calling code is running on: `main`, `thread 2` and so on. */
export function currentThread(): string {
  const thread = activeSimulator('currentThread()').current?.thread;
  if (thread) thread.identityUses++;
  return thread?.name ?? 'main';
}

export function requireQueue(caller: string, value: unknown): void {
  if (value instanceof Queue) return;
  throw new TypeError(`${caller} needs a queue, such as main, but got ${inspect(value)}.`);
}

function createQueue(kind: 'serial' | 'concurrent', name: string): Queue {
  requireName(`${kind}Queue`, name);
  const { dispatcher, footprint } = activeSimulator(`${kind}Queue()`);
  const queue = dispatcher.createQueue({ name, kind });
  footprint?.made(queue);
  return new Queue(name, () => queue);
}
