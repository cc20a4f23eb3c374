import { finish, type Run, type Value } from '../result.ts';
import { Row, type StreamOrigin } from '../row.ts';
import { Outlet } from './outlet.ts';
import {
  deliver,
  inTurn,
  type Act,
  type Ending,
  type Source,
  type StreamHost,
  type Subscriber,
} from './protocol.ts';
import { perSimulator } from '../../../simulator/per-simulator.ts';

const countOf = perSimulator(() => ({ subjects: 0 }));

/** Puts a row on the timeline for each subscription to `source`. */
export function traced(
  source: Source,
  origin: StreamOrigin,
  subscribed: object,
  onRow?: (row: Row) => (() => number | undefined) | void,
): Source {
  function subscribe(down: Subscriber): Act {
    const { host } = down;
    const row = new Row(host.machine, origin, subscribed, down.row);
    const sourceOf = onRow?.(row);
    return source({
      host,
      row,
      start: (up) =>
        down.start({
          request: (count) => up.request(count),
          cancel: () => (row.unsubscribe(), up.cancel()),
        }),
      next: (value) => row.next(value, () => down.next(value), sourceOf?.()),
      error: (error) => (row.error(error), down.error(error)),
      complete: () => (row.complete(), down.complete()),
    });
  }
  return Object.assign(subscribe, { isPullable: source.isPullable });
}

export interface SubjectRules {
  /** How many of its latest values a new subscriber gets. */
  keeps: number;
  /** Whether it forgets them when it ends. */
  forgetsAtEnd: boolean;
  /** Whether values wait for a subscriber that has not asked. Otherwise that subscriber fails. */
  queues: boolean;
}

/** Passes what it is sent to its current subscribers. It does not order two senders. */
export class Subject {
  ending: Ending | undefined;
  readonly kept: Value[] = [];
  readonly listeners = new Map<Subscriber, Outlet>();
  readonly #host: StreamHost;
  readonly #rules: SubjectRules;
  readonly #id: number;
  /** What the timeline calls it, if it shows it. */
  #nameOf: (() => string) | undefined;
  /** The first marble of the value that is being delivered. */
  #firstMarble: number | undefined;

  constructor(host: StreamHost, rules: SubjectRules) {
    this.#host = host;
    this.#rules = rules;
    this.#id = countOf(host.machine.simulator).subjects++;
  }

  /** A source for it whose subscriptions have rows. */
  shown(origin: StreamOrigin, subscribed: object): Source {
    const { recorder } = this.#host.machine;
    this.#nameOf = origin.nameOf;
    return traced(this.source, origin, subscribed, ({ stream }) => {
      recorder.event({ type: 'attach', row: stream, subject: this.#id });
      return () => {
        const first = this.#firstMarble;
        this.#firstMarble ??= recorder.size;
        return first;
      };
    });
  }

  readonly source: Source = (down) => this.#subscribe(down);

  *next(value: Value): Run<void> {
    const { machine } = this.#host;
    const { keeps, queues } = this.#rules;
    yield* finish(this.#host.point());
    machine.simulator.order.acquire(this.listeners);
    machine.changes++;
    if (this.ending || (this.listeners.size === 0 && keeps === 0)) return this.#drop(value);
    if (keeps > 0) machine.simulator.order.release(this.kept);
    if (this.kept.push(value) > keeps) this.kept.shift();
    let first: number | undefined;
    const listeners = [...this.listeners];
    // Each queue has the value before any is delivered, so a value that a subscriber sends comes after.
    if (queues)
      for (const [, outlet] of listeners) outlet.queue.push({ value, onTaken: undefined });
    for (const [down, outlet] of listeners) {
      if (outlet.isCancelled) continue;
      this.#firstMarble = first;
      if (queues) yield* finish(outlet.request(0));
      else if (outlet.queue.size > 0) yield* finish(outlet.push(value));
      else if (outlet.demand-- > 0) yield* finish(down.next(value));
      else
        yield* inTurn(
          () => outlet.cancel(),
          () => down.error(this.#host.overflow('subject')),
        );
      first ??= this.#firstMarble;
    }
    this.#firstMarble = undefined;
  }

  *end(ending: Ending): Run<void> {
    const { machine } = this.#host;
    yield* finish(this.#host.point());
    if (this.ending)
      return void (
        ending === 'complete' || (yield* finish(this.#host.undeliverable(ending.error)))
      );
    this.ending = ending;
    machine.simulator.order.acquire(this.listeners);
    machine.simulator.order.release(this.kept);
    if (this.#rules.forgetsAtEnd) this.kept.length = 0;
    const listeners = [...this.listeners];
    this.listeners.clear();
    for (const [down, outlet] of listeners) {
      if (!outlet.isCancelled)
        yield* finish(
          this.#rules.queues || outlet.queue.size > 0 ? outlet.end(ending) : deliver(down, ending),
        );
    }
  }

  *#subscribe(down: Subscriber): Run<void> {
    const { machine } = this.#host;
    const outlet = new Outlet(down, {
      delaysError: true,
      onCancel: () => void this.listeners.delete(down),
    });
    yield* finish(down.start(outlet));
    yield* finish(this.#host.point());
    if (outlet.isCancelled) return;
    const { ending } = this;
    if (!ending) this.listeners.set(down, outlet);
    machine.simulator.order.release(this.listeners);
    machine.simulator.order.acquire(this.kept);
    for (const value of this.kept) outlet.queue.push({ value, onTaken: undefined });
    yield* finish(ending ? outlet.end(ending) : outlet.request(0));
  }

  #drop(value: Value): void {
    const { recorder, simulator } = this.#host.machine;
    const reason = !this.ending
      ? 'no-subscriber'
      : this.ending === 'complete'
        ? 'completed'
        : 'failed';
    if (this.#nameOf)
      recorder.event({
        type: 'drop',
        name: this.#nameOf(),
        value: simulator.preview(value),
        reason,
        subject: this.#id,
      });
  }
}
