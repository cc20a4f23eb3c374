import { Column } from '../column.ts';
import type {
  ActSign,
  EventBase,
  EventDetail,
  PlainAccess,
  QueueInfo,
  StreamInfo,
  TraceEvent,
} from '../events.ts';
import type { NextMove } from '../exploration.ts';
import { LIMITS } from '../limits.ts';
import { marbleText, type Marble } from '../marble.ts';
import { ValuePacker, type PackedBatch } from '../packed.ts';
import { packRepeats } from '../repeats.ts';
import {
  emptyTrace,
  type Batch,
  type ClockKind,
  type FindingKind,
  type Log,
  type Status,
} from '../run.ts';
import type { ControlInfo } from '../screen.ts';
import type { Site } from '../site.ts';
import { clip } from '../text.ts';
import { FindingLog, type Fault } from './finding-log.ts';
import { LineCounter } from './line-counter.ts';
import type { Party, Place, Whereabouts } from './place.ts';

const FLUSH_MS = 8;
/** The page could not keep up with a flood of lines at the usual rate. */
const FLOODED_FLUSH_MS = 200;
/** How many logs are flushed one by one at the start, in case the sample never yields again. */
const EAGER_LOGS = 200;
/** Reading the wall clock costs more than recording an event, so do it once in this many. */
const TICKS_PER_CLOCK_READ = 1024;
/** The page unpacks a batch in one task, which must stay short. */
const BATCH_EVENTS = 2000;
/** Values are packed after this many events, which is before the engine optimises for the rest. */
const UNPACKED_EVENTS = 100;
const LAST_EVENT = LIMITS.events - 1;
const EVENT_TEXT_LENGTH = 80;

const wallNow = performance.now.bind(performance);

export interface RecorderOptions {
  clock: ClockKind;
  sites: Site[];
  /** Set it if `send` posts the batch. A large run's batches then need `unpack`. */
  packs?: boolean;
  /** Set it if only the logs, findings and status will be read. They are then sent once, at the end. */
  isUnseen?: boolean;
  send(batch: PackedBatch): void;
}

/** Records one run, and sends it in batches. */
export class Recorder {
  /** The run's clock. Whoever runs the sample sets it. */
  now: () => number = () => 0;
  /** A microtask has begun. It is recorded only if something happens in it. */
  isMicrotaskNew = false;
  /** How many lines and faults have been reported, repeats included. */
  reports = 0;
  /** Set by a strategy that pauses the run. */
  nextMoves: NextMove[] | undefined;
  /** Nobody will see the trace, so an event's text need not be worked out. */
  readonly isUnseen: boolean;
  readonly sites: Site[];
  readonly lines: LineCounter;

  readonly #options: RecorderOptions;
  readonly #threadNames: string[] = [];
  readonly #queues: QueueInfo[] = [];
  readonly #findings = new FindingLog();
  /** For each event that is not a value, the nearest value among its causes. */
  readonly #behind = new Column();
  #thread = 0;
  #queue = 0;
  #cause: number | undefined;
  #site: Site | undefined;
  #pending = emptyPending();
  #packer: ValuePacker | undefined;
  /** The time of the burst that the next value may join, or NaN if it must begin one. */
  #burstTime = NaN;
  #streams = 0;
  #controls = 0;
  #events = 0;
  #logs = 0;
  #checksPassed = 0;
  #ticks = 0;
  #lastFlush = -Infinity;
  #closed = false;

  constructor(options: RecorderOptions) {
    this.#options = options;
    this.isUnseen = options.isUnseen ?? false;
    this.sites = options.sites;
    this.lines = new LineCounter(options.sites);
  }

  /** False once the event limit is reached, so that callers can skip building events. */
  get isRecording(): boolean {
    return this.#events < LIMITS.events;
  }

  /** How many events it has recorded. */
  get size(): number {
    return this.#events;
  }

  get thread(): number {
    return this.#thread;
  }

  get queue(): number {
    return this.#queue;
  }

  /** The event being handled, which causes whatever is recorded next. */
  get cause(): number | undefined {
    return this.#cause;
  }

  /** Where in the source the run is. */
  get site(): Site | undefined {
    return this.#site;
  }

