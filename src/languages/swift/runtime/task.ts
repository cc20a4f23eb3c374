import { Coroutine, type Listener } from '../../../platform/jobs/coroutine.ts';
import type { Obstacle, Procedure } from '../../../simulator/blocking.ts';
import type { SimQueue } from '../../../simulator/queue.ts';
import { Suspension } from '../../../simulator/suspension.ts';
import type { Task as Block, TaskSpec } from '../../../simulator/task.ts';
import type { SimThread } from '../../../simulator/thread.ts';
import { join } from '../../../simulator/vector-clock.ts';
import type { Waiter } from '../../../simulator/waiters.ts';
import type { Place } from '../../../trace/record/place.ts';
import type { Site } from '../../../trace/site.ts';
import { Fiber, park } from '../../interpreter/fiber.ts';
import { JobLine } from '../../interpreter/job-line.ts';
import { finish, type Result, type Run, type Value } from '../../interpreter/result.ts';
import { unwind } from './memory.ts';
import { Activity, type Vm } from './vm.ts';

/** How many of a run's tasks get a row on the timeline. */
const SHOWN_TASKS = 2000;
/** The top level's priority. */
export const HIGH = 25;
/** The slot of a task that a footprint has for its priority. */
const PRIORITY = 0;

type Timing = Pick<TaskSpec, 'delay' | 'isReply' | 'label' | 'gate'>;

/** One suspension of a task, and the way back into it. */
export class Resumer implements Waiter {
  isPending = true;
  waitsFor: Waiter[] = [];
  isEndless = false;
  report: (() => void) | undefined;
  readonly task: Task;
  readonly site: Site | undefined;
  readonly place: Place;
  readonly #executor: SimQueue;
  #suspension: Suspension | undefined;
  /** Set if it was resumed before the task had suspended. */
  #early: (() => void) | undefined;

  constructor(task: Task) {
    const { current, recorder } = task.simulator;
    [this.task, this.site, this.place] = [task, recorder.site, recorder.place];
    this.#executor = current!.queue;
    task.simulator.footprint?.made(this);
  }

  /** Tells the footprint that its state is in use. */
  touch(): void {
    this.task.simulator.footprint?.touch(this, true);
  }

