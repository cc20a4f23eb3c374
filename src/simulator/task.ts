import type { Site } from '../trace/site.ts';
import type { Alarm } from './alarms.ts';
import type { BlockingCall, Procedure } from './blocking.ts';
import { TaskClock } from './happens-before.ts';
import type { SimQueue } from './queue.ts';
import type { SimThread } from './thread.ts';

/** A function runs in one step, and a generator until it returns. */
export type TaskBody = (() => unknown) | Procedure<void>;

export interface TaskSpec {
  queue: SimQueue;
  /** The id of the queue that it is drawn on, if it came by way of a view of `queue`. */
  view?: number;
  body: TaskBody;
  /** What put it on the queue, as the timeline names it: `async`, `setTimeout`, `await`. */
  scheduler: string;
  /** A function is asked when the task starts, since a coroutine's name may come late. */
  label?: string | (() => string | undefined);
  delay?: number;
  /** Its delay is a network's latency, so a search may make it shorter or longer. */
  isReply?: boolean;
  /** Its delay is the wait for the next bytes on a socket, which a search may also vary. */
  isArrival?: boolean;
  /** For a reply: real work that must be over before it can arrive. */
  ready?: Promise<unknown>;
  /**
   * Tasks with the same strand run one at a time and in order, even on a concurrent queue. It is
   * asked for only when the queue admits the task, since it may not be known before.
   */
  strand?: () => object | undefined;
  /** It runs alone, even on a concurrent queue. */
  isBarrier?: boolean;
  /**
   * It resumes a Swift task on its actor. Swift does that by way of the pool, so a search may let
   * blocks that joined the queue later go first.
   */
  isViaPool?: boolean;
  /** Called when its delay is over. It joins the queue only when this calls `join`. */
  gate?: (join: () => void) => void;
  loan?: Loan;
  /** The coroutine that the body belongs to. */
  context?: Context;
}

/** What stays with a coroutine across each suspension. */
export interface Context {
  readonly coroutine: object;
  /** The queue on which it resumes. */
  readonly queue: SimQueue;
}

/** A `sync` call, whose caller lends its thread to each block of the body in turn. */
export interface Loan {
  lender: Task;
  /** False once the call has returned. */
  isOpen: boolean;
  /** The tasks of the `sync` body that have not ended. */
  tasks: Set<Task>;
  /** The tasks that the queue has admitted, and that wait for the lender's thread. */
  admitted: Task[];
}

const NO_BODY = (): void => {};

let tasksMade = 0;

/** One block of work: it keeps a thread from its start until its last blocking call returns. */
export class Task {
  readonly id = tasksMade++;
  spec: TaskSpec;
  readonly site: Site | undefined;
  /** Its `enqueue` event until it starts, and then its `start` event. */
  event: number | undefined;
  state: 'waiting' | 'running' | 'ended' | 'cancelled' = 'waiting';
  alarm: Alarm | undefined;
  /** Called before each attempt to cancel it. */
  onCancel: ((task: Task) => void) | undefined;
  thread: SimThread | undefined;
  strand: object | undefined;
  /** The task below it on its thread, if it borrowed the thread. */
  below: Task | undefined;
  /** The task in which its code first started, before any suspensions. */
  origin: Task = this;
  /** The `id` of the last task to resume code that suspended in it. Nested frames resume once. */
  resumer: number | undefined;
  startTime = 0;
  /** Whether it starts or resumes the program's top level. */
  isTopLevel = false;
  /** The context of the coroutine that it is running now. */
  context: Context | undefined;
  readonly position = new TaskClock();
  /** Whether a schedule has already given it another thread than the usual one. */
  wasMoved = false;
  /** A stack of unfinished blocking calls. The last one runs first. */
  readonly calls: BlockingCall[] = [];

  constructor(spec: TaskSpec, site: Site | undefined) {
    this.spec = spec;
    this.site = site;
    this.context = spec.context;
  }

  get queue(): SimQueue {
    return this.spec.queue;
  }

  get label(): string | undefined {
    const { label } = this.spec;
    return typeof label === 'function' ? label() : label;
  }

  get isExclusive(): boolean {
    return this.queue.isSerial || this.spec.isBarrier === true;
  }

  /** The `sync` call that it runs for, until that has returned. */
  get openLoan(): Loan | undefined {
    return this.spec.loan?.isOpen ? this.spec.loan : undefined;
  }

  /** Whether it runs on `queue`, or inside a `sync` call that was made from there. */
  isOn(queue: SimQueue): boolean {
    return this.queue === queue || (this.spec.loan?.lender.isOn(queue) ?? false);
  }

  /**
   * For a task that has ended. Its code holds the suspension that it resumed, which holds the task
   * before, and so on: a loop that suspends would keep every task that it ever ran in.
   */
  releaseCode(): void {
    const { queue, scheduler, isBarrier, loan, context, body } = this.spec;
    if (body === NO_BODY) return;
    this.spec = { queue, body: NO_BODY, scheduler, label: this.label, isBarrier, loan, context };
    this.alarm = undefined;
  }

  /** Has no effect once the task has started. */
  cancel(): void {
    this.onCancel?.(this);
    if (this.state !== 'waiting') return;
    this.state = 'cancelled';
    if (this.alarm) this.alarm.ring = undefined;
  }
}
