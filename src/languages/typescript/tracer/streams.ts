import type { Observable } from 'rxjs';
import { Column } from '../../../trace/column.ts';
import type { Habit, Role } from '../../../trace/events.ts';
import type { Recorder } from '../../../trace/record/recorder.ts';
import type { Site } from '../../../trace/site.ts';
import { Marbles } from '../values/marbles.ts';
import type { Input, Ledger } from './ledger.ts';
import { keepsOf, ledgerFor } from './ledgers.ts';
import { calling, makerOf, type Maker } from './makers.ts';
import {
  ARGUMENTS_FIRST,
  CLOSER_FIRST,
  RESUBSCRIBES,
  TAKES_SIGNALS,
  habitOf,
} from './operators.ts';
import { isSubject, type Feed } from './subjects.ts';
import { feedsSubject, type Sink } from './subscribers.ts';
import type { Tag, Tags } from './tags.ts';

/** One traced subscription. */
export interface Stream extends Input {
  id: number;
  tag: Tag;
  sink: Sink;
  maker: Maker | undefined;
  habit: Habit | undefined;
  ledger: Ledger;
  marbles: Marbles;
  consumer: Stream | undefined;
  /** Whether it feeds an inner subscription that set-up made. */
  isInternal: boolean;
  /** The source that handles its notifications: the next operator, or the `subscribe` call. */
  handler: Site | undefined;
  /** How many subscriptions its operator has made. */
  subscriptions: number;
  /** How often its operator has subscribed to the observable that is its source. */
  sourceSubscriptions: number;
  /** Whether it is a subject's own row, and not that of a view of one. */
  isSubject: boolean;
  /** Set if its values come from a subject. */
  feed: Feed | undefined;
  /** The last error that its operator was given. */
  caught: { event: number | undefined; error: unknown } | undefined;
}

/** Operators that subscribe with a plain observer, which has no link to their own subscriber. */
const SUBSCRIBES_APART = /^(busy|mapInParallel|refCount|groupBy)$/;

/** Decides which subscriptions are streams, and how each is related to the one that made it. */
export class Streams {
  /** The stream whose operator is running. */
  running: Stream | undefined;
  /** Maps each value event to the stream whose operator received it. */
  readonly takers = new Column();

  readonly #recorder: Recorder;
  readonly #tags: Tags;
  readonly #mayHaveProxies: boolean;
  readonly #bySink = new WeakMap<object, Stream>();
  /** The streams of unknown operators, by id. */
  readonly #opaque = new Map<number | undefined, Stream>();

  constructor(recorder: Recorder, tags: Tags, mayHaveProxies: boolean) {
    this.#recorder = recorder;
    this.#tags = tags;
    this.#mayHaveProxies = mayHaveProxies;
  }

  /** The furthest upstream of the streams that share `sink`. */
  on(sink: Sink): Stream | undefined {
    return this.#bySink.get(sink);
  }

  /** The stream that received the value at `event`, if its operator is unknown. */
  opaqueTakerOf(event: number | undefined): Stream | undefined {
    return this.#opaque.size > 0 ? this.#opaque.get(this.takers.get(event)) : undefined;
  }

