import { Fifo } from '../../../simulator/fifo.ts';
import { finish, type Run, type Value } from '../result.ts';
import { deliver, type Act, type Ending, type Subscriber, type Subscription } from './protocol.ts';

export interface OutletRules {
  /** Whether an error waits for the values that are queued before it. */
  delaysError?: boolean;
  /** Starts the delivery somewhere else, such as on a scheduler. */
  arrange?(drain: () => Run<void>): Act;
  onCancel?(): Act;
  afterEnd?(): Act;
}

interface Queued {
  value: Value;
  onTaken: (() => Act) | undefined;
}

/**
 * Passes values to a subscriber as it asks for them, one at a time. A thread that finds another
 * delivering leaves its value in the queue, and that other thread delivers it.
 */
export class Outlet implements Subscription {
  demand = 0;
  isCancelled = false;
  ending: Ending | undefined;
  readonly queue = new Fifo<Queued>();
  readonly #subscriber: Subscriber;
  readonly #rules: OutletRules;
  #isDraining = false;

  constructor(subscriber: Subscriber, rules: OutletRules = {}) {
    this.#subscriber = subscriber;
    this.#rules = rules;
  }

  /** Whether a value that came now would have to wait for demand. */
  get isFull(): boolean {
    return this.queue.size >= this.demand;
  }

  push(value: Value, onTaken?: () => Act): Act {
    if (this.isCancelled || this.ending) return undefined;
    this.queue.push({ value, onTaken });
    return this.#signal();
  }

  end(ending: Ending): Act {
    if (this.isCancelled || this.ending)
      return ending === 'complete' ? undefined : this.#subscriber.host.undeliverable(ending.error);
    this.ending = ending;
    return this.#signal();
  }

  request(count: number): Act {
    this.demand += count;
    return this.queue.size > 0 ? this.#signal() : undefined;
  }

  cancel(): Act {
    if (this.isCancelled) return undefined;
    this.isCancelled = true;
    return this.#rules.onCancel?.();
  }

  #signal(): Act {
    const { order, points } = this.#subscriber.host.machine.simulator;
    order.release(this);
    points.noteSync();
    if (this.#isDraining) return undefined;
    this.#isDraining = true;
    const { arrange } = this.#rules;
    return arrange ? arrange(() => this.#drain()) : this.#drain();
  }

  *#drain(): Run<void> {
    const { machine } = this.#subscriber.host;
    const { order } = machine.simulator;
    while (!this.isCancelled) {
      if (machine.simulator.hasThreads) yield* finish(this.#subscriber.host.point());
      order.acquire(this);
      const { ending, queue } = this;
      if (this.isCancelled) break;
      if (ending && (queue.size === 0 || (ending !== 'complete' && !this.#rules.delaysError))) {
        this.isCancelled = true;
        yield* finish(deliver(this.#subscriber, ending));
        yield* finish(this.#rules.afterEnd?.());
      } else if (queue.size > 0 && this.demand > 0) {
        const { value, onTaken } = queue.shift()!;
        this.demand--;
        yield* finish(this.#subscriber.next(value));
        yield* finish(onTaken?.());
      } else break;
    }
    order.release(this);
    this.#isDraining = false;
  }
}

export type Overflow = 'buffer' | 'drop' | 'latest' | 'error' | 'missing';

/** Gives `outlet` a value from a source that does not wait to be asked. */
export function offer(
  outlet: Outlet,
  value: Value,
  strategy: Overflow,
  onOverflow: () => Act,
): Act {
  if (strategy === 'missing') outlet.demand = Math.max(outlet.demand, outlet.queue.size + 1);
  if (!outlet.isFull || strategy === 'buffer') return outlet.push(value);
  if (strategy !== 'latest') return onOverflow();
  if (outlet.queue.size <= outlet.demand) return outlet.push(value);
  return outlet.queue.replace(outlet.queue.size - 1, { value, onTaken: undefined });
}
