import { allKeys, someKeys, type Key, type Listing } from './keys.ts';
import { plainMessage } from './plain.ts';
import { MARBLE_LENGTH, numberText } from '../../../trace/marble.ts';
import { clip } from '../../../trace/text.ts';

export interface InspectLimits {
  depth: number;
  /** Entries shown of one collection. */
  entries: number;
  /** Values shown in all. */
  values: number;
  stringLength: number;
  /** Longer output is broken into lines. */
  width: number;
  keysOf(value: object, count: number): Listing;
}

const FOR_CONSOLE: InspectLimits = {
  depth: 4,
  entries: 100,
  values: 2000,
  stringLength: 10_000,
  width: 72,
  keysOf: allKeys,
};

export const FOR_MARBLES: InspectLimits = {
  depth: 2,
  entries: 8,
  values: 24,
  stringLength: 80,
  width: Infinity,
  keysOf: someKeys,
};

/** A line break, or the name of a hook. */
const UNTIDY = /[\n\r\u2028\u2029]|__tl/;

/** Anything but printable ASCII that needs no backslash. */
const ESCAPED = /[^ -&(-[\]-~]/;

/** Without one of these, a plain object is not taken for a subscription, stream or notification. */
export const TELLING_KEYS: readonly Key[] = ['_finalizers', 'subscribe', 'toObservable'];

const TypedArray = Object.getPrototypeOf(Uint8Array) as Uint8ArrayConstructor;

const KEPT_LABELS = 1000;
const labels = new Map<Key, string>();
const proxied = new WeakMap<object, object>();

/** While a run has a DOM, this describes its objects, whose fields are the library's own affair. */
export const platformObjects: { describe?: (value: object) => string | undefined } = {};

/** Makes `inspect` describe `proxy` as `target`, so that none of its traps run. */
export function seeThrough(proxy: object, target: object): void {
  proxied.set(proxy, target);
}

/** Describes a value as it is now, much as Node does, without calling any of its getters. */
export function inspect(value: unknown, limits = FOR_CONSOLE): string {
  try {
    if (typeof value !== 'object' || value === null) return describePrimitive(value, limits);
    return new Inspection(limits).describe(value);
  } catch {
    return '[unreadable]'; // a revoked proxy, or one whose traps throw
  }
}

/** One short line. A string shows bare. */
export function preview(value: unknown): string {
  return tidy(typeof value === 'string' && value ? value : inspect(value, FOR_MARBLES));
}

/** Makes one short line of a description. */
export function tidy(description: string): string {
  const text = clip(description, MARBLE_LENGTH);
  return UNTIDY.test(text) ? plainMessage(text).replace(/[\n\r\u2028\u2029]+/g, ' ') : text;
}

/** Whether `value` shows as `{ key: value }`, unless it has one of the `TELLING_KEYS`. */
export function isRecord(value: object): boolean {
  return (
    !proxied.has(value) &&
    Object.getPrototypeOf(value) === Object.prototype &&
    platformObjects.describe?.(value) === undefined &&
    !Array.isArray(value)
  );
}

class Inspection {
  readonly #limits: InspectLimits;
  readonly #path: object[] = [];
  readonly #cycles: object[] = [];
  #values = 0;

  constructor(limits: InspectLimits) {
    this.#limits = limits;
  }

  describe(value: unknown): string {
    this.#values++;
    if (typeof value !== 'object' || value === null) return describePrimitive(value, this.#limits);
    if (proxied.has(value)) return this.describe(proxied.get(value));
    if (this.#path.includes(value)) {
      if (!this.#cycles.includes(value)) this.#cycles.push(value);
      return `[Circular *${this.#cycles.indexOf(value) + 1}]`;
    }
    const isPlain = Object.getPrototypeOf(value) === Object.prototype;
    const whole = platformObjects.describe?.(value) ?? describeWhole(value, isPlain);
    if (whole !== undefined) return whole;
    const { depth, values } = this.#limits;
    if (this.#path.length > depth || this.#values > values) return `[${className(value)}]`;

    this.#path.push(value);
    const text =
      isPlain && !Array.isArray(value)
        ? this.#describeFields(value, '{')
        : this.#describeParts(value);
    this.#path.pop();
    const cycle = this.#cycles.length > 0 ? this.#cycles.indexOf(value) : -1;
    return cycle < 0 ? text : `<ref *${cycle + 1}> ${text}`;
  }

  #describeParts(value: object): string {
    const name = className(value);
    if (Array.isArray(value) || value instanceof TypedArray) {
      const length = Array.isArray(value) ? value.length : builtIn(TypedArray, 'length', value);
      const prefix = name === 'Array' ? '' : `${name}(${length}) `;
      const indices = Array.prototype.keys.call({ length });
      return this.#list(`${prefix}[`, ']', indices, length, (i) => this.#property(value, i));
    }
    if (value instanceof Map) {
      const entry = ([key, item]: unknown[]): string =>
        `${this.describe(key)} => ${this.describe(item)}`;
      const entries = Map.prototype.entries.call(value);
      const size = builtIn(Map, 'size', value);
      return this.#list(`${name}(${size}) {`, '}', entries, size, entry);
    }
    if (value instanceof Set) {
      const items = Set.prototype.values.call(value);
      const size = builtIn(Set, 'size', value);
      return this.#list(`${name}(${size}) {`, '}', items, size, (item) => this.describe(item));
    }
    return this.#describeFields(value, name === 'Object' ? '{' : `${name} {`);
  }

  #describeFields(value: object, open: string): string {
    const kind = notificationKind(value);
    if (kind === 'C') return kind;
    if (kind) return `${kind}(${this.#property(value, kind === 'N' ? 'value' : 'error')})`;
    const { keys, size } = this.#limits.keysOf(value, this.#limits.entries);
    const parts: string[] = [];
    while (parts.length < keys.length && this.#hasRoom(parts)) {
      const key = keys[parts.length]!;
      parts.push(labelOf(key) + this.#property(value, key));
    }
    return this.#enclose(open, '}', parts, size);
  }

  #property(owner: object, key: PropertyKey): string {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    if (!descriptor) return '<empty>';
    if ('value' in descriptor) return this.describe(descriptor.value);
    return descriptor.get ? '[Getter]' : '[Setter]';
  }

  #list<T>(
    open: string,
    close: string,
    items: Iterable<T>,
    size: number,
    describe: (item: T) => string,
  ): string {
    const parts: string[] = [];
    for (const item of items) {
      if (!this.#hasRoom(parts)) break;
      parts.push(describe(item));
    }
    return this.#enclose(open, close, parts, size);
  }

  #hasRoom(parts: string[]): boolean {
    return parts.length < this.#limits.entries && this.#values <= this.#limits.values;
  }

  #enclose(open: string, close: string, parts: string[], size: number): string {
    if (parts.length < size)
      parts.push(size === Infinity ? '… more' : `… ${size - parts.length} more`);
    if (parts.length === 0) return open + close;

    // Far quicker than `join`, for a few short parts.
    let list = parts[0]!;
    for (let i = 1; i < parts.length; i++) list += `, ${parts[i]}`;
    const line = `${open} ${list} ${close}`;
    const { width } = this.#limits;
    if (width === Infinity) return line;
    const fits = line.length + 2 * this.#path.length <= width && !line.includes('\n');
    const isRunOfShortItems = close === ']' && parts.every((part) => part.length <= 16);
    if (fits || isRunOfShortItems) return line;
    return `${open}\n${parts.join(',\n').replace(/^/gm, '  ')}\n${close}`;
  }
}

