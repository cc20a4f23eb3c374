/** Joins RxJava's classes in the library to the core of streams. */

import { accounted } from '../../interpreter/accounts.ts';
import type { Instance } from '../../interpreter/frame.ts';
import {
  finish,
  andThen,
  isRun,
  type Result,
  type Run,
  type Value,
} from '../../interpreter/result.ts';
import {
  combineLatest,
  flatMap,
  gated,
  race,
  switchMap,
  withLatestFrom,
  zip,
} from '../../interpreter/streams/merging.ts';
import type { Overflow } from '../../interpreter/streams/outlet.ts';
import {
  inTurn,
  type Act,
  type Scheduler,
  type Source,
  type StreamHost,
  type Subscription,
  type Worker,
} from '../../interpreter/streams/protocol.ts';
import { chain, concatMap, redo } from '../../interpreter/streams/sequencing.ts';
import {
  create,
  defer,
  ended,
  pulled,
  ticks,
  type Emitter,
} from '../../interpreter/streams/sources.ts';
import {
  bounded,
  filter,
  finalize,
  leaveAtEnd,
  limit,
  map,
  rescale,
  tap,
  until,
  withoutWaiting,
  type Signal,
} from '../../interpreter/streams/stages.ts';
import { Subject, traced } from '../../interpreter/streams/subject.ts';
import {
  debounce,
  delay,
  observeOn,
  periodically,
  subscribeOn,
  throttleLatest,
  timeout,
} from '../../interpreter/streams/timing.ts';
import { callValue } from '../semantics/invoke.ts';
import { elementsOf } from '../semantics/iteration.ts';
import type { Vm } from '../semantics/vm.ts';
import { Items } from '../values/items.ts';
import { Double, toDouble, type Numeric } from '../values/numbers.ts';
import { fixedList } from './collections.ts';
import type { Natives } from './natives.ts';
import { originsOf } from './streams.ts';

type Stream = Instance<Source>;
type Held<T> = Instance<T>;

/** To a search, all that the core keeps is one object. Each way into the core must call this. */
function enterCore({ footprint }: Vm): void {
  footprint?.touchNamed('streams', true);
}

/** The core calls `act`, which may take many steps before the core goes on. */
function fromCore(vm: Vm, act: () => Result): Result {
  if (!vm.footprint) return act();
  try {
    const result = act();
    return isRun(result) ? backToCore(vm, result) : result;
  } finally {
    enterCore(vm);
  }
}

function* backToCore(vm: Vm, run: Run): Run {
  try {
    return yield* run;
  } finally {
    enterCore(vm);
  }
}

function callOut(vm: Vm, body: Value, args: Value[]): Result {
  return fromCore(vm, () => callValue(vm, body, args));
}

function sendOut(vm: Vm, receiver: Value, name: string, ...args: Value[]): Result {
  return fromCore(vm, () => vm.send(receiver, name, ...args));
}

function hostOf(vm: Vm): StreamHost {
  const call = (name: string, ...args: Value[]): Value =>
    vm.atOnce(name, () => vm.call(name, ...args));
  return {
    machine: vm,
    point: () => fromCore(vm, () => vm.point()),
    undeliverable: (error) => fromCore(vm, () => vm.call('undeliverable', error)),
    overflow: (place, count = 0) => call('missingBackpressure', place, count),
    composite: (errors) => call('compositeOf', fixedList(vm, errors)),
  };
}

/** A stream that the program made has a row for each subscription. */
function sourceOf(vm: Vm, stream: Value): Source {
  if (!vm.isA(stream, 'Stream'))
    throw vm.error('NullPointerException', 'The mapper returned a null source');
  const source = (vm.get(stream, 'source') as Stream).state;
  const origin = originsOf(vm.simulator).get(stream);
  return origin ? traced(source, origin, stream) : source;
}

/** The largest whole numbers stand for no limit. */
function amount(value: Numeric): number {
  return value === 2 ** 31 - 1 || toDouble(value) > 9e18 ? Infinity : toDouble(value);
}

