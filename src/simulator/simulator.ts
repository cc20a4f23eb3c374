import { LIMITS } from '../trace/limits.ts';
import type { Recorder } from '../trace/record/recorder.ts';
import type { Input } from '../trace/screen.ts';
import type { Advice } from './advice.ts';
import { BlockingCall, type Procedure } from './blocking.ts';
import { Clock } from './clock.ts';
import { cycleThrough, reportCycle, reportStuck } from './deadlock.ts';
import { Dispatcher } from './dispatcher.ts';
import type { Footprint } from './footprint.ts';
import { History } from './history.ts';
import { HangWatch } from './hangs.ts';
import { ReaderInputs } from './inputs.ts';
import type { LanguageHooks } from './language-hooks.ts';
import { Mover } from './mover.ts';
import { HappensBefore } from './happens-before.ts';
import { RaceDetector } from './races.ts';
import { StallWatch } from './stall.ts';
import type { Steering, Strategy } from './strategy.ts';
import { SwitchPoints } from './switch-points.ts';
import { Task, type TaskBody, type TaskSpec } from './task.ts';
import type { SimThread } from './thread.ts';

/** Why a run ended before it had nothing left to do. */
export type Halt = 'limit' | 'fault' | 'pause' | 'exit';

/** Thrown to unwind the code of a run that has ended. It is never reported as a fault. */
export const RUN_IS_OVER = new Error('The run is over.');

interface Step {
  thread: SimThread;
  /** The blocking call that the step continues. Absent if the step starts a task. */
  call: BlockingCall | undefined;
  eventsBefore: number;
}

