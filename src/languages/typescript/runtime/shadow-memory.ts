import { Location, type Access } from '../../../simulator/races.ts';
import type { Simulator } from '../../../simulator/simulator.ts';
import type { Site, Use } from '../../../trace/site.ts';
import {
  NativeProxy,
  hasAccessor,
  holdsCallback,
  isBuiltInMethod,
  isClassMember,
  isCollection,
  partsOf,
  watchedIn,
} from './objects.ts';
import type { Patches } from './patches.ts';
import { PROBE, watchProbe } from './probe.ts';

/** The accesses to one object, or to one instance of a variable. */
interface Shadow {
  /** By property. An accessor has no location, because its body is instrumented instead. */
  fields: Map<PropertyKey, Location | undefined>;
  /** Accesses to the whole object, as by `push` or a spread. */
  whole: Location;
  /** Accesses to any single field, against which whole-object accesses are checked. */
  parts: Location;
  isCollection: boolean;
}

const MUTATORS =
  /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|delete|clear|(set|getOrInsert).*)$/;
/** Methods that also read a collection passed as their argument. */
const READS_ARGUMENT = /^(concat|union|intersection|.*ifference|is[A-Z].*)$/;
/** A list longer than this is tracked as a whole in loops, to save memory. */
const LONG_LIST = 10_000;

/** Checks the sample's plain variables, fields and collections for races. */
export class ShadowMemory {
  /** The site of the latest use, for an accessor of the library's that is about to be called. */
  site: Site | undefined;

  readonly #simulator: Simulator;
  readonly #patches: Patches;
  readonly #shadows = new WeakMap<object, Shadow>();
  /** The latest read and write at each site, cached because loops repeat them. */
  readonly #latest: (Access | undefined)[] = [];
  #assignee: unknown;
  #isPaused = false;
  #hasProbe = false;

  constructor(simulator: Simulator, patches: Patches) {
    this.#simulator = simulator;
    this.#patches = patches;
  }

  /** Off while only main runs, unless a replay needs history or input paths must be tracked. */
  get isWatching(): boolean {
    const { current, hasThreads, isReplay, inputs } = this.#simulator;
    return !!current && (hasThreads || isReplay || inputs.listeners.length > 0) && !this.#isPaused;
  }

  /** The sample is about to use `value` as `site` says. A variable comes with its `instance`. */
  use(value: unknown, site: Site, instance?: object): unknown {
    this.site = site;
    const use = site.use!;
    if (!this.isWatching && !use.isLate && !this.#mayTakeMethod(use)) return value;
    if (!instance) return this.#apply(value, site, use) ?? value;
    if (use.kind === 'set') this.noteKept(value);
    this.#simulator.footprint?.touch(instance, use.kind === 'set', use.variable);
    this.#field(instance, '', use.kind === 'set', site, use.name);
    return value;
  }

  /** A key for a destructuring pattern to read. Its getter records the use of the object. */
  probe(site: Site): symbol {
    this.site = site;
    if (!this.#hasProbe)
      this.#patches.onRestore(watchProbe((object) => void this.use(object, this.site!)));
    this.#hasProbe = true;
    return PROBE;
  }

  /** The sample has stored `value`, so later input may reach any callback inside it. */
  noteKept(value: unknown): void {
    if (holdsCallback(value, 2)) this.#simulator.hangs.inputPaths.add();
  }

  /** Runs `action` with race detection off, as for code that stands for a server. */
  unwatched<T>(action: () => T): T {
    const wasPaused = this.#isPaused;
    this.#isPaused = true;
    try {
      return action();
    } finally {
      this.#isPaused = wasPaused;
    }
  }

  /** Records a use now, or returns a wrapper of `value` that records each access as it happens. */
  #apply(value: unknown, site: Site, use: Use): object | undefined {
    if (use.kind === 'assignee') this.#assignee = value;
    // A string has no state, but one of its methods makes an iterator.
    const isBoxed = typeof value === 'string' && this.#mayTakeMethod(use);
    const object = isBoxed ? (Object(value) as object) : watchedIn(value);
    if (!object) return undefined;
    const { kind, name, keys = [], then } = use;
    switch (kind) {
      case 'reference':
        return this.#reference(value as object, object, site);
      case 'iterate':
        return isCollection(object) ? this.#iterable(value as object, object, site) : undefined;
      case 'deep':
        for (const part of partsOf(object)) this.#whole(part, false, site, name);
        return undefined;
      case 'assigned':
        this.noteKept(object);
        for (const key of Object.keys(object)) this.#assign(key, site);
        return this.#whole(object, false, site, name);
      case 'whole':
        return this.#whole(object, false, site, name);
    }
    // The value written to a private field is not visible, so assume that it holds a callback.
    if (kind === 'set') this.#simulator.hangs.inputPaths.add();
    for (const key of keys) {
      if (kind === 'call' && use === site.use && !use.isPast && isBuiltInMethod(object, key)) {
        return this.#method(value as object, object, key, site);
      }
      const isMethod = kind === 'built-in' || (kind === 'call' && isBuiltInMethod(object, key));
      if (isMethod || (key === 'size' && isCollection(object))) {
        if (MUTATORS.test(key)) this.#simulator.hangs.inputPaths.add();
        this.#whole(object, MUTATORS.test(key), site, name);
      } else {
        this.#field(object, key, kind === 'set', site, name);
      }
      if (then) this.#apply(Object.getOwnPropertyDescriptor(object, key)?.value, site, then);
    }
    return undefined;
  }

  /** A footprint must learn of that even while only main runs, since a call may come later. */
  #mayTakeMethod({ kind }: Use): boolean {
    return kind === 'reference' && !!this.#simulator.footprint;
  }

