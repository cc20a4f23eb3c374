/** What the library's coroutines are written on. */

import { DONE, type Outcome } from '../../../../simulator/outcome.ts';
import { accounted } from '../../../interpreter/accounts.ts';
import type { Instance } from '../../../interpreter/frame.ts';
import { finish, andThen, type Result, type Run, type Value } from '../../../interpreter/result.ts';
import { callValue } from '../../semantics/invoke.ts';
import { builtIn } from '../../semantics/library.ts';
import { pathOf } from '../../semantics/types.ts';
import { identityHash } from '../../semantics/universal.ts';
import type { Vm } from '../../semantics/vm.ts';
import { toDouble, type Numeric } from '../../values/numbers.ts';
import { fixedList } from '../collections.ts';
import type { Natives } from '../natives.ts';
import { failureOf, launch, runBlocking, runScoped, startBare } from './builders.ts';
import { Context, currentContext } from './context.ts';
import { CALLBACK, Continuation, type Pause } from './continuation.ts';
import { afterDelay, hasUnconfinedWork, isDispatchNeeded } from './dispatch.ts';
import { cancellers } from './job-row.ts';
import { KotlinJob } from './job.ts';

type Job = Instance<KotlinJob>;
type Held = Instance<Continuation>;

/** A delay this long never ends. */
const FOR_EVER_MS = 4e12;

const outcomeOf = (value: Value, error: Value): Outcome =>
  error === null ? { ok: true, value } : { ok: false, error };

/** A job's state is an atomic. */
const onJob =
  (use: (job: KotlinJob, ...args: never[]) => Result): Natives[string] =>
  (vm, { state }: Job, ...args) =>
    andThen(vm.point(), () => use(state, ...args));

function* suspendWith(vm: Vm, pause: Pause, block: Value): Run {
  const continuation = new Continuation(vm, pause);
  yield* finish(callValue(vm, block, [vm.wrap('ContinuationImpl', continuation)]));
  return yield* continuation.result();
}

function suspending(isCancelledLate: boolean): Natives[string] {
  return (vm, _, reason: string, isEndless: boolean, holder: Value, block: Value) => {
    const waitsFor = (): KotlinJob | undefined =>
      holder === null
        ? undefined
        : (vm.atOnce('a holder', () => callValue(vm, holder, [])) as Job | null)?.state;
    const pause = { reason, isEndless, waitsFor, isCancellable: true, isCancelledLate };
    return suspendWith(vm, pause, block);
  };
}

function* delay(vm: Vm, millis: number): Run {
  const isEndless = millis > FOR_EVER_MS;
  const continuation = new Continuation(vm, { reason: 'delay', isCancellable: true, isEndless });
  const { context } = continuation;
  if (!isEndless && !continuation.outcome) {
    const posting = { scheduler: 'delay', delay: millis, nameOf: () => context.job?.row?.name };
    const timer = afterDelay(context, posting, true, (isHere) =>
      continuation.resume(DONE, { way: isHere ? 'direct' : undefined }),
    );
    continuation.onCancel(() => timer.cancel());
  }
  return yield* continuation.result();
}

function* giveWay(vm: Vm): Run {
  const context = currentContext(vm);
  const { job, dispatcher } = context;
  if (job && !job.isActive) throw job.cancellationException;
  const isUnconfined = dispatcher?.info === builtIn('UnconfinedDispatcher');
  if (!dispatcher || (isUnconfined && !hasUnconfinedWork(vm))) return undefined;
  const continuation = new Continuation(vm, { reason: 'yield' });
  const way = isUnconfined && !isDispatchNeeded(context) ? undefined : 'queued';
  return yield* continuation.result(true, () => continuation.resume(DONE, { way, isPrompt: true }));
}

function* cancel(job: KotlinJob, cause: Value): Run {
  const { recorder, simulator } = job.vm;
  const error = cause ?? job.cancelledWith(job.defaultMessage);
  const { site } = recorder;
  if (!cancellers.has(error as object)) {
    const isTimeout = job.vm.isA(error, 'TimeoutCancellationException');
    const how = isTimeout ? ' by the timeout' : site?.callee ? ` by ${site.callee}()` : '';
    cancellers.set(
      error as object,
      `cancelled${how} at line ${site?.line}, on ${simulator.current!.thread!.name}`,
    );
  }
  const { cause: before } = recorder;
  const isShown = job.row?.job === job && job.isPending && !job.cancellation;
  if (isShown) recorder.begin({ type: 'act', text: `cancel ${job.row!.name}` });
  const wasStopped = yield* job.stop(error);
  recorder.switchTo({ cause: before });
  return wasStopped;
}

