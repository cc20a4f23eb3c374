/** Gets a coroutine's next stretch onto the thread that its dispatcher chooses. */

import { Fifo } from '../../../../simulator/fifo.ts';
import type { Outcome } from '../../../../simulator/outcome.ts';
import type { Task } from '../../../../simulator/task.ts';
import type { SimThread } from '../../../../simulator/thread.ts';
import type { Fiber } from '../../../interpreter/fiber.ts';
import type { Instance } from '../../../interpreter/frame.ts';
import { finish, andThen, type Result, type Run, type Value } from '../../../interpreter/result.ts';
import type { Vm } from '../../semantics/vm.ts';
import { postingsOf, sharedLane, type Lane, type Posting } from '../lanes.ts';
import type { Context } from './context.ts';

type Body = () => Result | void;

/** For each thread that is running an unconfined coroutine, those that it resumed meanwhile. */
const unconfined = new WeakMap<SimThread, Fifo<Body>>();

/** The lane of one of the library's own dispatchers. */
export function laneOf(vm: Vm, dispatcher: Instance | undefined): Lane | undefined {
  return vm.isA(dispatcher, 'LaneDispatcher')
    ? (vm.get(dispatcher, 'lane') as Instance<Lane>).state
    : undefined;
}

export function isDispatchNeeded({ vm, dispatcher, value }: Context): boolean {
  if (vm.isA(dispatcher, 'LaneDispatcher') && !vm.isA(dispatcher, 'MainCoroutineDispatcher'))
    return true;
  return (
    vm.atOnce('isDispatchNeeded', () => vm.send(dispatcher, 'isDispatchNeeded', value)) === true
  );
}

/** Runs `body` where `context` says: here and now, or in a new task. */
export function intercept(context: Context, posting: Posting, body: Body): Result | void {
  if (!context.dispatcher) return body();
  return isDispatchNeeded(context)
    ? dispatch(context, posting, body)
    : runUnconfined(context.vm, body);
}

export function dispatch(context: Context, posting: Posting, body: Body): Result {
  const { vm, dispatcher } = context;
  const lane = laneOf(vm, dispatcher);
  if (lane) return void lane.post(body, posting);
  const runnable = vm.runnable(body, true);
  postingsOf(vm.simulator).set(runnable, posting);
  return vm.send(dispatcher, 'dispatch', context.value, runnable);
}

/** A coroutine that another unconfined one resumes waits its turn, so that the stack stays short. */
function* runUnconfined(vm: Vm, body: Body): Run<void> {
  const thread = vm.simulator.current!.thread!;
  const waiting = unconfined.get(thread);
  if (waiting) return waiting.push(body);
  const queue = new Fifo<Body>();
  unconfined.set(thread, queue);
  try {
    for (let next: Body | undefined = body; next; next = queue.shift()) yield* finish(next());
  } finally {
    unconfined.delete(thread);
  }
}

/** Whether other unconfined coroutines are waiting for this thread. */
export function hasUnconfinedWork(vm: Vm): boolean {
  return (unconfined.get(vm.simulator.current!.thread!)?.size ?? 0) > 0;
}

/** Lets `runBlocking` serve coroutines, though an unconfined one called it. */
export function* apartFromUnconfined(vm: Vm, run: Run<void>): Run<void> {
  const thread = vm.simulator.current!.thread!;
  const waiting = unconfined.get(thread);
  unconfined.delete(thread);
  yield* run;
  if (waiting) unconfined.set(thread, waiting);
}

/**
 * Runs `body` after `millis`, on the dispatcher if that keeps time itself. It is told whether it is.
 * @param mayUsePool whether a pool's own thread will do, which spares the timeline a hop
 */
export function afterDelay(
  { vm, dispatcher }: Context,
  posting: Posting,
  mayUsePool: boolean,
  body: (isOnDispatcher: boolean) => Result | void,
): Task {
  const own = dispatcher && (vm.get(dispatcher, 'timerLane') as Instance<Lane> | null)?.state;
  const lane = own ?? (mayUsePool ? laneOf(vm, dispatcher) : undefined);
  return (lane ?? sharedLane(vm, 'DefaultExecutor')).post(() => body(lane !== undefined), posting);
}

/** Runs a coroutine on this thread until it suspends or ends. */
export function* proceed(fiber: Fiber, context: Context, outcome?: Outcome): Run<void> {
  const { vm, threadElements, job } = context;
  const { recorder } = vm;
  const task = vm.simulator.current!;
  const [outer, { site }] = [task.context, recorder];
  const saved: Value[] = [];
  for (const element of threadElements)
    saved.push(yield* finish(vm.send(element, 'updateThreadContext', context.value)));
  task.context = { coroutine: job?.row ?? fiber, queue: task.queue };
  job?.row?.running();
  yield* fiber.resume(outcome);
  task.context = outer;
  recorder.reach(site);
  for (const element of threadElements.toReversed()) {
    yield* finish(
      andThen(
        vm.send(element, 'restoreThreadContext', context.value, saved.pop()),
        () => undefined,
      ),
    );
  }
}
