import type { Site } from '../trace/site.ts';
import type { Procedure } from './blocking.ts';
import type { Simulator } from './simulator.ts';
import type { Strategy } from './strategy.ts';

/** The code that has run since some point, and whether another thread could have observed it. */
interface Stretch {
  /** The event count at its start, plus any events since that do not affect other threads. */
  events: number;
  hasSynced: boolean;
}

/**
 * The optional preemption points: one before each statement that follows an action which other
 * threads can observe. An ordinary run stops at none of them.
 */
export class SwitchPoints {
  readonly #simulator: Simulator;
  readonly #strategy: Strategy;
  #isArmed = false;
  #mayHaveWoken = false;
  #hasRead = false;
  #passed = 0;
  /** The stretch since the last point at which another thread could have run. */
  #stretch: (Stretch & { nth: number; site: Site }) | undefined;
  /** The stretch since a switch point was due in code that cannot stop. */
  #unsplit: (Stretch & { line: number }) | undefined;

  constructor(simulator: Simulator, strategy: Strategy) {
    this.#simulator = simulator;
    this.#strategy = strategy;
  }

  /** The running task has done something whose order among other threads' actions can matter. */
  noteSync(): void {
    this.#isArmed = true;
    if (this.#stretch) this.#stretch.hasSynced = true;
    if (this.#unsplit) this.#unsplit.hasSynced = true;
  }

  /** Notes an atomic read. Two in one statement have no switch point between, which is reported. */
  noteRead(line: number | undefined): void {
    if (this.#hasRead && line && this.#hasRival) this.#strategy.noteUnsplit?.(line);
    this.#hasRead = true;
  }

  /** The task may have woken code on another thread, which is queued only later in this step. */
  noteWake(): void {
    this.noteSync();
    this.#mayHaveWoken = this.#simulator.hasThreads;
  }

  /** The task has enqueued another. `commutes`: the order of that enqueue does not matter. */
  noteDispatch(commutes: boolean): void {
    this.#isArmed = true;
    if (!commutes) return;
    if (this.#stretch) this.#stretch.events++;
    if (this.#unsplit) this.#unsplit.events++;
  }

  /** For a generator to call before the statement at `site`. Yields if it is preempted there. */
  *pass(site: Site): Procedure<void> {
    if (this.stopsAt(site)) yield;
  }

  /** Whether the running code must end its step before the statement at `site`. */
  stopsAt(site: Site): boolean {
    const simulator = this.#simulator;
    if (!this.#isArmed || !this.#strategy.stopsAt || !simulator.current) return false;
    if (simulator.hasBegunBlocking) return false;
    this.#isArmed = false;
    this.#endStretch();
    const nth = ++this.#passed;
    const hasOtherMove = this.#mayHaveWoken || simulator.hasOtherMove;
    const stops = this.#strategy.stopsAt(nth, hasOtherMove);
    if (stops) simulator.recorder.reach(site);
    else if (hasOtherMove)
      this.#stretch = { nth, site, events: simulator.recorder.size, hasSynced: false };
    return stops;
  }

  /** The statement at `site` is about to run. If a point is still due, there was no way to stop. */
  noteStatement(site: Site): void {
    this.#hasRead = false;
    if (!this.#isArmed || this.#unsplit || !site.mayShare || !this.#strategy.noteUnsplit) return;
    const { recorder } = this.#simulator;
    if (this.#hasRival)
      this.#unsplit = { line: site.line, events: recorder.size, hasSynced: false };
  }

  /** The preemption at `site` reordered the task's own code, so the run may be impossible. */
  noteUnsoundStop({ line }: Site): void {
    this.#strategy.noteUnsoundStop?.(line);
  }

  endStep(): void {
    this.#endStretch();
    this.#isArmed = this.#mayHaveWoken = this.#hasRead = false;
    this.#passed = 0;
  }

  /** Whether another thread could run now. */
  get #hasRival(): boolean {
    return this.#simulator.hasThreads && this.#simulator.hasOtherMove;
  }

  /** Offers a point to the search only if other threads could observe the code after it. */
  #endStretch(): void {
    const { size } = this.#simulator.recorder;
    const isNoticeable = ({ hasSynced, events }: Stretch): boolean => hasSynced || size > events;
    const [stretch, unsplit] = [this.#stretch, this.#unsplit];
    this.#stretch = this.#unsplit = undefined;
    if (stretch && isNoticeable(stretch)) this.#strategy.notePoint?.(stretch.nth, stretch.site);
    if (unsplit && isNoticeable(unsplit)) this.#strategy.noteUnsplit?.(unsplit.line);
  }
}
