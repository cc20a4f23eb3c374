import type { Simulator } from './simulator.ts';

/** Makes a getter for a value that is created lazily, once for each simulator. */
export function perSimulator<T>(create: (simulator: Simulator) => T): (simulator: Simulator) => T {
  return function get(simulator): T {
    const { locals } = simulator;
    let value = locals.get(get) as T | undefined;
    if (value === undefined) locals.set(get, (value = create(simulator)));
    return value;
  };
}

/**
 * Makes a getter for a table of what is known about a run's objects. One table for all runs would
 * keep each alive until a full collection, and that slows a search.
 */
export function tablePerSimulator<K extends object, V>(): (simulator: Simulator) => WeakMap<K, V> {
  return perSimulator(() => new WeakMap<K, V>());
}