  #assign(key: string, site: Site): void {
    const assignee = watchedIn(this.#assignee);
    if (assignee) this.#field(assignee, key, true, site, '');
  }

  #reference(value: object, object: object, site: Site): object {
    const owner = value as Record<PropertyKey, unknown>;
    const note = (key: PropertyKey, isWrite: boolean): void => {
      this.site = site;
      const isResize = isWrite && key === 'length' && Array.isArray(object);
      if (isResize) this.#whole(object, true, site, site.use!.name);
      else this.#field(object, key, isWrite, site, site.use!.name);
    };
    return new NativeProxy(
      {},
      {
        get: (_, key) => {
          note(key, false);
          const { footprint } = this.#simulator;
          // It may be a built-in method, and nothing would show what a call of that changes.
          if (footprint && isClassMember(object, key)) footprint.giveUp();
          return owner[key];
        },
        set: (_, key, next) => (note(key, true), this.noteKept(next), (owner[key] = next), true),
        deleteProperty: (_, key) => (note(key, true), delete owner[key]),
      },
    );
  }

  /** Wraps a method to record its access after its arguments, and again after any callbacks. */
  #method(value: object, collection: object, key: string, site: Site): object {
    const isWrite = MUTATORS.test(key);
    const note = (): void => this.#whole(collection, isWrite, site, site.use!.name);
    const call = (...args: unknown[]): unknown => {
      note();
      if (isWrite) for (const kept of args) this.noteKept(kept);
      const other = READS_ARGUMENT.test(key) && watchedIn(args[0]);
      if (other && isCollection(other)) this.#whole(other, false, site, '');
      const result: unknown = Reflect.apply(Reflect.get(value, key) as () => void, value, args);
      if (typeof args[0] === 'function') this.#advance(collection, site);
      return result;
    };
    return { [key]: call };
  }

  /** Wraps a collection to record a read on each iteration. */
  #iterable(value: object, collection: object, site: Site): Iterable<unknown> | undefined {
    if (!(Symbol.iterator in collection)) return undefined;
    const advance = (index?: number): void => this.#advance(collection, site, index);
    return (function* () {
      let index = 0;
      for (const item of value as Iterable<unknown>) {
        advance(index++);
        yield item;
      }
      advance();
    })();
  }

  /**
   * Records an iteration: a read of one element or `length`, or of a whole long list, map or set.
   */
  #advance(collection: object, site: Site, index?: number): void {
    const { name } = site.use!;
    const { length = Infinity } = collection as Partial<unknown[]>;
    if (length > LONG_LIST) return this.#whole(collection, false, site, name);
    this.#field(collection, index === undefined ? 'length' : String(index), false, site, name);
  }

  #field(object: object, key: PropertyKey, isWrite: boolean, site: Site, owner: string): void {
    if (!this.isWatching) return;
    if (isWrite && site.use!.variable === undefined) this.#noteChange(site);
    const { fields, whole, parts, isCollection } = this.#shadowOf(object);
    if (!fields.has(key)) fields.set(key, hasAccessor(object, key) ? undefined : new Location());
    const location = fields.get(key);
    if (!location) return;
    const { races } = this.#simulator;
    const access = this.#access(site, isWrite, owner, key);
    // A field that a subclass adds to a collection is not part of its contents.
    const isPart = !isCollection || /^(\d|length$)/.test(String(key));
    this.#simulator.history.note(location, access, isPart ? whole : undefined);
    if (isPart) races.check(whole, access);
    races.note(location, access);
    if (isPart) races.remember(parts, access);
    if (isPart && isWrite) this.#simulator.history.note(parts, access);
  }

  #whole(object: object, isWrite: boolean, site: Site, name: string): undefined {
    if (isWrite) this.#noteChange(site);
    if (!this.isWatching) return;
    const { whole, parts } = this.#shadowOf(object);
    const { races } = this.#simulator;
    const access = this.#access(site, isWrite, name, '');
    this.#simulator.history.note(whole, access, parts);
    races.check(parts, access);
    races.note(whole, access);
  }

  /** Built-in code can read an object unseen, so a change to one may matter to any step. */
  #noteChange({ use }: Site): void {
    if (!use!.isPrivate) this.#simulator.footprint?.touchAll();
  }

  #access(site: Site, isWrite: boolean, owner: string, key: PropertyKey): Access {
    const { races, order, recorder } = this.#simulator;
    const slot = 2 * site.id + Number(isWrite);
    const latest = this.#latest[slot];
    const name = nameOf(owner, key);
    const isSame = latest?.epoch === order.epoch() && latest.place!.after === recorder.size - 1;
    if (isSame && latest.name === name) return latest;
    return (this.#latest[slot] = races.access(name, isWrite, site.line));
  }

  #shadowOf(object: object): Shadow {
    let shadow = this.#shadows.get(object);
    if (!shadow) {
      const [whole, parts] = [new Location(), new Location()];
      shadow = { fields: new Map(), whole, parts, isCollection: isCollection(object) };
      this.#shadows.set(object, shadow);
    }
    return shadow;
  }
}

function nameOf(owner: string, key: PropertyKey): string {
  const text = String(key);
  if (text === '') return owner || 'an object';
  if (/^\d/.test(text)) return `${owner}[…]`;
  return owner ? `${owner}.${text}` : text;
}
