/** The queues that executors, dispatchers and loopers put their work on. */

import { reportTooManyThreads } from '../../../simulator/deadlock.ts';
import { CORES } from '../../../simulator/dispatcher.ts';
import { perSimulator, tablePerSimulator } from '../../../simulator/per-simulator.ts';
import { GivenWorkers, Workers, type Pool } from '../../../simulator/pool.ts';
import type { SimQueue } from '../../../simulator/queue.ts';
import type { Loan, Task, TaskSpec } from '../../../simulator/task.ts';
import { LIMITS } from '../../../trace/limits.ts';
import type { Site } from '../../../trace/site.ts';
import { accounted } from '../../interpreter/accounts.ts';
import type { Instance } from '../../interpreter/frame.ts';
import type { Result, Value } from '../../interpreter/result.ts';
import { callValue } from '../semantics/invoke.ts';
import type { Vm } from '../semantics/vm.ts';
import { toDouble, type Numeric } from '../values/numbers.ts';
import type { Natives } from './natives.ts';
import { adoptThread, nameOf, type JvmThread } from './threads.ts';

const IO_THREADS = 64;

/** What the timeline says of a task, and when it runs. */
export interface Posting extends Pick<TaskSpec, 'scheduler' | 'delay' | 'view'> {
  nameOf?: () => string | undefined;
  site?: Site;
}

/** Somewhere that work can be sent. */
export class Lane {
  readonly vm: Vm;
  readonly #create: () => SimQueue;
  #queue: SimQueue | undefined;

  /** The queue is made when it is first needed, by when its owner has a name. */
  constructor(vm: Vm, create: () => SimQueue) {
    this.vm = vm;
    this.#create = create;
  }

