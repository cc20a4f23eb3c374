import { Observable, type OperatorFunction, type Subscription } from 'rxjs';
import type { Patches } from '../runtime/patches.ts';
import { markVisible } from './owner.ts';
import { preview } from '../values/inspect.ts';
import type { Recorder } from '../../../trace/record/recorder.ts';
import type { Site } from '../../../trace/site.ts';
import { calling, forLast, makerOf } from './makers.ts';
import { Notifications, lineOf } from './notifications.ts';
import { Streams } from './streams.ts';
import { Subjects, isSubject } from './subjects.ts';
import { toSink, type Sink } from './subscribers.ts';
import { Tags } from './tags.ts';

type Stage = OperatorFunction<unknown, unknown>;

/** Records what flows through unmodified RxJS. */
export class Tracer {
  readonly tags = new Tags();
  /** The call that the sample is about to make. */
  announced: Site | undefined;
  /** The name through which that call reaches its stream. */
  receiver: Site | undefined;

  readonly #recorder: Recorder;
  readonly #streams: Streams;
  readonly #subjects: Subjects;
  readonly #notifications: Notifications;

  constructor(recorder: Recorder, mayHaveProxies: boolean) {
    this.#recorder = recorder;
    this.#streams = new Streams(recorder, this.tags, mayHaveProxies);
    this.#subjects = new Subjects(recorder, this.tags);
    this.#notifications = new Notifications(recorder, this.#streams, this.#subjects);
  }

  install(patches: Patches): void {
    const { subscribe, pipe, toPromise } = Observable.prototype;
    const traceSubscribe = this.#subscribe.bind(this);
    const tagStages = this.#tagStages.bind(this);
    const methods = {
      subscribe(this: Observable<unknown>, ...args: unknown[]): Subscription {
        const sink = toSink(args);
        return traceSubscribe(this, sink, () => subscribe.call(this, sink as never));
      },
      pipe(this: Observable<unknown>, ...stages: Stage[]): unknown {
        return Reflect.apply(pipe, this, tagStages(this, stages));
      },
    };
    patches.set(Observable.prototype, 'subscribe', methods.subscribe);
    patches.set(Observable.prototype, 'pipe', methods.pipe);
    patches.set(Observable.prototype, 'toPromise', forLast(toPromise as () => unknown));
    patches.set(calling, 'site', () => this.#recorder.site);
    this.#subjects.install(patches, (value, subject) =>
      this.#notifications.sourceOf(value, subject),
    );
  }

  #nameReceiver(observable: Observable<unknown>): void {
    if (this.receiver) this.tags.used(this.receiver, observable);
    this.receiver = undefined;
  }

  #tagStages(observable: Observable<unknown>, stages: Stage[]): Stage[] {
    this.#nameReceiver(observable);
    const operators = this.announced?.operators;
    // Clear it, because RxJS also calls `pipe` internally, and those calls must not match.
    this.announced = undefined;
    if (!operators) return stages;
    return stages.map((stage, index) => {
      const site = this.#recorder.sites[operators[index] ?? operators.at(-1)!]!;
      return (source) => {
        this.#recorder.reach(site);
        if (typeof stage !== 'function') {
          throw new TypeError(
            `Argument ${index + 1} of pipe is ${preview(stage)}, not an operator.`,
          );
        }
        const result = stage(source);
        this.tags.piped(site, source, result);
        return result;
      };
    });
  }

  #subscribe(
    observable: Observable<unknown>,
    sink: Sink,
    subscribe: () => Subscription,
  ): Subscription {
    const recorder = this.#recorder;
    this.#nameReceiver(observable);
    if (this.tags.get(observable) ?? makerOf(observable)) markVisible(sink);
    if (!recorder.isRecording) return subscribe();

    const stream = this.#streams.open(observable, sink);
    const event =
      stream && recorder.event({ type: 'subscribe', stream: stream.id, line: lineOf(stream.tag) });
    // A view of a subject, such as `share` or a window, hands the subject its own subscriber.
    const listener = stream ?? this.#streams.on(sink);
    if (listener && isSubject(observable)) {
      listener.feed = this.#subjects.attach(observable, listener.id);
    }
    if (!stream) return subscribe();

    if (!stream.tag.isHidden) markVisible(sink);
    this.#notifications.watch(stream);
    return this.#notifications.within(event, stream.tag.origin, stream, subscribe);
  }
}
