/** Reading and writing a property or a subscript, whatever stands behind it. */

import type { Storage } from '../../interpreter/frame.ts';
import {
  after,
  andThen,
  isRun,
  MISSING,
  type Result,
  type Value,
} from '../../interpreter/result.ts';
import type { Func, Property, Strength } from '../types/declarations.ts';
import { membersNamed } from '../types/lookup.ts';
import { setFirst } from './construction.ts';
import { checkIsolation } from './executors.ts';
import { globalOf } from './globals.ts';
import { hold, scoped } from './memory.ts';
import { ComputedPlace, LatePlace, noteLine, Ref, SharedPlace, type Place } from './places.ts';
import { invoke, makeCase, type Caller } from './routine.ts';
import type { Metatype } from './generics.ts';
import { Obj, Some, Struct, Uncounted, type Box } from './values.ts';
import type { Vm } from './vm.ts';

export function weaken(value: Value, strength: Strength): Value {
  return strength === 'strong' ? value : new Uncounted(value);
}

/** The value of a variable whose slot holds `content`, kept alive for the caller. */
export function load(vm: Vm, content: Value, strength: Strength, name: string): Value {
  if (content === MISSING) vm.stop('compile-error', `"${name}" is used before it has a value.`);
  if (!(content instanceof Uncounted)) return hold(vm.stack, content);
  vm.footprint?.touchAll();
  const { target } = content;
  const object = target instanceof Some ? target.value : target;
  if (!(object instanceof Obj)) return target;
  // Whether it is still there can depend on which thread goes first.
  vm.simulator.points.noteSync();
  if (object.phase !== 'freed') return hold(vm.stack, target);
  if (strength === 'weak') return null;
  return vm.trap(
    `Attempted to read an unowned reference but object "${name}" was already deallocated`,
  );
}

/** The place of a `weak` or `unowned` variable, given that of its slot. */
export function uncounted(
  vm: Vm,
  slot: Ref | SharedPlace,
  strength: Strength,
  name: string,
): Place {
  return new ComputedPlace(
    () => load(vm, (slot instanceof Ref ? slot : slot.ref).value, strength, name),
    (value) => slot.set(vm, new Uncounted(value)),
  );
}

export function storeField(
  vm: Vm,
  owner: Storage,
  field: Property,
  value: Value,
  line?: number,
): undefined {
  if (field.home.isProgram) vm.name(value, field.shownName);
  new Ref(owner, field.slot).set(vm, weaken(value, field.strength));
  if (line && field.home.isProgram) noteLine(owner, field.slot, line);
}

/** @param self a `Ref`, if the getter is mutating */
export function getProperty(vm: Vm, property: Property, self: Value, caller?: Caller): Result {
  if (property.getter) return invoke(vm, property.getter, [self], caller);
  if (property.enumCase) return makeCase(self as Metatype, property, []);
  if (!property.isStored) return getProperty(vm, inherited(property), self, caller);
  if (property.isStatic || !property.owner) {
    const box = globalOf(vm, property);
    return isRun(box) ? after(box, readGlobal, vm, property) : readGlobal(box, vm, property);
  }
  const { isLazy, slot } = property;
  const owner = (self instanceof Ref ? (isLazy ? self.own(vm) : self.value) : self) as Obj | Struct;
  return isLazy ? readLazy(vm, owner, property) : read(vm, owner, slot, property);
}

function readGlobal(box: Value, vm: Vm, property: Property): Value {
  return read(vm, box as Box, 0, property);
}

function readLazy(vm: Vm, owner: Obj | Struct, property: Property): Result {
  const { slot } = property;
  return andThen(initialiseLazy(vm, owner, property), () => read(vm, owner, slot, property));
}

function read(vm: Vm, owner: Storage, slot: number, property: Property): Value {
  const content = owner.slots[slot];
  if (vm.footprint && !(owner instanceof Struct)) vm.footprint.touch(owner, false, slot);
  const { isMutable } = property;
  if (isMutable && isWatched(property, owner)) {
    checkIsolation(vm, property, owner, 'read');
    vm.use(owner, slot, property.shownName, false);
  }
  const isSteady = !isMutable && content !== MISSING && !(content instanceof Uncounted);
  return isSteady ? content : load(vm, content, property.strength, property.name);
}

/** A struct's field is watched through the variable that holds the struct. */
function isWatched({ home, owner, isStatic }: Property, holder: Storage): boolean {
  if (!home.isProgram) return false;
  return !owner || isStatic || (holder instanceof Obj && holder.phase !== 'freed');
}

