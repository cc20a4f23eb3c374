// Small Kotlin programs whose coroutines share some things and not others.
import { built } from './choices.ts';
import { declarationsFor, NOTES, raceProbe } from './kotlin-notes.ts';

export const COROUTINES = `import kotlin.coroutines.*
import kotlinx.coroutines.*
import kotlinx.coroutines.channels.*
import kotlinx.coroutines.flow.*
import kotlinx.coroutines.selects.*
import kotlinx.coroutines.sync.*
${NOTES}`;

const ELSEWHERE = [
  ...Array(4).fill('Dispatchers.Default'),
  ...['Dispatchers.IO', 'Dispatchers.Unconfined', 'EmptyCoroutineContext', 'EmptyCoroutineContext'],
  ...['narrow', 'two', 'single', 'pool'],
];
const ON_ANDROID = ['Dispatchers.Main', 'Dispatchers.Main.immediate', 'Dispatchers.Main'];
const STARTS = ['DEFAULT', 'DEFAULT', 'DEFAULT', 'ATOMIC', 'UNDISPATCHED'];

/** Whoever loads one of the library's objects comes before all its users, which would hide much. */
const LOADS =
  'Result.success(Thread.interrupted()); GlobalScope.launch(Dispatchers.Unconfined) { Channel<Int>().tryReceive() }\n';

const MAINS = {
  plain: (code) => `fun main() {\nval coroutineContext = EmptyCoroutineContext\n${code}\n}`,
  blocking: (code) => `fun main() = runBlocking {\n${code}\n}`,
  suspending: (code) => `suspend fun main() {\n${code}\n}`,
  offMain: (code) => `fun main() { thread { runBlocking {\n${code}\n} } }`,
  onPool: (code) => `fun main() = runBlocking(Dispatchers.Default) {\n${code}\n}`,
  app: (code) => `fun main() { MainScope().launch {\n${code}\n} }`,
};

const shared = ({ oneOf }) => ({
  cell: 'val cell = AtomicInteger()',
  plain: 'var plain = 0',
  lock: 'val lock = java.util.concurrent.locks.ReentrantLock()',
  local: 'val local = ThreadLocal<Int>()',
  narrow: `val narrow = Dispatchers.${oneOf(['Default', 'IO'])}.limitedParallelism(1)`,
  two: 'val two = Dispatchers.Default.limitedParallelism(2)',
  single: 'val single = newSingleThreadContext("single")',
  pool: `val pool = Executors.${oneOf(['newFixedThreadPool(2,', 'newCachedThreadPool(', 'newSingleThreadExecutor('])} ThreadFactory { Thread(it).apply { isDaemon = true } }).asCoroutineDispatcher()`,
  root: `val root = ${oneOf(['SupervisorJob()', 'Job()'])}`,
  scope: `val scope = CoroutineScope(coroutineContext + root + CoroutineExceptionHandler { _, e -> see(7, e.message) })`,
  job: `val job = ${oneOf(['Job()', 'Job(root)', 'SupervisorJob()'])}`,
  later: `val later = CompletableDeferred<Int>(${oneOf(['', 'root'])})`,
  idle: `val idle = scope.async(Dispatchers.${oneOf(['Unconfined', 'Default'])}, CoroutineStart.LAZY) { cell.get() }`,
  held: `var kept: CancellableContinuation<Int>? = null
    val holder = scope.launch(Dispatchers.${oneOf(['Unconfined', 'Default'])}, CoroutineStart.UNDISPATCHED) {
      see(6, runCatching { suspendCancellableCoroutine<Int> { kept = it } }.getOrElse { it.message })
    }
    val held = kept!!`,
  slot: 'val slot = AtomicReference<CancellableContinuation<Int>?>()',
  mutex: 'val mutex = Mutex()',
  permits: 'val permits = kotlinx.coroutines.sync.Semaphore(2, 1)',
  channel: `val channel = Channel<Int>(${oneOf(['0', '1', 'Channel.CONFLATED', 'Channel.UNLIMITED'])}) { see(6, it) }`,
  state: 'val state = MutableStateFlow(0)',
  events: `val events = MutableSharedFlow<Int>(${oneOf(['', '1', '0, 1', '0, 1, BufferOverflow.DROP_OLDEST'])})`,
});

