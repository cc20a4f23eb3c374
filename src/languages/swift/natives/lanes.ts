/** The simulated queue behind each `DispatchQueue`, and the blocks that are handed to it. */

import type { Procedure } from '../../../simulator/blocking.ts';
import { SimQueue } from '../../../simulator/queue.ts';
import type { Simulator } from '../../../simulator/simulator.ts';
import { runSync } from '../../../simulator/sync.ts';
import { Task, type TaskSpec } from '../../../simulator/task.ts';
import { accounted } from '../../interpreter/accounts.ts';
import { finish, type Result, type Run, type Value } from '../../interpreter/result.ts';
import { always, discard, discardAll, rescue, retain, scoped } from '../runtime/memory.ts';
import { callClosure } from '../runtime/routine.ts';
import { List, Some, type Closure, type Obj, type Thrown } from '../runtime/values.ts';
import type { Vm } from '../runtime/vm.ts';
import type { Natives } from '../runtime/library.ts';
import { timeoutOf, type Seconds } from './deadlines.ts';

interface LaneState {
  name: string;
  kind: 'main' | 'global' | 'serial' | 'concurrent';
  isSuspended: boolean;
  /** Made on first use, when the queue has its name. */
  queue?: SimQueue;
}

export type Lane = Obj<LaneState>;

/** A block that has been queued, and what it keeps until it has run. */
interface Ticket {
  task: Task;
  held: Value[];
}

class LaneQueue extends SimQueue {
  readonly lane: Lane;

  constructor({ recorder, dispatcher, footprint }: Simulator, lane: Lane) {
    const { name, kind } = lane.state;
    const isSerial = kind === 'serial';
    const info = {
      name: name || (lane.label ?? 'queue'),
      kind: isSerial ? kind : 'concurrent',
    } as const;
    super(
      recorder.addQueue(info),
      info,
      isSerial ? dispatcher.overcommit : dispatcher.global,
      Infinity,
    );
    this.lane = lane;
    footprint?.alias(this, lane);
    this.isUnordered = kind === 'global';
  }

  override get canAdmit(): boolean {
    return !this.lane.state.isSuspended && super.canAdmit;
  }

  override admit(place: (task: Task) => void): void {
    if (this.lane.state.isSuspended) return;
    super.admit(place);
  }
}

/** For a task that runs blocks of a queue with a target: that queue. */
const guests = new WeakMap<Task, Lane>();

function queueOf({ simulator }: Vm, lane: Lane): SimQueue {
  const { state } = lane;
  return (state.queue ??=
    state.kind === 'main' ? simulator.dispatcher.main : new LaneQueue(simulator, lane));
}

/** Only a private concurrent queue has barriers. */
export function placeOn(
  vm: Vm,
  lane: Lane,
  isBarrier: boolean,
): Pick<TaskSpec, 'queue' | 'isBarrier'> {
  return { queue: queueOf(vm, lane), isBarrier: isBarrier && lane.state.kind === 'concurrent' };
}

/** The body of a task that calls `block`. It keeps that, and `others`, until the call returns. */
export function bodyFor(vm: Vm, block: Closure, ...others: Value[]): Procedure<void> {
  const held = [block, ...others].map(retain);
  return vm.task(() => scoped(vm, () => (discardAll(vm.stack, held), callClosure(vm, block))));
}

function* lend(vm: Vm, lane: Lane, isBarrier: boolean, work: Closure): Run {
  const { activity } = vm;
  const spec = { ...placeOn(vm, lane, isBarrier), scheduler: 'sync' };
  const { queue } = spec;
  if (!vm.canPause) vm.footprint?.touchAll();
  const isFree = queue.holders.size === 0 && !queue.firstWaiting && !lane.state.isSuspended;
  if (!vm.canPause && isFree && !queue.thread)
    return yield* finish(runInPlace(vm, lane, spec, work));
  let result: Value;
  let thrown: Thrown | undefined;
  function* call(): Run<void> {
    // On the caller's thread, it is still in the caller's task.
    if (!queue.thread) vm.fiber.context = activity;
    const outcome = rescue(
      () => callClosure(vm, work),
      (error) => void (thrown = error),
    );
    result = retain(yield* finish(outcome));
  }
  yield* runSync(
    vm.simulator,
    spec,
    vm.task(() => scoped(vm, call)),
  );
  vm.changes++;
  if (thrown) throw thrown;
  return discard(activity.stack, result);
}