export function describePrimitive(value: unknown, { stringLength }: InspectLimits): string {
  switch (typeof value) {
    case 'string':
      return quote(clip(value, stringLength));
    case 'number':
      return numberText(value);
    case 'bigint':
      return `${value}n`;
    case 'function': {
      const name = dataProperty(value, 'name');
      return name && typeof name === 'string' ? `[Function: ${name}]` : '[Function (anonymous)]';
    }
    default:
      return String(value);
  }
}

/** Objects whose fields would say less than a phrase does. */
function describeWhole(value: object, isPlain: boolean): string | undefined {
  const phrase = isPlain ? undefined : describeBuiltIn(value);
  if (phrase !== undefined) return phrase;
  if ('_finalizers' in value && Object.hasOwn(value, '_finalizers')) return '[Subscription]';
  const isStream = 'pipe' in value && typeof dataProperty(value, 'subscribe') === 'function';
  // The bundler renames a class that refers to itself, as in `_Observable`.
  return isStream ? `[${className(value).replace(/^_/, '')}]` : undefined;
}

function describeBuiltIn(value: object): string | undefined {
  if (value instanceof Error) return describeError(value);
  if (value instanceof RegExp) return String(structuredClone(value));
  if (value instanceof Date) return structuredClone(value).toJSON() ?? 'Invalid Date';
  if (value instanceof ArrayBuffer)
    return `ArrayBuffer(${builtIn(ArrayBuffer, 'byteLength', value)})`;
  if (value instanceof Number || value instanceof String || value instanceof Boolean) {
    return `[${className(value)}: ${inspect(structuredClone(value).valueOf())}]`;
  }
  if (value instanceof Promise) return '[Promise]';
  return value instanceof WeakMap || value instanceof WeakSet ? `[${className(value)}]` : undefined;
}

