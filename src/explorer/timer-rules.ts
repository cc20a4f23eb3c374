import type { Alarm, Due } from '../simulator/alarms.ts';
import type { Simulator } from '../simulator/simulator.ts';
import type { Task } from '../simulator/task.ts';
import type { Footprints } from './footprints.ts';

/** What it touches to set a timer, to cancel one, and for one to be up. */
export class TimerRules {
  readonly #simulator: Simulator;
  readonly #footprints: Footprints;
  readonly #anyDelay: boolean;
  /** The timers whose effect is known: each queues its task, or wakes it. */
  readonly #known = new Map<Alarm, { task: Task; wakes: boolean }>();
  #live: Alarm[] = [];
  #now = 0;

  constructor(simulator: Simulator, footprints: Footprints, anyDelay: boolean) {
    this.#simulator = simulator;
    this.#footprints = footprints;
    this.#anyDelay = anyDelay;
  }

  /** Whether a timer has been set, or a request made. */
  get hasAlarms(): boolean {
    return this.#live.length > 0;
  }

  isKnown(alarm: Alarm): boolean {
    return this.#known.has(alarm) && !this.#anyDelay && !this.#simulator.clock.hasArrivals;
  }

  /** Whether `alarm` is known and not yet due, so that it waits until no thread can move. */
  isAhead(alarm: Alarm): boolean {
    return this.isKnown(alarm) && alarm.at > this.#simulator.clock.now;
  }

  /** `task` has been queued. The footprint is told whatever its timer, if any, does. */
  noteQueued(task: Task): void {
    if (task.alarm && !task.spec.isReply) this.#known.set(task.alarm, { task, wakes: false });
  }

  /** `alarm`, which is known, is about to ring. */
  noteUp(alarm: Alarm): void {
    this.#live = this.#live.filter((other) => other !== alarm);
    this.#footprints.lead(this.#known.get(alarm)!.task);
  }

  /** Accounts for what has happened to the clock since the last cut, while `task` ran. */
  cut(task: Task | undefined): void {
    const [{ clock }, footprints, before] = [this.#simulator, this.#footprints, this.#live];
    const live: Alarm[] = (this.#live = [...clock.timers.live, ...clock.replies.live]);
    const { timeout, workEnd } = task?.calls.at(-1) ?? {};
    if (task && timeout) this.#known.set(timeout, { task, wakes: true });
    if (workEnd) this.#touchMoment(workEnd, false);
    if (clock.now !== this.#now) footprints.touchAll();
    this.#now = clock.now;
    // A timer that is due holds main back, or not, by rules that depend on the moves so far.
    if (task && [...before, ...live].some(({ at }) => at <= clock.now)) footprints.touchAll();

    for (const alarm of live.filter((one) => !before.includes(one))) {
      // Timers that are up at one moment keep their order. Waking a thread early changes nothing.
      if (this.isAhead(alarm)) this.#touchMoment(alarm, !this.#known.get(alarm)!.wakes);
      else footprints.touchAll();
    }
    for (const alarm of before.filter((one) => !live.includes(one)))
      if (!this.isAhead(alarm) || (!alarm.isUnref && footprints.tasks.mayEndRun))
        footprints.touchAll();
  }

  #touchMoment({ at }: Due, isWrite: boolean): void {
    this.#footprints.touch(this.#simulator.clock, isWrite, Math.round(at * 1000));
  }
}