/** `see` notes a value, and `it` is a job that another actor may have too. */
const acts = ({ id, see, it, on, ms, inner, oneOf }) => ({
  get: () => see('cell.get()'),
  add: () => see('cell.incrementAndGet()'),
  write: () => `plain = ${id}`,
  read: () =>
    `if (${oneOf([`${it}.isCompleted`, `${it}.isCancelled`, 'cell.get() > 0'])}) ${see('plain')}`,
  print: () => `println(${id})`,
  name: () => see('Thread.currentThread().name'),
  number: () => see('Thread {}.id'),
  local: () => `${see('local.get()')}; local.set(${id})`,
  sleep: () => `Thread.sleep(${ms})`,
  locked: () => `lock.lock(); try { ${inner()} } finally { lock.unlock() }`,

  cancel: () => `${it}.cancel(${oneOf(['', `CancellationException("by ${id}")`])})`,
  join: () => `${it}.join(); ${see('"joined"')}`,
  look: () =>
    see(
      `${it}.${oneOf(['isActive', 'isCancelled', 'isCompleted', 'children.count()', 'parent != null'])}`,
    ),
  check: () => see('currentCoroutineContext().isActive'),
  listen: () => `${it}.invokeOnCompletion { see(${id + 3}, "\${it?.message} \${cell.get()}") }`,
  forget: () =>
    `${it}.invokeOnCompletion { see(${id + 3}, it?.message) }.let { cell.get(); it.dispose() }`,
  fail: () => `throw RuntimeException("of ${id}")`,
  finish: () =>
    see(
      oneOf([
        'job.complete()',
        'root.complete()',
        `job.completeExceptionally(Exception("by ${id}"))`,
      ]),
    ),
  adopt: () => `scope.launch(${it} + ${on}) { see(${id + 3}, isActive) }`,
  orphan: () => see(`Job(${it}).isActive`),
  prune: () => `${it}.cancelChildren()`,
  start: () => oneOf([see('idle.start()'), see('idle.await()'), 'idle.cancel()']),
  complete: () =>
    see(oneOf([`later.complete(${id})`, `later.completeExceptionally(Exception("by ${id}"))`])),
  await: () => see(oneOf(['later.await()', 'awaitAll(later, idle)'])),

  yield: () => 'yield()',
  delay: () => `delay(${ms})`,
  move: () => `withContext(${oneOf([on, on, 'NonCancellable'])}) { ${inner()} }`,
  timeout: () => see(`withTimeoutOrNull(${ms}) { ${inner()}; 1 }`),
  child: () =>
    `${oneOf(['coroutineScope', 'supervisorScope'])} { launch(${on}) { ${inner(id + 3)} }; ${inner()} }`,
  block: () => `runBlocking { ${inner()} }`,
  interruptible: () => `runInterruptible { Thread.sleep(${ms}) }`,

  resume: () => see(`runCatching { held.resume(${id}) { see(${id + 3}, "dropped") } }.isSuccess`),
  abandon: () => oneOf([see('held.cancel(Exception("left"))'), 'holder.cancel(); held']),
  peek: () => see(`held.${oneOf(['isActive', 'isCancelled'])}`),
  park: () =>
    see(
      `suspendCancellableCoroutine<Int> { slot.set(it); it.invokeOnCancellation { see(${id + 3}, "left") } }`,
    ),
  wake: () => `slot.getAndSet(null)?.resume(${id})`,

  mutex: () => `mutex.withLock { ${inner()} }`,
  tryLock: () => see(oneOf(['mutex.tryLock()', 'mutex.isLocked', 'permits.tryAcquire()'])),
  permit: () => `permits.withPermit { ${inner()} }`,

  send: () => oneOf([`channel.send(${id})`, see(`channel.trySend(${id}).isSuccess`)]),
  receive: () => see(oneOf(['channel.receive()', 'channel.tryReceive().getOrNull()'])),
  close: () => oneOf([see('channel.close()'), 'channel.cancel()']),
  select: () =>
    see(
      `select<Any> { ${oneOf(['channel.onReceive { it }', `channel.onSend(${id}) { "sent" }`])}; ${oneOf(['later.onAwait { it }', `onTimeout(${ms}) { "late" }`, `${it}.onJoin { "ended" }`])} }`,
    ),

  set: () => oneOf([`state.value = ${id}`, `state.update { it * 4 + ${id} }`]),
  value: () => see(oneOf(['state.value', 'events.replayCache', 'events.subscriptionCount.value'])),
  emit: () => oneOf([`events.emit(${id})`, see(`events.tryEmit(${id})`)]),
  collect: () =>
    `${oneOf(['state', 'events', 'channel.receiveAsFlow()'])}${oneOf(['', '.take(1)', `.flowOn(${on})`, '.conflate()', `.debounce(${ms})`])}.collect { ${see('it')} }`,
  latest: () =>
    `${oneOf(['state', 'events', 'flowOf(1, 2)'])}.collectLatest { ${inner()}; ${see('it')} }`,
  cold: () =>
    see(
      `flow { emit(cell.get()); emit(5) }${oneOf([`.flowOn(${on})`, `.flowOn(${on}).conflate()`, '.combine(state) { a, b -> a + b }', '.zip(state) { a, b -> a + b }'])}.first()`,
    ),
  share: () =>
    see(
      `state.${oneOf(['stateIn(scope, SharingStarted.Eagerly, 9).value', 'shareIn(scope, SharingStarted.WhileSubscribed()).first()'])}`,
    ),
});