function schedulerOf(vm: Vm, scheduler: Value): Scheduler {
  // Its tasks show at the operator that asked for them.
  const { site } = vm.recorder;
  const atOperator = (act: () => Result): Result => {
    const before = vm.recorder.site;
    vm.recorder.reach(site);
    return andThen(act(), (value) => (vm.recorder.reach(before), value));
  };
  return {
    now: () => toDouble(vm.get(scheduler, 'millis') as Double),
    *createWorker(): Run<Worker> {
      const worker = yield* finish(sendOut(vm, scheduler, 'createWorker'));
      return {
        *schedule(millis, action): Run<() => Act> {
          const task = yield* finish(
            atOperator(() =>
              sendOut(
                vm,
                worker,
                'scheduleIn',
                new Double(Math.max(0, millis)),
                vm.runnable(() => (enterCore(vm), action()), true),
              ),
            ),
          );
          return () => sendOut(vm, task, 'dispose');
        },
        dispose: () => sendOut(vm, worker, 'dispose'),
      };
    },
  };
}

/** How each argument of an operator is turned into what the core takes. */
const ARGUMENTS = {
  source: sourceOf,
  sources: (vm: Vm, list: Value) => elementsOf(vm, list).map((one) => sourceOf(vm, one)),
  function:
    (vm: Vm, body: Value) =>
    (...args: Value[]) =>
      callOut(vm, body, args),
  opener:
    (vm: Vm, body: Value) =>
    (...args: Value[]) =>
      andThen(callOut(vm, body, args), (made) => (made === null ? null : sourceOf(vm, made))),
  combiner: (vm: Vm, body: Value) => (values: Value[]) =>
    callOut(vm, body, [vm.wrap('Array', new Items(values))]),
  scheduler: schedulerOf,
  number: (_: Vm, value: Value) => amount(value as Numeric),
  plain: (_: Vm, value: Value) => value,
};

function operator(
  make: (...args: never[]) => Source,
  ...kinds: (keyof typeof ARGUMENTS)[]
): Natives[string] {
  return (vm, _, ...args: Value[]) =>
    vm.wrap(
      'Source',
      make(...(kinds.map((kind, index) => ARGUMENTS[kind](vm, args[index])) as never[])),
    );
}

const OPERATORS: Natives = {
  defer: operator(defer, 'opener'),
  ticks: operator(ticks, 'scheduler', 'number', 'number', 'number'),
  map: operator(map, 'source', 'function'),
  filter: operator(filter, 'source', 'function', 'plain'),
  rescale: operator(rescale, 'source', 'number', 'number'),
  limit: operator(limit, 'source', 'number'),
  leaveAtEnd: operator(leaveAtEnd, 'source'),
  until: operator(until, 'source', 'function', 'plain'),
  finalize: operator(finalize, 'source', 'function'),
  withoutWaiting: operator(withoutWaiting, 'source', 'plain', 'function'),
  bounded: operator(bounded, 'source', 'number', 'function'),
  chain: operator(chain, 'source', 'opener', 'plain'),
  redo: operator(redo, 'source', 'source', 'plain', 'function'),
  concatMap: operator(concatMap, 'source', 'opener', 'number', 'number', 'plain'),
  flatMap: operator(flatMap, 'source', 'opener', 'number', 'number', 'plain', 'plain'),
  switchMap: operator(switchMap, 'source', 'opener', 'number', 'plain'),
  combineLatest: operator(combineLatest, 'sources', 'combiner'),
  withLatestFrom: operator(withLatestFrom, 'sources', 'combiner'),
  zip: operator(zip, 'sources', 'combiner', 'number'),
  race: operator(race, 'sources'),
  gated: operator(gated, 'source', 'source', 'plain'),
  observeOn: operator(observeOn, 'source', 'scheduler', 'plain', 'number'),
  subscribeOn: operator(subscribeOn, 'source', 'scheduler', 'plain'),
  delay: operator(delay, 'source', 'number', 'scheduler', 'plain'),
  debounce: operator(debounce, 'source', 'number', 'scheduler'),
  throttleLatest: operator(throttleLatest, 'source', 'number', 'scheduler', 'plain'),
  periodically: operator(periodically, 'source', 'number', 'scheduler', 'function', 'function'),
  timeout: operator(timeout, 'source', 'number', 'scheduler', 'source'),
  afterSubscribing: operator(
    (source: Source, action: () => Act) => (down) => inTurn(() => source(down), action),
    'source',
    'function',
  ),
  same: operator((source: Source) => (down) => source(down), 'source'),
  ended: (vm, _, error: Value, isOver: boolean) =>
    vm.wrap('Source', ended(error !== null ? { error } : isOver ? 'complete' : undefined)),
  pulled(vm, _, open: Value) {
    const pullOf = (iterator: Value): Value => ({
      hasNext: () => sendOut(vm, iterator, 'hasNext'),
      next: () => sendOut(vm, iterator, 'next'),
    });
    return vm.wrap(
      'Source',
      pulled(() => andThen(callOut(vm, open, []), pullOf) as Run),
    );
  },
  create: (vm, _, strategy: Overflow | null, body: Value) =>
    vm.wrap(
      'Source',
      create((emitter) => callOut(vm, body, [vm.wrap('Outlet', emitter)]), strategy ?? undefined),
    ),
  tap: (vm, _, stream: Value, signal: Signal, action: Value) =>
    vm.wrap(
      'Source',
      tap(sourceOf(vm, stream), signal, (value) =>
        callOut(vm, action, [signal === 'start' ? vm.wrap('Link', value) : value]),
      ),
    ),
  subscribe(vm, _, stream: Value, observer: Value) {
    return sourceOf(
      vm,
      stream,
    )({
      host: hostOf(vm),
      row: undefined,
      start: (subscription) => sendOut(vm, observer, 'onSubscribe', vm.wrap('Link', subscription)),
      next: (value) => sendOut(vm, observer, 'onNext', value),
      error: (error) => sendOut(vm, observer, 'onError', error),
      complete: () => sendOut(vm, observer, 'onComplete'),
    });
  },
};

