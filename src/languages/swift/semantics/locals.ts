/** Reading, changing and binding a local variable. */

import { touching } from '../../interpreter/accounts.ts';
import { operandsOf, slotCode, valuesOf } from '../../interpreter/operands.ts';
import { MISSING, type Value } from '../../interpreter/result.ts';
import { hold } from '../runtime/memory.ts';
import { boxed, Ref, SharedPlace, type Place } from '../runtime/places.ts';
import { load, uncounted, weaken } from '../runtime/properties.ts';
import type { Activation } from '../runtime/routine.ts';
import type { Box } from '../runtime/values.ts';
import { tidy, type Expr } from './expr.ts';
import type { Layout, Local, Scope } from './scope.ts';

type Read = (frame: Activation) => Value;

/** Gives what the variable's slot holds, as the code in `layout` reaches it. */
export function slotOf(local: Local, layout: Layout): Read {
  const { slot } = local;
  if (local.layout === layout) return slotCode(slot);
  const index = layout.captures.indexOf(local);
  return ({ captures }) => captures[index];
}

/** Gives what a closure or a local function takes from the code in `layout`. */
export function capturesOf(inner: Layout, layout: Layout): (frame: Activation) => Value[] {
  const reads = operandsOf(inner.captures.map((local) => slotOf(local, layout)));
  return (frame) => valuesOf(reads, frame) as Value[];
}

export function localExpr(local: Local, { layout }: Scope): Expr {
  const { kind, name, type, strength, isImplicitlyUnwrapped, isSelf } = local;
  layout.uses.add(local);
  local.isCaptured ||= local.layout !== layout;
  const isShared = (): boolean => local.isCaptured === true && layout.isProgram;
  // The closure may run on several threads, and only the caller's footprint has the variable.
  const isLentOn = local.layout !== layout && layout.isProgram;
  const emit = (): Read => {
    const read = slotOf(local, layout);
    if (kind === 'ref')
      return (frame) => {
        if (isLentOn) frame.vm.footprint?.touchAll();
        return load(frame.vm, (read(frame) as Ref).value, 'strong', name);
      };
    if (kind === 'value')
      return strength === 'strong' ? read : (frame) => load(frame.vm, read(frame), strength, name);
    const isWatched = isShared();
    return (frame) => {
      const box = read(frame) as Box;
      frame.vm.footprint?.touch(box, false, 0);
      if (isWatched) frame.vm.use(box, 0, name, false);
      return load(frame.vm, box.slots[0], strength, name);
    };
  };
  const place = (): Read => {
    const read = slotOf(local, layout);
    if (kind === 'ref') return isLentOn ? (frame) => unaccounted(read(frame) as Ref) : read;
    const isWatched = isShared();
    return (frame) => {
      const box = read(frame) as Box;
      const slot = isWatched ? new SharedPlace(box, 0, name) : new Ref(box, 0);
      return strength === 'strong' ? slot : uncounted(frame.vm, slot, strength, name);
    };
  };
  const role = isSelf ? 'self' : undefined;
  return {
    type,
    name,
    role,
    isImplicitlyUnwrapped,
    emit: () => tidy(emit()),
    place: kind === 'value' ? undefined : place,
  };
}

/** Whatever changes `ref` through this may touch anything, until it has ended. */
function unaccounted(ref: Ref): Place {
  return {
    set: (vm, value) => touching(vm.footprint, () => ref.set(vm, value)),
    modify: (vm, use) => touching(vm.footprint, () => use(ref)),
  };
}

/** Gives the variable its first value, which it keeps until its scope ends. */
export function bind(local: Local, frame: Activation, value: Value): void {
  const { kind, name, slot, strength, layout } = local;
  if (layout.isProgram && !name.endsWith(' ')) frame.vm.name(value, name);
  const content = value === MISSING ? value : weaken(value, strength);
  frame.slots[slot] = hold(frame.stack, kind === 'box' ? boxed(frame.vm, content) : content);
}
