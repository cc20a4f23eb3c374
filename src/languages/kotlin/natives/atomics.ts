/** The steps of `java.util.concurrent.atomic`. An atomic's first field holds its value. */

import { accounted } from '../../interpreter/accounts.ts';
import type { Instance } from '../../interpreter/frame.ts';
import { andThen, type Result, type Value } from '../../interpreter/result.ts';
import { calculate, type Numeric } from '../values/numbers.ts';
import type { Vm } from '../semantics/vm.ts';
import type { Natives } from './natives.ts';
import { accessAtomically, nameOf } from './threads.ts';

const ADVICE = 'Use $.updateAndGet or compareAndSet, which are one step.';

function access(vm: Vm, self: Instance, isWrite: boolean): Result {
  return accessAtomically(vm, undefined, self, '', isWrite, ADVICE);
}

function load(vm: Vm, self: Instance): Value {
  vm.footprint?.touch(self, false, 0);
  return self.slots[0];
}

function store(vm: Vm, self: Instance, value: Value): undefined {
  const name = nameOf(self);
  vm.footprint?.touch(self, true, 0);
  if (self.slots[0] !== value) vm.changes++;
  self.slots[0] = value;
  vm.recorder.act(`set ${name} to ${vm.simulator.caption(value)}`, name);
}

/** Replaces the value in one step, and gives the old one or the new. */
function exchange(
  vm: Vm,
  self: Instance,
  change: (old: Value) => Value,
  givesOld: boolean,
): Result {
  return andThen(access(vm, self, true), () => {
    vm.acquire(self);
    const old = load(vm, self);
    const value = change(old);
    store(vm, self, value);
    return givesOld ? old : value;
  });
}

function add(vm: Vm, self: Instance, delta: Numeric, givesOld: boolean): Result {
  return exchange(vm, self, (old) => calculate('+', old as Numeric, delta), givesOld);
}

export const ATOMICS: Natives = accounted({
  'AtomicReference.store': store,
  'AtomicReference.get': (vm: Vm, self: Instance) =>
    andThen(access(vm, self, false), () => load(vm, self)),
  'AtomicReference.set': (vm: Vm, self: Instance, value: Value) =>
    andThen(access(vm, self, true), () => store(vm, self, value)),
  'AtomicReference.getAndSet': (vm: Vm, self: Instance, value: Value) =>
    exchange(vm, self, () => value, true),
  'AtomicNumber.getAndAdd': (vm: Vm, self: Instance, delta: Numeric) => add(vm, self, delta, true),
  'AtomicNumber.addAndGet': (vm: Vm, self: Instance, delta: Numeric) => add(vm, self, delta, false),
  'AtomicNumber.getAndIncrement': (vm: Vm, self: Instance) => add(vm, self, 1, true),
  'AtomicNumber.getAndDecrement': (vm: Vm, self: Instance) => add(vm, self, -1, true),
  'AtomicNumber.incrementAndGet': (vm: Vm, self: Instance) => add(vm, self, 1, false),
  'AtomicNumber.decrementAndGet': (vm: Vm, self: Instance) => add(vm, self, -1, false),
});
