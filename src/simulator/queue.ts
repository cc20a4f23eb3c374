import type { QueueInfo } from '../trace/events.ts';
import { Fifo } from './fifo.ts';
import type { Pool } from './pool.ts';
import type { Task } from './task.ts';
import { SimThread } from './thread.ts';

/** Decides when each of its tasks may have a thread. */
export class SimQueue {
  readonly id: number;
  readonly name: string;
  readonly kind: QueueInfo['kind'];
  /** The only thread that serves it, or the pool that it draws on. */
  readonly server: SimThread | Pool;
  /** For a concurrent queue, how many of its tasks may run at once. */
  readonly width: number;
  /** Whether a Swift task that is started on it stays there. */
  isActor = false;
  /** Whether enqueue order is irrelevant, because no task on it can delay another. */
  isUnordered = false;

  /** Happens-before tokens, released as exclusive tasks end and as non-exclusive tasks end. */
  readonly exclusiveEnds = {};
  readonly sharedEnds = {};

  readonly #waiting = new Fifo<Task>();
  /** Tasks that were admitted and have not ended. */
  readonly #admitted = new Set<Task>();
  /** For each strand with a task under way, the admitted tasks behind it. */
  readonly #strands = new Map<object, Fifo<Task>>();

  /** Whether the last task admitted must run alone. */
  #isTaken = false;

  constructor(id: number, { name, kind }: QueueInfo, server: SimThread | Pool, width: number) {
    this.id = id;
    this.name = name;
    this.kind = kind;
    this.server = server;
    this.width = width;
  }

  get thread(): SimThread | undefined {
    return this.server instanceof SimThread ? this.server : undefined;
  }

  /** Whether the first waiting task could be admitted now. */
  get canAdmit(): boolean {
    const task = this.#waiting.first;
    return task !== undefined && this.#hasRoomFor(task);
  }

  get isSerial(): boolean {
    return this.kind !== 'concurrent';
  }

  /** The admitted tasks, which the waiting ones are queued behind. */
  get holders(): ReadonlySet<Task> {
    return this.#admitted;
  }

  get firstWaiting(): Task | undefined {
    return this.#waiting.first;
  }

  /** The waiting tasks that could have arrived before `admitted`, if that came via the pool. */
  *overtakersOf(admitted: Task): Generator<Task> {
    if (!admitted.spec.isViaPool) return;
    for (const task of this.#waiting.toArray()) {
      if (task.state === 'cancelled') continue;
      yield task;
      if (!task.spec.isViaPool) return;
    }
  }

  /** Admits `task`, one of `overtakersOf(admitted)`, and puts `admitted` back at the head. */
  admitInstead(task: Task, admitted: Task): void {
    this.#waiting.pushFirstFor(task, admitted);
    this.#admitted.delete(admitted);
    this.#admitted.add(task);
  }

  add(task: Task): void {
    this.#waiting.push(task);
  }

  /** Admits every waiting task that fits, and calls `place` for each that its strand lets start. */
  admit(place: (task: Task) => void): void {
    for (let task = this.#waiting.first; task; task = this.#waiting.first) {
      if (task.state !== 'cancelled' && !this.#hasRoomFor(task)) return;
      this.#waiting.shift();
      if (task.state === 'cancelled') continue;
      this.#admitted.add(task);
      this.#isTaken = task.isExclusive;
      task.strand = this.isSerial ? undefined : task.spec.strand?.();
      const ahead = task.strand && this.#strands.get(task.strand);
      if (ahead) {
        ahead.push(task);
      } else {
        if (task.strand) this.#strands.set(task.strand, new Fifo());
        place(task);
      }
    }
  }

  /** Takes an admitted task off the queue, and returns the next one of its strand. */
  remove(task: Task): Task | undefined {
    this.#admitted.delete(task);
    if (!task.strand) return undefined;
    const next = this.#strands.get(task.strand)!.shift();
    if (!next) this.#strands.delete(task.strand);
    return next;
  }

  #hasRoomFor(task: Task): boolean {
    const { size } = this.#admitted;
    return size === 0 || (size < this.width && !this.#isTaken && !task.isExclusive);
  }
}
