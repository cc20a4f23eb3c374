import type { Obstacle } from '../../../simulator/blocking.ts';
import type { SimThread } from '../../../simulator/thread.ts';
import type { ClassInfo, PropertyInfo } from '../../interpreter/declarations.ts';
import { Storage, type Instance } from '../../interpreter/frame.ts';
import { finish, MISSING, type Result, type Run } from '../../interpreter/result.ts';
import { allocate, runConstructor } from './constructors.ts';
import { entriesOf } from './generated.ts';
import { builtIn } from './library.ts';
import { compileGlobalInitializer } from './properties.ts';
import type { Vm } from './vm.ts';

/** A run's objects, enum entries and top-level properties. A class is loaded once, as on the JVM. */
export class Statics {
  readonly #vm: Vm;
  readonly #instances = new Map<ClassInfo, Instance>();
  /** The thread that is loading each class, or null once it has. */
  readonly #loaders = new Map<ClassInfo, SimThread | null>();
  readonly #failed = new Set<ClassInfo>();
  readonly #storages = new Map<PropertyInfo, Storage>();

  constructor(vm: Vm) {
    this.#vm = vm;
  }

  /** The one instance of an object or an enum entry. */
  instanceOf(info: ClassInfo): Result {
    if (info === builtIn('Unit')) return undefined;
    const isLoadedWithOuter = info.node.form === 'entry' || info.outer?.companion === info;
    const loading = this.load(isLoadedWithOuter ? info.outer! : info);
    if (!loading) return this.#instances.get(info) ?? null;
    return this.#after(loading, info);
  }

  load(info: ClassInfo): Run | undefined {
    const loader = this.#loaders.get(info);
    const { footprint, simulator } = this.#vm;
    footprint?.touchNamed(info.name, false);
    if (this.#failed.has(info))
      throw this.#vm.error(
        'NoClassDefFoundError',
        `Could not initialize class ${info.qualifiedName}`,
      );
    if (loader === undefined) return this.#initialize(info);
    if (loader !== null && loader !== simulator.current!.thread) return this.#await(info, loader);
    if (info.scope.isProgram) simulator.order.acquire(info);
    return undefined;
  }

  /** Where a top-level property is kept. One of the library's is set when it is first used. */
  storageOf(property: PropertyInfo): Storage {
    let storage = this.#storages.get(property);
    this.#vm.footprint?.touchNamed(property.name, !storage);
    if (!storage) {
      this.#storages.set(property, (storage = new Storage([MISSING])));
      this.#vm.footprint?.made(storage);
      if (!property.scope.isProgram) {
        property.initialize ??= compileGlobalInitializer(property);
        this.#vm.atOnce(property.name, () => property.initialize!(this.#vm));
      }
    }
    return storage;
  }

  #setLoader(info: ClassInfo, loader: SimThread | null): void {
    this.#vm.footprint?.touchNamed(info.name, true);
    this.#loaders.set(info, loader);
  }

  *#after(loading: Run, info: ClassInfo): Run {
    yield* loading;
    return this.#instances.get(info);
  }

  *#initialize(info: ClassInfo): Run {
    const vm = this.#vm;
    const { superclass } = info.table;
    const isEnum = info.node.modifiers.has('enum');
    this.#setLoader(info, vm.simulator.current!.thread!);
    const own = info.isSingleton
      ? [info]
      : [...(isEnum ? entriesOf(info) : []), info.companion ?? []].flat();
    try {
      if (superclass?.scope.isProgram) yield* finish(this.load(superclass));
      for (const one of own) {
        const instance = allocate(one);
        instance.label = one.outer?.companion === one ? one.outer.name : one.name;
        this.#instances.set(one, instance);
        this.#setLoader(one, this.#loaders.get(one) ?? null);
        yield* finish(runConstructor(vm, one.table.primary, instance, undefined, []));
      }
    } catch (error) {
      this.#failed.add(info);
      throw vm.isA(error, 'Exception')
        ? vm.error('ExceptionInInitializerError', null, error)
        : error;
    } finally {
      this.#setLoader(info, null);
      vm.simulator.order.release(info);
    }
    return undefined;
  }

  *#await(info: ClassInfo, loader: SimThread): Run {
    const on: Obstacle = {
      kind: 'mutex',
      noun: 'loading of',
      name: info.name,
      holders: () => [loader],
    };
    const until = (): boolean => this.#loaders.get(info) === null;
    yield { state: 'blocked', label: `waits for ${info.name} to load`, until, on };
    // The loading may have failed.
    return yield* finish(this.load(info));
  }
}