function initialiseLazy(vm: Vm, owner: Obj | Struct, property: Property): Result {
  const { initializer, slot, shownName } = property;
  if (owner.slots[slot] !== MISSING) return undefined;
  vm.footprint?.touchAll();
  if (isWatched(property, owner)) vm.use(owner, slot, shownName, false);
  return andThen(invoke(vm, initializer!, [owner]), (value) => {
    if (isWatched(property, owner)) vm.use(owner, slot, shownName, true);
    return storeField(vm, owner, property, value, property.line);
  });
}

/** What an override that only adds observers stands on. */
function inherited({ owner, name }: Property): Property {
  return membersNamed(owner!.superclass!, name, [])[0]!.member as Property;
}

/**
 * @param self a `Ref`, if to set the property changes the value that has it
 * @param isDirect for its own type's initialiser, or its own observer, where no observer is called
 */
export function placeOf(
  vm: Vm,
  property: Property,
  self: Value,
  caller?: Caller,
  isDirect = false,
): Place {
  const { isStored, isStatic, isLazy, getter, willSet, didSet, backing, slot } = property;
  const isPlain = isStored && !isStatic && !isLazy && !getter && !willSet && !didSet && !backing;
  return isPlain && self instanceof Obj
    ? slotPlace(vm, self, slot, property)
    : anyPlace(vm, property, self, caller, isDirect);
}

function anyPlace(
  vm: Vm,
  property: Property,
  self: Value,
  caller: Caller | undefined,
  isDirect: boolean,
): Place {
  const { willSet, didSet, backing } = property;
  const owner = self instanceof Ref ? self.value : self;
  if (isDirect && backing?.wrap && (owner as Obj).slots?.[backing.slot] === MISSING)
    return new ComputedPlace(
      () => load(vm, MISSING, 'strong', property.name),
      (value) =>
        setFirst(vm, self instanceof Ref ? self.own<Struct>(vm) : (self as Obj), property, value),
    );
  const place = (): Place => unobservedPlace(vm, property, self, caller);
  if (isDirect || (!willSet && !didSet)) return place();

  const get = (): Result => getProperty(vm, property, self, caller);
  const tell = (observer: Func | undefined, value: Value): Result =>
    observer && invoke(vm, observer, [self, value], caller);
  const needsOld =
    didSet &&
    (didSet.node.body!.effects.usesOldValue || didSet.node.parameters[0]!.name !== 'oldValue');
  const set = (value: Value): Result =>
    andThen(needsOld ? get() : undefined, (old) =>
      andThen(tell(willSet, value), () =>
        andThen(
          scoped(vm, () => place().set(vm, value)),
          () => tell(didSet, old),
        ),
      ),
    );
  if (willSet || needsOld) return new ComputedPlace(get, set);
  return {
    set: (_, value) => set(value),
    modify: (_, use) =>
      andThen(
        scoped(vm, () => place().modify(vm, use)),
        (result) => andThen(tell(didSet, undefined), () => result),
      ),
  };
}

function unobservedPlace(vm: Vm, property: Property, self: Value, caller?: Caller): Place {
  const { getter, setter, isStored, isStatic, owner, slot } = property;
  if (getter) return accessorPlace(vm, getter, setter!, [self], caller);
  if (!isStored) return placeOf(vm, inherited(property), self, caller);
  if (isStatic || !owner)
    return new LatePlace(() =>
      andThen(globalOf(vm, property), (box) => slotPlace(vm, box as Box, 0, property)),
    );
  const value = self instanceof Ref ? self.value : self;
  const holder = value instanceof Obj ? value : (self as Ref).own<Struct>(vm);
  const place = slotPlace(vm, holder, slot, property);
  if (!property.isLazy) return place;
  return {
    set: (_, given) => place.set(vm, given),
    modify: (_, use) =>
      andThen(initialiseLazy(vm, holder, property), () => place.modify(vm, use) as Result),
  };
}

function slotPlace(vm: Vm, holder: Storage, slot: number, property: Property): Place {
  const { strength, name, shownName } = property;
  const isShared = isWatched(property, holder);
  if (isShared) checkIsolation(vm, property, holder, 'written');
  const place = isShared ? new SharedPlace(holder, slot, shownName) : new Ref(holder, slot);
  return strength === 'strong' ? place : uncounted(vm, place, strength, name);
}

/** @param slots `self`, and a subscript's arguments */
export function accessorPlace(
  vm: Vm,
  getter: Func,
  setter: Func,
  slots: Value[],
  caller?: Caller,
): Place {
  return new ComputedPlace(
    () => invoke(vm, getter, [...slots], caller),
    (value) => invoke(vm, setter, [...slots, value], caller),
  );
}
