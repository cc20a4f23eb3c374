import { expect, test } from 'vitest';
import { WARM_UP } from '../../../../src/languages/kotlin/warm-up.ts';
import { runKotlin } from '../../support/kotlin.ts';

const findingsOf = async (...lines) =>
  (await runKotlin(lines.join('\n'))).findings.map(({ kind, line }) => `${kind} at ${line}`);

test.each([
  [
    'a continuation that is never resumed',
    ['never-resumed at 1'],
    'suspend fun f(): Int = suspendCoroutine { }',
    'fun main() = runBlocking { println(f()) }',
  ],
  [
    'a suspended main, after another thread has used a sequence',
    ['never-resumed at 3'],
    'suspend fun main() {',
    '  thread { Thread.sleep(1); sequence { yield(1) }.toList() }',
    '  suspendCoroutine<Unit> { }',
    '}',
  ],
  [
    'a collector of a hot flow under runBlocking',
    ['never-resumed at 3'],
    'fun main() = runBlocking {',
    '  val state = MutableStateFlow(0)',
    '  launch { state.collect { println(it) } }',
    '}',
  ],
  [
    'a latch that is counted down too few times',
    ['deadlock at 4'],
    'fun main() {',
    '  val done = CountDownLatch(2)',
    '  thread { done.countDown() }',
    '  done.await()',
    '}',
  ],
  [
    'a Mutex that its holder locks again',
    ['deadlock at 3'],
    'val mutex = Mutex()',
    'suspend fun a() = mutex.withLock { b() }',
    'suspend fun b() = mutex.withLock { }',
    'fun main() = runBlocking { a() }',
  ],
  [
    'a task that waits for another on a pool of one',
    ['deadlock at 2'],
    'val pool = Executors.newSingleThreadExecutor()',
    'fun main() { pool.submit { pool.submit { }.get() }.get() }',
  ],
  [
    'a list that coroutines on Default add to',
    ['data-race at 2'],
    'val items = mutableListOf<Int>()',
    'fun main() = runBlocking { repeat(3) { launch(Dispatchers.Default) { items.add(it) } } }',
  ],
  [
    '++ on a volatile',
    ['data-race at 2'],
    '@Volatile var n = 0',
    'fun main() { List(2) { thread { n++ } }.forEach { it.join() } }',
  ],
  [
    'a spin on a plain flag',
    ['data-race at 2'],
    'var flag = false',
    'fun main() { thread { flag = true }; while (!flag) {} }',
  ],
  [
    'a spin on a volatile flag',
    [],
    '@Volatile var flag = false',
    'fun main() { thread { Thread.sleep(1000); flag = true }; while (!flag) {} }',
  ],
  [
    'a sleep on the main thread of an app',
    ['main-stall at 1'],
    'class Model : ViewModel() { fun go() = viewModelScope.launch { Thread.sleep(500) } }',
    'fun main() { Model().go() }',
  ],
  [
    'a program with no screen that holds its main thread',
    [],
    'fun main() {',
    '  Thread.sleep(500)',
    '  val end = System.currentTimeMillis() + 500',
    '  while (System.currentTimeMillis() < end) {}',
    '}',
  ],
])('%s gives %j', async (_, expected, ...lines) => {
  expect(await findingsOf(...lines)).toEqual(expected);
});

test.each([
  ['suspendCoroutine<Int> { }', 'Resume its continuation on every path'],
  ['suspendCancellableCoroutine<Int> { }', 'Resume its continuation on every path'],
  ['CompletableDeferred<Int>().await()', 'Complete or close what it waits for'],
  ['Thread.sleep(500)', 'Move the work into withContext(Dispatchers.IO). If it only waits'],
])('the advice for %s on main is: %s', async (code, advice) => {
  const { findings } = await runKotlin(`class Model : ViewModel()
    fun main() { Model().viewModelScope.launch { ${code} } }`);
  expect(findings[0].message).toContain(advice);
});

test('a cancellation that no call made names only its line', async () => {
  const { trace } = await runKotlin(`class Screen : LifecycleOwner {
      override val lifecycle = LifecycleRegistry(this)
    }
    fun main() {
      val screen = Screen()
      screen.lifecycle.currentState = Lifecycle.State.RESUMED
      screen.lifecycleScope.launch { awaitCancellation() }
      screen.lifecycle.currentState = Lifecycle.State.DESTROYED
    }`);
  expect(trace.events.map(({ text }) => text)).toContain('cancelled at line 8, on main');
});

test('the program that warms a runner up runs to its end', async () => {
  expect(await findingsOf(WARM_UP)).toEqual([]);
});
