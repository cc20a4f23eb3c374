import { perSimulator } from '../../simulator/per-simulator.ts';
import type { DropReason, Role, StreamInfo, ValueOutcome } from '../../trace/events.ts';
import type { Recorder } from '../../trace/record/recorder.ts';
import type { Site } from '../../trace/site.ts';
import { Intake, type Input, type IntakeRules } from './intake.ts';
import type { Machine } from './machine.ts';
import { isRun, type Result, type Run, type Value } from './result.ts';

/** How many of a shared stream's values are remembered, for a subscriber that has them replayed. */
const MAX_SHARED = 2000;

/** The call in the program that made a stream. */
export interface StreamOrigin extends IntakeRules {
  nameOf(): string;
  operator: string;
  line: number;
  site?: Site;
  /** Without one, it is a stream of the core. */
  library?: StreamInfo['library'];
  /** The stream that it was called on, and those that it was given. */
  inputs: object[];
  /** Whether it was called on no stream, as `zip(a, b)` is. */
  isStatic?: boolean;
  /** Whether the streams that it was given only tell it when to act. */
  takesSignals?: boolean;
  /** Whether it drops an inner stream for the next. */
  switches?: boolean;
  /** Whether a value that it makes nothing of at once is gone for good. */
  filters?: boolean;
  /** Whether its block may collect a stream for a value, though that is not its habit. */
  opens?: boolean;
  /** For a stream that an operator such as `share` was called on: its latest values. */
  sent?: Marble[];
  /** For such an operator: the stream whose values it passes on, by way of a subject. */
  shares?: StreamOrigin;
  /** Whether such an operator is subscribing. If that is not known, a call of `connect` tells. */
  isRelay?: boolean;
}

/** The names of the program's extensions that are each drawn as one operator. */
const wholes = perSimulator(() => new Set<string | undefined>());

/**
 * An extension of the program's, called on a stream, has returned the stream of `origin`. If its code
 * is folded away, its steps are hidden, and that stream stands for them all.
 */
export function noteExtension(
  { simulator }: Machine,
  origin: StreamOrigin | undefined,
  operator: string,
  line: number,
): void {
  if (!origin?.site?.setup || origin.site.within !== operator) return;
  wholes(simulator).add(operator);
  const [last, { nameOf }] = [origin.operator, origin];
  Object.assign(origin, {
    operator,
    line,
    site: undefined,
    nameOf: () => (nameOf() === last ? operator : nameOf()),
  });
}

/** A value on its way, and the event that drew it. */
export interface Marble {
  value: Value;
  event: number | undefined;
}

/** One subscription's row of marbles. */
export class Row {
  readonly stream: number;
  readonly consumer: Row | undefined;
  readonly #machine: Machine;
  readonly #recorder: Recorder;
  readonly #origin: StreamOrigin;
  /** Whether its consumer opened it for a value, and so did not get it as an argument. */
  readonly #isOpened: boolean;
  readonly #role: Role | undefined;
  readonly #intake: Intake;
  /** The event of each error that a source ended with. */
  readonly #failures = new Map<Value, number | undefined>();
  #last: Input | undefined;
  #isOver = false;

