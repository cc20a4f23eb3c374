import type { TaskNotes } from '../simulator/footprint.ts';
import { GivenWorkers, Pool } from '../simulator/pool.ts';
import type { SimQueue } from '../simulator/queue.ts';
import type { Simulator } from '../simulator/simulator.ts';
import type { Task } from '../simulator/task.ts';
import type { SimThread } from '../simulator/thread.ts';
import type { Footprints } from './footprints.ts';

/** The slot of a task that says whether it has started. */
const START = 0;

/**
 * What a search does not assume. With `pools`, a task may have to wait for a thread. With `all`, the
 * program can also tell a pool's threads apart, or the time at which work ends.
 */
export type Care = 'none' | 'pools' | 'all';

/** What it touches to queue a task, to start one, to cancel one and to end one. */
export class TaskRules implements TaskNotes {
  /** Whether a pool's thread has gone on to matter to the program beyond one task. */
  hasToldThreadsApart = false;
  /** Tasks that run code which nobody accounts for. */
  readonly unaccounted = new WeakSet<Task>();

  readonly #simulator: Simulator;
  readonly #footprints: Footprints;
  readonly #care: Care;
  /** The key of the task that last ended on each serial queue. */
  readonly #lastEnded = new Map<SimQueue, number>();
  /** How many tasks the step under way has queued for pools. */
  #queued = { step: 0, count: 0 };

  constructor(simulator: Simulator, footprints: Footprints, care: Care) {
    this.#simulator = simulator;
    this.#footprints = footprints;
    this.#care = care;
  }

  /** Whether the run would end, cutting daemons short, if nothing else were left to wait for. */
  get mayEndRun(): boolean {
    const { hasDaemons, keepers } = this.#simulator.dispatcher;
    return hasDaemons && keepers === 0;
  }

  noteIdentity({ lastQueue }: SimThread): void {
    const server = lastQueue?.server;
    const isOnly =
      server instanceof Pool
        ? server.workers instanceof GivenWorkers && server.width === 1
        : server !== undefined;
    this.hasToldThreadsApart ||= !isOnly;
  }

  noteEnqueue(task: Task): void {
    const footprints = this.#footprints;
    footprints.lead(task);
    if (footprints.isUnaccounted) this.unaccounted.add(task);
    else footprints.timers.noteQueued(task);
    if (task.spec.strand) footprints.touchAll();
  }

  noteJoin(task: Task): void {
    const [footprints, { queue, spec }] = [this.#footprints, task];
    footprints.lead(task);
    footprints.touch(task, true, START);
    if (spec.strand || spec.isBarrier || queue.width < Infinity) footprints.touchAll();
    if (spec.loan) footprints.touch(spec.loan, true);
    if (queue.kind !== 'thread') footprints.touch(queue, queue.isSerial);
    if (queue.thread || spec.loan) return;
    const { running, width } = queue.server as Pool;
    if (this.#care === 'none') return void footprints.touches.loads.push({ task, width });

    const { dispatcher, steps } = this.#simulator;
    footprints.touch(dispatcher, true);
    if (this.#queued.step !== steps) this.#queued = { step: steps, count: 0 };
    // A task that has to wait for a thread lets the search reorder the pool's other tasks.
    if (running + ++this.#queued.count > width || this.#care === 'all') footprints.touchAll();
  }

  noteStart(task: Task): void {
    const [footprints, { queue, spec }] = [this.#footprints, task];
    footprints.touch(task, true, START);
    footprints.touches.follows = this.#lastEnded.get(queue);
    // Any task that had joined its queue by now could have overtaken it.
    if (spec.isViaPool) footprints.touch(queue, false);
  }

  noteCancel(task: Task): void {
    const [footprints, { state, alarm }] = [this.#footprints, task];
    const isWaiting = state === 'waiting';
    footprints.touch(task, isWaiting, START);
    if (isWaiting && !(alarm?.ring && footprints.timers.isAhead(alarm))) footprints.touchAll();
  }

  noteEnd(task: Task): void {
    const [footprints, { queue, spec, below }, thread] = [this.#footprints, task, task.thread!];
    const isPooled = !queue.thread && !spec.loan;
    if (queue.isSerial) this.#lastEnded.set(queue, footprints.keyOfTask(task));
    if ((this.mayEndRun && !thread.isDaemon) || mayLetOthersIn(task)) footprints.touchAll();
    if (spec.loan) footprints.touch(spec.loan, true);
    if (below) footprints.lead(below);
    if (queue.kind === 'thread') {
      footprints.arrived(thread);
      footprints.touch(thread, true);
    }
    if (isPooled && thread.identityUses > 0) this.noteIdentity(thread);
    if (queue.thread) return;
    if (this.#care === 'none') return void (isPooled && footprints.touches.loads.push({ task }));

    footprints.touch(this.#simulator.dispatcher, false);
    const isAwaited = queue.firstWaiting || (queue.server as Pool).waiting.size > 0;
    if (isAwaited || this.#care === 'all') footprints.touchAll();
  }
}

/** Whether its end may start tasks that also had to wait for the ends of others. */
function mayLetOthersIn({ queue, strand, isExclusive }: Task): boolean {
  const next = queue.isSerial ? undefined : queue.firstWaiting;
  return Boolean(strand ?? (next && (isExclusive || next.isExclusive || queue.width < Infinity)));
}
