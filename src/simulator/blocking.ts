import type { Recorder } from '../trace/record/recorder.ts';
import type { Site } from '../trace/site.ts';
import type { Alarm, Due } from './alarms.ts';
import type { Clock } from './clock.ts';
import type { SimThread } from './thread.ts';

/** What a thread is blocked on, for deadlock detection and reports. */
export interface Obstacle {
  kind: 'queue' | 'mutex' | 'semaphore' | 'group' | 'thread' | 'task';
  name: string;
  /** What the language calls it, if not its `kind`. */
  noun?: string;
  /** The threads known to hold it. All must make progress before it is released. */
  holders(): SimThread[];
  /** Where its holder took it. */
  line?: number;
}

/** What a blocking call is waiting for. */
export type Wait =
  | {
      state: 'working';
      label: string;
      ms: number;
      /** Called when the work ends: true if nobody wants the result any more. */
      isDiscarded?: () => boolean;
    }
  | {
      state: 'blocked';
      label: string;
      until?: () => boolean;
      timeout?: number;
      on?: Obstacle;
      /** Whether other threads can observe when the wait began, as by its place in a wait queue. */
      isNoticed?: boolean;
      /** It is a sleep, though `until` may cut it short. */
      isSleep?: boolean;
    }
  /** Another task has borrowed the thread, and this task continues when that one ends. */
  | { state: 'lent' };

/**
 * Code that keeps its thread: a blocking call, or a task's whole body. It yields a `Wait` whenever
 * it must wait. A plain `yield` only ends the step, so that another thread may go.
 */
export type Procedure<T> = Generator<Wait | undefined, T, void>;

/** A procedure in progress, and the wait that it is in. */
export class BlockingCall {
  /** Whether the procedure is a task's whole body, and not one call that the task has made. */
  readonly isBody: boolean;
  /** Where it last yielded. */
  site: Site | undefined;
  /** Set while the call is working: when the work is due to end. */
  workEnd: Due | undefined;
  /** Actions to run after this call, and any later calls by the same caller, have returned. */
  readonly afterwards: (() => void)[] = [];
  /** The timer that ends its latest wait with a timeout. */
  timeout: Alarm | undefined;

  readonly #procedure: Procedure<void>;
  readonly #recorder: Recorder;
  readonly #clock: Clock;
  readonly #isUnwanted: (() => boolean) | undefined;
  #cause: number | undefined;
  #wait: Wait | undefined;
  #isOver = false;
  #isHolding = false;
  #since = 0;

  constructor(
    procedure: Procedure<void>,
    recorder: Recorder,
    clock: Clock,
    { isBody = false, isUnwanted }: { isBody?: boolean; isUnwanted?: () => boolean },
  ) {
    this.#procedure = procedure;
    this.#recorder = recorder;
    this.#clock = clock;
    this.isBody = isBody;
    this.#isUnwanted = isUnwanted;
    this.site = recorder.site;
    this.#cause = recorder.cause;
  }

  get isReady(): boolean {
    const wait = this.#wait;
    if (!wait || wait.state === 'lent' || this.#isOver) return true;
    return wait.state === 'blocked' && (wait.until?.() ?? false);
  }

  /** What it is blocked on, if no timeout will free it. */
  get obstacle(): Obstacle | undefined {
    const wait = this.#wait;
    return wait?.state === 'blocked' && wait.timeout === undefined && !this.isReady
      ? wait.on
      : undefined;
  }

  /** Its latest event: while it waits, the `hold`. */
  get event(): number | undefined {
    return this.#cause;
  }

  /** The wait that it is in, and since when. */
  get hold(): { wait: Wait; since: number } | undefined {
    return this.#isHolding ? { wait: this.#wait!, since: this.#since } : undefined;
  }

  /** Whether it is in a wait whose start no other thread can observe. */
  get isSilent(): boolean {
    // A body may have done anything in the same step.
    const wait = this.isBody ? undefined : this.hold?.wait;
    return wait !== undefined && !(wait.state === 'blocked' && wait.isNoticed);
  }

  /** Whether its caller no longer wants it, and it has no wait in progress. */
  get isDropped(): boolean {
    return !this.#wait && (this.#isUnwanted?.() ?? false);
  }

  finishWork(): void {
    this.workEnd = undefined;
    this.#isOver = true;
  }

  /** Runs the procedure up to its next wait. Returns true when it has finished. */
  advance(): boolean {
    const recorder = this.#recorder;
    recorder.switchTo({ cause: this.#cause, site: this.site });
    this.#endWait();
    const { done, value } = this.#procedure.next();
    if (done) return true;
    this.site = recorder.site;
    this.#beginWait(value);
    return false;
  }

  #beginWait(wait: Wait | undefined): void {
    this.#wait = wait;
    this.#isOver = false;
    if (!wait) this.#cause = this.#recorder.cause;
    if (!wait || wait.state === 'lent') return;
    this.#since = this.#clock.now;
    if (wait.state === 'working') {
      this.workEnd = this.#clock.after(wait.ms);
    } else if (wait.timeout !== undefined) {
      const ring = (): void => void (this.#isOver = true);
      this.timeout = this.#clock.setAlarm(wait.timeout, {
        ring,
        line: this.site?.line,
        isUnref: true,
      });
    }
    this.#isHolding = true;
    this.#cause = this.#recorder.event({ type: 'hold', state: wait.state, label: wait.label });
  }

  #endWait(): void {
    if (this.timeout) this.timeout.ring = undefined;
    if (!this.#isHolding) return;
    this.#isHolding = false;
    const discarded = (this.#wait?.state === 'working' && this.#wait.isDiscarded?.()) || undefined;
    this.#cause = this.#recorder.begin({ type: 'release', discarded });
  }
}
