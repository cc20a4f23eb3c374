/** Draws what a flow emits on its row. */

import type { DropReason } from '../../../trace/events.ts';
import { accounted } from '../../interpreter/accounts.ts';
import { Instance } from '../../interpreter/frame.ts';
import { NativeCallable } from '../../interpreter/functions.ts';
import type { Input } from '../../interpreter/intake.ts';
import { finish, type Result, type Run, type Value } from '../../interpreter/result.ts';
import { Row, type Marble, type StreamOrigin } from '../../interpreter/row.ts';
import { implement } from '../semantics/conversions.ts';
import { builtIn } from '../semantics/library.ts';
import type { Vm } from '../semantics/vm.ts';
import type { Natives } from './natives.ts';
import { originsOf } from './streams.ts';

/** The scope of a `…Latest` operator has its block, and at most a few scopes of its source. */
const FEW_CHILDREN = 4;

/** What a row needs to know of a coroutine. */
interface Job {
  isActive: boolean;
  failure: unknown;
  children: Set<Job>;
}

/** Why a collector left its flow, as a clause. */
function describeLeaving(vm: Vm, error: Value, isFromCollector: boolean): string {
  if (vm.isA(error, 'AbortFlowException')) return 'the collector had all that it needed';
  if (!vm.isA(error, 'CancellationException'))
    return `the collector threw ${vm.simulator.preview(error)}`;
  return `the ${isFromCollector ? 'collector' : 'collecting coroutine'} was cancelled`;
}

/**
 * Watches the coroutine that an operator such as `collectLatest` starts in `scope` for each value.
 * Gives a function to call with each value that the operator has taken.
 */
function watchLatest(vm: Vm, row: Row, scope: Job | undefined): (input: Input) => void {
  let previous: Input | undefined;
  return (input) => {
    if (previous?.isInterrupted?.()) row.note(previous, 'interrupted');
    previous = input;
    const children = scope && scope.children.size <= FEW_CHILDREN ? [...scope.children] : [];
    const block = children.at(-1);
    if (block) input.isInterrupted = () => vm.isA(block.failure, 'ChildCancelledException');
  };
}

/** Collects with `body`, whose values go to `collector` by way of `row`. */
function* collectThrough(
  vm: Vm,
  row: Row,
  body: (collector: Value) => Result,
  collector: Value,
  sourceOf?: () => number | undefined,
): Run {
  const { fiber } = vm;
  const job = (fiber.context as { job?: Job } | undefined)?.job;
  const onTaken = watchLatest(vm, row, job);
  const hot =
    collector instanceof Instance && collector.state instanceof HotRow
      ? collector.state
      : undefined;
  let thrownBelow: unknown;
  function* deliver(value: Value, event: number | undefined): Run<void> {
    const input = event === undefined ? undefined : row.last;
    if (input) hot?.incoming.add(input);
    try {
      yield* finish(vm.send(collector, 'emit', value));
    } catch (error) {
      if (input) hot?.incoming.delete(input);
      throw error;
    }
    if (!input) return;
    if (row.consumer?.switches ?? true) onTaken(input);
    hot?.incoming.delete(input);
  }
  function* emit(value: Value): Run {
    // An operator may emit from another fiber than the one that collects.
    const [here, { site }] = [vm.fiber, vm.recorder];
    const before = here.row;
    here.row = row.consumer;
    try {
      return yield* finish(row.next(value, (event) => deliver(value, event), sourceOf?.()));
    } catch (error) {
      throw (thrownBelow = error);
    } finally {
      here.row = before;
      vm.recorder.reach(site);
    }
  }
  fiber.row = row;
  try {
    yield* finish(body(implement(builtIn('FlowCollector'), new NativeCallable(emit, true))));
    row.complete();
    return undefined;
  } catch (error) {
    // A timeout is a cancellation too, but one that the flow's own coroutine outlives.
    const isCancelled = vm.isA(error, 'CancellationException') && job?.isActive === false;
    if (error === thrownBelow || isCancelled || vm.isA(error, 'AbortFlowException'))
      row.unsubscribe(describeLeaving(vm, error as Value, error === thrownBelow));
    else if (error instanceof Instance) row.error(error);
    throw error;
  } finally {
    fiber.row = row.consumer;
  }
}

