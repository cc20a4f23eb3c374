/** Where a value can be stored, or changed in place. */

import { touching } from '../../interpreter/accounts.ts';
import type { Storage } from '../../interpreter/frame.ts';
import { andThen, MISSING, type Result, type Value } from '../../interpreter/result.ts';
import { always, discard, hold, retain } from './memory.ts';
import { Box, Counted, Obj, type Copyable } from './values.ts';
import type { Activity, Vm } from './vm.ts';

export type Use = (ref: Ref) => Result | void;

export interface Place {
  set(vm: Vm, value: Value): Result | void;
  /** Lends the value to `use`, as an `inout` argument is lent. */
  modify(vm: Vm, use: Use): Result | void;
}

/** One slot, whose owner has been made the only holder of it. An `inout` parameter is one. */
export class Ref implements Place {
  readonly storage: Storage;
  readonly index: number;

  constructor(storage: Storage, index: number) {
    this.storage = storage;
    this.index = index;
  }

  get value(): Value {
    return this.storage.slots[this.index];
  }

  set(vm: Vm, value: Value): void {
    const { storage, index } = this;
    const old = storage.slots[index];
    if (this.#isShareable) vm.footprint?.touch(storage, true, index);
    storage.slots[index] = retain(value);
    if (old instanceof Counted) discard(vm.stack, old);
    if (value instanceof Counted) noteLine(storage, index, vm.recorder.site?.line);
    vm.changes++;
  }

  modify({ footprint }: Vm, use: Use): Result | void {
    if (!footprint || !this.#isShareable) return use(this);
    return touching(footprint, () => use(this), this.storage, this.index);
  }

  /** Its value, copied first if anything else holds that too. */
  own<T extends Copyable>(vm: Vm): T {
    const value = this.value as T;
    if (value === MISSING) vm.stop('compile-error', 'This is changed before it has a value.');
    if (this.#isShareable) vm.footprint?.touch(this.storage, true, this.index);
    vm.changes++;
    if (value.count === 1) return value;
    const copy = retain(value.copy());
    vm.spend(copy.slots.length / 64);
    value.count--;
    return (this.storage.slots[this.index] = copy as T);
  }

  /** A part of a value is reached only through the variable that holds the whole. */
  get #isShareable(): boolean {
    return this.storage instanceof Obj || this.storage instanceof Box;
  }
}

export function noteLine(storage: Storage, index: number, line: number | undefined): void {
  if (storage instanceof Obj) (storage.lines ??= [])[index] = line;
  else if (storage instanceof Box) storage.line = line;
}

/** A slot that other code can reach too: a field, a global, or a captured variable. */
export class SharedPlace implements Place {
  readonly ref: Ref;
  readonly name: string;

  constructor(storage: Storage, index: number, name: string) {
    this.ref = new Ref(storage, index);
    this.name = name;
  }

  set(vm: Vm, value: Value): void {
    const { ref } = this;
    vm.use(ref.storage, ref.index, this.name, true);
    ref.set(vm, value);
  }

  modify(vm: Vm, use: Use): Result | void {
    const { ref } = this;
    vm.use(ref.storage, ref.index, this.name, true);
    if (ref.value instanceof Counted) noteLine(ref.storage, ref.index, vm.recorder.site?.line);
    const { exclusives } = vm;
    const change: [Ref, Activity] = [ref, vm.activity];
    exclusives.push(change);
    return always(
      () => ref.modify(vm, use),
      () => void exclusives.splice(exclusives.lastIndexOf(change), 1),
    );
  }
}

/** A part of a value, such as a struct's field or an array's element. */
export class PartPlace implements Place {
  readonly #whole: Place;
  readonly #partOf: (whole: Ref) => Place;

  constructor(whole: Place, partOf: (whole: Ref) => Place) {
    [this.#whole, this.#partOf] = [whole, partOf];
  }

  set(vm: Vm, value: Value): Result | void {
    return this.#whole.modify(vm, (whole) => this.#partOf(whole).set(vm, value));
  }

  modify(vm: Vm, use: Use): Result | void {
    return this.#whole.modify(vm, (whole) => this.#partOf(whole).modify(vm, use));
  }
}

/** What is read and written by code. To change it is to get it, change that, and set it. */
export class ComputedPlace implements Place {
  readonly #get: () => Result;
  readonly #set: (value: Value) => Result | void;

  constructor(get: () => Result, set: (value: Value) => Result | void) {
    [this.#get, this.#set] = [get, set];
  }

  set(_: Vm, value: Value): Result | void {
    return this.#set(value);
  }

  modify(vm: Vm, use: Use): Result {
    return andThen(this.#get(), (value) => {
      const ref = temporary(vm, value);
      return always(
        () => use(ref),
        () => this.#set(ref.value),
      );
    });
  }
}

/** A place that is known only once `find` has run, such as a lazy property. */
export class LatePlace implements Place {
  readonly #find: () => Result;

  constructor(find: () => Result) {
    this.#find = find;
  }

  set(vm: Vm, value: Value): Result {
    return andThen(this.#find(), (place) => (place as Place).set(vm, value) as Result);
  }

  modify(vm: Vm, use: Use): Result {
    return andThen(this.#find(), (place) => (place as Place).modify(vm, use) as Result);
  }
}

export function temporary(vm: Vm, value: Value): Ref {
  return new Ref(hold(vm.stack, boxed(vm, value)), 0);
}

export function boxed(vm: Vm, value: Value): Box {
  const box = new Box(value);
  vm.footprint?.made(box);
  return box;
}
