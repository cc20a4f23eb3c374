import { BehaviorSubject, ReplaySubject, Subject, Subscriber } from 'rxjs';
import type { DropReason, Origin } from '../../../trace/events.ts';
import { preview } from '../values/inspect.ts';
import type { Recorder } from '../../../trace/record/recorder.ts';
import type { Site } from '../../../trace/site.ts';
import type { Opaque } from './ledger-opaque.ts';
import type { Stream, Streams } from './streams.ts';
import type { Subjects } from './subjects.ts';
import { intercept } from './subscribers.ts';
import type { Tag } from './tags.ts';

/** These classes emit only what was sent to them. A subclass may emit other values. */
const PLAIN_SUBJECTS = new Set<unknown>([Subject, BehaviorSubject, ReplaySubject]);

/** Records each stream's values and its end, each with what it came from. */
export class Notifications {
  readonly #recorder: Recorder;
  readonly #streams: Streams;
  readonly #subjects: Subjects;
  /** The value being handled. It is valid only while its event is the recorder's cause. */
  #sender: Stream | undefined;
  #event: number | undefined;
  #value: unknown;
  /** The error being handled. */
  #failure: Stream['caught'];

  constructor(recorder: Recorder, streams: Streams, subjects: Subjects) {
    this.#recorder = recorder;
    this.#streams = streams;
    this.#subjects = subjects;
  }

