/**
 * Streams with demand, by the rules of Reactive Streams. A stream with no backpressure is one whose
 * subscriber asks for infinitely many values. Any step may call the program, and so may block.
 */

import { Instance } from '../frame.ts';
import type { Machine } from '../machine.ts';
import { finish, type Result, type Run, type Value } from '../result.ts';
import type { Row } from '../row.ts';

export type Act = Result | void;

export interface Subscription {
  request(count: number): Act;
  cancel(): Act;
}

/** What a language gives its streams. */
export interface StreamHost {
  readonly machine: Machine;
  /** The core calls this in place of the machine's. */
  point(): Act;
  /** Handles an error that came after its subscriber had gone. */
  undeliverable(error: Value): Act;
  /** The error for a value that nobody had asked for. */
  overflow(place: 'create' | 'queue' | 'buffer' | 'subject' | 'timer', count?: number): Value;
  /** One error that stands for several. */
  composite(errors: Value[]): Value;
}

export interface Subscriber {
  readonly host: StreamHost;
  /** The nearest row downstream. */
  readonly row: Row | undefined;
  start(subscription: Subscription): Act;
  next(value: Value): Act;
  error(error: Value): Act;
  complete(): Act;
}

export interface Source {
  (subscriber: Subscriber): Act;
  /** It makes each value only when asked, and at once, so an operator can pull them one by one. */
  isPullable?: boolean;
}

/** Runs its actions one at a time, in order. */
export interface Worker {
  /** Gives a function that cancels the action. */
  schedule(delay: number, action: () => Act): Run<() => Act>;
  dispose(): Act;
}

export interface Scheduler {
  createWorker(): Run<Worker>;
  now(): number;
}

/** How a stream ended: with an error, or without. */
export type Ending = { error: Value } | 'complete';

export const IDLE: Subscription = { request: () => undefined, cancel: () => undefined };

export function deliver(subscriber: Subscriber, ending: Ending): Act {
  return ending === 'complete' ? subscriber.complete() : subscriber.error(ending.error);
}

/** Runs each of `acts` after the one before. */
export function* inTurn(...acts: (() => Act)[]): Run<void> {
  for (const act of acts) yield* finish(act());
}

/** Calls the program. What it throws goes to `onError`, and then the result is undefined. */
export function* tryCall<T>(
  call: () => T | Run,
  onError: (error: Value) => Act,
): Run<{ value: T } | undefined> {
  try {
    return { value: (yield* finish(call() as Result)) as T };
  } catch (error) {
    if (!(error instanceof Instance)) throw error;
    yield* finish(onError(error));
    return undefined;
  }
}

/** A subscriber that an operator makes for one of its sources. It can be cancelled before it starts. */
export class Inlet implements Subscriber, Subscription {
  readonly host: StreamHost;
  readonly row: Row | undefined;
  isDone = false;
  isCancelled = false;
  readonly #handlers: InletHandlers;
  #upstream: Subscription | undefined;
  #wanted: number;

  /** @param wanted how many values to ask for at the start */
  constructor({ host, row }: Subscriber, wanted: number, handlers: InletHandlers) {
    [this.host, this.row, this.#wanted, this.#handlers] = [host, row, wanted, handlers];
  }

  *start(upstream: Subscription): Run<void> {
    this.#upstream = upstream;
    this.host.machine.simulator.order.release(this);
    if (this.isCancelled) return void (yield* finish(upstream.cancel()));
    yield* finish(this.#handlers.start?.());
    if (this.#wanted > 0 && !this.isCancelled) yield* finish(upstream.request(this.#wanted));
  }

  next(value: Value): Act {
    return this.isDone || this.isCancelled ? undefined : this.#handlers.next(value);
  }

  error(error: Value): Act {
    if (this.isDone || (this.isCancelled && !this.#handlers.hearsLateErrors))
      return this.host.undeliverable(error);
    this.isDone = true;
    return this.#handlers.end({ error });
  }

  complete(): Act {
    if (this.isDone || this.isCancelled) return undefined;
    this.isDone = true;
    return this.#handlers.end('complete');
  }

  request(count: number): Act {
    if (this.#upstream) return this.#upstream.request(count);
    this.#wanted += count;
    return undefined;
  }

  cancel(): Act {
    if (this.isCancelled) return undefined;
    this.isCancelled = true;
    this.host.machine.simulator.order.acquire(this);
    return this.#upstream?.cancel();
  }
}

export interface InletHandlers {
  start?(): Act;
  next(value: Value): Act;
  end(ending: Ending): Act;
  /** Whether an error that comes after it was cancelled is still passed on. */
  hearsLateErrors?: boolean;
}

/** Cancels each of `inlets` that has not ended. */
export function* cancelAll(inlets: Iterable<Inlet>): Run<void> {
  for (const inlet of [...inlets]) if (!inlet.isDone) yield* finish(inlet.cancel());
}
