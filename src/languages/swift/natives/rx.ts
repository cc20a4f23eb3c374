/** What RxSwift cannot say in Swift: its locks, its debug warnings, and calls of any arity. */

import { SimMonitor } from '../../../platform/monitor.ts';
import { perSimulator } from '../../../simulator/per-simulator.ts';
import type { SimThread } from '../../../simulator/thread.ts';
import { print } from '../../interpreter/console.ts';
import { andThen, type Result, type Run, type Value } from '../../interpreter/result.ts';
import type { Row } from '../../interpreter/row.ts';
import type { Scalar } from '../runtime/numbers.ts';
import { callClosure } from '../runtime/routine.ts';
import { Tuple, type Closure, type List, type Obj, type Some } from '../runtime/values.ts';
import type { Vm } from '../runtime/vm.ts';
import type { Natives } from '../runtime/library.ts';

type RowObject = Obj<{ row: Row }>;

const locksOf = perSimulator(() => new WeakMap<Obj, SimMonitor>());
/** For each receiver, the thread of each event that it is in the middle of. */
const sendersOf = perSimulator(() => new WeakMap<Obj, SimThread[]>());

function threadOf({ simulator }: Vm): SimThread {
  return simulator.current!.thread!;
}

function lockOf({ simulator }: Vm, owner: Obj): SimMonitor {
  const locks = locksOf(simulator);
  if (!locks.has(owner)) {
    const { name } = owner.meta.info!;
    const nameOf = (): string => owner.label ?? (name.startsWith('_') ? 'an Rx operator' : name);
    locks.set(owner, new SimMonitor(simulator, { nameOf, noun: 'lock', isQuiet: true }));
  }
  return locks.get(owner)!;
}

function* waitFor(lock: SimMonitor): Run<void> {
  yield* lock.lock();
}

function beginEvent(vm: Vm, _: unknown, receiver: Obj): Result {
  const [all, thread] = [sendersOf(vm.simulator), threadOf(vm)];
  const senders = all.get(receiver) ?? all.set(receiver, []).get(receiver)!;
  if (senders.length === 0) return void senders.push(thread);
  const anomalies = new Set(
    senders.map((other) => (other === thread ? 'Reentrancy' : 'Synchronization')),
  );
  senders.push(thread);
  const lines = [...anomalies].sort().map((kind) => `⚠️ ${kind} anomaly was detected.\n`);
  return lines.length > 0 ? print(vm, 'log', lines.join('')) : undefined;
}

export const RX: Natives = {
  '_Row._repeat'(vm, { state }: RowObject, value: Value, original: RowObject, deliver: Closure) {
    const last = original.state.row.last;
    const source = last?.value === value ? last?.event : undefined;
    return state.row.next(value, () => callClosure(vm, deliver), source);
  },
  _rxLock(vm, _, owner: Obj) {
    const lock = lockOf(vm, owner);
    return andThen(vm.point(), () => (lock.tryLock() ? undefined : waitFor(lock)));
  },
  _rxUnlock: (vm, _, owner: Obj) => lockOf(vm, owner).unlock(),
  _rxAtomically({ simulator: { order } }, _, owner: Obj) {
    order.acquire(owner);
    order.release(owner);
  },
  _rxBeginEvent: beginEvent,
  _rxEndEvent(vm, _, receiver: Obj) {
    const senders = sendersOf(vm.simulator).get(receiver)!;
    senders.splice(senders.lastIndexOf(threadOf(vm)), 1);
  },
  _rxThread: (vm) => vm.identityOf(threadOf(vm)),
  _rxCast: (_vm, _, value: Value) => value,
  _rxSpread: (vm, _, { slots }: List, selector: Some | null) =>
    selector ? callClosure(vm, selector.value as Closure, ...slots) : new Tuple([...slots]),
  _rxTimestamp: (_vm, _, seconds: Scalar<number>) =>
    new Date(seconds.value * 1000).toISOString().slice(0, -1).replace('T', ' '),
};