/** The row of a state flow or a shared flow. It is opened when the flow is named or first used. */
class HotRow {
  /** The marble that a collector is about to get. */
  taken: number | undefined;
  onOpen: (() => void) | undefined;
  /** The values that flows are sending to it just now, as they do for `stateIn`. */
  readonly incoming = new Set<Marble>();
  readonly #vm: Vm;
  readonly #flow: Instance;
  readonly #origin: StreamOrigin;
  readonly #isShown: boolean;
  #row: Row | undefined;

  constructor(vm: Vm, flow: Instance, operator: string, isShown: boolean) {
    [this.#vm, this.#flow, this.#isShown] = [vm, flow, isShown];
    const line = vm.recorder.site?.line ?? 1;
    this.#origin = {
      nameOf: () => flow.label ?? operator,
      operator,
      line,
      habit: 'flow',
      library: 'flow',
      inputs: [],
    };
  }

  get row(): Row | undefined {
    if (!this.#row && this.#isShown) {
      this.#row = new Row(this.#vm, this.#origin, this.#flow);
      this.onOpen?.();
    }
    return this.#row;
  }

  get name(): string {
    return this.#origin.nameOf();
  }

  /** The marble that `value` had in the flow that is sending it. */
  claim(value: Value): number | undefined {
    const marble = [...this.incoming].find((one) => one.value === value);
    if (marble) this.incoming.delete(marble);
    return marble?.event;
  }

  onNamed(): void {
    void this.row;
  }

  collectorRow(): Row | undefined {
    const { row } = this;
    const { fiber, recorder } = this.#vm;
    const { name } = this;
    const origin: StreamOrigin = {
      nameOf: () => `${name}.collect`,
      operator: '',
      library: 'flow',
      line: recorder.site?.line ?? 1,
      inputs: [],
    };
    return row && new Row(this.#vm, origin, this.#flow, fiber.row, row);
  }
}

type Hot = Instance<HotRow>;
type Emission = Instance<Marble>;

export const FLOW: Natives = {
  'ColdFlow.collect'(vm, self: Instance, collector: Value) {
    const origin = originsOf(vm.simulator).get(self);
    const body = (into: Value): Result => vm.send(self, 'collectInto', into);
    return origin
      ? collectThrough(vm, new Row(vm, origin, self, vm.fiber.row), body, collector)
      : body(collector);
  },
  'HotFlow.init': (vm, self: Hot, operator: string, isShown: boolean) =>
    void (self.state = new HotRow(vm, self, operator, isShown)),
  'HotFlow.collectAfter'(vm, self: Hot, collector: Value, onSubscription: Value) {
    const row = self.state.collectorRow();
    const body = (into: Value): Result => vm.send(self, 'collectInto', into, onSubscription);
    return row ? collectThrough(vm, row, body, collector, () => self.state.taken) : body(collector);
  },
  'HotFlow.drawFirst'(_, { state }: Hot, { state: marble }: Emission) {
    state.onOpen = () => void state.row!.next(marble.value, (event) => void (marble.event = event));
  },
  /** Draws a marble, which causes whatever `effect` does. */
  'HotFlow.draw'(vm, { state }: Hot, { state: marble }: Emission, effect: NativeCallable) {
    const [{ row }, source] = [state, state.claim(marble.value)];
    const deliver = (event?: number): Result => ((marble.event = event), effect.call(vm, []));
    return row ? row.next(marble.value, deliver, source, vm.recorder.site?.line) : deliver();
  },
  'HotFlow.drop': (_, { state }: Hot, { state: marble }: Emission, reason: DropReason) =>
    state.row?.drop({ ...marble, event: marble.event ?? state.claim(marble.value) }, reason),
  'HotFlow.take'(vm, { state }: Hot, emission: Emission) {
    vm.simulator.order.acquire(emission);
    state.taken = emission.state.event;
  },
  'Emission.init'(vm, self: Emission, value: Value) {
    self.state = { value, event: undefined };
    vm.simulator.order.release(self);
  },
};

accounted(FLOW);