const ENTRIES: Natives = {
  ...Object.fromEntries(
    Object.entries(OPERATORS).map(([name, native]) => [`Core.${name}`, native]),
  ),

  'Link.ask': (_, { state }: Held<Subscription>, count: Numeric) =>
    state.request(toDouble(count) > 9e18 ? Infinity : toDouble(count)),
  'Link.leave': (_, { state }: Held<Subscription>) => state.cancel(),

  'Outlet.next': (_, { state }: Held<Emitter>, value: Value) => state.next(value),
  'Outlet.end': (_, { state }: Held<Emitter>, error: Value) =>
    state.end(error === null ? 'complete' : { error }),
  'Outlet.isDisposed': (_, { state }: Held<Emitter>) => state.isDisposed,
  'Outlet.demand': (_, { state }: Held<Emitter>) => new Double(state.outlet.demand),
  'Outlet.setTeardown': (vm, { state }: Held<Emitter>, action: Value) =>
    state.setTeardown(() => callOut(vm, action, [])),

  'Hub.init'(vm, self: Held<Subject>, keeps: number, forgetsAtEnd: boolean, queues: boolean) {
    self.state = new Subject(hostOf(vm), { keeps: amount(keeps), forgetsAtEnd, queues });
  },
  'Hub.sourceFor'(vm, { state }: Held<Subject>, owner: Instance | null) {
    if (!owner) return vm.wrap('Source', state.source);
    const { site } = vm.recorder;
    const [operator, line] = [owner.info.name, site?.line ?? 1];
    return vm.wrap(
      'Source',
      state.shown(
        {
          nameOf: () => owner.label ?? operator,
          operator,
          line,
          site,
          habit: 'creates',
          inputs: [],
        },
        owner,
      ),
    );
  },
  'Hub.next': (_, { state }: Held<Subject>, value: Value) => state.next(value),
  'Hub.end': (_, { state }: Held<Subject>, error: Value) =>
    state.end(error === null ? 'complete' : { error }),
  'Hub.listeners': (_, { state }: Held<Subject>) => state.listeners.size,
  'Hub.isFull': (_, { state }: Held<Subject>) =>
    [...state.listeners.values()].some(({ isFull }) => isFull),
  'Hub.kept': (vm, { state }: Held<Subject>) => (
    vm.simulator.order.acquire(state.kept),
    fixedList(vm, [...state.kept])
  ),
  'Hub.isOver': (_, { state }: Held<Subject>) => state.ending !== undefined,
  'Hub.failure': (_, { state: { ending } }: Held<Subject>) =>
    ending && ending !== 'complete' ? ending.error : null,
};

export const RX: Natives = accounted(
  Object.fromEntries(
    Object.entries(ENTRIES).map(([name, native]): [string, Natives[string]] => [
      name,
      (vm, ...args) => (enterCore(vm), native(vm, ...args)),
    ]),
  ),
);