/** For code that no other thread can interrupt, such as a `description`. */
function runInPlace(
  vm: Vm,
  lane: Lane,
  spec: Pick<TaskSpec, 'queue' | 'isBarrier'>,
  work: Closure,
): Result {
  const { order } = vm.simulator;
  const { exclusiveEnds, sharedEnds, isSerial } = spec.queue;
  const isExclusive = isSerial || spec.isBarrier;
  const outer = swapGuest(vm, lane);
  order.acquire(exclusiveEnds);
  if (isExclusive) order.acquire(sharedEnds);
  return always(
    () => callClosure(vm, work),
    () => {
      order.release(isExclusive ? exclusiveEnds : sharedEnds);
      swapGuest(vm, outer);
    },
  );
}

function swapGuest({ simulator }: Vm, lane: Lane | undefined): Lane | undefined {
  const task = simulator.current!;
  const outer = guests.get(task);
  if (lane) guests.set(task, lane);
  else guests.delete(task);
  return outer;
}

/** The running task, and each whose `sync` call it is inside. */
function callers({ simulator }: Vm): Task[] {
  const tasks = [];
  for (let task = simulator.current; task; task = task.spec.loan?.lender) tasks.push(task);
  return tasks;
}

function some(lane: Lane | undefined): Some | null {
  return lane ? new Some(lane) : null;
}

export const LANES: Natives = {
  '_Lane.open': (_, self: Lane, name: string, kind: LaneState['kind']) =>
    void (self.state = { name, kind, isSuspended: false }),
  '_Lane.setSuspended'({ simulator }, { state }: Lane, isSuspended: boolean) {
    const { queue } = state;
    state.isSuspended = isSuspended;
    if (!queue || isSuspended) return;
    simulator.order.release(queue.exclusiveEnds);
    // The dispatcher looks again at a queue that is given a task, even a cancelled one.
    const nudge = new Task({ queue, scheduler: 'resume', body() {} }, undefined);
    nudge.cancel();
    simulator.dispatcher.add(nudge);
  },
  '_Lane.lend': lend,
  '_Lane.enqueue'(
    vm,
    self: Lane,
    scheduler: string,
    name: Some | null,
    isBarrier: boolean,
    seconds: Seconds,
    block: Closure,
  ): Ticket {
    const [label, delay] = [name?.value as string | undefined, timeoutOf(seconds) || undefined];
    const body = bodyFor(vm, block, self);
    vm.changes++;
    const task = vm.simulator.enqueue({
      ...placeOn(vm, self, isBarrier),
      scheduler,
      label,
      delay,
      body,
    });
    return { task, held: [block, self] };
  },
  '_Lane.isExclusive': (vm, self: Lane) =>
    self.state.kind === 'serial' ||
    callers(vm).some((task) => task.queue === queueOf(vm, self) && task.isExclusive),
  '_Lane.inUse'(vm, _, main: Lane) {
    const laneOf = ({ queue }: Task): Lane | undefined =>
      queue instanceof LaneQueue ? queue.lane : queue === queueOf(vm, main) ? main : undefined;
    return new List(callers(vm).map((task) => some(guests.get(task) ?? laneOf(task))));
  },
  '_Lane.swapGuest': (vm, _, lane: Some | null) =>
    some(swapGuest(vm, lane?.value as Lane | undefined)),
  '_Ticket.cancel'(vm, { task, held }: Ticket) {
    if (task.state !== 'waiting') return;
    task.cancel();
    discardAll(vm.stack, held);
  },
  _isPoolFull({ simulator: { dispatcher } }) {
    dispatcher.dispatch();
    return dispatcher.global.waiting.size > 0;
  },
  _failCheck: (vm, _, message: string) => vm.crash('check-failed', message),
};

accounted(LANES, /^_Lane\.(open|enqueue|lend|isExclusive|inUse|swapGuest)$/);