/** Runs simulated threads on one real one, a step at a time. A strategy chooses each next step. */
export class Simulator {
  readonly clock = new Clock();
  readonly recorder: Recorder;
  readonly dispatcher: Dispatcher;
  readonly order = new HappensBefore(() => this.#current?.position);
  readonly races = new RaceDetector(this);
  readonly history = new History(this);
  readonly points: SwitchPoints;
  /** Present only in a run of the search that skips equivalent orders. */
  readonly footprint: Footprint | undefined;
  readonly hangs = new HangWatch(this);
  readonly inputs = new ReaderInputs();
  /** Callbacks to run one at a time, whenever no move is left. */
  readonly idlers: (() => void)[] = [];
  /** Callbacks that report unfinished work, when the run ends without being halted. */
  readonly audits: (() => void)[] = [];
  /** What `perSimulator` has made for this run. */
  readonly locals = new Map<object, unknown>();
  /** Whether any task was ever enqueued on a queue other than main. */
  hasThreads = false;

  readonly #language: LanguageHooks;
  readonly #strategy: Strategy;
  readonly #mover: Mover;
  readonly #stalls: StallWatch;
  #halt: Halt | undefined;
  #isOver = false;
  #current: Task | undefined;
  /** The blocking calls made in this step, and the one that returned in it. */
  #begun: BlockingCall[] = [];
  #returned: BlockingCall | undefined;
  #steps = 0;
  /** Whether the step under way is running a task's own generator. */
  #isInBody = false;

  constructor(recorder: Recorder, steering: Steering, language: LanguageHooks) {
    this.recorder = recorder;
    this.#language = language;
    this.#strategy = steering.strategy;
    this.dispatcher = new Dispatcher(recorder);
    this.footprint = language.accounts && steering.strategy.trace?.(this, language.accounts);
    this.points = new SwitchPoints(this, steering.strategy);
    this.#mover = new Mover(this, steering, language);
    this.#stalls = new StallWatch(language);
    for (const input of steering.inputs) this.inputs.add(input);
    this.recorder.now = () => this.#mover.shownTime;
    this.clock.onSpin = () => this.#isOnMain && this.#stalls.noteSpin(this.recorder.site?.line);
  }

  get advice(): Advice {
    return this.#language.advice;
  }

  /** The task whose step is under way, if any. */
  get current(): Task | undefined {
    return this.#current;
  }

  get steps(): number {
    return this.#steps;
  }

  /** How many blocking calls were made in this step. */
  get callsBegun(): number {
    return this.#begun.length;
  }

  get hasBegunBlocking(): boolean {
    return this.#begun.length > 0;
  }

  /** Whether the run follows a schedule, and so keeps the history that explains a bug. */
  get isReplay(): boolean {
    return this.#strategy.isReplay ?? false;
  }

  /** Whether another move would be possible if the running task were preempted here. */
  get hasOtherMove(): boolean {
    return this.#mover.hasOtherMove;
  }

  enqueue(spec: TaskSpec, site = this.recorder.site): Task {
    const task = new Task(spec, site);
    const { queue, scheduler, delay, strand, ready, isArrival } = spec;
    const line = site?.line;
    task.position.clock = this.order.snapshot();
    task.event = this.recorder.event({
      type: 'enqueue',
      target: spec.view ?? queue.id,
      scheduler,
      delay: delay ?? 0,
      line,
    });
    task.onCancel = this.#noteCancel;
    this.hasThreads ||= queue !== this.dispatcher.main;
    this.points.noteDispatch(queue.isUnordered);
    const join = (): void => {
      this.footprint?.tasks.noteJoin(task);
      this.dispatcher.add(task);
    };
    const ring = spec.gate ? (): void => spec.gate!(join) : join;
    const isUnref = queue.server.isDaemon;
    if (delay === undefined) join();
    else if (!spec.isReply)
      task.alarm = this.clock.setAlarm(delay, { ring, line, isUnref, strand, isArrival });
    else
      task.alarm = this.clock.expectReply(delay, {
        ring,
        line,
        isUnref,
        label: task.label!,
        ready,
      });
    this.footprint?.tasks.noteEnqueue(task);
    return task;
  }

  /** Runs `procedure` on the current thread after this step, unless it is unwanted by then. */
  hold(procedure: Procedure<void>, isUnwanted?: () => boolean): void {
    if (!this.#current) throw new Error('Only code on a simulated thread can block.');
    this.#begun.push(new BlockingCall(procedure, this.recorder, this.clock, { isUnwanted }));
  }

  /**
   * A blocking call starts with this, so that another thread may go first even if it need not wait.
   * One that was given to {@link hold} is in a step of its own already.
   */
  *newStep(): Procedure<void> {
    if (this.#isInBody) yield;
  }

  /** Runs `action` after the caller's blocking calls return, or at once if this step made none. */
  afterCalls(action: () => void): void {
    const call = this.#begun.at(-1);
    if (call) call.afterwards.push(action);
    else action();
  }

  /** A short description of a value, as the running language prints it. */
  preview(value: unknown): string {
    return this.#language.preview(value);
  }

  /** The same, for an event's text. It is empty if nobody will see the trace. */
  caption(value: unknown): string {
    return this.recorder.isUnseen ? '' : this.preview(value);
  }

  /** Reports an uncaught error. The run continues. */
  reportUncaught(error: unknown): void {
    this.#language.reportUncaught(error);
  }

  /** Ends the run after this step. The caller has reported why. */
  halt(reason: Halt): void {
    this.footprint?.touchAll();
    this.#halt ??= reason;
  }

  /** Halts the run, and throws to unwind the running code. */
  abort(reason: Halt): never {
    this.halt(reason);
    throw RUN_IS_OVER;
  }

  /** Queues a reader's tap for the next millisecond. False if the run accepts no input now. */
  takeInput(input: Input): boolean {
    if (this.#isOver || this.#strategy.refusesInput) return false;
    this.inputs.add({ ...input, time: Math.floor(this.recorder.now()) + 1 });
    return true;
  }

  /** Runs `body` on main, and then everything that follows from it. */
  async run(body: TaskBody): Promise<Halt | undefined> {
    const [language, mover] = [this.#language, this.#mover];
    const spec = { queue: this.dispatcher.main, body, scheduler: 'top level' };
    this.dispatcher.add(Object.assign(new Task(spec, undefined), { isTopLevel: true }));

    while (!this.#halt) {
      if (language.beforeIdle && mover.isIdle) await language.beforeIdle(mover.isLast);
      const moves = mover.list();
      if (moves.length === 0) break;
      const move = this.#strategy.choose(moves, this.clock.now, mover.variationsOf(moves));
      if (!move) this.halt('pause');
      else if (move.kind !== 'step') await mover.make(move, moves);
      else if (this.#steps >= LIMITS.steps) this.#haltAtStepLimit();
      else {
        const step = this.#beginStep(move.thread);
        if (language.finishStep) await language.finishStep();
        this.#afterStep(step);
      }
    }
    return this.#finish();
  }

  /**
   * Ends the current step, if any. Also call it before handling a host message, so that the
   * handler's work is not attributed to the program.
   */
  endStep(): void {
    this.recorder.isMicrotaskNew = false;
    const task = this.#current;
    if (!task) return;
    this.#language.endStep?.();
    for (const action of this.#returned?.afterwards ?? []) this.afterCalls(action);
    // In front of older calls, so that one function's calls finish before the next function's.
    while (this.#begun.length > 0) task.calls.push(this.#begun.pop()!);
    while (task.calls.at(-1)?.isDropped) task.calls.pop()!.afterwards.forEach((action) => action());
    this.points.endStep();
    if (task.calls.length === 0) this.#end(task);
    this.#current = this.#returned = undefined;
  }

  readonly #noteCancel = (task: Task): void => {
    this.footprint?.tasks.noteCancel(task);
    const { state, event } = task;
    if (state === 'waiting' && event !== undefined)
      this.recorder.event({ type: 'cancel', task: event });
  };

  get #isOnMain(): boolean {
    return this.#current?.thread === this.dispatcher.main.thread;
  }

  async #finish(): Promise<Halt | undefined> {
    this.#isOver = true;
    const { occupied, keepers } = this.dispatcher;
    const isStuck = [...occupied].some(({ isDaemon }) => keepers > 0 || !isDaemon);
    const halt = this.#halt ?? (isStuck ? reportStuck(this) : undefined);
    if (!halt) for (const audit of this.audits) audit();
    await this.#language.beforeEnd?.();
    if (!halt) this.hangs.report(this.#language.openWaits?.());
    if (halt !== 'limit' && halt !== 'pause') this.#strategy.noteEnd?.();
    return halt;
  }

  #haltAtStepLimit(): void {
    const limit = LIMITS.steps.toLocaleString('en');
    const message = `The run was ended after ${limit} steps. Does something repeat for ever?`;
    this.recorder.finding('limit', message);
    this.halt('limit');
  }

  #beginStep(thread: SimThread): Step {
    const eventsBefore = this.recorder.size;
    const task = thread.task!;
    this.#steps++;
    this.#current = task;
    this.#isInBody = false;
    this.clock.beginStep();
    this.dispatcher.touch(thread);
    thread.readySince = undefined;
    this.recorder.switchTo({ thread: thread.id, queue: task.spec.view ?? task.queue.id });

    const call = task.calls.pop();
    if (call && this.#isOnMain) this.#stalls.noteHold(task, call, this.clock.now);
    try {
      if (call) this.#advance(task, call);
      else this.#start(task);
    } catch (error) {
      this.#returned = call;
      this.reportUncaught(error);
    }
    return { thread, call, eventsBefore };
  }

  #afterStep({ thread, call, eventsBefore }: Step): void {
    this.endStep();
    if (call?.isSilent && this.recorder.size === eventsBefore + 1)
      this.#strategy.noteSilentStep?.();
    const cycle = cycleThrough(thread);
    if (cycle) {
      reportCycle(this, cycle);
      this.halt('fault');
    }
    this.recorder.flushIfDue();
  }

  #advance(task: Task, call: BlockingCall): void {
    this.#isInBody = call.isBody;
    if (call.advance()) this.#returned = call;
    else task.calls.push(call);
  }

  #start(task: Task): void {
    const { recorder, order } = this;
    const { queue, scheduler, body, isBarrier, loan } = task.spec;
    this.footprint?.tasks.noteStart(task);
    task.state = 'running';
    task.startTime = this.clock.now;
    order.acquire(queue.exclusiveEnds);
    if (task.isExclusive) order.acquire(queue.sharedEnds);
    if (task.strand) order.acquire(task.strand);
    if (task.strand) order.releaseAtEnd(task.strand);
    order.releaseAtEnd(task.isExclusive ? queue.exclusiveEnds : queue.sharedEnds);
    if (loan) order.releaseAtEnd(loan);

    recorder.switchTo({ cause: task.event, site: task.site });
    const [lender, barrier] = [task.below?.event, isBarrier || undefined];
    task.event = recorder.begin({ type: 'start', scheduler, label: task.label, lender, barrier });
    if (typeof body !== 'function')
      this.#advance(task, new BlockingCall(body, recorder, this.clock, { isBody: true }));
    else if (this.#language.call) this.#language.call(body);
    else body();
  }

  #end(task: Task): void {
    task.state = 'ended';
    for (const object of task.position.releasesAtEnd) this.order.release(object);
    if (this.#isOnMain && !task.below) this.#stalls.noteEnd(task, this.recorder, this.clock.now);
    this.recorder.event({ type: 'end', cause: task.event });
    this.footprint?.tasks.noteEnd(task);
    this.dispatcher.remove(task);
  }
}
