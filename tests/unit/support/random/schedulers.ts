// Small Kotlin programs on RxJava, executors, Handlers and what else `java.util.concurrent` has.
import { built } from './choices.ts';
import { declarationsFor, NOTES, raceProbe } from './kotlin-notes.ts';

export const RX = `import io.reactivex.rxjava3.core.*
import io.reactivex.rxjava3.disposables.*
import io.reactivex.rxjava3.plugins.*
import io.reactivex.rxjava3.processors.*
import io.reactivex.rxjava3.schedulers.*
import io.reactivex.rxjava3.subjects.*
${NOTES}val MS = TimeUnit.MILLISECONDS
`;
const ANDROID = `import android.os.*\nimport androidx.lifecycle.*\nimport io.reactivex.rxjava3.android.schedulers.*\n`;

const SCHEDULERS = ['io', 'computation', 'single', 'newThread', 'trampoline']
  .map((name) => `Schedulers.${name}()`)
  .concat('Schedulers.from(pool)');
const SUBJECTS = ['PublishSubject', 'BehaviorSubject', 'ReplaySubject'];
const POOLS = ['newSingleThreadExecutor(', 'newFixedThreadPool(2,', 'newCachedThreadPool('];

const operators = (on, ms) => [
  '',
  '',
  `.observeOn(${on})`,
  `.subscribeOn(${on})`,
  '.take(1)',
  '.map { it * 10 + cell.get() }',
  '.scan { a, b -> a * 10 + b }',
  '.mergeWith(right)',
  '.zipWith(right) { a, b -> a * 10 + b }',
  '.withLatestFrom(right) { a, b -> a * 10 + b }',
  '.ambWith(right)',
  '.takeUntil(right)',
  '.concatWith(right)',
  '.switchMap { a -> right.map { a * 10 + it }.startWithItem(a) }',
  `.flatMap { Observable.just(it).subscribeOn(${on}) }`,
  `.concatMap { Observable.just(it).delay(${ms}, MS, ${on}) }`,
  `.delay(${ms}, MS, ${on})`,
  `.debounce(${ms}, MS, ${on})`,
  `.timeout(${ms}, MS, ${on})`,
  `.throttleLatest(${ms}, MS, ${on})`,
  '.share()',
  '.doFinally { see(6, cell.get()) }',
  '.doOnDispose { see(6, cell.incrementAndGet()) }',
  '.retry(1)',
];

function shared({ oneOf }, operator) {
  const daemons = oneOf(['', ' isDaemon = true ', ' isDaemon = true ']);
  return {
    cell: 'val cell = AtomicInteger()',
    plain: 'var plain = 0',
    factory: `val factory = ThreadFactory { Thread(it).apply {${daemons}} }`,
    pool: `val pool = Executors.${oneOf(POOLS)} factory)`,
    timers: `val timers = Executors.newScheduledThreadPool(${oneOf([1, 2])}, factory)`,
    task: `val task = ${oneOf(['timers.schedule(Callable { cell.get() }, 1, MS)', 'pool.submit(Callable { cell.get() })'])}`,
    future: 'val future = CompletableFuture<Int>()',
    looper: `val looper = ${oneOf(['Looper.getMainLooper()', 'HandlerThread("side").apply { start() }.looper'])}`,
    handler: 'val handler = Handler(looper)',
    tick: `val tick = Runnable { see(6, cell.incrementAndGet()) }${oneOf(['', '.also { handler.postDelayed(it, 1) }'])}`,
    left: `val left = ${oneOf(SUBJECTS)}.create<Int>()${oneOf(['', '', '.toSerialized()'])}`,
    right: `val right = ${oneOf(SUBJECTS)}.create<Int>()`,
    emitter: `lateinit var made: Emitter<Int>
      val created = Observable.create<Int> { made = it }.subscribe({ see(6, it) }, { see(6, it.message) })
      val emitter = made`,
    processor: `val processor = PublishProcessor.create<Int>()
      var asked: org.reactivestreams.Subscription? = null
      processor${oneOf(['', '.onBackpressureLatest()', '.onBackpressureDrop()', '.onBackpressureBuffer()'])}.subscribe(object : FlowableSubscriber<Int> {
        override fun onSubscribe(s: org.reactivestreams.Subscription) { asked = s }
        override fun onNext(t: Int) = see(6, t)
        override fun onError(t: Throwable) = see(6, "failed")
        override fun onComplete() {}
      })`,
    stream: `val stream = left${operator()}${operator()}`,
    running: `val running = stream.subscribe({ see(7, it) }, { see(7, it.message) }, { see(7, "end") })`,
    live: 'val live = MutableLiveData<Int>().apply { observeForever { see(7, it) } }',
    line: `val line = ${oneOf(['ArrayBlockingQueue<Int>(1)', 'SynchronousQueue<Int>()'])}`,
    table: 'val table = ConcurrentHashMap<Int, Int>()',
    guard: 'val guard = java.util.concurrent.locks.ReentrantReadWriteLock()',
    barrier: 'val barrier = CyclicBarrier(2) { see(7, Thread.currentThread().name) }',
    once: 'val once by lazy { cell.incrementAndGet() }',
    bag: 'val bag = CompositeDisposable()',
  };
}