export const COROUTINES: Natives = {
  'CoroutineContext.get': (vm, self: Instance, key: Instance) =>
    Context.of(vm, self).elements.get(
      key.info.outer === builtIn('CoroutineDispatcher')
        ? vm.object('ContinuationInterceptor.Key')
        : key,
    ) ?? null,
  'CoroutineContext.plus': (vm, self: Instance, other: Instance) =>
    Context.of(vm, self).plus(Context.of(vm, other)).value,
  'CoroutineContext.minusKey': (vm, self: Instance, key: Instance) =>
    Context.of(vm, self).minus(key).value,
  elementsOf: (vm, _, context: Instance) =>
    fixedList(vm, [...Context.of(vm, context).elements.values()]),
  coroutineContext: (vm) => currentContext(vm).value,
  /** Changes the running coroutine's context for a block, with no new job. */
  *inContext(vm, _, context: Instance, block: Value): Run {
    const { fiber } = vm;
    const before = fiber.context;
    fiber.context = Context.of(vm, context);
    try {
      return yield* finish(callValue(vm, block, []));
    } finally {
      fiber.context = before;
    }
  },

  startJob: (
    vm,
    _,
    builder: string | null,
    kind: string,
    context: Instance,
    start: Instance,
    onEnd: Value,
    block: Value,
  ) =>
    andThen(vm.point(), () =>
      launch(vm, {
        builder,
        kind,
        context: Context.of(vm, context),
        start: start.info.name,
        block,
        onEnd,
      }),
    ),
  runScoped: (vm, _, kind: string, context: Instance | null, onStart: Value, block: Value) =>
    runScoped(vm, kind, context ? Context.of(vm, context) : undefined, block, onStart),
  runBlocking: (vm, _, context: Instance, block: Value) =>
    runBlocking(vm, Context.of(vm, context), block),
  startBare: (vm, _, context: Instance, block: Value, onEnd: Value) =>
    startBare(
      vm,
      Context.of(vm, context),
      () => callValue(vm, block, []),
      (outcome) =>
        callValue(vm, onEnd, [outcome.ok ? (outcome.value as Value) : null, failureOf(outcome)]),
    ),
  emptyJob(vm, _, kind: string, parent: Instance | null) {
    const isDeferred = kind === 'CompletableDeferredImpl';
    const className = isDeferred ? 'CompletableDeferredImpl' : 'JobImpl';
    const job = new KotlinJob(vm, {
      kind,
      className,
      isEmpty: true,
      isSupervisor: kind === 'SupervisorJobImpl',
    });
    const above = parent?.state instanceof KotlinJob ? parent.state : undefined;
    const scope = /^(Main|Coroutine)Scope$/.exec(vm.recorder.site?.callee ?? '')?.[0];
    if (kind.endsWith('JobImpl')) job.show(`${scope ?? kind.replace('Impl', '')}()`, above);
    job.attachTo(above);
    return job.handle;
  },
  nameJob(_vm, _, job: Instance, owner: Instance) {
    if (!(job.state instanceof KotlinJob)) return;
    job.state.nameOf = () => job.label ?? owner.label;
    owner.state = job.state;
  },

  'JobSupport.isActive': onJob((job) => job.isActive),
  'JobSupport.isCompleted': onJob((job) => job.outcome !== undefined),
  'JobSupport.isCancelled': onJob((job) => job.cancellation !== undefined),
  'JobSupport.cancelWith': onJob((job, cause: Value) => cancel(job, cause)),
  'JobSupport.start': onJob((job) => {
    const starter = job.takeStarter();
    return andThen(starter?.(), () => starter !== undefined);
  }),
  'JobSupport.completeWith': onJob((job, value: Value, error: Value) =>
    job.hasBlockEnded ? false : andThen(job.endBlock(outcomeOf(value, error)), () => true),
  ),
  'JobSupport.failure': (_, { state }: Job) => (state.failure as Value) ?? null,
  'JobSupport.value': (_, { state }: Job) => (state.outcome as { value: Value }).value,
  'JobSupport.isPending': (_, { state }: Job) => state.isPending,
  'JobSupport.isScoped': (_, { state }: Job) => state.onDone !== undefined,
  'JobSupport.parent': (_, { state }: Job) =>
    (state.isPending && (state.parent as KotlinJob | undefined)?.handle) || null,
  'JobSupport.childList': (vm, { state }: Job) =>
    fixedList(
      vm,
      [...(state.children as Set<KotlinJob>)].map(({ handle }) => handle),
    ),
  'JobSupport.getCancellationException': (_, { state }: Job) => state.cancellationException,
  'JobSupport.toString': (vm, self: Job) =>
    `${self.state.kind}{${self.state.stateName}}@${identityHash(vm, self).toString(16)}`,
  'JobSupport.listen'(vm, { state }: Job, onCancelling: boolean, handler: Value) {
    const { order } = vm.simulator;
    const added = order.snapshot();
    const tell = (cause: unknown): Run => (
      leave(),
      order.follow(added),
      finish(callValue(vm, handler, [cause as Value]))
    );
    const leavers = [
      state.onEnd((outcome) => tell(failureOf(outcome))),
      ...(onCancelling ? [state.watchCancellation(() => tell(state.failure))] : []),
    ];
    const leave = (): void => leavers.forEach((one) => one());
    return vm.runnable(leave, true);
  },

  suspendCoroutine: (vm, _, block: Value) => suspendWith(vm, { reason: CALLBACK }, block),
  suspendCancellableCoroutine: (vm, _, block: Value) =>
    suspendWith(vm, { reason: CALLBACK, isCancellable: true }, block),
  suspendFor: suspending(false),
  suspendInLine: suspending(true),
  labelOf: (_vm, _, { label, info }: Instance) =>
    label ?? (info.name.includes('Channel') ? 'a channel' : `a ${pathOf(info)}`),
  hasLabel: (_vm, _, { label }: Instance) => label !== undefined,
  nameAlike(vm, _, part: Instance, whole: Instance) {
    whole.state = { onNamed: () => vm.name(part, whole.label!) };
  },
  isOnMain: ({ simulator }) => simulator.current!.thread === simulator.dispatcher.main.thread,
  suspendForJob: (vm, _, { state }: Job, takesFailure: boolean, block: Value) =>
    suspendWith(
      vm,
      {
        reason: state.row?.job === state ? state.row.name : (state.title ?? 'a result'),
        waitsFor: () => state,
        takesFailure,
        isCancellable: true,
      },
      block,
    ),
  delayFor: (vm, _, millis: Numeric) => delay(vm, toDouble(millis)),
  yield: (vm) => giveWay(vm),
  invokeOnTimeout(vm, _, context: Instance, millis: Numeric, block: Value) {
    if (toDouble(millis) > FOR_EVER_MS) return vm.runnable(() => undefined, true);
    const timer = afterDelay(
      Context.of(vm, context),
      { scheduler: 'timeout', delay: toDouble(millis) },
      false,
      () => callValue(vm, block, []),
    );
    return vm.runnable(() => timer.cancel(), true);
  },

  'ContinuationImpl.context': (_, { state }: Held) => state.context.value,
  'ContinuationImpl.isWaiting': (_, { state }: Held) => state.isPending,
  'ContinuationImpl.isCancellable': (_, { state }: Held) => state.isCancellable,
  'ContinuationImpl.claim': (_, { state }: Held) => state.claim(),
  'ContinuationImpl.wasCancelled': (_, { state }: Held) => state.isCancelled,
  'ContinuationImpl.tryResume': (
    vm,
    { state }: Held,
    value: Value,
    error: Value,
    onDropped: Value,
  ) =>
    state.resume(outcomeOf(value, error), {
      onDropped: onDropped === null ? undefined : (cause) => callValue(vm, onDropped, [cause]),
    }),
  'ContinuationImpl.cancelWith': (_, { state }: Held, cause: Value) => state.cancel(cause),
  'ContinuationImpl.invokeOnCancellation': (vm, { state }: Held, handler: Value) =>
    state.onCancel((cause) => callValue(vm, handler, [cause])),
};

accounted(COROUTINES);
