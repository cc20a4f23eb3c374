/** Object inspection for shadow memory, written to avoid running the sample's getters and traps. */
import type { Patches } from './patches.ts';

const TypedArray = Object.getPrototypeOf(Uint8Array) as Uint8ArrayConstructor;
const COLLECTIONS = [Array, Map, Set, WeakMap, WeakSet, TypedArray, Date];
const PROTOTYPES = new Set<unknown>(COLLECTIONS.map(({ prototype }) => prototype));
/** The most objects that a deep read visits. */
const MOST_PARTS = 500;

export const NativeProxy = Proxy;

/** The object to track for each proxy, or none if the proxy checks its accesses itself. */
const proxies = new WeakMap<object, object | undefined>();

export function watchThrough(proxy: object, target: object | undefined): void {
  proxies.set(proxy, target);
}

/** Tracks the sample's proxies by their targets, so that shadow memory triggers no trap. */
export function watchProxies(patches: Patches): void {
  function construct(_: unknown, [target, handler]: [object, ProxyHandler<object>]): object {
    const proxy = new NativeProxy(target, handler);
    watchThrough(proxy, watchedIn(target));
    return proxy;
  }
  patches.set(globalThis, 'Proxy', new NativeProxy(NativeProxy, { construct }));
}

export function watchedIn(value: unknown): object | undefined {
  if (Object(value) !== value) return undefined;
  return proxies.has(value as object) ? proxies.get(value as object) : (value as object);
}

export function isCollection(value: object): boolean {
  return Array.isArray(value) || COLLECTIONS.some((type) => value instanceof type);
}

export function hasAccessor(object: object, key: PropertyKey): boolean {
  const owner = ownerOf(object, key);
  return !!owner && !('value' in Reflect.getOwnPropertyDescriptor(owner, key)!);
}

/** Whether `key` is a collection's own method, and not one that a subclass has. */
export function isBuiltInMethod(object: object, key: string): boolean {
  return PROTOTYPES.has(ownerOf(object, key));
}

/** Whether `key` gives what a class provides, and not data that `object` holds. */
export function isClassMember(object: object, key: PropertyKey): boolean {
  const owner = ownerOf(object, key);
  return !!owner && (owner !== object || typeof object === 'function');
}

/** `root` and the objects that it holds, nearest first. */
export function partsOf(root: object): Set<object> {
  const parts = new Set([root]);
  for (const part of parts) {
    if (ArrayBuffer.isView(part)) continue;
    const values =
      part instanceof Map || part instanceof Set
        ? part.values()
        : Object.keys(part).map(
            (key): unknown => Object.getOwnPropertyDescriptor(part, key)!.value,
          );
    for (const value of values) {
      if (parts.size >= MOST_PARTS) return parts;
      const inner = typeof value === 'object' && watchedIn(value);
      if (inner) parts.add(inner);
    }
  }
  return parts;
}

/** Whether `value` holds a function within `depth`. Only the ends of an array are checked. */
export function holdsCallback(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return typeof value === 'function';
  if (depth === 0 || ArrayBuffer.isView(value)) return false;
  const keys = Array.isArray(value) ? [0, value.length - 1] : Object.keys(value);
  return keys.some((key) =>
    holdsCallback(Object.getOwnPropertyDescriptor(value, key)?.value, depth - 1),
  );
}

function ownerOf(object: object, key: PropertyKey): object | undefined {
  for (let at: object | null = object; at; at = Reflect.getPrototypeOf(at)) {
    if (Object.hasOwn(at, key)) return at;
  }
  return undefined;
}