const THEMES = [
  'cancel look check join get',
  'cancel cancel listen forget look add',
  'fail fail look join check listen',
  'finish adopt orphan look prune cancel',
  'finish finish listen join look',
  'start start look cancel add',
  'complete complete await cancel look',
  'write read read join cancel complete await',
  'delay delay add get yield cancel',
  'timeout delay add await complete sleep',
  'move move add cancel check yield',
  'child fail cancel add check',
  'block add delay yield move cancel',
  'name local move yield add',
  'locked sleep number yield add interruptible cancel',
  'resume abandon peek cancel',
  'park wake wake cancel',
  'mutex mutex tryLock permit add cancel yield',
  'send receive close cancel',
  'send receive select select complete cancel',
  'set set value collect latest share',
  'emit emit value collect cancel',
  'cold add set cancel latest',
  'print add delay yield',
].map((theme) => theme.split(' '));
const NESTING = /^(locked|move|timeout|child|block|mutex|permit|latest)$/;

export const coroutinePrograms = built(400, (choices) => {
  const { below, oneOf } = choices;
  const [theme, main] = [oneOf(THEMES), oneOf(['plain', ...Object.keys(MAINS)])];
  const dispatchers = main === 'app' ? [...ELSEWHERE, ...ON_ANDROID] : ELSEWHERE;
  const places = [oneOf(dispatchers), oneOf(dispatchers), 'Dispatchers.Default'];
  const target = oneOf(['j1', 'j1', 'root', 'job', ...(theme.includes('await') ? ['later'] : [])]);
  const count = 2 + Number(below(4) === 1);
  const probed = raceProbe(choices);

  function statement(id, isNested = false) {
    const kinds = isNested ? theme.filter((kind) => !NESTING.test(kind)) : theme;
    return acts({
      id: id > 3 ? id - 3 : id,
      oneOf,
      see: (what) => `see(${id}, ${what})`,
      it: target === 'j1' && id % 3 === 1 ? 'root' : target,
      on: oneOf(places),
      ms: 1 + (below(3) % 2),
      inner: (other = id) => statement(other, true),
    })[oneOf(kinds)]();
  }
  function body(id, length) {
    const code = Array.from({ length }, () => statement(id)).join('\n');
    const again = id === 0 ? '' : '; throw e';
    const tried = `try {\n${code}\n} catch (e: Exception) { see(${id}, e.message)${again} }`;
    return id === 3 ? tried : probed(id, tried);
  }

  const actors = Array.from({ length: count }, (_, index) => {
    const [id, code] = [index + 1, body(index + 1, 1 + below(count === 2 ? 2 : 1))];
    if (id > 1 && below(5) === 1)
      return `thread(isDaemon = true) { runCatching { runBlocking {\n${code}\n} } }`;
    return `val j${id} = scope.${oneOf(['launch', 'launch', 'async'])}(${oneOf(places)}, CoroutineStart.${oneOf(STARTS)}) {\n${code}\n}`;
  });
  // The last actor may be main itself, which gives up if it has to wait for long.
  if (main !== 'plain' && below(3) === 1)
    actors[count - 1] = `withTimeoutOrNull(20) { ${body(0, 1)} }`;
  // Without a pause, the end of the process cuts the coroutines short.
  const end = below(6) === 1 ? '' : main === 'plain' ? 'Thread.sleep(50)' : 'delay(50)';
  const code = [...actors, end, 'report()', 'root.cancel()']
    .slice(0, -below(2) || undefined)
    .join('\n');
  return {
    source: COROUTINES + MAINS[main](LOADS + declarationsFor(code, shared(choices)) + code),
    anyDelay: below(8) === 1,
  };
});
