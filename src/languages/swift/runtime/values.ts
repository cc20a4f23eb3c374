/**
 * What a Swift value is at run time. `Int` is a number, or a bigint where that would not be exact.
 * `Bool` and `String` are the host's, `nil` is null, and `()` is undefined.
 */

import type { Storage } from '../../interpreter/frame.ts';
import { MISSING, type Value } from '../../interpreter/result.ts';
import type { Label } from '../syntax/tree.ts';
import type { EnumCase } from '../types/declarations.ts';
import type { Generics, Metatype } from './generics.ts';
import type { Routine } from './routine.ts';

/**
 * What has a reference count. For an object, that decides its life. Any other value counts its
 * parts only while its own count is above zero, and is copied before a change if that is above one.
 */
export abstract class Counted implements Storage {
  // Only declared, so that each is set once. The host is slow to set a field of so many classes.
  declare readonly slots: Value[];
  declare locations: Storage['locations'];
  declare count: number;

  constructor(slots: Value[]) {
    this.slots = slots;
    this.locations = undefined;
    this.count = 0;
  }

  /** All that it holds. */
  get parts(): Value[] {
    return this.slots;
  }
}

export abstract class Copyable extends Counted {
  abstract copy(): Copyable;
}

/** An optional that is not nil. */
export class Some extends Copyable {
  constructor(value: Value) {
    super([value]);
  }

  get value(): Value {
    return this.slots[0];
  }

  copy(): Some {
    return new Some(this.value);
  }
}

export class Tuple extends Copyable {
  readonly labels: Label[];

  constructor(slots: Value[], labels: Label[] = []) {
    super(slots);
    this.labels = labels;
  }

  copy(): Tuple {
    return new Tuple(this.slots.slice(), this.labels);
  }
}

export class List extends Copyable {
  copy(): List {
    return new List(this.slots.slice());
  }
}

export class Struct extends Copyable {
  readonly meta: Metatype;

  constructor(meta: Metatype, slots: Value[]) {
    super(slots);
    this.meta = meta;
  }

  copy(): Struct {
    return new Struct(this.meta, this.slots.slice());
  }
}

export class EnumValue extends Counted {
  readonly meta: Metatype;
  readonly enumCase: EnumCase;

  constructor(meta: Metatype, enumCase: EnumCase, payload: Value[]) {
    super(payload);
    this.meta = meta;
    this.enumCase = enumCase;
  }
}

/** An instance of a class or an actor. */
export class Obj<State = unknown> extends Counted {
  readonly meta: Metatype;
  /** What native code keeps for it. */
  state = undefined as State;
  /** The variable that it was first stored in, for the timeline and findings. */
  label: string | undefined = undefined;
  /** For each field that holds a reference, the line that stored it. */
  lines: (number | undefined)[] | undefined = undefined;
  phase: 'initialising' | 'alive' | 'freed' = 'initialising';

  constructor(meta: Metatype) {
    super(meta.info!.fields.map(() => MISSING));
    this.meta = meta;
  }
}

/** Holds a variable, so that closures can share it. */
export class Box extends Counted {
  /** The line that last stored a reference in it. */
  line: number | undefined = undefined;

  constructor(value: Value) {
    super([value]);
  }
}

/** A function as a value. Its slots are what it captured. */
export class Closure extends Counted {
  readonly routine: Routine;
  readonly generics: Generics | undefined;

  constructor(routine: Routine, captures: Value[], generics: Generics | undefined) {
    super(captures);
    this.routine = routine;
    this.generics = generics;
  }
}

/** What a `weak` or `unowned` variable holds in place of an object. */
export class Uncounted {
  readonly target: Value;

  constructor(target: Value) {
    this.target = target;
  }
}

/** An error on its way to a `catch`. It owns one reference to the error. */
export class Thrown {
  readonly error: Value;
  readonly line: number | undefined;

  constructor(error: Value, line: number | undefined) {
    [this.error, this.line] = [error, line];
  }
}

export function optional(value: Value): Some | null {
  return value === MISSING ? null : new Some(value);
}
