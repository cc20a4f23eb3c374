/** Threads, and the main run loop. */

import { startThread } from '../../../platform/threads.ts';
import type { Procedure } from '../../../simulator/blocking.ts';
import { perSimulator } from '../../../simulator/per-simulator.ts';
import type { Task } from '../../../simulator/task.ts';
import type { SimThread } from '../../../simulator/thread.ts';
import { accounted } from '../../interpreter/accounts.ts';
import { detach } from '../../interpreter/fiber.ts';
import type { Run } from '../../interpreter/result.ts';
import { endProcess } from '../runtime/exit.ts';
import { retain } from '../runtime/memory.ts';
import { Some, type Closure, type Obj } from '../runtime/values.ts';
import type { Vm } from '../runtime/vm.ts';
import { bodyFor } from './lanes.ts';
import { waitSetOf } from './locks.ts';
import type { Natives } from '../runtime/library.ts';
import { timeoutOf, type Seconds } from './deadlines.ts';

/** What the timeline says has queued the top level again. */
const RETURN = 'run loop';

const stateOf = perSimulator(() => ({
  threads: new Map<SimThread, Obj>(),
  /** Set while the main loop runs, if `CFRunLoopStop` would make it return. */
  stop: undefined as (() => void) | undefined,
  /** Whether `run(mode:before:)` has served the main queue, or been stopped. */
  mayReturn: false,
}));

/** A timer or a block of the loop's own does not make `run(mode:before:)` return. */
function isSource({ spec: { scheduler } }: Task): boolean {
  return scheduler !== 'Timer' && scheduler !== 'perform' && scheduler !== RETURN;
}

/** Frees the main queue. The top level joins it again after `delay`, or when it is stopped. */
function serveMain({ simulator }: Vm, delay: number | undefined, canStop = false): Run<void> {
  const { clock, dispatcher } = simulator;
  // A timer that is due at the same moment goes first.
  const gate = (join: () => void): void => void clock.setAlarm(0, { ring: join, line: undefined });
  const resume = (body: Procedure<void>, after?: number): void => {
    stateOf(simulator).stop = undefined;
    const spec = { queue: dispatcher.main, scheduler: RETURN, body, delay: after, gate };
    simulator.enqueue(spec).isTopLevel = true;
  };
  return detach((rest) => {
    if (delay !== undefined) resume(rest, delay || undefined);
    else if (canStop) stateOf(simulator).stop = (): void => resume(rest);
  });
}

function* serveOneSource(vm: Vm, timeout: number | undefined): Run<void> {
  const { clock, dispatcher } = vm.simulator;
  const [state, limit] = [stateOf(vm.simulator), clock.now + (timeout ?? Infinity)];
  const until = (): boolean => state.mayReturn || dispatcher.main.firstWaiting !== undefined;
  state.mayReturn = false;
  do {
    const left = timeout === undefined ? undefined : Math.max(0, limit - clock.now);
    if (!until()) yield { state: 'blocked', label: 'run loop is idle', until, timeout: left };
    if (!until()) return;
    noteNextSource(vm);
    yield* serveMain(vm, 0);
  } while (!state.mayReturn && clock.now < limit);
}

function noteNextSource({ simulator }: Vm): void {
  const next = simulator.dispatcher.main.firstWaiting;
  if (next && isSource(next)) stateOf(simulator).mayReturn = true;
}

export const THREADS: Natives = {
  'Thread.isMainThread': ({ simulator }) =>
    simulator.current!.thread === simulator.dispatcher.main.thread,
  _noteThreadIdentity: ({ simulator }) => void simulator.current!.thread!.identityUses++,
  _adoptedThread({ simulator }) {
    const thread = stateOf(simulator).threads.get(simulator.current!.thread!);
    return thread ? new Some(thread) : null;
  },
  _adoptThread({ simulator }, _, object: Obj, isOwn: boolean) {
    const thread = simulator.current!.thread!;
    // A thread of the program's own is kept by its block.
    stateOf(simulator).threads.set(thread, isOwn ? object : retain(object));
    return Number(thread.name.split(' ')[1]);
  },
  _startThread: (vm, _, name: string, block: Closure) =>
    void startThread(vm.simulator, { name, block: bodyFor(vm, block) }),
  *_sleepThread(vm, _, seconds: Seconds): Run<void> {
    vm.changes++;
    yield { state: 'blocked', label: 'sleep', timeout: timeoutOf(seconds) };
  },
  exit: (vm) => endProcess(vm, true),

  'RunLoop.idle': (vm, self: Obj, seconds: Seconds) =>
    waitSetOf(vm, self).wait(
      { kind: 'semaphore', noun: 'timers of', name: 'its run loop', holders: () => [] },
      { timeout: timeoutOf(seconds) },
    ),
  *'RunLoop.runMain'(vm, _, seconds: Seconds, ending: 'limit' | 'stop' | 'source'): Run {
    const { scheduler } = vm.simulator.current!.spec;
    if (!vm.canPause || (scheduler !== 'top level' && scheduler !== RETURN))
      vm.refuse(
        'Running the main RunLoop inside a block, a timer or a task is not supported. ' +
          'Run it from the top level, before any await.',
      );
    vm.changes++;
    const timeout = timeoutOf(seconds);
    yield* ending === 'source'
      ? serveOneSource(vm, timeout)
      : serveMain(vm, timeout, ending === 'stop');
    return true;
  },
  'RunLoop.stopMain'({ simulator }) {
    const state = stateOf(simulator);
    state.mayReturn = true;
    state.stop?.();
  },
  'RunLoop.noteNextSource': noteNextSource,
};

accounted(THREADS, /^(Thread\.|_(note|adopt|start|sleep))/);
