import type { Simulator } from '../../../simulator/simulator.ts';
import type { FindingKind } from '../../../trace/findings.ts';
import { LIMITS } from '../../../trace/limits.ts';
import { flushConsole } from '../../interpreter/console.ts';
import type { Storage } from '../../interpreter/frame.ts';
import { Machine } from '../../interpreter/machine.ts';
import type { Result, Value } from '../../interpreter/result.ts';
import type { Func, Property } from '../types/declarations.ts';
import type { World } from '../types/world.ts';
import { reportLeaks } from './leaks.ts';
import type { Global } from './globals.ts';
import type { Library } from './library.ts';
import type { Stack } from './memory.ts';
import type { Ref } from './places.ts';
import { invoke, type Routine } from './routine.ts';
import { streamOf } from './streams.ts';
import type { Task } from './task.ts';
import { Obj, Some, Struct } from './values.ts';

const MAX_TEXT = 2 ** 26;
/** How many of a run's objects have their release drawn on the timeline. */
const SHOWN_RELEASES = 200;

/** What a run needs of the program that it runs. */
export interface Runnable {
  world: World;
  library: Library;
  /** It uses UIKit, so it goes on when its top level ends, and main must stay free. */
  isApp: boolean;
  /** It has code that waits for other work, so it may mean to leave some undone. */
  waits: boolean;
  /** The library's functions are compiled when they are first called. */
  compile(func: Func): Routine;
}

/** What belongs to one fiber. */
export class Activity {
  readonly stack: Stack = [];
  /** The actors whose methods it is in. */
  readonly entered: Obj[] = [];
  task: Task | undefined;
  /** The innermost binding of a task-local value. */
  locals: Value;
}

/** The state of one run of a Swift program. */
export class Vm extends Machine {
  readonly program: Runnable;
  readonly world: World;
  readonly globals = new Map<Property, Global>();
  /** The instances of the program's own classes that have not been freed. */
  readonly living = new Set<Obj>();
  /** The tasks that have not ended, and how many there have been. */
  readonly tasks = new Set<Task>();
  tasksMade = 0;
  /** The activity that runs the program's top level. */
  topLevel: Activity | undefined;
  /** The variables that are in the middle of a change, and who is making it. */
  readonly exclusives: [Ref, Activity][] = [];
  /** Counts what the program prints, and its writes to shared variables. */
  effects = 0;
  readonly #identities = new WeakMap<object, number>();
  #identified = 0;
  #releases = 0;

  constructor(simulator: Simulator, program: Runnable) {
    super(simulator);
    [this.program, this.world] = [program, program.world];
  }

  get activity(): Activity {
    return (this.fiber.context ??= new Activity()) as Activity;
  }

  get stack(): Stack {
    return this.activity.stack;
  }

  protected override get contextAtOnce(): Activity {
    return this.activity;
  }

  overflow(): never {
    const depth = LIMITS.callDepth.toLocaleString('en');
    this.crash('uncaught-error', `Stack overflow: calls were nested ${depth} deep.`);
  }

  protected uncaught(): void {}

  trap(message: string): never {
    this.crash('uncaught-error', message ? `Fatal error: ${message}` : 'Fatal error');
  }

  /** Ends the run as a crash does, with the writes that led to it. */
  crash(kind: FindingKind, message: string, line?: number): never {
    flushConsole(this);
    this.recorder.finding(kind, message, line, [], this.simulator.history.causes);
    reportLeaks(this, true);
    this.simulator.abort('fault');
  }

  /** Checks an access to a shared variable, for races and for Swift's rule of exclusive access. */
  use(storage: Storage, index: number, name: string, isWrite: boolean): void {
    this.touch(storage, index, name, isWrite);
    if (isWrite) this.effects++;
    for (const [ref, activity] of this.exclusives) {
      if (ref.storage !== storage || ref.index !== index) continue;
      if (activity === this.activity)
        this.crash(
          'uncaught-error',
          `Simultaneous accesses to "${name}", but modification requires exclusive access.`,
        );
      // A copy that is taken now shares the parts that another thread is changing in place.
      this.footprint?.giveUp();
    }
  }

  /** Calls a top-level function of the library. */
  call(name: string, ...args: Value[]): Result {
    return invoke(this, this.world.named(name, false)[0] as Func, [undefined, ...args]);
  }

  /** Names an object after the first of the program's variables that holds it. */
  name(value: Value, name: string): void {
    const object =
      value instanceof Struct ? streamOf(value) : value instanceof Some ? value.value : value;
    if (!(object instanceof Obj) || object.label !== undefined) return;
    object.label = name;
    (object.state as { onNamed?: (name: string) => void } | undefined)?.onNamed?.(object.label);
  }

  /** Counts the making of a string against the run's limits. */
  text(text: string): string {
    if (text.length > MAX_TEXT) this.stop('limit', 'This makes too long a string to be run.');
    return text;
  }

  identityOf(object: object): number {
    this.footprint?.touchAll();
    if (!this.#identities.has(object)) this.#identities.set(object, ++this.#identified);
    return this.#identities.get(object)!;
  }

  noteMade(object: Obj): void {
    this.footprint?.made(object);
    if (object.meta.info!.isProgram) this.living.add(object);
  }

  noteFreed(object: Obj): void {
    if (!this.living.delete(object) || ++this.#releases > SHOWN_RELEASES) return;
    this.recorder.sign('release', `release ${object.meta.info!.name}`);
  }
}
