import type { Location } from '../../simulator/races.ts';
import type { ClassInfo } from './declarations.ts';
import type { Machine } from './machine.ts';
import type { Value } from './result.ts';

/** Variables, and the history of each that has been checked for races. */
export class Storage {
  readonly slots: Value[];
  locations: (Location | undefined)[] | undefined = undefined;

  constructor(slots: Value[]) {
    this.slots = slots;
  }
}

/** An object whose members are in scope, and the next such object further out. */
export interface Receiver {
  value: Value;
  /** The name in `this@name`. */
  label: string;
  /** The class that it is declared to be, if that is known. */
  declared: ClassInfo | undefined;
  outer: Receiver | undefined;
}

/** The variables of one call, or of one turn of a loop. */
export class Frame implements Storage {
  readonly slots: Value[];
  locations: Storage['locations'] = undefined;
  readonly machine: Machine;
  readonly parent: Frame | undefined;
  readonly receiver: Receiver | undefined;

  constructor(
    machine: Machine,
    parent: Frame | undefined,
    receiver: Receiver | undefined,
    slots: Value[],
  ) {
    this.slots = slots;
    this.machine = machine;
    this.parent = parent;
    this.receiver = receiver;
  }

  /** The frame `hops` levels further out. */
  up(hops: number): Frame {
    return hops === 0 ? this : hops === 1 ? this.parent! : this.parent!.parent!.up(hops - 2);
  }
}

/** An object of a class that a program or a library declares. */
export class Instance<State = unknown> extends Storage {
  readonly info: ClassInfo;
  /** What native code keeps for it. */
  state = undefined as State;
  /** The variable that it was first stored in, for the timeline and findings. */
  label: string | undefined = undefined;
  /** For each local or inner class that it is, the frame around that class. */
  surroundings: Map<ClassInfo, Frame> | undefined = undefined;

  constructor(info: ClassInfo, slots: Value[]) {
    super(slots);
    this.info = info;
  }
}

/** Thrown to leave a function or a loop from inside an expression or a lambda. */
export class Escape {
  readonly kind: 'return' | 'break' | 'continue';
  /** The frame of the call, or of the loop's turn. */
  readonly frame: Frame;
  readonly value: Value;

  constructor(kind: Escape['kind'], frame: Frame, value: Value) {
    this.kind = kind;
    this.frame = frame;
    this.value = value;
  }
}
