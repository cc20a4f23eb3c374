import { LostUpdateWatch } from '../../../simulator/lost-updates.ts';
import type { Waiter } from '../../../simulator/waiters.ts';
import { FunctionInfo, PropertyInfo, type ClassInfo } from '../../interpreter/declarations.ts';
import { Instance } from '../../interpreter/frame.ts';
import { NativeCallable } from '../../interpreter/functions.ts';
import { Machine } from '../../interpreter/machine.ts';
import { MISSING, type Result, type Value } from '../../interpreter/result.ts';
import { membersOf } from './classes.ts';
import { allocate, construct } from './constructors.ts';
import { implement } from './conversions.ts';
import { invoke } from './invoke.ts';
import { builtIn, isKindOf, libraryGlobals } from './library.ts';
import { readProperty } from './properties.ts';
import { Statics } from './statics.ts';
import { classOf } from './types.ts';

/** What is known of a program before it runs. */
export interface Traits {
  /** It uses Android's main thread, so it lives on after `main` returns. */
  isApp: boolean;
  /** The whole numbers that it writes where the expected type could not be worked out. */
  undecided: Set<number>;
}

/** One run of a Kotlin program, and how native code reaches the library. */
export class Vm extends Machine {
  readonly statics = new Statics(this);
  readonly traits: Traits;
  /** What the main thread's own code waits for, innermost last. */
  readonly blockedOn: Waiter[] = [];
  /** Every coroutine, for finding those that never end. */
  readonly waiters: Waiter[] = [];
  readonly #watches = new WeakMap<object, LostUpdateWatch>();

  constructor(simulator: Machine['simulator'], traits: Traits) {
    super(simulator);
    this.traits = traits;
  }

  overflow(): unknown {
    return this.error('StackOverflowError', null);
  }

  /** A new exception of the library's. */
  error(className: string, message: string | null, cause: unknown = null): Instance {
    return this.create(className, message, cause as Value);
  }

  /** Calls the primary constructor of a class of the library's. */
  create<State = unknown>(className: string, ...args: Value[]): Instance<State> {
    const { primary } = builtIn(className).table;
    const all = primary.node.parameters.map((_, index) =>
      index < args.length ? args[index] : MISSING,
    );
    return this.atOnce(className, () =>
      construct(this, primary, undefined, all),
    ) as Instance<State>;
  }

  /** An instance of a class of the library's that has only native state. */
  wrap<State>(className: string, state: State): Instance<State> {
    const instance = allocate(builtIn(className), state);
    this.footprint?.made(instance);
    return instance;
  }

  runnable(body: () => Result | void, isAccounted = false): Instance {
    return implement(builtIn('Runnable'), new NativeCallable(body, isAccounted));
  }

  /** One of the library's objects. */
  object<State = unknown>(path: string): Instance<State> {
    const [first, ...rest] = path.split('.');
    const info = rest.reduce((outer: ClassInfo, name) => outer.nested.get(name)!, builtIn(first!));
    return this.atOnce(path, () => this.statics.instanceOf(info)) as Instance<State>;
  }

  isA(value: unknown, className: string): value is Instance {
    return value instanceof Instance && isKindOf(value.info, className);
  }

  /** Calls a method, chosen by its name and its number of parameters. */
  send(receiver: Value, name: string, ...args: Value[]): Result {
    for (const member of membersOf(classOf(receiver), name)) {
      if (!(member instanceof FunctionInfo) || member.node.parameters.length !== args.length)
        continue;
      const isLibrarys = !member.scope.isProgram || member.overrides.length > 0;
      if (isLibrarys) return invoke(this, member, receiver, undefined, undefined, args);
    }
    if (receiver === null) throw this.error('NullPointerException', null);
    return this.refuse(`A ${classOf(receiver).name} cannot be used here: it has no "${name}".`);
  }

  /** Calls a top-level function of the library's, which has no overloads. */
  call(name: string, ...args: Value[]): Result {
    return invoke(
      this,
      libraryGlobals(name)[0] as FunctionInfo,
      undefined,
      undefined,
      undefined,
      args,
    );
  }

  /** The value of a property, which must not wait. */
  get(receiver: Value, name: string): Value {
    const property = membersOf(classOf(receiver), name).find((one) => one instanceof PropertyInfo)!;
    if (!property.getter) return readProperty(this, property, receiver, undefined);
    return this.atOnce(name, () => readProperty(this, property, receiver, undefined));
  }

  /** Gives an object the name of the variable that first holds it. */
  name(value: Value, name: string): void {
    if (!(value instanceof Instance) || value.label !== undefined || name.startsWith('#')) return;
    value.label = name;
    (value.state as { onNamed?(): void } | undefined)?.onNamed?.();
  }

  /** Watches an atomic value for an update that another thread's write can undo. */
  watchOf(cell: object, advice: () => string): LostUpdateWatch {
    let watch = this.#watches.get(cell);
    if (!watch) this.#watches.set(cell, (watch = new LostUpdateWatch(this.simulator, advice)));
    return watch;
  }

  protected uncaught(error: Instance): Result {
    return this.call('dispatchUncaught', error, null);
  }
}