  /**
   * @param subscribed the stream itself
   * @param collects for a collector of a hot flow, that flow's row
   */
  constructor(
    machine: Machine,
    origin: StreamOrigin,
    subscribed: object,
    consumer?: Row,
    collects?: Row,
  ) {
    const { operator, line, habit, library, keeps, overflows, site } = origin;
    const theirs = consumer && consumer.#origin;
    const place = theirs?.inputs.indexOf(subscribed) ?? 0;
    [this.#machine, this.#recorder, this.#origin, this.consumer] = [
      machine,
      machine.recorder,
      origin,
      consumer,
    ];
    this.#isOpened = place < 0 && theirs?.habit === 'flattens';
    const isRelay =
      origin.isRelay ?? (!consumer && origin.sent && this.#recorder.site?.callee === 'connect');
    this.#role = isRelay ? 'relay' : place !== 0 && theirs?.takesSignals ? 'signal' : undefined;
    this.#intake = new Intake(origin);
    const intake = consumer && place < 0 ? consumer.#intake : undefined;
    const opener = this.#isOpened
      ? intake?.takeOpener(theirs?.switches)
      : theirs?.opens
        ? intake?.handling
        : undefined;
    if (opener) opener.isAnswered = true;
    this.stream = this.#recorder.addStream({
      name: origin.nameOf(),
      line,
      operator,
      habit,
      library: library ?? 'rxjava',
      keeps,
      overflows,
      role: this.#role,
      opener: opener?.event,
      consumer: consumer?.stream,
      subscriberLine: consumer ? undefined : this.#recorder.site?.line,
      collects: collects?.stream,
      inner: place !== 0 || (!!theirs?.isStatic && theirs.inputs.length > 1),
      setup: !!site?.setup && wholes(machine.simulator).has(site.within),
    });
    this.#record({ type: 'subscribe', stream: this.stream });
  }

  /** Draws a marble, and makes it the cause of whatever `deliver` does. */
  next(
    value: Value,
    deliver: (event: number | undefined) => Result | void,
    source?: number,
    line = this.#origin.line,
  ): Result {
    const [recorder, { simulator }] = [this.#recorder, this.#machine];
    if (!recorder.isRecording || this.#isOver) return deliver(undefined) as Result;
    const [{ cause }, task, { consumer }] = [recorder, simulator.current, this];
    source ??= this.#origin.shares?.sent?.findLast((one) => one.value === value)?.event;
    const made = source === undefined ? this.#intake.originOf(value) : { source };
    const event = recorder.begin({
      type: 'next',
      stream: this.stream,
      value: simulator.caption(value),
      line,
      ...made,
    });
    const input: Input = (this.#last = { value, event, from: this, time: recorder.now() });
    const { sent } = this.#origin;
    if (sent && !consumer && sent.push(input) > 2 * MAX_SHARED) sent.splice(0, MAX_SHARED);
    const taker = this.#role ? undefined : consumer;
    if (taker) taker.#intake.take(input, this.#isOpened);
    const leave = (): undefined => {
      this.#intake.freeSince = recorder.now();
      if (taker) taker.#release(input);
      if (simulator.current === task) recorder.switchTo({ cause });
    };
    const result = deliver(event);
    return isRun(result) ? thenLeave(result, leave) : leave();
  }

  complete(): void {
    this.#end({ type: 'complete', stream: this.stream });
  }

  /** @param why for a row with no consumer, a clause on why its collector left */
  unsubscribe(why?: string): void {
    const { stream, consumer } = this;
    const line = this.#recorder.site?.line;
    this.#end({
      type: 'unsubscribe',
      stream,
      line,
      why: consumer ? undefined : why,
      cause: this.#switchedBy(),
    });
  }

  get switches(): boolean {
    return this.#origin.switches ?? false;
  }

  /** Its last value, as its consumer or collector took it. */
  get last(): Input | undefined {
    return this.#last;
  }

  /** Notes what became of one of its values. `name` is that of the stream that has it. */
  note({ event }: Marble, outcome: ValueOutcome, name?: string): void {
    if (event !== undefined) this.#record({ type: 'outcome', of: event, outcome, name });
  }

  error(error: Value): void {
    const source = this.#failures.get(error) ?? this.#intake.handling?.event;
    const event = this.#end({
      type: 'error',
      stream: this.stream,
      value: this.#machine.simulator.preview(error),
      source,
    });
    if (this.consumer) this.consumer.#failures.set(error, event);
  }

  /** Notes that nobody will ever get a value that was sent to this hot flow. */
  drop({ value, event: source }: Marble, reason: DropReason): void {
    const [name, text] = [this.#origin.nameOf(), this.#machine.simulator.preview(value)];
    this.#recorder.event({
      type: 'drop',
      name,
      value: text,
      reason,
      row: this.stream,
      source,
      cause: source,
    });
  }

  /** Notes that it had a value to give, and its subscriber had asked for none. */
  dropUnwanted(value: Value): void {
    if (!this.#isOver)
      this.drop({ value, event: this.#intake.originOf(value).source }, 'no-demand');
  }

  /** The value for which an operator further down is leaving the inner stream that this is part of. */
  #switchedBy(): number | undefined {
    const { consumer } = this;
    if (!consumer) return undefined;
    const isSwitching = this.#isOpened && consumer.#origin.switches && !consumer.#isOver;
    return (isSwitching ? consumer.#intake.nextOpener?.event : undefined) ?? consumer.#switchedBy();
  }

  /** It has done what it does at once with `input`. */
  #release(input: Input): void {
    this.#intake.release(input);
    if (this.#origin.filters && !input.isAnswered && !this.#isOver) this.note(input, 'rejected');
  }

  #end(detail: Parameters<Recorder['event']>[0]): number | undefined {
    if (this.#isOver) return undefined;
    this.#isOver = true;
    return this.#record(detail);
  }

  #record(detail: Parameters<Recorder['event']>[0]): number | undefined {
    return this.#recorder.event({ line: this.#origin.line, ...detail });
  }
}

function* thenLeave(run: Run, leave: () => undefined): Run {
  yield* run;
  return leave();
}