  /** The value upstream that is being passed on as `value`, to `subject` or to a subscriber. */
  sourceOf(value: unknown, subject?: number): number | undefined {
    const recorder = this.#recorder;
    const { cause } = recorder;
    const taker = this.#streams.opaqueTakerOf(recorder.valueBehind(cause));
    const held = subject === undefined ? undefined : (taker?.ledger as Opaque)?.passOn(value);
    const sender = this.#sender;
    if (held !== undefined || !sender || cause !== this.#event) return held;
    // A source on the subject's own row would wrongly merge two separate `next` calls.
    if (subject !== undefined && sender.feed?.hub.id === subject) return undefined;
    const isRelay = sender.role === 'relay';
    // `groupBy` may send a part of the value.
    if (isRelay && sender.consumer?.maker?.name === 'groupBy') return cause;
    // A callback that sends an equal number or text need not have taken it from its argument.
    return Object.is(value, this.#value) && (isRelay || Object(value) === value)
      ? cause
      : undefined;
  }

  watch(stream: Stream): void {
    const { consumer, handler, inner } = stream;
    // A function that is passed by name has no code on the operator's line to count itself.
    const counted = handler?.takesName && consumer && !inner ? handler : undefined;
    const isCatcher = consumer?.maker?.name === 'catchError';
    this.#watchValues(stream, isCatcher ? undefined : counted);
    this.#watchEnd(stream, isCatcher ? counted : undefined);
  }

  /** Runs `action` as an effect of the event `cause`, at `site`, on behalf of `running`. */
  within<T>(
    cause: number | undefined,
    site: Site | undefined,
    running: Stream | undefined,
    action: () => T,
  ): T {
    const [recorder, streams] = [this.#recorder, this.#streams];
    const before = { cause: recorder.cause, site: recorder.site, running: streams.running };
    recorder.switchTo({ cause, site });
    streams.running = running;
    try {
      return action();
    } finally {
      recorder.switchTo(before);
      streams.running = before.running;
    }
  }

  #watchValues(stream: Stream, counted: Site | undefined): void {
    const [recorder, streams] = [this.#recorder, this.#streams];
    const { sink, tag, consumer, handler, role } = stream;
    const line = lineOf(tag);
    const isSubject = stream.isSubject && !tag.origin.setup;
    const ledger = consumer?.ledger;
    const taker = role === 'signal' ? undefined : consumer?.id;

    intercept(sink, 'next', (next) => (value) => {
      if (!recorder.isRecording) return next.call(sink, value);
      // A subject's value belongs to the line that sent it.
      const at = (isSubject && !recorder.site?.setup && recorder.site?.line) || line;
      const event = this.#record(stream, value, at);
      if (event === undefined) return next.call(sink, value);
      if (counted) recorder.lines.add(counted.id, recorder.queue);
      if (taker !== undefined) streams.takers.set(event, taker);
      // This is `within`, without a closure for every value.
      const { cause, site } = recorder;
      const { running } = streams;
      const sender = this.#sender;
      const outerEvent = this.#event;
      const outerValue = this.#value;
      this.#event = event;
      recorder.follow(event, handler);
      streams.running = consumer;
      this.#sender = stream;
      this.#value = value;
      try {
        ledger?.enter(stream, event, value);
        next.call(sink, value);
      } finally {
        ledger?.leave(stream, event, value);
        recorder.follow(cause, site);
        streams.running = running;
        this.#sender = sender;
        this.#event = outerEvent;
        this.#value = outerValue;
      }
    });
  }

  #record(stream: Stream, value: unknown, line: number): number | undefined {
    const recorder = this.#recorder;
    const { id, feed } = stream;
    const sending = feed && this.#subjects.receive(feed, value);
    // A subscriber shared by several sources also gets the others' values. Ignore those here.
    if (!sending && stream.isSubject && PLAIN_SUBJECTS.has(feed?.hub.subject.constructor))
      return undefined;
    const origin = sending ? sending.source : this.#originOf(stream, value);
    if (typeof origin === 'object') {
      return recorder.event({ type: 'next', stream: id, value: preview(value), line, ...origin });
    }
    const event = recorder.value(id, stream.marbles.of(value), line, origin);
    if (sending) sending.source ??= event;
    return event;
  }

  #originOf({ ledger, habit }: Stream, value: unknown): number | Origin | undefined {
    const origin = ledger.originOf(value);
    if (origin !== undefined || habit) return origin;
    // A plain subscriber may pass its value to one that it has kept from elsewhere.
    return this.#sender?.consumer ? undefined : this.sourceOf(value);
  }

  #watchEnd(stream: Stream, counted: Site | undefined): void {
    const recorder = this.#recorder;
    const { id, tag, sink, consumer, handler } = stream;
    const line = lineOf(tag);
    let ending: DropReason = 'unsubscribed';
    let isClosed = false;

    intercept(sink, 'error', (fail) => (error) => {
      if (this.#isEndedFromBelow(stream)) return fail.call(sink, error);
      ending = 'failed';
      if (counted) recorder.lines.add(counted.id, recorder.queue);
      const earlier = [stream.caught, this.#failure].find((one) => one && one.error === error);
      const isOwn = stream.caught === undefined || stream.caught.event !== recorder.cause;
      const source = earlier?.event ?? (isOwn ? stream.ledger.culprit() : undefined);
      const event = recorder.event({
        type: 'error',
        stream: id,
        value: preview(error),
        line,
        source,
      });
      const outer = this.#failure;
      this.#failure = { event, error };
      if (consumer) consumer.caught = this.#failure;
      try {
        this.within(event, handler, consumer, () => fail.call(sink, error));
      } finally {
        this.#failure = outer;
      }
    });
    intercept(sink, 'complete', (complete) => () => {
      if (this.#isEndedFromBelow(stream)) return complete.call(sink);
      ending = 'completed';
      const event = recorder.event({ type: 'complete', stream: id, line });
      this.within(event, handler, consumer, () => complete.call(sink));
    });
    intercept(sink, 'teardown', (teardown) => () => {
      if (!isClosed) {
        isClosed = true;
        if (ending === 'unsubscribed') recorder.event({ type: 'unsubscribe', stream: id });
        if (stream.feed) this.#subjects.detach(stream.feed, this.#failure !== undefined);
        else this.#watchClosed(stream, ending);
      }
      teardown.call(sink);
    });
    if (sink.closed) recorder.event({ type: 'unsubscribe', stream: id, line });
  }

  /** Records a drop for each value that a source sends after its subscriber has closed. */
  #watchClosed(stream: Stream, reason: DropReason): void {
    const recorder = this.#recorder;
    const { id, tag, sink, habit } = stream;
    const isSender =
      !tag.upstream && (!habit || habit === 'creates') && this.#streams.on(sink) === stream;
    if (!isSender || tag.site.setup || tag.isHidden || !(sink instanceof Subscriber)) return;
    intercept(sink, 'late', (next) => (value) => {
      if (recorder.isRecording) {
        recorder.event({ type: 'drop', name: tag.name, value: preview(value), reason, row: id });
      }
      next.call(sink, value);
    });
  }

  /** `takeUntil` lends its own subscriber to its source, and then ends it itself. */
  #isEndedFromBelow({ sink, consumer }: Stream): boolean {
    for (let at = consumer; at?.sink === sink; at = at.consumer) {
      if (at === this.#streams.running) return at.maker?.name === 'takeUntil';
    }
    return false;
  }
}

/** An operator's events belong to its own line, even when a variable further up names it. */
export function lineOf({ origin, site, upstream }: Tag): number {
  return (upstream && !origin.setup ? origin : site).line;
}
