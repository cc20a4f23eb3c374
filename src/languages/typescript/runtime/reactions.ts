import { join, type VectorClock } from '../../../simulator/vector-clock.ts';
import { Await } from './await.ts';
import { functionText, nativeThen } from './native.ts';
import type { PromiseState } from './promises.ts';
import type { Runtime } from './runtime.ts';

type Reaction = (...values: unknown[]) => unknown;

/** The promises that one call of `Promise.all` or the like was given. */
interface Gathering {
  inputs: PromiseState[];
  /** The join of the clocks of the inputs that have settled so far. */
  clock: VectorClock;
}

const COMBINATORS = ['all', 'allSettled', 'any', 'race'] as const;
/** The wrappers of `resolve` and `reject` that samples are given. */
const settlers = new WeakSet<object>();

/** Wraps `settle`, so that code after the call does not happen before the promise's awaiters. */
function watchSettler({ promises, simulator }: Runtime, settle: Reaction): Reaction {
  const [settler] = [
    (value: unknown): void => {
      simulator.footprint?.touchAll();
      settle(value);
      promises.fence();
      simulator.points.noteWake();
    },
  ];
  settlers.add(settler);
  return settler;
}

/** Wraps the executor given to `new Promise`, to track its `resolve` and `reject`. */
export function watchExecutor(runtime: Runtime, executor: unknown): unknown {
  if (typeof executor !== 'function') return executor;
  return (...settle: Reaction[]): unknown =>
    (executor as Reaction)(...settle.map((one) => watchSettler(runtime, one)));
}

/**
 * Makes callbacks of `then`, `catch` and `finally` run on the queue that attached them, and passes
 * the happens-before order on from one promise to the next.
 */
export function patchPromises(runtime: Runtime): void {
  const { patches, promises, simulator } = runtime;
  const { order } = simulator;
  let gathering: Gathering | undefined;

  /** The engine's own callback, which settles another promise with this one's result. */
  function relay(react: Reaction, source: PromiseState | undefined): Reaction {
    const gathered = gathering ?? { clock: order.snapshot() };
    return (value) => {
      if ('inputs' in gathered) {
        simulator.footprint?.touch(gathered, true);
        simulator.footprint?.mayBeSooner();
      }
      gathered.clock = join(gathered.clock, promises.clockAfter(source));
      return promises.settleAfter(gathered.clock, () => react(value));
    };
  }

  function requeue(react: Reaction, source: PromiseState | undefined): Reaction {
    const suspension = new Await(runtime, simulator.recorder.site, source ?? 'unknown');
    return (...values) => {
      const call = (): unknown => runtime.callLast(() => react(...values));
      if (suspension.mayResumeHere) {
        suspension.resumeHere();
        return call();
      }
      const { promise, resolve, reject, state } = promises.create();
      suspension.resumeLater('then', () => {
        try {
          const result = call();
          state.waitsFor = statesOf(result);
          resolve(result);
        } catch (error) {
          reject(error);
        }
      });
      return promise;
    };
  }

  const statesOf = (value: unknown): PromiseState[] => [promises.stateOf(value) ?? []].flat();

  function then(this: Promise<unknown>, ...reactions: unknown[]): Promise<unknown> {
    const source = simulator.current && promises.stateOf(this);
    const [onValue, onError] = reactions.map((reaction): Reaction | undefined => {
      if (typeof reaction !== 'function' || !simulator.current) return reaction as undefined;
      const react = (isPlumbing(reaction) ? relay : requeue)(reaction as Reaction, source);
      return (value) => {
        const result = react(value);
        if (state) Object.assign(state, { source: undefined, waitsFor: statesOf(result) });
        return result;
      };
    });
    const derived = nativeThen.call(this, onValue, onError);
    const state = promises.made(derived);
    if (state && source) {
      Object.assign(state, { source, waitsFor: [source] });
      state.isRelayed = settlers.has(reactions[0] as object);
      if (gathering) gathering.inputs.push(source);
      else runtime.graph.noteThen(source);
    }
    return derived;
  }

  const { finally: nativeFinally } = Promise.prototype;
  const { resolve: nativeResolve } = Promise;
  const methods = {
    then(this: Promise<unknown>, onValue: unknown, onError: unknown): Promise<unknown> {
      return then.call(this, onValue, onError);
    },
    finally(this: Promise<unknown>, onSettled: unknown): Promise<unknown> {
      const react =
        typeof onSettled === 'function' && simulator.current
          ? requeue(onSettled as Reaction, promises.stateOf(this))
          : onSettled;
      return nativeFinally.call(this, react as Reaction);
    },
    resolve(this: PromiseConstructor, value: unknown): Promise<unknown> {
      const promise = promises.muted(() => nativeResolve.call(this, value));
      if (promise !== value) promises.made(promise);
      return promise;
    },
    withResolvers(this: PromiseConstructor): object {
      let settle!: Reaction[];
      const promise = new this((...both) => (settle = both));
      promises.made(promise);
      const [resolve, reject] = settle.map((one) => watchSettler(runtime, one));
      return { promise, resolve, reject };
    },
  };
  patches.set(Promise.prototype, 'then', methods.then);
  patches.set(Promise.prototype, 'finally', methods.finally);
  patches.set(Promise, 'resolve', methods.resolve);
  patches.set(Promise, 'withResolvers', methods.withResolvers);

  for (const name of COMBINATORS) {
    const combine = Promise[name] as Reaction;
    patches.set(Promise, name, function (this: unknown, values: unknown): unknown {
      const outer = gathering;
      const { inputs } = (gathering = { inputs: [], clock: order.snapshot() });
      const promise = combine.call(this, values);
      gathering = outer;
      const state = promises.made(promise);
      if (state) Object.assign(state, { waitsFor: inputs, isRace: /race|any/.test(name) });
      return promise;
    });
  }
  const fromAsync = Array.fromAsync as Reaction | undefined;
  if (fromAsync) {
    patches.set(Array, 'fromAsync', function (this: unknown, ...args: unknown[]): unknown {
      const inputs = Array.isArray(args[0]) ? args[0].flatMap(statesOf) : [];
      const promise = fromAsync.apply(this, args);
      Object.assign(promises.made(promise)!, { waitsFor: inputs, follows: inputs });
      return promise;
    });
  }

  // `await`, `then` and `Promise.all` all begin by reading a promise's `constructor`.
  patches.define(Promise.prototype, 'constructor', {
    get(this: object): unknown {
      promises.noteUsed(this);
      return Promise;
    },
  });
}

/** The engine's own nameless callbacks only pass a result on, as in `Promise.all`. */
function isPlumbing(reaction: object & { name: string }): boolean {
  if (settlers.has(reaction)) return true;
  return reaction.name === '' && /\[native code\]\s*\}$/.test(functionText.call(reaction));
}
