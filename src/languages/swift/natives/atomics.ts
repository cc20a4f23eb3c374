/** The steps of `Atomic`, whose one field holds its value. */

import { accounted } from '../../interpreter/accounts.ts';
import { andThen, type Result, type Value } from '../../interpreter/result.ts';
import { isLess } from '../runtime/equality.ts';
import type { Natives } from '../runtime/library.ts';
import { hold } from '../runtime/memory.ts';
import { arithmetic } from '../runtime/numbers.ts';
import { Ref } from '../runtime/places.ts';
import { Tuple, type EnumValue, type Obj } from '../runtime/values.ts';
import type { Vm } from '../runtime/vm.ts';

const OLD_AND_NEW = ['oldValue', 'newValue'];

function load(vm: Vm, self: Obj, { enumCase: { name } }: EnumValue): Value {
  if (name !== 'relaxed' && name !== 'releasing') vm.acquire(self);
  vm.footprint?.touch(self, false, 0);
  return hold(vm.stack, self.slots[0]);
}

function write(vm: Vm, self: Obj, value: Value, { enumCase: { name } }: EnumValue): void {
  if (name !== 'relaxed' && name !== 'acquiring') vm.release(self);
  new Ref(self, 0).set(vm, value);
}

function updating(change: (vm: Vm, old: Value, operand: Value) => Value): Natives[string] {
  return (vm, self: Obj, operand: Value, ordering: EnumValue): Result =>
    andThen(vm.point(), () => {
      const old = load(vm, self, ordering);
      const value = change(vm, old, operand);
      write(vm, self, value, ordering);
      return new Tuple([old, value], OLD_AND_NEW);
    });
}

export const ATOMICS: Natives = accounted({
  'Atomic.load': (vm: Vm, self: Obj, ordering: EnumValue) =>
    andThen(vm.point(), () => load(vm, self, ordering)),
  'Atomic.write': write,
  'Atomic.add': updating(arithmetic('+')),
  'Atomic.subtract': updating(arithmetic('-')),
  'Atomic.wrappingAdd': updating(arithmetic('&+')),
  'Atomic.wrappingSubtract': updating(arithmetic('&-')),
  'Atomic.max': updating((vm, old, operand) => (isLess(vm, old, operand) ? operand : old)),
  'Atomic.min': updating((vm, old, operand) => (isLess(vm, operand, old) ? operand : old)),
});
