/** Threads, monitors, and the few primitives that `java.util.concurrent` is written on. */

import { SimMonitor } from '../../../platform/monitor.ts';
import { exit, startThread } from '../../../platform/threads.ts';
import { WaitSet, type Patience } from '../../../platform/wait-set.ts';
import type { Obstacle } from '../../../simulator/blocking.ts';
import { perSimulator } from '../../../simulator/per-simulator.ts';
import type { SimThread } from '../../../simulator/thread.ts';
import { accounted } from '../../interpreter/accounts.ts';
import { flushConsole } from '../../interpreter/console.ts';
import { Instance } from '../../interpreter/frame.ts';
import { finish, andThen, type Result, type Run, type Value } from '../../interpreter/result.ts';
import { classOf, pathOf } from '../semantics/types.ts';
import type { Vm } from '../semantics/vm.ts';
import { Double, toDouble, type Numeric } from '../values/numbers.ts';
import type { Natives } from './natives.ts';

/** After this many turns, a loop that reads the clock is taken to be watching it. */
const FREE_TURNS = 200;

interface ThreadState {
  simulated?: SimThread;
  isInterrupted: boolean;
}

export type JvmThread = Instance<ThreadState>;
type Lock = Instance<SimMonitor>;
type Gate = Instance<{ waiters: WaitSet; owner: Value; noun: string; hasWoken: boolean }>;

const stateOf = perSimulator(() => ({
  threads: new Map<SimThread, JvmThread>(),
  /** The monitor of each object that has been synchronised on, or of each class. */
  monitors: new Map<Value, Lock>(),
}));

export function adoptThread(vm: Vm, thread: JvmThread, simulated: SimThread): void {
  thread.state.simulated = simulated;
  stateOf(vm.simulator).threads.set(simulated, thread);
}

function currentThread(vm: Vm): JvmThread {
  return threadFor(vm, vm.simulator.current!.thread!);
}

export function threadFor(vm: Vm, simulated: SimThread): JvmThread {
  const { threads } = stateOf(vm.simulator);
  const isDaemon = simulated !== vm.simulator.dispatcher.main.thread;
  // Any thread can ask for main's.
  if (!isDaemon) vm.footprint?.touchNamed('main', !threads.has(simulated));
  if (!threads.has(simulated)) {
    adoptThread(vm, vm.create('Thread', null, simulated.name, isDaemon, true), simulated);
  }
  return threads.get(simulated)!;
}

export function nameOf(value: Value): string {
  if (value instanceof Instance) return value.label ?? pathOf(value.info);
  return typeof value === 'string' ? value : pathOf(classOf(value));
}

/**
 * Gives a test of whether this thread is interrupted. It makes no `Thread` for a pool's thread, whose
 * id would show how many threads the pool has used.
 */
export function watchInterrupt({ simulator }: Vm): () => boolean {
  const [{ threads }, thread] = [stateOf(simulator), simulator.current!.thread!];
  return () => threads.get(thread)?.state.isInterrupted ?? false;
}

/** @param millis below zero for no timeout */
function patienceOf(vm: Vm, millis: Numeric, isInterruptible: boolean): Patience {
  const timeout = toDouble(millis);
  vm.changes++;
  return {
    timeout: timeout < 0 || timeout > 1e15 ? undefined : timeout,
    isAbandoned: isInterruptible ? watchInterrupt(vm) : undefined,
  };
}

export function takeInterrupt(vm: Vm): boolean {
  if (!watchInterrupt(vm)()) return false;
  const { state } = currentThread(vm);
  vm.simulator.order.acquire(state);
  state.isInterrupted = false;
  return true;
}

function throwIfInterrupted(vm: Vm, message: string | null = null): void {
  if (takeInterrupt(vm)) throw vm.error('InterruptedException', message);
}

function obstacleOf({ state: { owner, noun } }: Gate): Obstacle {
  const thread = noun === 'thread' ? (owner as JvmThread).state.simulated : undefined;
  if (thread) return { kind: 'thread', name: thread.name, holders: () => [thread] };
  return { kind: 'semaphore', noun, name: nameOf(owner), holders: () => [] };
}

