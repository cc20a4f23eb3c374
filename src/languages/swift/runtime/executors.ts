/** Which executor code belongs on, and getting there. */

import { cooperativeQueueOf, createActorQueue } from '../../../platform/executors.ts';
import { perSimulator } from '../../../simulator/per-simulator.ts';
import type { SimQueue } from '../../../simulator/queue.ts';
import type { Storage } from '../../interpreter/frame.ts';
import { andThen, type Result, type Value } from '../../interpreter/result.ts';
import type { Func, Member, Nominal, Property } from '../types/declarations.ts';
import { isolatedParameterOf, isolationOf } from '../types/isolation.ts';
import { always } from './memory.ts';
import type { Activation } from './routine.ts';
import { Obj, Some } from './values.ts';
import type { Vm } from './vm.ts';

const queuesOf = perSimulator(() => new WeakMap<Obj | Nominal, SimQueue>());

export function poolOf({ simulator }: Vm): SimQueue {
  return cooperativeQueueOf(simulator);
}

/** The queue of an actor, or of a global actor. */
export function queueOf({ simulator }: Vm, actor: Obj | Nominal): SimQueue {
  const info = actor instanceof Obj ? actor.meta.info! : actor;
  if (info.builtIn === 'MainActor') return simulator.dispatcher.main;
  const key = info.node.modifiers.has('@globalActor') ? info : actor;
  let queue = queuesOf(simulator).get(key);
  if (!queue) {
    const name = (key instanceof Obj && key.label) || info.name;
    queuesOf(simulator).set(key, (queue = createActorQueue(simulator, name)));
    simulator.footprint?.alias(queue, key);
  }
  return queue;
}

/** The executor that `member` is isolated to, if any. */
export function executorOf(vm: Vm, member: Member, self: Value): SimQueue | undefined {
  const isolation = isolationOf(member);
  if (isolation !== 'self') return isolation && queueOf(vm, isolation);
  return self instanceof Obj && self.phase !== 'freed' ? queueOf(vm, self) : undefined;
}

/** The executor that a call of `func` is isolated to: by a parameter, or as a member. */
export function executorOfCall(vm: Vm, func: Func, slots: Value[]): SimQueue | undefined {
  const index = isolatedParameterOf(func);
  if (index < 0) return executorOf(vm, func, slots[0]);
  const given = slots[index + 1];
  const actor = given instanceof Some ? given.value : given;
  return actor instanceof Obj ? queueOf(vm, actor) : undefined;
}

export function hop(vm: Vm, executor: SimQueue | undefined): Result {
  if (!executor || vm.simulator.current!.queue === executor) return undefined;
  return vm.activity.task?.hop(executor);
}

/** Runs `call` on `executor`, if there is one, and then goes back to the caller's own. */
export function awaiting(
  frame: Activation,
  executor: SimQueue | undefined,
  call: () => Result,
): Result {
  const { vm } = frame;
  const { site } = vm.recorder;
  return always(
    () => andThen(hop(vm, executor), call),
    () => (vm.recorder.reach(site), hop(vm, frame.executor)),
  );
}

export function isOn({ simulator }: Vm, executor: SimQueue): boolean {
  const { current } = simulator;
  return executor.thread ? current!.thread === executor.thread : current!.isOn(executor);
}

export function checkIsolation(vm: Vm, property: Property, owner: Storage, verb: string): void {
  if (!isolationOf(property)) return;
  if (owner instanceof Obj && owner.phase !== 'alive') return vm.footprint?.touchAll();
  const executor = executorOf(vm, property, owner)!;
  if (isOn(vm, executor)) return;
  const isMain = executor === vm.simulator.dispatcher.main;
  vm.recorder.finding(
    'wrong-thread',
    `"${property.shownName}" was ${property.wrap ? 'used' : verb} on ${vm.simulator.current!.queue.name}, but it is isolated to ` +
      `${isMain ? 'the main actor' : `the actor ${executor.name}`}. Swift 6 would refuse this code, or trap here. ` +
      (isMain
        ? 'Go there first, with Task { @MainActor in … } or await MainActor.run { … }. ' +
          'In Swift 6, a callback written in a main-actor type must also be @Sendable, or it traps before that.'
        : 'Give the actor a method for this, and await it.'),
  );
}