const acts = ({ id, see, later, on, ms, oneOf, operator }) => ({
  get: () => see('cell.get()'),
  add: () => see('cell.incrementAndGet()'),
  write: () => `plain = ${id}`,
  sleep: () => `Thread.sleep(${ms})`,
  name: () => see('Thread.currentThread().name'),

  next: () => `running; ${oneOf(['left', 'left', 'right'])}.onNext(${id})`,
  end: () =>
    `running; ${oneOf(['left', 'right'])}.${oneOf(['onComplete()', `onError(Exception("by ${id}"))`])}`,
  dispose: () => oneOf(['running.dispose()', 'running.dispose()', see('running.isDisposed')]),
  subscribe: () => `bag.add(stream.subscribe({ ${later('it')} }, { ${later('it.message')} }))`,
  read: () => `left.subscribe({ ${later('plain')} }, {})`,
  clear: () => oneOf(['bag.clear()', 'bag.dispose()']),
  look: () => see(oneOf(['left.hasObservers()', 'left.hasComplete()', 'right.hasObservers()'])),
  cold: () =>
    `bag.add(${oneOf(['Observable.just(1, 2)', 'Observable.fromCallable { cell.incrementAndGet() }', `Observable.timer(${ms}, MS, ${on}).map { cell.incrementAndGet() }`])}${operator()}.subscribe({ ${later('it')} }, { ${later('it.message')} }))`,
  direct: () =>
    `bag.add(${on}.scheduleDirect({ ${later(oneOf(['cell.incrementAndGet()', 'Thread.currentThread().name']))} }, ${ms - 1}, MS))`,
  emit: () =>
    oneOf([
      `emitter.onNext(${id})`,
      see('emitter.tryOnError(Exception("e"))'),
      see('emitter.isDisposed'),
      'emitter; created.dispose()',
      `emitter.setCancellable { ${later('"freed"')} }`,
    ]),
  press: () =>
    oneOf([
      `processor.onNext(${id})`,
      see(`processor.offer(${id})`),
      'processor; asked!!.request(1)',
    ]),

  execute: () =>
    `pool.execute { ${later(oneOf(['cell.incrementAndGet()', 'Thread.currentThread().name']))} }`,
  schedule: () =>
    `timers.schedule(Runnable { ${later('cell.incrementAndGet()')} }, ${ms}, MS)${oneOf(['', `.let { ${see('it.cancel(false)')} }`])}`,
  cancel: () =>
    see(`task.${oneOf(['cancel(false)', 'cancel(true)', 'isDone', 'get()', 'get(1, MS)'])}`),
  shut: () =>
    oneOf([
      'pool.shutdown()',
      see('pool.shutdownNow().size'),
      see('timers.shutdownNow().size'),
      see('pool.awaitTermination(1, MS)'),
    ]),
  settle: () => see(`future.complete(${id})`),
  then: () =>
    `future.${oneOf(['thenAccept', 'thenAcceptAsync'])} { ${later('"$it ${Thread.currentThread().name}"')} }`,

  post: () =>
    `handler.postDelayed(${oneOf(['tick', `{ ${later('cell.incrementAndGet()')} }`])}, ${ms - 1})`,
  remove: () =>
    oneOf([
      'handler.removeCallbacks(tick)',
      see('handler.hasCallbacks(tick)'),
      'handler.removeCallbacksAndMessages(null)',
    ]),
  publish: () => oneOf([`live.postValue(${id})`, see('live.value')]),

  hand: () => see(oneOf([`line.offer(${id}, ${ms - 1}, MS)`, `line.poll(${ms - 1}, MS)`])),
  store: () =>
    see(oneOf([`table.put(${ms}, ${id})`, `table.merge(1, ${id}, Int::plus)`, 'table[1]'])),
  enter: () => `guard.${oneOf(['read', 'write'])} { ${see('cell.incrementAndGet()')} }`,
  meet: () => see(`barrier.await(${ms}, MS)`),
  first: () => see('once'),
  number: () => see('Thread {}.id'),
  quit: () => oneOf(['looper.quit()', 'looper.quitSafely()']),
});