  get queue(): SimQueue {
    return (this.#queue ??= this.#create());
  }

  post(body: () => Result | void, posting: Posting, loan?: Loan, gate?: TaskSpec['gate']): Task {
    const { vm, queue } = this;
    const { scheduler, delay, view, nameOf: label, site } = posting;
    vm.changes++;
    return vm.simulator.enqueue(
      { queue, view, body: vm.task(body), scheduler, delay, label, loan, gate },
      site,
    );
  }
}

const lanesOf = perSimulator(() => new Map<string, Lane>());

/** Dispatchers.Default and Dispatchers.IO take their threads from one set. */
const coroutineWorkers = perSimulator(() => ({ workers: undefined as Workers | undefined }));

function coroutinePool(vm: Vm, name: string, width: number): Pool {
  const { dispatcher } = vm.simulator;
  const [shared, isDaemon] = [coroutineWorkers(vm.simulator), !vm.traits.isApp];
  const workers: Workers = (shared.workers ??= new Workers(LIMITS.threads, () => {
    dispatcher.poolSize++;
    return dispatcher.createThread(
      `DefaultDispatcher-worker-${workers.threads.length + 1}`,
      isDaemon,
    );
  }));
  return dispatcher.createPool({ name, width, isDaemon, workers });
}

/** One of the lanes that every run has. */
export function sharedLane(vm: Vm, name: 'main' | 'Default' | 'IO' | 'DefaultExecutor'): Lane {
  const { dispatcher } = vm.simulator;
  function create(): SimQueue {
    if (name === 'main') return dispatcher.main;
    if (name === 'DefaultExecutor') {
      const thread = dispatcher.createThread(
        'kotlinx.coroutines.DefaultExecutor',
        !vm.traits.isApp,
      );
      return dispatcher.createQueue({ name, kind: 'serial' }, thread);
    }
    const pool = coroutinePool(vm, `Dispatchers.${name}`, name === 'IO' ? IO_THREADS : CORES);
    return Object.assign(dispatcher.createQueue({ name, kind: 'concurrent' }, pool), {
      isUnordered: true,
    });
  }
  const own = lanesOf(vm.simulator);
  return own.get(name) ?? own.set(name, new Lane(vm, create)).get(name)!;
}

/** What a coroutine's continuation is to be called, when it passes through a program's executor. */
export const postingsOf = tablePerSimulator<object, Posting>();

type Holder = Instance<Lane>;

export const LANES: Natives = {
  sharedLane: (vm, _, name: 'main') => vm.wrap('Lane', sharedLane(vm, name)),
  limitedLane(vm, _, { state: base }: Holder, owner: Instance, name: string, width: number) {
    const { dispatcher } = vm.simulator;
    const create = (): SimQueue => {
      const { server } = base.queue;
      // A view of IO has threads beyond IO's own limit.
      const pool =
        base === sharedLane(vm, 'IO')
          ? coroutinePool(vm, name, Math.min(width, 2 * IO_THREADS))
          : server;
      return dispatcher.createQueue(
        { name: owner.label ?? name, kind: width === 1 ? 'serial' : 'concurrent' },
        pool,
        width,
      );
    };
    return vm.wrap('Lane', new Lane(vm, create));
  },
  /** A lane whose threads the library adds. */
  poolLane(vm, _, owner: Value, isSerial: boolean) {
    const { dispatcher } = vm.simulator;
    const create = (): SimQueue => {
      const name = (owner as Instance).label ?? 'executor';
      const pool = dispatcher.createPool({
        name: `"${name}"`,
        width: 0,
        isDaemon: !vm.traits.isApp,
        workers: new GivenWorkers(),
      });
      const queue = dispatcher.createQueue(
        { name, kind: isSerial ? 'serial' : 'concurrent' },
        pool,
      );
      vm.footprint?.alias(queue, owner);
      return queue;
    };
    return vm.wrap('Lane', new Lane(vm, create));
  },
  'Lane.addThread'(vm, { state }: Holder, thread: JvmThread, name: string, isDaemon: boolean) {
    const { dispatcher } = vm.simulator;
    const pool = state.queue.server as Pool;
    if (++dispatcher.poolSize >= LIMITS.threads) {
      reportTooManyThreads(vm.simulator);
      vm.simulator.abort('limit');
    }
    const simulated = dispatcher.createThread(name, isDaemon && !vm.traits.isApp);
    vm.footprint?.touch(state.queue, true);
    if (simulated.isDaemon !== pool.isDaemon) vm.footprint?.touchAll();
    pool.isDaemon &&= simulated.isDaemon;
    pool.width = pool.workers.threads.push(simulated);
    adoptThread(vm, thread, simulated);
  },
  'Lane.retireThisThread'({ simulator }, { state }: Holder) {
    const { threads } = (state.queue.server as Pool).workers;
    threads.splice(threads.indexOf(simulator.current!.thread!), 1);
    simulator.dispatcher.poolSize--;
  },
  'Lane.post'(
    vm,
    { state }: Holder,
    scheduler: string,
    millis: Numeric,
    subject: Value,
    body: Value,
  ) {
    const delay = toDouble(millis) > 0 ? toDouble(millis) : undefined;
    const posting = (typeof subject === 'object' &&
      subject &&
      postingsOf(vm.simulator).get(subject)) || {
      scheduler: scheduler || (vm.recorder.site?.callee ?? 'schedule'),
    };
    return vm.wrap(
      'Ticket',
      state.post(() => callValue(vm, body, []), { ...posting, delay }),
    );
  },
  /** Has `task` drawn on a queue of `owner`'s, wherever it runs. */
  viewedAs(
    { recorder, simulator },
    _,
    owner: Instance<number | undefined>,
    isSerial: boolean,
    task: object,
  ) {
    const kind = isSerial ? 'serial' : 'concurrent';
    const view = (owner.state ??= recorder.addQueue({ name: owner.label ?? 'limited', kind }));
    postingsOf(simulator).set(task, { scheduler: 'dispatch', view });
    return task;
  },
  sameTask(vm, _, wrapper: object, task: object) {
    const postings = postingsOf(vm.simulator);
    if (postings.has(task)) postings.set(wrapper, postings.get(task)!);
    return wrapper;
  },
  'Ticket.cancel'(_, { state }: Instance<Task>) {
    const isWaiting = state.state === 'waiting';
    state.cancel();
    return isWaiting;
  },
  /** An idle thread that is no daemon keeps the program alive. */
  keepAlive(vm, _, owner: Instance, warning: string | null) {
    const { dispatcher, audits, recorder } = vm.simulator;
    const line = recorder.site?.line;
    let isKeeping = true;
    dispatcher.keepers++;
    audits.push(() => {
      if (isKeeping && warning && !vm.traits.isApp)
        recorder.finding('leak', warning.replace('$', nameOf(owner)), line);
    });
    return vm.runnable(() => {
      if (isKeeping) dispatcher.keepers--;
      isKeeping = false;
    });
  },
};

accounted(LANES, /^(?!Lane\.retire|keepAlive)/);
