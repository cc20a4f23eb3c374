import {
  after,
  andThen,
  finish,
  isRun,
  MISSING,
  type Result,
  type Run,
  type Value,
} from '../../interpreter/result.ts';
import type { Func, Nominal, Property } from '../types/declarations.ts';
import { each } from './control.ts';
import type { Metatype } from './generics.ts';
import { hold, unwind } from './memory.ts';
import { temporary } from './places.ts';
import { storeField } from './properties.ts';
import { callNative, evaluate, invoke, run, type Caller } from './routine.ts';
import { Obj, Some, Struct } from './values.ts';
import type { Vm } from './vm.ts';

/** Makes a value with `init`. `slots` starts with its type. */
export function construct(vm: Vm, init: Func, slots: Value[], caller?: Caller): Result {
  const meta = slots[0] as Metatype;
  const { node, owner, memberwise } = init;
  if (!node.body && !memberwise) return callNative(vm, init, slots);
  if (!owner!.isReference) return constructValue(vm, init, slots, caller);
  const object = hold(vm.stack, new Obj(meta));
  vm.noteMade(object);
  slots[0] = object;
  const result = run(vm, init, slots, object, caller);
  return isRun(result) ? after(result, giveObject, init, object) : giveObject(result, init, object);
}

/** @param result null if the initialiser failed */
function give(result: Value, { node }: Func, made: Value): Value {
  return result === null ? null : node.isFailable ? new Some(made) : made;
}

function giveObject(result: Value, init: Func, object: Obj): Value {
  if (result !== null) object.phase = 'alive';
  return give(result, init, object);
}

function constructValue(vm: Vm, init: Func, slots: Value[], caller?: Caller): Result {
  const meta = slots[0] as Metatype;
  const { node, owner, memberwise } = init;
  const isBlank = owner!.form === 'struct' && !node.body?.effects.delegates;
  const blank = isBlank
    ? new Struct(
        meta,
        meta.info!.fields.map(() => MISSING),
      )
    : MISSING;
  const self = temporary(vm, blank);
  slots[0] = self;
  const result = memberwise
    ? andThen(setMembers(vm, blank as Struct, memberwise, slots), () =>
        setDefaults(vm, blank as Struct, owner!),
      )
    : andThen(isBlank ? setDefaults(vm, blank as Struct, owner!) : undefined, () =>
        run(vm, init, slots, meta, caller),
      );
  return andThen(result, (outcome) => give(outcome, init, self.value));
}

function setMembers(vm: Vm, made: Struct, members: Property[], slots: Value[]): Result {
  return each(members, (member, index) => {
    const value = slots[index + 1];
    return value === MISSING
      ? setDefault(vm, made, member.backing ?? member)
      : setFirst(vm, made, member, value);
  });
}

/** Gives a property its first value, by way of its wrapper if it has one. */
export function setFirst(vm: Vm, made: Struct | Obj, property: Property, value: Value): Result {
  const { backing } = property;
  if (!backing) return storeField(vm, made, property, value);
  const wrapper = invoke(vm, backing.wrap!, [made.meta, value]);
  return andThen(wrapper, (wrapped) => setFirst(vm, made, backing, wrapped));
}

/** Evaluates the initial values of the classes from the instance's own up to `last`. */
export function setDefaults(vm: Vm, made: Struct | Obj, last: Nominal): Result {
  return each(defaultsOf(made.meta.info!, last), (field) => setDefault(vm, made, field));
}

const defaults = new WeakMap<Nominal, Map<Nominal, Property[]>>();

function defaultsOf(info: Nominal, last: Nominal): Property[] {
  const known = defaults.get(info) ?? defaults.set(info, new Map()).get(info)!;
  let fields = known.get(last);
  if (!fields) {
    const above = info === last ? undefined : info.superclass?.info;
    const own = info.fields.filter(({ owner, initializer }) => owner === info && initializer);
    known.set(last, (fields = [...own, ...(above ? defaultsOf(above, last) : [])]));
  }
  return fields;
}

function setDefault(vm: Vm, made: Struct | Obj, field: Property): Result {
  const { initializer, isLazy, slot } = field;
  if (!initializer || isLazy || made.slots[slot] !== MISSING) return undefined;
  const { stack } = vm;
  const mark = stack.length;
  const value = evaluate(vm, initializer, made.meta);
  if (isRun(value)) return storeDefaultAfter(value, vm, made, field, mark);
  storeField(vm, made, field, value, field.line);
  return unwind(vm, stack, mark);
}

function* storeDefaultAfter(
  run: Run,
  vm: Vm,
  made: Struct | Obj,
  field: Property,
  mark: number,
): Run {
  storeField(vm, made, field, yield* run, field.line);
  return yield* finish(unwind(vm, vm.stack, mark));
}
