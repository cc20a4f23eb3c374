import type { Task } from './task.ts';
import type { SimThread } from './thread.ts';

/** Told of each task's life, and of the threads that tasks run on. */
export interface TaskNotes {
  /** It may matter to the program which thread this is. */
  noteIdentity(thread: SimThread): void;
  noteEnqueue(task: Task): void;
  /** Its delay, if any, is over, and it takes its place on its queue. */
  noteJoin(task: Task): void;
  noteStart(task: Task): void;
  /** The code tries to cancel `task`, which may have started. */
  noteCancel(task: Task): void;
  noteEnd(task: Task): void;
}

/**
 * Told what the running code touches, so that a search can tell which steps commute. Whatever it is
 * not told of in detail must be reported with `touchAll`. docs/search.md has the rules.
 */
export interface Footprint {
  readonly tasks: TaskNotes;
  /** Changes wherever another thread could have run. */
  readonly stretch: number;
  /** `object` has just been made. All objects that were never announced count as one. */
  made(object: object): void;
  /** `object` is made on demand for `owner`, so to touch one is to touch the other. */
  alias(object: object, owner: unknown): void;
  /** A set that tells of its own use. */
  createSet<T>(): Set<T>;
  /** The code reads or writes `object`, or one `slot` of it. */
  touch(object: object, isWrite: boolean, slot?: number): void;
  /** The code reads or writes what a run has one of under `name`, such as a class that loads lazily. */
  touchNamed(name: string, isWrite: boolean): void;
  /** The code may have touched anything. */
  touchAll(): void;
  /** The step would have done this sooner, had it stopped at a switch point that it has passed. */
  mayBeSooner(): void;
  /** What `task` does next has to wait for this. */
  lead(task: Task): void;
  /** Calls `action`, which may at any moment write `slot` of `object`, or else anything. */
  during<T>(action: () => T, object?: object, slot?: number): T;
  /** The code has done its part in ending the waits for `object`. */
  arrived(object: object): void;
  /** The code has got past a wait, which needed every arrival at `object` so far. */
  awaited(object: object): void;
  /** The program has done something for which no footprint is enough. */
  giveUp(): void;

  /** Nothing is left to do, and what comes next has waited for that. */
  noteIdle(): void;
}
