import { tablePerSimulator } from '../../../../simulator/per-simulator.ts';
import type { Instance } from '../../../interpreter/frame.ts';
import type { Value } from '../../../interpreter/result.ts';
import { builtIn } from '../../semantics/library.ts';
import type { Vm } from '../../semantics/vm.ts';
import type { KotlinJob } from './job.ts';

const contextsOf = tablePerSimulator<Instance, Context>();

/** A `CoroutineContext`, with the elements that every suspension needs at hand. */
export class Context {
  readonly vm: Vm;
  readonly elements: ReadonlyMap<Value, Instance>;
  /** Absent under `NonCancellable`, too. */
  readonly job: KotlinJob | undefined;
  readonly dispatcher: Instance | undefined;
  /** Those that set something on the thread while the coroutine runs. */
  readonly threadElements: Instance[];
  #value: Instance | undefined;

  constructor(vm: Vm, elements: ReadonlyMap<Value, Instance>, value?: Instance) {
    this.vm = vm;
    this.elements = elements;
    this.#value = value;
    const all = [...elements.values()];
    const find = (name: string): Instance | undefined =>
      all.find(({ info }) => info.is(builtIn(name)));
    this.job = find('JobSupport')?.state as KotlinJob | undefined;
    this.dispatcher = find('CoroutineDispatcher');
    this.threadElements = all.filter(({ info }) => info.is(builtIn('ThreadContextElement')));
  }

  static of(vm: Vm, value: Value): Context {
    if (!vm.isA(value, 'CoroutineContext')) throw vm.error('NullPointerException', null);
    let context = contextsOf(vm.simulator).get(value);
    if (!context) {
      const isEmpty = value.info === builtIn('EmptyCoroutineContext');
      context = new Context(vm, new Map(isEmpty ? [] : [[vm.get(value, 'key'), value]]), value);
      contextsOf(vm.simulator).set(value, context);
    }
    return context;
  }

  /** As the program sees it. */
  get value(): Instance {
    if (!this.#value) {
      const [first, second] = this.elements.values();
      if (!second) return first ?? this.vm.object('EmptyCoroutineContext');
      contextsOf(this.vm.simulator).set(
        (this.#value = this.vm.wrap('CombinedContext', undefined)),
        this,
      );
    }
    return this.#value;
  }

  find(className: string): Instance | undefined {
    return [...this.elements.values()].find(({ info }) => info.is(builtIn(className)));
  }

  plus(other: Context): Context {
    if (other.elements.size === 0) return this;
    const kept = [...this.elements].filter(([key]) => !other.elements.has(key));
    // The dispatcher always comes last.
    const isLast = ([, element]: [Value, Instance]): number =>
      Number(element === (other.dispatcher ?? this.dispatcher));
    return new Context(
      this.vm,
      new Map([...kept, ...other.elements].sort((a, b) => isLast(a) - isLast(b))),
    );
  }

  minus(key: Value): Context {
    return new Context(this.vm, new Map([...this.elements].filter(([one]) => one !== key)));
  }
}

/** The context of the running coroutine. */
export function currentContext(vm: Vm): Context {
  const { context } = vm.fiber;
  if (context instanceof Context) return context;
  const callee = vm.recorder.site?.callee;
  if (!vm.canPause)
    vm.refuse('Suspending inside a comparator, equals, hashCode or toString is not possible.');
  const what = callee ? `"${callee}" suspends, so it` : 'A suspend function';
  return vm.stop(
    'compile-error',
    `${what} can be called only from a coroutine. Put it inside launch { } or runBlocking { }.`,
  );
}
