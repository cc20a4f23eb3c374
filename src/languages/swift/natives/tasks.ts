/** Starting, suspending and cancelling tasks. The library keeps their results. */

import type { FindingKind } from '../../../trace/findings.ts';
import { accounted } from '../../interpreter/accounts.ts';
import { andThen, finish, type Result, type Run, type Value } from '../../interpreter/result.ts';
import { preview } from '../runtime/preview.ts';
import { isOn, poolOf, queueOf } from '../runtime/executors.ts';
import type { Metatype } from '../runtime/generics.ts';
import { discard, retain, scoped } from '../runtime/memory.ts';
import { NUMBER_KINDS, numberOf, rawOf, type Scalar } from '../runtime/numbers.ts';
import { callClosure } from '../runtime/routine.ts';
import { HIGH, Resumer, Task } from '../runtime/task.ts';
import { Obj, Some, Struct, type Closure } from '../runtime/values.ts';
import type { Vm } from '../runtime/vm.ts';
import type { Natives } from '../runtime/library.ts';

const MEDIUM = 21;
/** A loop that ignores its cancellation spins. After so many turns, each takes a millisecond. */
const FREE_SPINS = 1000;

function currentTask(vm: Vm): Task {
  return vm.activity.task ?? vm.refuse('Awaiting is not supported here, outside any task.');
}

function start(
  vm: Vm,
  job: Obj<Task>,
  kind: string,
  priority: Value,
  isChild: boolean,
  locals: Some | null,
  operation: Closure,
  body: Closure,
): void {
  const parent = isChild ? vm.activity.task : undefined;
  const task = (job.state = new Task(vm, kind, rawOf(priority) as number, parent));
  task.activity.locals = locals?.value;
  parent?.children.add(task);
  retain(body);
  const executor = operation.routine.executorOf?.(vm, operation.slots) ?? poolOf(vm);
  task.start(executor, isChild ? 'child task' : kind, () =>
    andThen(callClosure(vm, discard(vm.stack, body)), () => void parent?.children.delete(task)),
  );
}

function* sleep(vm: Vm, _: Value, { value: delay }: Scalar<number>): Run {
  yield* finish(vm.point());
  const task = currentTask(vm);
  const resumer = new Resumer(task);
  const suspension = resumer.suspend('Task.sleep');
  if (task.cancellation) {
    resumer.resume({ delay: ++task.cancelledSleeps > FREE_SPINS ? 1 : undefined }, 'sleep');
    yield* suspension;
    return false;
  }
  let outcome: boolean | undefined;
  const gate = (join: () => void): void => (resumer.touch(), (outcome = true), join());
  const timer = resumer.resume({ delay, gate }, 'sleep')!;
  const unwatch = task.watchCancellation(() => {
    resumer.touch();
    if (outcome) return;
    outcome = false;
    timer.cancel();
    resumer.resume();
  });
  yield* suspension;
  unwatch();
  return outcome;
}

/** To await a task lends it the waiter's priority. */
function suspendFor(_: Vm, { state: resumer }: Obj<Resumer>, job: Some | null): Run {
  const { task } = resumer;
  const other = (job?.value as Obj<Task> | undefined)?.state;
  other?.escalate(task.priority);
  resumer.waitsFor = other ? [other] : [...task.children];
  return resumer.suspend(other ? other.title! : 'its children');
}

function watch(vm: Vm, self: Obj<() => void>, handler: Closure): Result {
  const run = (): Run => finish(scoped(vm, () => callClosure(vm, handler)));
  return andThen(vm.point(), () => {
    const task = currentTask(vm);
    if (task.cancellation) return run();
    self.state = task.watchCancellation(run);
    return undefined;
  });
}

export const TASKS: Natives = {
  '_Job._start': start,
  '_Job._finish'(vm, { state: task }: Obj<Task>, error: Some | null) {
    const isCancellation = error && preview(error).startsWith('CancellationError');
    if (error && !isCancellation) vm.recorder.act(`throw ${preview(error)} in ${task.title}`);
    if (error && !(isCancellation && task.cancellation))
      task.row?.cancelled(`${isCancellation ? 'cancelled by' : 'failed with'} ${preview(error)}`);
    task.isPending = false;
    task.row?.finished(isCancellation ? 'cancelled' : error ? 'failed' : 'completed');
  },
  '_Job._cancel': (vm, { state }: Obj<Task>, why: string) =>
    andThen(vm.point(), () => finish(state.cancel(why))),
  '_Job.isCancelled': (vm, { state }: Obj<Task>) =>
    andThen(vm.point(), () => state.cancellation !== undefined),
  'UnsafeCurrentTask.current': ({ activity: { task } }, meta: Metatype) =>
    task ? new Some(new Struct(meta, [task])) : null,
  'UnsafeCurrentTask.isCancelled': (_, { slots }: Struct) =>
    (slots[0] as Task).cancellation !== undefined,
  'UnsafeCurrentTask.cancel': (_, { slots }: Struct) =>
    finish((slots[0] as Task).cancel('by itself')),
  _isCancelled: (vm) => andThen(vm.point(), () => vm.activity.task?.cancellation !== undefined),
  _currentPriority(vm) {
    const isMain = isOn(vm, vm.simulator.dispatcher.main);
    return numberOf(
      NUMBER_KINDS.get('UInt8')!,
      vm.activity.task?.priority ?? (isMain ? HIGH : MEDIUM),
    );
  },
  _sleepTask: sleep,

  '_Resumer.init': (vm, meta: Metatype) =>
    Object.assign(new Obj(meta), { state: new Resumer(currentTask(vm)), phase: 'alive' }),
  '_Resumer.suspend(_:)': (_, { state }: Obj<Resumer>, reason: string) => state.suspend(reason),
  '_Resumer.suspend(for:)': suspendFor,
  '_Resumer.resume': (_, { state }: Obj<Resumer>) =>
    andThen(state.task.awaitLock(), () => void state.resume()),
  '_Resumer.audit'({ simulator, recorder }, { state }: Obj<Resumer>, message: string) {
    state.report = () => recorder.finding('never-resumed', message, state.site?.line);
    simulator.hangs.audit(state);
    simulator.hangs.inputPaths.add(state);
  },
  '_Resumer.report'(vm, { state }: Obj<Resumer>, kind: FindingKind, message: string) {
    vm.footprint?.giveUp();
    if (kind === 'resumed-twice') vm.crash(kind, message);
    vm.recorder.finding(kind, message, state.site?.line);
    state.report = () => {};
  },
  '_CancellationWatch._begin': watch,
  '_CancellationWatch._end': (vm, { state }: Obj<(() => void) | undefined>) =>
    andThen(currentTask(vm).awaitLock(), () => void state?.()),

  '_TaskLocalBinding.current': ({ activity: { locals } }) => (locals ? new Some(locals) : null),
  '_TaskLocalBinding.current=': ({ activity }, _, binding: Some | null) =>
    void (activity.locals = binding?.value),
  _requireIsolated(vm, _, actor: Obj) {
    const executor = queueOf(vm, actor);
    if (isOn(vm, executor)) return;
    const name = executor.thread ? 'MainActor' : executor.name;
    vm.crash(
      'wrong-thread',
      `Fatal error: Incorrect actor executor assumption; Expected '${name}' executor. This ran on ${vm.simulator.current!.queue.name}.`,
    );
  },
};

accounted(TASKS);