/** A notification from `materialize` shows as its kind, since its fields would not fit a marble. */
function notificationKind(value: object): 'N' | 'E' | 'C' | undefined {
  if (!('kind' in value) || typeof dataProperty(value, 'toObservable') !== 'function') return;
  const kind = dataProperty(value, 'kind');
  return kind === 'N' || kind === 'E' || kind === 'C' ? kind : undefined;
}

function describeError(error: Error): string {
  // A DOMException keeps both behind getters, which are the platform's own.
  if (error instanceof DOMException) {
    return `${builtIn(DOMException, 'name', error)}: ${builtIn(DOMException, 'message', error)}`;
  }
  const name = dataProperty(error, 'name');
  const message = dataProperty(error, 'message');
  const shown = typeof name === 'string' && name !== 'Error' ? name : className(error);
  return typeof message === 'string' && message ? `${shown}: ${plainMessage(message)}` : shown;
}

function className(value: object): string {
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === Object.prototype) return 'Object';
  const maker = prototype && dataProperty(prototype, 'constructor');
  const name = typeof maker === 'function' && dataProperty(maker, 'name');
  return name && typeof name === 'string' ? name : 'Object';
}

/** Reads a property through the platform's own getter, which a value cannot override. */
function builtIn<T, K extends keyof T>(type: { prototype: T }, key: K, value: object): T[K] {
  return Reflect.get(type.prototype as object, key, value);
}

function dataProperty(value: object, key: string): unknown {
  for (let owner: object | null = value; owner; owner = Object.getPrototypeOf(owner) as object) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    if (descriptor) return descriptor.value;
  }
  return undefined;
}

/** What stands before a field's value. The same few keys come again and again. */
export function labelOf(key: Key): string {
  let label = labels.get(key);
  if (label === undefined) {
    if (labels.size >= KEPT_LABELS) labels.clear();
    labels.set(key, (label = `${describeKey(key)}: `));
  }
  return label;
}

function describeKey(key: Key): string {
  if (typeof key === 'symbol') return `[${String(key)}]`;
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(key) ? key : quote(key);
}

function quote(text: string): string {
  if (!ESCAPED.test(text)) return `'${text}'`;
  return `'${JSON.stringify(text).slice(1, -1).replace(/\\"/g, '"').replace(/'/g, "\\'")}'`;
}