  /** Suspends the task until `resume` is called. If that has happened, it only lets others go first. */
  suspend(reason: string): Run {
    const { task } = this;
    this.touch();
    this.#suspension = new Suspension(task.simulator, this.site);
    task.block = this;
    task.row?.suspended(reason);
    return park(() => void this.#early?.());
  }

  /** Gives the block that will go on with the task, unless the task has yet to suspend. */
  resume(timing: Timing = {}, scheduler = 'await'): Block | undefined {
    const { task } = this;
    const { order } = task.simulator;
    this.touch();
    this.isPending = false;
    if (!this.#suspension) {
      const clock = order.snapshot();
      this.#early = () => void (order.follow(clock), this.resume(timing, scheduler));
      return undefined;
    }
    const spec = { ...timing, scheduler, isViaPool: this.#executor.isActor };
    return task.schedule(this.#executor, spec, this.#suspension);
  }
}

/** A Swift task. The library keeps its result, and the tree of its children. */
export class Task extends Coroutine {
  readonly isPrompt = false;
  readonly activity = new Activity();
  readonly row: JobLine | undefined;
  isPending = true;
  /** How often it has tried to sleep since it was cancelled. */
  cancelledSleeps = 0;
  /** Its `async let`s and its groups' children, until they end. */
  readonly children = this.createSet<Task>();
  readonly #vm: Vm;
  #priority: number;
  #fiber: Fiber | undefined;
  #label: string | undefined;
  /** The thread that is running its cancellation handlers, which Swift does under its lock. */
  #lockHolder: SimThread | undefined;

  /** @param kind what it is called until it has a name. The top level has none, and no row. */
  constructor(vm: Vm, kind: string | undefined, priority = HIGH, parent?: Task) {
    super(vm.simulator);
    this.#priority = priority;
    this.#vm = vm;
    this.activity.task = this;
    this.nameOf = () => this.#label ?? kind;
    const isShown = kind !== undefined && ++vm.tasksMade <= SHOWN_TASKS;
    this.row = isShown
      ? new JobLine(vm.simulator, () => this.title!, parent?.row, true)
      : undefined;
  }

  get waitsFor(): Waiter[] {
    return this.block ? [this.block] : [];
  }

  /** Programs can read it, but it orders nothing. */
  get priority(): number {
    this.touch(false, PRIORITY);
    return this.#priority;
  }

  escalate(priority: number): void {
    this.touch(priority > this.#priority, PRIORITY);
    this.#priority = Math.max(this.#priority, priority);
    for (const child of this.children) child.escalate(priority);
  }

  onNamed(name: string): void {
    this.#label = name;
    this.row?.rename();
  }

  /** Gives what runs `body` as this task, on the caller's thread, up to its first suspension. */
  begin(body: () => Result): Run<void> {
    const vm = this.#vm;
    const run = function* (task: Task): Run<void> {
      yield* finish(body());
      yield* finish(unwind(vm, task.activity.stack, 0));
      task.isPending = false;
      vm.tasks.delete(task);
    };
    this.#fiber = new Fiber(vm, () => run(this));
    this.#fiber.context = this.activity;
    return this.#fiber.resume();
  }

  start(executor: SimQueue, scheduler: string, body: () => Result): void {
    const vm = this.#vm;
    vm.tasks.add(this);
    this.enqueue(
      executor,
      scheduler,
      vm.task(() => (this.row?.running(), this.begin(body))),
    );
  }

  /** Moves it to another executor. */
  hop(executor: SimQueue): Run {
    const suspension = new Suspension(this.simulator, this.simulator.recorder.site);
    this.row?.suspended(`its turn on ${executor.name}`);
    return park(() => void this.schedule(executor, { scheduler: 'await' }, suspension));
  }

  schedule(queue: SimQueue, spec: Omit<TaskSpec, 'queue' | 'body'>, suspension: Suspension): Block {
    const { simulator } = this;
    const context = { coroutine: this, queue };
    const body = this.#vm.task(() => {
      suspension.resume();
      simulator.current!.context = context;
      this.block = undefined;
      this.row?.running();
      return this.#fiber!.resume();
    });
    const clock = join(suspension.clock, simulator.order.snapshot());
    const block = simulator.enqueue(
      { label: () => this.title, ...spec, queue, context, body },
      suspension.site,
    );
    block.position.clock = clock;
    if (suspension.task) block.origin = suspension.task.origin;
    return block;
  }

  /** Marks it as cancelled, and runs its handlers. @param why a clause for its row */
  *cancel(why: string): Run<void> {
    const { current, points } = this.simulator;
    points.noteSync();
    if (this.cancellation) return;
    if (this.isPending) this.row?.cancelled(why);
    this.#lockHolder = current!.thread;
    yield* this.signalCancellation(new Error(why));
    this.touch(true);
    this.#lockHolder = undefined;
  }

  /** Whoever resumes it needs its lock. */
  *awaitLock(): Procedure<Value> {
    const until = (): boolean => !this.#lockHolder || this.#lockHolder === thread;
    const { thread } = this.simulator.current!;
    const name = this.title ?? 'the top level';
    const holders = (): SimThread[] => (this.#lockHolder ? [this.#lockHolder] : []);
    const on: Obstacle = { kind: 'task', noun: 'lock of the task', name, holders };
    this.touch(false);
    if (!until()) yield { state: 'blocked', label: `waits for the lock of ${name}`, until, on };
    this.touch(false);
    return undefined;
  }

  /** Swift keeps a task's handlers on a stack. */
  protected override inCancellationOrder(listeners: Set<Listener>): Iterable<Listener> {
    return [...listeners].reverse();
  }
}
