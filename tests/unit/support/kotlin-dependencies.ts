// Kotlin programs in which two threads affect each other in one way only.
import { COROUTINES } from './random/coroutines.ts';
import { RX } from './random/schedulers.ts';

/**
 * Runs each of `threads` after `setUp`, and `after` once all is quiet. It loads the library's objects
 * beforehand, and beside a pool's daemons its threads are daemons too. Else either would order them.
 */
export function racing(setUp: string, threads: string[], after = '', head = COROUTINES): string {
  const hasPools = /launch[ (](?!Dispatchers.Unconfined)|subscribeOn/.test(setUp + threads);
  return `${head}fun main() {
    val cell = AtomicInteger()
    val own = List(3) { AtomicInteger() }
    ${head === RX ? 'Schedulers.single()' : 'GlobalScope.launch(Dispatchers.Unconfined) {}'}
    Result.success(Thread.interrupted())
    ${setUp}
    ${threads.map((code) => `thread(isDaemon = ${hasPools}) { ${code} }`).join('\n')}
    Thread.sleep(50)
    ${after}
    report()
  }`;
}

const onRx = (setUp, threads, after) => racing(setUp, threads, after, RX);
const AT_ONCE = 'GlobalScope.launch(Dispatchers.Unconfined';
const HERE = 'GlobalScope.launch(start = CoroutineStart.UNDISPATCHED)';
const LEFT = 'val left = PublishSubject.create<Int>()';
const failing = (name) =>
  [1, 2].map((id) => `${name}[${id}].completeExceptionally(Exception("${id}"))`);

export const DEPENDENCIES: Record<string, string> = {
  'an array that is spread': racing('val items = arrayOf(0)', [
    'items[0] = 1',
    'see(0, listOf(*items))',
  ]),
  'the version of a list': racing(
    'val items = mutableListOf(0)\nval cursor = AtomicReference<Iterator<Int>>()',
    ['items.add(1); own[0].set(1)', 'cursor.set(items.iterator())'],
    'own[0].get(); see(0, runCatching { cursor.get().next() }.isSuccess)',
  ),
  "a field of the library's": racing('', ['notes[0].name = "a"', 'see(1, notes[0].name)']),
  "an entry in one of the library's maps": onRx('RxJavaPlugins.setIoSchedulerHandler(null)', [
    'RxJavaPlugins.setIoSchedulerHandler { Schedulers.single() }',
    'see(0, Schedulers.io() === Schedulers.single())',
  ]),
  "a variable of the library's": racing(
    `val parts = List(2) { CompletableDeferred<Int>() }
    ${AT_ONCE}) { parts.awaitAll(); see(0, Thread.currentThread().name) }`,
    ['parts[0].complete(1)', 'parts[1].complete(1)'],
  ),
  'a line that is not finished': racing('', ['print(1)', 'print(2)']),
  'identity hash codes': racing('val (a, b) = List(2) { Any() }', [
    'see(0, a.hashCode())',
    'b.hashCode()',
  ]),
  'who loads an object': `${racing('', ['Once', 'Once'], 'see(0, Once.loader)')}
    object Once { val loader = Thread.currentThread().name }`,
  'the first type of a lambda': racing(
    'val make = { 1 }',
    ['Runnable(make)', 'val typed: () -> Int = make'],
    'see(0, make())',
  ),
  'the first type of a reference': `${racing(
    'val make = ::one',
    ['Runnable(make)', 'val typed: () -> Int = make'],
    'see(0, make())',
  )}\nfun one() = 1`,
  'a top-level property that nobody has used yet': `${racing('', [
    'late = "set"',
    'see(0, runCatching { late }.isSuccess)',
  ])}\n@Volatile lateinit var late: String`,
  'the main thread, which nobody has asked for yet': `import android.os.*
    import kotlinx.coroutines.*
    fun main() {
      GlobalScope.launch { println(Looper.getMainLooper().thread.priority) }
      GlobalScope.launch(Dispatchers.Main) { Thread.currentThread().priority = 1 }
    }`,
  'the thread that a handler is given': racing(
    `Thread.setDefaultUncaughtExceptionHandler { thread, _ -> see(0, thread.name) }
    GlobalScope.launch {}
    cell.get()
    GlobalScope.launch { throw Exception() }`,
    [],
  ),
  'a write that changes nothing, but orders others': racing(
    'val state = MutableStateFlow(0)\nvar plain = 0',
    ['plain = 1; state.value = 0', 'state.value; Thread.sleep(9); see(0, plain)'],
  ),

  'whether a lazy job has started': racing(
    `val job = ${AT_ONCE}, CoroutineStart.LAZY) { awaitCancellation() }`,
    ['see(0, job.isActive)', 'job.start()'],
  ),
  'whether a job is cancelled': racing('val job = Job()', [
    'job.cancel()',
    'see(0, job.isCancelled)',
  ]),
  'whether a job has a parent': racing('val job = Job(Job())', [
    'job.complete()',
    'see(0, job.parent == null)',
  ]),
  'the order of children': racing(
    'val job = Job()',
    [0, 1].map((id) => `Job(job).invokeOnCompletion { see(0, ${id}) }`),
    'job.cancel()',
  ),
  'who completes a job that has a child': racing('val job = Job()\nJob(job)', [
    'see(0, job.complete())',
    'see(1, job.complete())',
  ]),
  'the first failure of a job that was cancelled': racing(
    `val job = CompletableDeferred<Int>()
    val waits = List(3) { CompletableDeferred<Int>() }
    for (wait in waits) GlobalScope.async(job + Dispatchers.Unconfined) {
      withContext(NonCancellable) { try { wait.await() } finally { own[waits.indexOf(wait)].get() } }
    }
    job.cancel()`,
    failing('waits'),
    'waits[0].complete(0); see(0, job.getCompletionExceptionOrNull()?.message)',
  ),
  'the end of a job, after its handler': racing(
    `val handler = CoroutineExceptionHandler { _, _ -> cell.set(1); own[1].get() }
    val job = ${AT_ONCE} + handler, CoroutineStart.LAZY) { throw Exception() }`,
    ['job.start()', 'see(0, cell.get()); see(0, job.isCompleted)'],
  ),
  'whether a job can still be cancelled': racing(
    `val child = AtomicReference<CompletableJob>()
    GlobalScope.produce<Int>(Dispatchers.Unconfined) { child.set(Job(coroutineContext.job)) }
    val job = child.get().parent!!`,
    ['child.get().complete()', 'job.cancel()'],
    'see(0, job.isCancelled)',
  ),
  'a cancellation that comes too late': racing(
    'val job = CompletableDeferred<Int>()',
    ['job.complete(1)', 'job.cancel()'],
    'see(0, job.isCancelled)',
  ),
  'a child that outlives its parent': racing(
    `val handler = CoroutineExceptionHandler { _, _ -> Thread.sleep(2) }
    val parent = GlobalScope.launch(handler) { throw Exception() }
    val gate = CompletableDeferred<Int>()
    var plain = 0
    Thread.sleep(1)
    ${AT_ONCE} + parent, CoroutineStart.UNDISPATCHED) { withContext(NonCancellable) { gate.await() } }
    Thread.sleep(2)`,
    ['plain = 1; gate.complete(1)', 'parent.isCompleted; Thread.sleep(9); see(0, plain)'],
  ),
  'who resumes a coroutine first': racing(
    `val parts = List(3) { CompletableDeferred<Int>() }
    ${HERE} { see(0, runCatching { parts.awaitAll() }.exceptionOrNull()?.message) }`,
    failing('parts'),
  ),
  'who resumes a cancelled coroutine first': racing(
    `lateinit var kept: CancellableContinuation<Int>
    ${AT_ONCE}) { suspendCancellableCoroutine<Int> { kept = it } }.cancel()
    val held = kept`,
    [0, 1].map((id) => `see(${id}, runCatching { held.resume(1) }.isSuccess)`),
  ),
  'a continuation whose handler is still running': racing(
    `lateinit var kept: CancellableContinuation<Int>
    ${AT_ONCE}) { runCatching { suspendCancellableCoroutine<Int> { kept = it; it.invokeOnCancellation { Thread.sleep(5) } } } }
    val held = kept`,
    ['held.cancel(Exception())', 'see(0, held.isCancelled)'],
  ),
  'a handler that comes after the value': racing(
    `lateinit var kept: CancellableContinuation<Int>
    val holder = ${HERE} { suspendCancellableCoroutine<Int> { kept = it } }
    val held = kept`,
    [
      'if (cell.get() == 1) held.invokeOnCancellation { see(0, "called") } else see(0, "early")',
      'held.resume(1); holder.cancel(); cell.set(1)',
    ],
  ),
  'a loop that has ended': racing('val loop = AtomicReference<CoroutineContext?>()', [
    'runBlocking { loop.set(coroutineContext[ContinuationInterceptor]) }',
    'loop.get()?.let { GlobalScope.launch(it) { see(0, Thread.currentThread().name) } }',
  ]),

  'a stream that goes on after a function': onRx(
    `${LEFT}\nval gate = PublishSubject.create<Int>()
    left.map { cell.set(1); own[0].get(); it }.zipWith(gate) { a, _ -> a }.subscribe { see(0, Thread.currentThread().name) }`,
    ['left.onNext(1)', 'see(1, cell.get()); gate.onNext(1)'],
  ),
  'a stream that goes on after a function that did not stop': onRx(
    `val left = BehaviorSubject.create<Int>()\nval gate = PublishSubject.create<Int>()
    gate.withLatestFrom(left.map { own[0].get(); it }) { _, b -> b }.subscribe { see(0, it) }`,
    ['left.onNext(1)', 'see(1, left.value); gate.onNext(1)'],
  ),
  'a subject that goes on after an observer': onRx(
    `${LEFT}\nval gate = PublishSubject.create<Int>()
    left.subscribe { cell.set(1); own[0].get() }
    gate.withLatestFrom(left) { _, b -> b }.subscribe { see(0, it) }`,
    ['left.onNext(1)', 'see(1, cell.get()); gate.onNext(1)'],
  ),
  'two values that wait before a subject sends them': onRx(
    'val left = BehaviorSubject.create<Int>()',
    [1, 2].map((id) => `see(${id}, left.value); left.onNext(${id})`),
    'see(0, left.value)',
  ),
  'a task that the core has scheduled': onRx(
    `val last = BehaviorSubject.create<Int>()
    val never = Observable.never<Int>()
    last.takeUntil(never).subscribeOn(Schedulers.single()).subscribe()`,
    ['see(0, last.hasObservers())'],
  ),
};

/** What two threads can each do to something of their own, and need only one schedule for. */
export const INDEPENDENT = Object.entries({
  'a variable': 'var count = 0; count++',
  'a top-level variable': 'if (id == 0) left++ else right++',
  'a variable that is set later': 'val count: Int; count = 1',
  'a field': 'Box().count++',
  'a list': 'arrayOf(0)[0]++',
  'a lock': 'val lock = Box(); synchronized(lock) { lock.notify() }',
  'a job': 'Job(Job()).cancel()',
  'a continuation': `${AT_ONCE}) { suspendCoroutine<Int> { it.resume(1) } }`,
}).map(([name, code]) => ({
  name,
  source: `${COROUTINES}class Box { var count = 0 }
    var left = 0
    var right = 0
    fun act(id: Int) { ${code} }
    fun main() {
      repeat(2) { act(it) }
      List(2) { thread { act(it) } }.forEach { it.join() }
    }`,
}));