/** Runs before an atomic value is read or written, so that an update that can be lost is reported. */
export function accessAtomically(
  vm: Vm,
  _: Value,
  cell: Instance,
  suffix: string,
  isWrite: boolean,
  advice: string,
): Result {
  const { isRewriting } = vm.fiber;
  vm.fiber.isRewriting = false;
  return andThen(vm.point(), () => {
    const watch = vm.watchOf(cell, () => advice.replace('$', nameOf(cell)));
    const name = nameOf(cell) + suffix;
    if (isWrite) watch.noteWrite(name, !isRewriting);
    else watch.noteRead(name, isRewriting ? undefined : 'report');
    return isWrite ? vm.release(cell) : vm.acquire(cell);
  });
}

export const THREADS: Natives = {
  'Thread.init': (_, self: JvmThread) => void (self.state = { isInterrupted: false }),
  'Thread.currentThread'(vm) {
    vm.simulator.current!.thread!.identityUses++;
    return currentThread(vm);
  },
  thisThread(vm) {
    vm.footprint?.tasks.noteIdentity(vm.simulator.current!.thread!);
    return currentThread(vm);
  },
  'Thread.startNatively'(vm, self: JvmThread, name: string, isDaemon: boolean) {
    const block = vm.task(() => vm.send(self, 'runToEnd'));
    const spec = { name, block, isDaemon: isDaemon && !vm.traits.isApp };
    adoptThread(vm, self, startThread(vm.simulator, spec).thread);
  },
  'Thread.interrupt': (vm, self: JvmThread) =>
    andThen(vm.point(), () => {
      vm.recorder.act(`interrupt ${self.state.simulated?.name ?? nameOf(self)}`);
      if (self.state.simulated) vm.footprint?.tasks.noteIdentity(self.state.simulated);
      vm.simulator.order.release(self.state);
      return void (self.state.isInterrupted = true);
    }),
  'Thread.isInterrupted': (vm, { state }: JvmThread) =>
    andThen(
      vm.point(),
      () => (state.isInterrupted && vm.simulator.order.acquire(state), state.isInterrupted),
    ),
  'Thread.interrupted': (vm) => andThen(vm.point(), () => takeInterrupt(vm)),
  clearInterrupt: (vm) => void (currentThread(vm).state.isInterrupted = false),
  'Thread.waitState'(_, { state: { simulated } }: JvmThread) {
    const wait = simulated?.isReady ? undefined : simulated?.task?.calls.at(-1)?.hold?.wait;
    if (wait?.state !== 'blocked') return simulated?.task ? 'RUNNABLE' : 'WAITING';
    return wait.timeout !== undefined
      ? 'TIMED_WAITING'
      : wait.on?.noun === 'monitor of'
        ? 'BLOCKED'
        : 'WAITING';
  },
  *'Thread.yield'(vm): Run<void> {
    if (vm.canPause) yield;
  },
  *sleepFor(vm, _, millis: Numeric): Run<void> {
    throwIfInterrupted(vm, 'sleep interrupted');
    const { timeout, isAbandoned } = patienceOf(vm, millis, true);
    yield { state: 'blocked', label: 'sleep', timeout, until: isAbandoned, isSleep: true };
    throwIfInterrupted(vm, 'sleep interrupted');
  },
  *exitProcess(vm): Run {
    flushConsole(vm);
    return yield* exit(vm.simulator);
  },

  now: (vm) => new Double(vm.simulator.clock.now),
  *readClock(vm): Run {
    const { clock } = vm.simulator;
    vm.changes++;
    if (vm.turns > FREE_TURNS) {
      vm.turns = 0;
      clock.spin();
      if (vm.canPause && (clock.timers.first?.at ?? Infinity) <= clock.now) yield* vm.giveWay();
    }
    return new Double(clock.now);
  },

  sync: (vm, _, cell: object) => andThen(vm.point(), () => (vm.acquire(cell), vm.release(cell))),
  point: (vm) => vm.point(),
  acquire: (vm, _, cell: object) => vm.acquire(cell),
  release: (vm, _, cell: object) => vm.release(cell),
  releaseAtEnd: (vm, _, cell: object) => vm.simulator.order.releaseAtEnd(cell),
  act(vm, _, verb: string, subject: Value, value: Instance<{ slots: Value[] }>) {
    const [name, { slots }] = [nameOf(subject), value.state];
    const text =
      verb.replace('$', name) + slots.map((one) => ` ${vm.simulator.caption(one)}`).join('');
    vm.recorder.act(text, name);
  },
  accessAtomically,
  wrote(vm, _, cell: Instance, suffix: string) {
    const watch = vm.watchOf(cell, () => `Use ${nameOf(cell)}.update { }, which is one step.`);
    vm.footprint?.touch(cell, true);
    watch.noteWrite(nameOf(cell) + suffix, true);
  },

  'Gate.init'(vm, self: Gate, owner: Value, noun: string) {
    self.state = { waiters: new WaitSet(vm.simulator), owner, noun, hasWoken: false };
    if (noun === 'thread') vm.footprint?.made(self.state.waiters);
    else vm.footprint?.alias(self.state.waiters, owner);
  },
  'Gate.hasWoken'(vm, { state }: Gate) {
    // A thread that is interrupted does not wait, so it matters whether it has to.
    if (watchInterrupt(vm)()) vm.footprint?.touch(state.waiters, false);
    else if (state.hasWoken) vm.footprint?.awaited(state.waiters);
    return state.hasWoken;
  },
  'Gate.size': (_, { state }: Gate) => state.waiters.size,
  'Gate.wake'(vm, { state }: Gate, count: number) {
    vm.footprint?.arrived(state.waiters);
    state.hasWoken = true;
    state.waiters.wake(count);
  },
  *'Gate.await'(vm, self: Gate, millis: Numeric, isInterruptible: boolean): Run {
    if (isInterruptible) throwIfInterrupted(vm);
    const wasWoken = yield* self.state.waiters.wait(
      obstacleOf(self),
      patienceOf(vm, millis, isInterruptible),
    );
    if (isInterruptible && !wasWoken) throwIfInterrupted(vm);
    return wasWoken;
  },

  'Monitor.init'(vm, self: Lock, owner: Value, isFair: boolean, isQuiet: boolean, noun: string) {
    self.state = new SimMonitor(vm.simulator, {
      nameOf: () => nameOf(owner),
      noun,
      isFair,
      isQuiet,
    });
    vm.footprint?.alias(self.state, owner);
  },
  monitorOf(vm, _, owner: Value) {
    const { monitors } = stateOf(vm.simulator);
    const key = vm.isA(owner, 'KClass') ? (owner.state as object) : owner;
    const shown = key === owner ? owner : `${(key as { name: string }).name}::class`;
    if (!monitors.has(key))
      monitors.set(key, vm.create('Monitor', shown, false, false, 'monitor of'));
    return monitors.get(key);
  },
  *'Monitor.lock'(vm, { state }: Lock, millis: Numeric, isInterruptible: boolean): Run {
    yield* finish(vm.point());
    if (isInterruptible) throwIfInterrupted(vm);
    const isTaken = yield* state.lock(patienceOf(vm, millis, isInterruptible));
    if (isInterruptible && !isTaken) throwIfInterrupted(vm);
    return isTaken;
  },
  'Monitor.tryLock': (vm, { state }: Lock) => andThen(vm.point(), () => state.tryLock()),
  'Monitor.unlock': (vm, { state }: Lock) => andThen(vm.point(), () => void state.unlock()),
  'Monitor.holds': (_, { state }: Lock) => (state.isHeldHere ? state.holds : 0),
  'Monitor.isLocked': (vm, { state }: Lock) => andThen(vm.point(), () => state.owner !== undefined),
  'Monitor.queueLength': (vm, { state }: Lock) => andThen(vm.point(), () => state.waiting),
  *'Monitor.await'(
    vm,
    { state }: Lock,
    gate: Gate,
    millis: Numeric,
    isInterruptible: boolean,
  ): Run {
    if (isInterruptible) throwIfInterrupted(vm);
    const wasWoken = yield* state.wait(
      gate.state.waiters,
      obstacleOf(gate),
      patienceOf(vm, millis, isInterruptible),
    );
    if (isInterruptible && !wasWoken) throwIfInterrupted(vm);
    return wasWoken;
  },
};

accounted(
  THREADS,
  /^(Thread\.(init|currentThread|startNatively|interrupted|yield)|Gate\.(init|hasWoken|wake|await)|Monitor\.(init|lock|tryLock|unlock|holds|await)|thisThread|monitorOf|now|sync|point|acquire|release|act|accessAtomically|wrote|clearInterrupt|sleepFor|readClock)$/,
);
