import type { SavedGlobals } from '../../platform/language.ts';
import type { ModuleExports } from './compile/modules.ts';
import { PROBE } from './runtime/probe.ts';

type Properties = Map<PropertyKey, PropertyDescriptor>;

/** The globals and modules as they were before any sample ran, for a runner that is used again. */
export class Baseline implements SavedGlobals {
  readonly #objects = new Map<object, Properties>();

  constructor(modules: ModuleExports) {
    const globals = [...propertiesOf(globalThis).values()].map(({ value }): unknown => value);
    const exports = Object.values(modules).flatMap((module): unknown[] => Object.values(module));
    for (const value of [...globals, ...exports]) {
      this.#keep(value);
      if (typeof value === 'function') this.#keep(value.prototype);
    }
  }

  /** Returns whether anything had changed. */
  restore(): boolean {
    let hasChanged = false;
    for (const [owner, properties] of this.#objects) {
      for (const key of Reflect.ownKeys(owner)) {
        if (key !== PROBE && !properties.has(key))
          hasChanged = Reflect.deleteProperty(owner, key) || hasChanged;
      }
      for (const [key, property] of properties) {
        // Redefine only what changed: even an identical definition deoptimises V8's arrays for
        // good.
        const now = Object.getOwnPropertyDescriptor(owner, key);
        const isIntact = now && Object.is(now.value, property.value) && now.get === property.get;
        if (!isIntact) hasChanged = Reflect.defineProperty(owner, key, property) || hasChanged;
      }
    }
    return hasChanged;
  }

  #keep(value: unknown): void {
    if (Object(value) === value) this.#objects.set(value as object, propertiesOf(value as object));
  }
}

function propertiesOf(owner: object): Properties {
  return new Map(
    Reflect.ownKeys(owner).map((key) => [key, Object.getOwnPropertyDescriptor(owner, key)!]),
  );
}
