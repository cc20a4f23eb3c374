export type Key = string | symbol;

export interface Listing {
  keys: Key[];
  /** How many the object has. Infinity stands for more than `keys`, uncounted. */
  size: number;
}

/** With no more keys than this, an object is listed afresh every time. */
const FEW = 100;

const { propertyIsEnumerable } = Object.prototype;

/** For each large object, the keys that it had when it was last listed, the last one first. */
const remembered = new WeakMap<object, Key[]>();

/** An object's own enumerable keys. */
export function allKeys(value: object): Listing {
  const keys: Key[] = Object.keys(value);
  for (const symbol of Object.getOwnPropertySymbols(value)) {
    if (propertyIsEnumerable.call(value, symbol)) keys.push(symbol);
  }
  return { keys, size: keys.length };
}

/** Whether `value` had so many keys that `someKeys` avoids listing them again. */
export function wasLarge(value: object): boolean {
  return remembered.has(value);
}

/**
 * At least `count` keys that an object has now, or all of them. JavaScript can only list every key at
 * once, which would make it quadratic to describe a growing object at each step. So a large object
 * that comes again gives the first of its earlier keys that it still has, and no size.
 */
export function someKeys(value: object, count: number): Listing {
  const earlier = remembered.get(value);
  if (earlier) {
    const keys: Key[] = [];
    while (keys.length <= count && earlier.length > 0) {
      const key = earlier.pop()!;
      if (propertyIsEnumerable.call(value, key)) keys.push(key);
    }
    if (keys.length > count && keys.length + earlier.length > FEW) {
      for (let i = count; i >= 0; i--) earlier.push(keys[i]!);
      return { keys, size: Infinity };
    }
    remembered.delete(value);
  }
  const listing = allKeys(value);
  if (listing.size > FEW) remembered.set(value, listing.keys.slice().reverse());
  return listing;
}
