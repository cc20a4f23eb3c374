import type { Footprint } from '../simulator/footprint.ts';
import type { Simulator } from '../simulator/simulator.ts';
import type { Task } from '../simulator/task.ts';
import { TaskRules, type Care } from './task-rules.ts';
import { TimerRules } from './timer-rules.ts';
import { ToldSet } from './told-set.ts';
import type { Part, Touches } from './touches.ts';

/** An object's slots share this many keys. One more stands for the object itself. */
const SLOTS = 63;
/** The number of every object that was never announced. */
const STRANGER = 0;

/**
 * Collects one run's footprints. Objects are numbered as they are made, so two runs agree on those
 * of the moves that they begin with.
 */
export class Footprints implements Footprint {
  stretch = 0;
  hasGivenUp = false;
  /** Whether the run has had nothing left to do since the last cut. */
  wasIdle = false;
  /** Whether the move under way has done something that a stop would have brought forward. */
  hasLooseEnd = false;
  readonly tasks: TaskRules;
  readonly timers: TimerRules;

  readonly #simulator: Simulator;
  readonly #numbers = new WeakMap<object, number>();
  /** For each `during` under way, its key, or undefined for anything. */
  readonly #spans: (number | undefined)[] = [];
  #made = STRANGER;
  #touches!: Touches;
  /** The part of those that is being added to. */
  #part!: Part;
  #reports = 0;
  #keepers = 0;

  constructor(simulator: Simulator, care: Care, anyDelay: boolean) {
    this.#simulator = simulator;
    this.tasks = new TaskRules(simulator, this, care);
    this.timers = new TimerRules(simulator, this, anyDelay);
    this.#begin();
    const { recorder, dispatcher, clock } = simulator;
    for (const object of [recorder, dispatcher, dispatcher.main, clock, simulator])
      this.made(object);
  }

  /** Whether the running code is inside a call that may touch anything. */
  get isUnaccounted(): boolean {
    return this.#spans.includes(undefined);
  }

  /** What has been touched since the last cut. */
  get touches(): Touches {
    return this.#touches;
  }

  /** Stands for `task`, and for what it alone touches. */
  keyOfTask(task: Task): number {
    this.made(task);
    return this.#keyOf(task);
  }

  /** Gives all that `task`, if any, has touched since the last cut. */
  cut(task: Task | undefined): Touches {
    const { dispatcher, recorder } = this.#simulator;
    // What is only noticed now may have happened before any wait.
    this.#part = this.#touches.parts[0]!;
    this.timers.cut(task);
    if (dispatcher.keepers !== this.#keepers) this.touchAll();
    // What is reported at the end comes in the order in which it was begun, which no footprint shows.
    if (this.wasIdle && recorder.reports > this.#reports + 1) this.giveUp();
    this.#noteReports();
    this.#keepers = dispatcher.keepers;
    if (task) {
      this.lead(task);
      if (this.tasks.unaccounted.has(task)) this.touchAll();
    }
    const touches = this.#touches;
    this.#begin();
    this.stretch++;
    for (const key of this.#spans) this.#write(key);
    return touches;
  }

  made(object: object): void {
    if (!this.#numbers.has(object)) this.#numbers.set(object, ++this.#made);
  }

  alias(object: object, owner: unknown): void {
    this.#numbers.set(object, this.#numbers.get(owner as object) ?? STRANGER);
  }

  createSet<T>(): Set<T> {
    return new ToldSet(this);
  }

  touch(object: object, isWrite: boolean, slot?: number): void {
    // Whatever is looked at now comes after every transition.
    if (this.wasIdle) return;
    const [{ keys }, key] = [this.#part, this.#keyOf(object, slot)];
    if (isWrite || !keys.has(key)) keys.set(key, isWrite);
  }

  touchNamed(name: string, isWrite: boolean): void {
    let slot = 0;
    for (let index = 0; index < name.length; index++) slot += name.charCodeAt(index);
    this.touch(this.#simulator, isWrite, slot);
  }

  touchAll(): void {
    this.#part.touchesAll = true;
  }

  mayBeSooner(): void {
    this.hasLooseEnd = true;
  }

  lead(task: Task): void {
    this.#write(this.keyOfTask(task));
  }

  during<T>(action: () => T, object?: object, slot?: number): T {
    const key = object && this.#keyOf(object, slot);
    this.#write(key);
    this.#spans.push(key);
    try {
      return action();
    } finally {
      this.#spans.pop();
    }
  }

  arrived(object: object): void {
    this.#touches.arrivals.push(this.#keyOf(object));
  }

  awaited(object: object): void {
    // Arrivals at another object must not be taken for this one's.
    if (!this.#numbers.get(object)) return this.touchAll();
    this.#part = { awaited: this.#keyOf(object), keys: new Map() };
    this.#touches.parts.push(this.#part);
  }

  giveUp(): void {
    this.hasGivenUp = true;
  }

  noteIdle(): void {
    this.#part = this.#touches.parts[0]!;
    this.#noteReports();
    this.wasIdle = true;
  }

  #noteReports(): void {
    const { recorder } = this.#simulator;
    if (recorder.reports > this.#reports) this.touch(recorder, true);
    this.#reports = recorder.reports;
  }

  #begin(): void {
    const firstNewKey = (this.#made + 1) * (SLOTS + 1);
    this.#part = { keys: new Map() };
    this.#touches = { parts: [this.#part], arrivals: [], loads: [], firstNewKey };
  }

  #write(key: number | undefined): void {
    if (key === undefined) this.touchAll();
    else this.#part.keys.set(key, true);
  }

  #keyOf(object: object, slot?: number): number {
    const number = this.#numbers.get(object) ?? STRANGER;
    return number * (SLOTS + 1) + (slot === undefined ? SLOTS : slot % SLOTS);
  }
}