  /** Opens a stream for a subscription. Returns undefined if that is internal to an operator. */
  open(observable: Observable<unknown>, sink: Sink): Stream | undefined {
    const recorder = this.#recorder;
    const consumer = this.#consumerOf(observable, sink);
    if (consumer) consumer.subscriptions++;
    const maker = makerOf(observable);
    const tag = this.#tags.get(observable) ?? this.#tagFor(observable, sink, consumer);
    if (!tag) return undefined;

    const inner = consumer !== undefined && !this.#isSourceOf(consumer, observable);
    const role = roleOf(observable, sink, consumer, inner);
    const opener = inner ? consumer.ledger.open() : undefined;
    // Set-up shows what it names, unless that is only an inner stream of more set-up.
    const isInternal =
      consumer !== undefined && consumer.tag.origin.setup && (inner || consumer.isInternal);
    const habit = maker && habitOf(maker.name, maker.args);
    const id = recorder.addStream({
      name: tag.name,
      line: tag.site.line,
      operator: maker?.name ?? tag.origin.name,
      habit,
      keeps: maker && keepsOf(maker),
      role,
      opener,
      consumer: consumer?.id,
      subscriberLine: consumer ? undefined : recorder.site?.line,
      inner,
      setup: tag.isHidden ?? (tag.site.setup && (!tag.isPinned || isInternal)),
    });
    const stream: Stream = {
      id,
      tag,
      sink,
      maker,
      habit,
      consumer,
      inner,
      role,
      opener,
      isInternal,
      ledger: ledgerFor(maker, habit, { recorder, takers: this.takers, stream: id }),
      marbles: new Marbles(this.#mayHaveProxies),
      handler: consumer?.tag.origin ?? recorder.site,
      subscriptions: 0,
      sourceSubscriptions: 0,
      isSubject: isSubject(observable),
      feed: undefined,
      caught: undefined,
    };
    this.#bySink.set(sink, stream);
    if (!habit && !stream.isSubject) this.#opaque.set(id, stream);
    return stream;
  }

  /** A tag for an unnamed observable, if values must be followed through it. */
  #tagFor(
    observable: Observable<unknown>,
    sink: Sink,
    consumer: Stream | undefined,
  ): Tag | undefined {
    const maker = makerOf(observable);
    const near = maker?.site ?? consumer?.tag.origin ?? this.#recorder.site;
    if (!near) return undefined;
    const tag = (name: string, more?: Partial<Tag>): Tag => {
      const site = { ...near, name: maker?.name };
      return { name, site, origin: site, isPinned: false, ...more };
    };
    if (maker) return tag(maker.name, { upstream: maker.source });
    if (consumer?.sink === sink && isSubject(observable)) return undefined;
    if (observable === consumer?.maker?.source) return tag('its source', { isHidden: true });
    const isDirect = sink.destination === consumer?.sink;
    if (consumer?.ledger.isInner(observable, isDirect)) return tag('inner');
    return isSubject(observable) ? tag('a subject', { isHidden: true }) : undefined;
  }

  #isSourceOf(consumer: Stream, observable: Observable<unknown>): boolean {
    const { maker, tag } = consumer;
    // A hand-written operator may pipe its source further.
    if (!maker) return this.#tags.comesFrom(observable, tag.upstream);
    const { name, args, source } = maker;
    if (observable !== source) return false;
    if (CLOSER_FIRST.test(name) && consumer.subscriptions === 1) return false;
    const before = ARGUMENTS_FIRST.test(name) ? args.filter((arg) => arg === source).length : 0;
    return consumer.sourceSubscriptions++ === before || RESUBSCRIBES.test(name);
  }

  #consumerOf(observable: Observable<unknown>, sink: Sink): Stream | undefined {
    const { running } = this;
    for (let at: Sink | null | undefined = sink; at; at = at.destination) {
      // An observable may hand its own subscriber to several sources.
      const stream = running?.sink === at ? running : this.#bySink.get(at);
      // A subject subscribes to nothing, so this is another source for the same subscriber.
      if (stream) return stream.isSubject ? stream.consumer : stream;
    }
    if (!running?.maker) return running;
    // Any other subscription made while a known operator runs comes from the sample's callback.
    const { name, source } = running.maker;
    if (running.habit !== 'shares' && !SUBSCRIBES_APART.test(name)) return undefined;
    return observable === source || name === 'share' || feedsSubject(sink) ? running : undefined;
  }
}

function roleOf(
  observable: Observable<unknown>,
  sink: Sink,
  consumer: Stream | undefined,
  inner: boolean,
): Role | undefined {
  if (calling.forLast === observable) {
    calling.forLast = undefined;
    return 'last';
  }
  const name = consumer?.maker?.name ?? '';
  // `share` passes its subscriber to its subject, and subscribes separately to its reset signal.
  const isReset = name === 'share' && sink !== consumer!.sink;
  if (inner && (isReset || TAKES_SIGNALS.test(name))) return 'signal';
  if (!inner && (consumer?.habit === 'shares' || consumer?.habit === 'splits')) return 'relay';
  return sink !== consumer?.sink && feedsSubject(sink) ? 'relay' : undefined;
}