  get place(): Place {
    return { thread: this.#thread, queue: this.#queue, cause: this.#cause, site: this.#site };
  }

  /** Changes the current place. Fields that `place` omits keep their values. */
  switchTo(place: Partial<Place>): void {
    const { thread = this.#thread, queue = this.#queue } = place;
    if (thread !== this.#thread || queue !== this.#queue) this.#burstTime = NaN;
    this.#thread = thread;
    this.#queue = queue;
    if ('cause' in place) this.#cause = place.cause;
    if ('site' in place) this.#site = place.site;
  }

  /** Changes the current cause and site. It is quicker than `switchTo`. */
  follow(cause: number | undefined, site: Site | undefined): void {
    this.#cause = cause;
    this.#site = site;
  }

  /** Sets the current site, without counting a run of its line. */
  reach(site: Site | undefined): void {
    this.#site = site;
  }

  /** Records an event, which causes the rest of what the running code does. */
  begin(detail: EventDetail & Partial<EventBase>): number | undefined {
    return (this.#cause = this.event(detail));
  }

  /** Runs `effect` with `detail`, if given, as its cause, and then restores the previous cause. */
  causing<T>(detail: EventDetail | undefined, effect: (event: number | undefined) => T): T {
    const cause = this.#cause;
    try {
      return effect(detail && this.begin(detail));
    } finally {
      this.#cause = cause;
    }
  }

  addThread(name: string): number {
    this.#pending.trace.threads.push({ name });
    return this.#threadNames.push(name) - 1;
  }

  addQueue(queue: QueueInfo): number {
    this.#pending.trace.queues.push(queue);
    return this.#queues.push(queue) - 1;
  }

  addStream(stream: StreamInfo): number {
    this.#pending.trace.streams.push(stream);
    return this.#streams++;
  }

  addControl(control: ControlInfo): number {
    this.#pending.trace.controls.push(control);
    return this.#controls++;
  }

  /** Records an action of the running thread, to show in its lane. */
  act(text: string, to?: string): number | undefined {
    return this.event(act(text, to));
  }

  /** Records an action that has a symbol of its own. */
  sign(sign: ActSign, text: string): void {
    this.event({ type: 'act', text: clip(text, EVENT_TEXT_LENGTH), sign });
  }

  /** Records an event here and now, unless `detail` says otherwise, and returns its index. */
  event(detail: EventDetail & Partial<EventBase>): number | undefined {
    if (this.isMicrotaskNew) {
      this.isMicrotaskNew = false;
      this.#cause = this.event({ type: 'microtask' });
    }
    if (!this.isRecording) return undefined;
    const event = detail as TraceEvent;
    event.time ??= this.now();
    event.thread ??= this.thread;
    event.queue ??= this.queue;
    event.cause ??= this.cause;
    event.line ??= this.site?.line;
    this.#pending.trace.events.push(event);
    this.#burstTime = NaN;
    const id = this.#events++;
    if (event.type !== 'next') this.#behind.set(id, this.valueBehind(event.cause) ?? id);
    if (!this.isRecording) {
      const limit = LIMITS.events.toLocaleString('en');
      this.finding('limit', `Recording stopped at ${limit} events. The run goes on.`);
    }
    this.#tick();
    return id;
  }

  /** The nearest value among `event` and its chain of causes, or else the root of that chain. */
  valueBehind(event: number | undefined): number | undefined {
    return this.#behind.get(event) ?? event;
  }

  /** Records that `stream` gave a value. */
  value(stream: number, value: Marble, line: number, source?: number): number | undefined {
    const packer = this.#packer;
    const id = this.#events;
    // Only `event` handles the start of a microtask and the event limit.
    if (!packer || this.isMicrotaskNew || id >= LAST_EVENT) {
      return this.#unpackedValue(stream, value, line, source);
    }
    const time = this.now();
    if (time !== this.#burstTime) this.#beginBurst(packer, time);
    packer.add(id, stream, this.#cause ?? -1, line, source ?? -1, value);
    this.#events = id + 1;
    if (packer.isFull) this.flush();
    else this.#tick();
    return id;
  }

  /** The code at `site` is about to run. */
  ran(site: number): void {
    this.#site = this.sites[site];
    this.lines.add(site, this.#queue);
    this.#tick();
  }

  log(level: Log['level'], text: string, from?: Whereabouts): void {
    const { thread, queue } = from ?? this;
    const line = from?.line ?? this.site?.line;
    const { name, kind } = this.#queues[queue]!;
    const { logs } = this.#pending;
    this.reports++;
    logs.push({
      time: this.now(),
      thread: this.#threadNames[thread]!,
      queue: kind === 'serial' || kind === 'concurrent' ? name : undefined,
      ...(this.#queues.findIndex((one) => one.name === name) < queue && { queueId: queue }),
      text: clip(text, LIMITS.logLength),
      line,
      level,
    });
    if (++this.#logs <= LIMITS.logLines) {
      const where = { thread, queue, cause: from?.cause, line };
      this.event({ type: 'log', text: clip(text, EVENT_TEXT_LENGTH), ...where });
    } else if (logs.length >= 2 * LIMITS.logLines) {
      this.#pending.droppedLogs += logs.splice(LIMITS.logLines / 2, LIMITS.logLines).length;
    }
    if (this.#logs <= EAGER_LOGS) this.flush();
    else this.flushIfDue();
  }

  /** Reports a fault, once however often it happens. */
  finding(
    kind: FindingKind,
    message: string,
    line = this.site?.line,
    others: Party[] = [],
    accesses?: PlainAccess[],
  ): void {
    this.report({ kind, message, line, others, accesses });
  }

  /** Reports that the request cannot be met, through no fault of the sample. */
  refuse(message: string): void {
    this.report({ kind: 'compile-error', message, isRefusal: true });
  }

  checkPassed(): void {
    this.#checksPassed++;
  }

  flushIfDue(): void {
    if (this.isUnseen) return;
    const interval = this.#logs > LIMITS.logLines ? FLOODED_FLUSH_MS : FLUSH_MS;
    if (wallNow() - this.#lastFlush >= interval) this.flush();
  }

  flush(status?: Status): void {
    if (this.isUnseen && !status) return;
    const pending = this.#pending;
    this.#pending = emptyPending();
    const values = this.#packer?.take();
    this.#burstTime = NaN;
    if (this.#closed) return;
    if (this.isUnseen) pending.trace.events = [];
    else pending.trace.lines = this.lines.lines();
    pending.trace.duration = this.now();
    const { clock, packs } = this.#options;
    const isLarge = packs && this.#events > BATCH_EVENTS;
    const repeats = isLarge ? packRepeats(pending.trace.events) : undefined;
    if (repeats) pending.trace.events = [];
    const { nextMoves } = this;
    this.#options.send({
      ...pending,
      values,
      repeats,
      clock,
      checksPassed: this.#checksPassed,
      nextMoves,
      line: this.site?.line,
      status,
    });
    this.#lastFlush = wallNow();
  }

  /** Sends the last batch. Anything recorded later is discarded. */
  close(status?: 'limit'): void {
    this.flush(
      status ?? (this.nextMoves ? 'stopped' : this.#findings.hasError ? 'failed' : 'done'),
    );
    this.#closed = true;
  }

  report(fault: Fault): void {
    this.reports++;
    const recorded = this.#findings.add(fault, this.now(), this.#logs);
    if (!recorded) return;
    this.#pending.findings.push(recorded.finding);
    this.event(recorded.event);
    this.flush();
  }

  #unpackedValue(stream: number, value: Marble, line: number, source?: number): number | undefined {
    if (this.#options.packs && this.#events >= UNPACKED_EVENTS) this.#packer ??= new ValuePacker();
    return this.event({ type: 'next', stream, value: marbleText(value), line, source });
  }

  #beginBurst(packer: ValuePacker, time: number): void {
    const after = this.#pending.trace.events.length;
    packer.begin({ after, first: this.#events, time, thread: this.#thread, queue: this.#queue });
    this.#burstTime = time;
  }

  #tick(): void {
    if (++this.#ticks === TICKS_PER_CLOCK_READ) this.#flushIfLargeOrDue();
  }

  #flushIfLargeOrDue(): void {
    this.#ticks = 0;
    if (this.#pending.trace.events.length >= BATCH_EVENTS) this.flush();
    else this.flushIfDue();
  }
}

function emptyPending(): Pick<Batch, 'logs' | 'droppedLogs' | 'findings' | 'trace'> {
  return { logs: [], droppedLogs: 0, findings: [], trace: emptyTrace() };
}

/** Builds the event for an action of the running thread. `to` names the lock or cell, if any. */
export function act(text: string, to?: string): EventDetail {
  return { type: 'act', text: clip(text, EVENT_TEXT_LENGTH), to };
}
