/** The queue of `runBlocking`, which its own thread serves. */

import type { Obstacle, Procedure } from '../../../../simulator/blocking.ts';
import { tablePerSimulator } from '../../../../simulator/per-simulator.ts';
import type { Loan, Task } from '../../../../simulator/task.ts';
import type { SimThread } from '../../../../simulator/thread.ts';
import { touching } from '../../../interpreter/accounts.ts';
import { detach } from '../../../interpreter/fiber.ts';
import type { Instance } from '../../../interpreter/frame.ts';
import { finish, type Result, type Run } from '../../../interpreter/result.ts';
import type { Vm } from '../../semantics/vm.ts';
import { Lane, sharedLane, type Posting } from '../lanes.ts';
import { takeInterrupt, watchInterrupt } from '../threads.ts';
import type { KotlinJob } from './job.ts';

const loopsOf = tablePerSimulator<SimThread, EventLoop>();

/**
 * On main, the caller is put aside and the loop's tasks go on the main queue, so that the timeline
 * shows them as any others. Elsewhere, and wherever an app's own code blocks its main thread, the
 * caller keeps the thread and lends it to each task.
 */
export class EventLoop extends Lane {
  /** As the program sees it. */
  dispatcher: Instance | undefined;
  readonly #loan: Loan | undefined;
  /** The calls that are using it, innermost last. */
  readonly #users: KotlinJob[] = [];
  /** Timers that came due while a task was running. They join the queue after what that adds. */
  readonly #due: (() => void)[] = [];
  #running = 0;
  #onTopEnded: (() => void) | undefined;

  private constructor(vm: Vm, isLending: boolean) {
    const { dispatcher, current } = vm.simulator;
    super(vm, () =>
      isLending
        ? dispatcher.createQueue({ name: 'runBlocking', kind: 'concurrent' })
        : dispatcher.main,
    );
    vm.footprint?.made(this);
    if (isLending) this.#loan = { lender: current!, isOpen: true, tasks: new Set(), admitted: [] };
  }

  /** The loop that a call of `runBlocking` here uses. Nested calls share one. */
  static here(vm: Vm): EventLoop {
    const { current, dispatcher } = vm.simulator;
    const thread = current!.thread!;
    const isEntry = vm.recorder.site?.within === undefined || vm.recorder.site.within === 'main';
    const mayLeave =
      thread === dispatcher.main.thread &&
      !current!.below &&
      (!vm.traits.isApp || (isEntry && current!.isTopLevel));
    const outer = loopsOf(vm.simulator).get(thread);
    const isShared =
      outer && outer.#users.length > 0 && (outer.#loan !== undefined || !vm.traits.isApp);
    const loop = isShared ? outer : new EventLoop(vm, !mayLeave);
    loopsOf(vm.simulator).set(thread, loop);
    return loop;
  }

  override post(body: () => Result | void, posting: Posting): Task {
    const fallback = sharedLane(this.vm, 'DefaultExecutor');
    if (this.#users.length === 0) return fallback.post(body, posting);
    const gate = (join: () => void): void => {
      this.vm.footprint?.touch(this, true);
      if (this.#running > 0) this.#due.push(join);
      else join();
    };
    return super.post(() => this.#run(body), posting, this.#loan, gate);
  }

  /** Serves the loop until `job` has ended. `start` starts it. */
  *serve(job: KotlinJob, start: () => Result): Run<void> {
    const { footprint } = this.vm;
    footprint?.touchAll();
    this.#users.push(job);
    yield* finish(start());
    const running = this.#running;
    this.#pause(0);
    const waiting = this.#loan ? this.#lend(job, this.#loan) : this.#stepAside(job);
    yield* finish(touching(footprint, () => waiting));
    this.#running = running;
    this.#users.pop();
    this.#onTopEnded?.();
  }

  *#run(body: () => Result | void): Run<void> {
    this.vm.footprint?.touch(this, true);
    this.#running++;
    yield* finish(body());
    this.#pause(this.#running - 1);
  }

  #pause(running: number): void {
    this.vm.footprint?.touch(this, true);
    this.#running = running;
    if (running === 0) for (const join of this.#due.splice(0)) join();
  }

  *#stepAside(job: KotlinJob): Run<void> {
    const { simulator } = this.vm;
    const { dispatcher, order, recorder } = simulator;
    const [{ site }, { isTopLevel }, outer] = [recorder, simulator.current!, this.#onTopEnded];
    const waiter = { isPending: true, waitsFor: [job] };
    dispatcher.keepers++;
    this.vm.blockedOn.push(waiter);
    yield* detach((body: Procedure<void>) => {
      const resumeIfDone = (): void => {
        if (job.isPending || this.#users.at(-1) !== job) return;
        this.#onTopEnded = outer;
        dispatcher.keepers--;
        this.vm.blockedOn.pop();
        simulator.enqueue(
          { queue: dispatcher.main, scheduler: 'runBlocking returns', body },
          site,
        ).isTopLevel = isTopLevel;
      };
      this.#onTopEnded = resumeIfDone;
      if (job.isPending) job.onEnd(resumeIfDone);
      else resumeIfDone();
    });
    order.acquire(job);
  }

  *#lend(job: KotlinJob, loan: Loan): Run<void> {
    const { simulator } = this.vm;
    const { dispatcher, order } = simulator;
    const isInterrupted = watchInterrupt(this.vm);
    const on: Obstacle = { kind: 'group', noun: 'end of', name: 'runBlocking', holders: () => [] };
    const until = (): boolean => !job.isPending || loan.admitted.length > 0 || isInterrupted();
    for (
      dispatcher.dispatch();
      job.isPending || (this.#users.length === 1 && loan.admitted.length > 0);
      dispatcher.dispatch()
    ) {
      if (!until()) yield { state: 'blocked', label: 'runBlocking', until, on };
      if (job.isPending && takeInterrupt(this.vm)) {
        const error = this.vm.error('InterruptedException', null);
        yield* job.stop(error);
        this.#users.pop();
        throw error;
      }
      const task = loan.admitted.shift();
      if (task?.state === 'cancelled') dispatcher.remove(task);
      if (task?.state !== 'waiting') continue;
      task.position.clock = (order.follow(task.position.clock), order.snapshot());
      dispatcher.lend(simulator.current!, task);
      yield { state: 'lent' };
      order.acquire(loan);
    }
    order.acquire(job);
  }
}