const THEMES = [
  'next next end dispose',
  'next next next add',
  'next subscribe clear look end',
  'next sleep dispose',
  'cold cold clear add next',
  'direct direct clear add sleep',
  'emit',
  'press',
  'write next read',
  'execute execute add name shut',
  'schedule cancel cancel sleep add shut',
  'settle then then add',
  'post post remove add sleep',
  'post remove quit next',
  'post publish publish',
  'hand hand add sleep',
  'store enter first add',
  'meet number execute name',
].map((theme) => theme.split(' '));

export const schedulerPrograms = built(400, (choices) => {
  const { below, oneOf } = choices;
  const theme = oneOf(THEMES);
  const isApp = theme.includes('post') || below(5) === 1;
  const schedulers = isApp ? [...SCHEDULERS, 'AndroidSchedulers.mainThread()'] : SCHEDULERS;
  const places = [oneOf(schedulers), oneOf(schedulers)];
  const ms = () => 1 + (below(3) % 2);
  const operator = () => oneOf(operators(oneOf(places), ms()));

  const statement = (id) =>
    acts({
      id,
      oneOf,
      operator,
      see: (what) => `see(${id}, ${what})`,
      later: (what) => `see(${id + 3}, ${what})`,
      on: oneOf(places),
      ms: ms(),
    })[oneOf(theme)]();
  const probed = raceProbe(choices);
  const body = (id) =>
    probed(
      id,
      `runCatching {\n${Array.from({ length: 1 + below(2) }, () => statement(id)).join('\n')}\n}.onFailure { see(${id}, "threw") }`,
    );
  const starts = ['thread', 'thread', 'thread(isDaemon = true)', 'pool.execute'];
  const actors = [`${oneOf(starts)} {\n${body(1)}\n}`];
  actors.push(below(2) === 1 ? body(0) : `${oneOf(starts)} {\n${body(2)}\n}`);
  // Without a pause, the end of the process cuts the daemons short.
  const end = isApp
    ? 'Handler(Looper.getMainLooper()).postDelayed({ report() }, 50)'
    : `${below(6) === 1 ? '' : 'Thread.sleep(50)'}\nreport()`;
  const code = `${actors.join('\n')}\n${end}`;
  const setUp = declarationsFor(code, shared(choices, operator));
  return {
    source: `${isApp ? ANDROID : ''}${RX}fun main() {
      Result.success(Thread.interrupted()); Observable.just(Schedulers.single())
      RxJavaPlugins.setErrorHandler { see(3, it.cause?.message) }
      ${setUp}${code}
    }`,
    anyDelay: below(8) === 1,
  };
});
