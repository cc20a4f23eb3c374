// Programs whose output depends on an order that the reduced search might take not to matter.

export const IMPORTS = `import { atomic, background, check, currentThread, group, idle, main, mutex, semaphore, serialQueue, concurrentQueue, sleep, thread, work } from 'threadline';`;
const KOTLIN = `import java.util.concurrent.*\nimport java.util.concurrent.atomic.*\nimport kotlin.concurrent.*\n`;
const SWIFT = `import Foundation\nimport Synchronization\n`;

/** In each, two steps affect each other in one way only. `drops` is how footprints learn of it. */
const ANY_LANGUAGE = [
  {
    name: 'an atomic',
    drops: 'touch',
    source: `${IMPORTS} const a = atomic('a', 0);
      thread('t', () => a.set(1));
      thread('u', async () => console.log(await a.get()));`,
  },
  {
    name: 'the order of lines',
    drops: 'touch',
    source: `${IMPORTS} thread('t', () => console.log('t')); thread('u', () => console.log('u'));`,
  },
  {
    name: 'the order of a queue',
    source: `${IMPORTS} for (const name of 'tu') thread(name, () => main.async(() => console.log(name)));`,
  },
  {
    name: 'a read that the race detector does not see',
    drops: 'touchAll',
    source: `${IMPORTS} const lists = [[]];
      thread('t', () => void lists[0].push(1));
      thread('u', () => console.log(lists.join()));`,
  },
  {
    name: 'the sequence of random numbers',
    drops: 'touchAll',
    source: `${IMPORTS} thread('t', () => Math.random()); thread('u', () => console.log(Math.random()));`,
  },
  {
    name: 'who settles a promise',
    drops: 'touchAll',
    source: `${IMPORTS} const first = new Promise((resolve) => {
        for (const name of 'tu') thread(name, () => resolve(name));
      });
      await idle();
      console.log(await first);`,
  },
  {
    name: 'the time at which work ends',
    source: `${IMPORTS} const a = atomic('a', 0);
      thread('t', async () => { await work(5); await sleep(1); await a.set(1); });
      thread('u', async () => { await work(1); await sleep(2); console.log(await a.get()); });`,
  },
  {
    name: 'which thread of a pool is free',
    source: `${IMPORTS} background.async(() => {});
      thread('t', () => background.async(() => console.log(currentThread())));`,
  },
  {
    name: 'a group that is used again',
    source: `${IMPORTS} const [jobs, a] = [group('jobs'), atomic('a', 0)];
      jobs.enter();
      thread('t', async () => { await jobs.wait(); console.log(await a.get()); });
      thread('u', async () => { jobs.leave(); jobs.enter(); await a.set(1); jobs.leave(); });`,
  },
  {
    name: 'native code',
    language: 'kotlin',
    drops: 'during',
    source: `${KOTLIN} fun main() {
      val lock = java.util.concurrent.locks.ReentrantLock()
      thread { lock.lock() }
      thread { println(lock.isLocked) }
    }`,
  },
  {
    name: 'a val that has yet to be set',
    language: 'kotlin',
    drops: 'touch',
    source: `${KOTLIN} class Early {
      val reader = thread { println(size) }
      val count = AtomicInteger().incrementAndGet()
      val size: Int = 3
    }
    fun main() { Early() }`,
  },
  {
    name: 'a join by a thread that is interrupted',
    language: 'kotlin',
    source: `${KOTLIN} fun main() {
      Thread.currentThread().interrupt()
      val other = thread {}
      println(runCatching { other.join() }.isSuccess)
    }`,
  },
  {
    name: 'the end of the process',
    language: 'kotlin',
    drops: 'touchAll',
    source: `${KOTLIN} fun main() {
      thread(isDaemon = true) { println("in time") }
      thread {}
    }`,
  },
  {
    name: 'a task that is cancelled on its queue',
    language: 'kotlin',
    source: `${KOTLIN} fun main() {
      val pool = Executors.newSingleThreadExecutor()
      val task = pool.submit { println("ran") }
      thread { task.cancel(false) }
      pool.shutdown()
    }`,
  },
  {
    name: 'a task that is cancelled as its delay ends',
    language: 'kotlin',
    source: `${KOTLIN} fun main() {
      val pool = Executors.newScheduledThreadPool(1)
      val task = pool.schedule({ println("ran") }, 1, TimeUnit.MILLISECONDS)
      thread { Thread.sleep(1); task.cancel(false) }.join()
      Thread.sleep(5)
      pool.shutdown()
    }`,
  },
  {
    name: 'a pool that keeps a daemon running',
    language: 'kotlin',
    source: `${KOTLIN} fun main() {
      val pool = Executors.newSingleThreadExecutor()
      pool.execute {}
      thread(isDaemon = true) { println("in time") }
      thread { pool.shutdown() }
    }`,
  },
  {
    name: 'a queue of limited width',
    language: 'kotlin',
    source: `import kotlinx.coroutines.*\n${KOTLIN} fun main() = runBlocking {
      val last = AtomicInteger()
      val two = Dispatchers.IO.limitedParallelism(2)
      coroutineScope { for (n in 1..3) launch(two) { last.set(n) } }
      println(last.get())
    }`,
  },
  {
    name: 'an update that is lost in one order only',
    language: 'kotlin',
    bug: /and be lost/,
    source: `${KOTLIN} fun main() {
      val count = AtomicInteger()
      val flag = AtomicInteger()
      thread { if (flag.get() == 1) count.set(count.get() + 1) }
      thread { flag.set(1); count.set(5) }
    }`,
  },
  {
    name: 'a weak reference',
    language: 'swift',
    drops: 'touchAll',
    source: `${SWIFT} final class Model {}
      let done = DispatchGroup(), pool = DispatchQueue.global()
      do {
        let model = Model()
        pool.async(group: done) { _ = model }
        pool.async(group: done) { [weak model] in print(model == nil) }
      }
      done.wait()`,
  },
  {
    name: 'who lets go last',
    givesUp: true,
    language: 'swift',
    source: `${SWIFT} final class Model { deinit { print(Thread.isMainThread) } }
      let done = DispatchGroup(), pool = DispatchQueue.global(), own = Atomic(0)
      do {
        let model = Model()
        pool.async { _ = model }
        own.store(1, ordering: .relaxed)
        own.store(2, ordering: .relaxed)
      }
      RunLoop.main.run()`,
  },
];

/** Two threads that start at once. `a` holds what one of them saw, which is printed at the end. */
const pair = (setup, first, second) => `${IMPORTS}
  const [a, b] = [atomic('a', 0), atomic('b', 0)];
  const stamp = (n) => () => a.update((old) => old * 10 + n);
  ${setup}
  thread('t', async () => { ${first} });
  thread('u', async () => { ${second} });
  await idle();
  console.log(await a.get());`;

const GATE = `const gate = semaphore('gate', 0);`;
const JOBS = `const jobs = group('jobs');`;
const SERIAL = `const serial = serialQueue('serial');`;
const WIDE = `const wide = concurrentQueue('wide');`;

const IN_TYPESCRIPT = [
  [
    'which part of a sync block resumes first',
    `${IMPORTS} ${WIDE}
      const part = async (name) => { await background.run(() => {}); console.log(name); };
      await wide.sync(() => Promise.all([part('t'), part('u')]));`,
  ],
  [
    'a job that enters and leaves in one step',
    `${IMPORTS} ${JOBS}
      thread('t', () => { jobs.enter(); console.log('job'); jobs.leave(); });
      thread('u', async () => { await jobs.wait(); console.log('past'); });`,
  ],
  [
    'whether a promise settles before it is awaited',
    `${IMPORTS} const done = background.run(() => {});
      main.async(async () => { main.async(() => console.log('queued')); await done; console.log('settled'); });`,
  ],
  [
    'who waits for idle first',
    `${IMPORTS} for (const name of 'tu') thread(name, async () => { await idle(); console.log(name); });`,
  ],
  [
    'code that a promise wakes before its settler goes on',
    `${IMPORTS} await new Promise((resolve) => thread('t', async () => { resolve(); console.log('settled'); }));
      console.log('woken');`,
    { givesUp: true },
  ],
  [
    'code that a function wakes before the rest of its step',
    `${IMPORTS} ${SERIAL}
      await background.run(async () => {
        void (async () => { await 0; await 0; await 0; serial.async(() => {}); console.log('left behind'); })();
      });
      console.log('woken');`,
  ],
  [
    'which input of Promise.all fails first',
    `${IMPORTS}
      const fail = (name) => background.run(() => { throw name; });
      try { await Promise.all([fail('t'), fail('u')]); } catch (name) { console.log(name); }`,
  ],
  [
    'whether a promise has settled',
    `${IMPORTS} ${SERIAL} const done = background.run(() => {});
      await new Promise((resolve) => main.async(resolve));
      await serial.sync(() => {});
      main.async(() => console.log('queued'));
      await done;
      console.log('settled');`,
  ],
  [
    'an update that fails',
    pair(
      '',
      'try { await b.update((n) => { throw n; }); } catch (n) { await a.set(n); }',
      'await b.set(1);',
    ),
  ],
  [
    'a semaphore that two wait for',
    pair(
      `const gate = semaphore('gate', 1);`,
      'await a.set(await gate.wait({ timeout: 1 }));',
      'await gate.wait({ timeout: 1 });',
    ),
  ],
  [
    'a signal as a wait times out',
    pair(GATE, 'await a.set(await gate.wait({ timeout: 1 }));', 'await sleep(1); gate.signal();'),
  ],
  [
    'who takes a mutex',
    pair(
      `const lock = mutex('lock'); let last;`,
      'await lock.lock(); await a.set(last ?? 1); lock.unlock();',
      'await lock.lock(); last = 2; lock.unlock();',
    ),
  ],
  [
    'a job that enters as a wait begins',
    pair(JOBS, 'await a.set(await jobs.wait({ timeout: 1 }));', 'jobs.enter();'),
  ],
  [
    'a job that leaves as a wait times out',
    pair(
      `${JOBS} jobs.enter();`,
      'await a.set(await jobs.wait({ timeout: 1 }));',
      'await sleep(1); jobs.leave();',
    ),
  ],
  [
    'a job that enters as a block is added',
    pair(
      JOBS,
      'jobs.notify(background, stamp(1));',
      'jobs.enter(); await sleep(1); await stamp(2)(); jobs.leave();',
    ),
  ],
  [
    'which block a group queues first',
    pair(
      `${JOBS} ${SERIAL} jobs.enter();`,
      'jobs.notify(serial, stamp(1)); await sleep(1); jobs.leave();',
      'jobs.notify(serial, stamp(2));',
    ),
  ],
  [
    'which job leaves last',
    pair(
      `${JOBS} ${SERIAL} jobs.enter(); jobs.enter(); jobs.notify(serial, stamp(1));`,
      'jobs.leave(); serial.async(stamp(2));',
      'jobs.leave();',
    ),
  ],
  [
    'a barrier',
    pair(
      WIDE,
      'wide.async(async () => { await sleep(1); await stamp(1)(); }, { barrier: true });',
      'wide.async(stamp(2));',
    ),
  ],
  ['a sync call', pair(SERIAL, 'await serial.sync(stamp(1));', 'await serial.sync(stamp(2));')],
  [
    'the order of timers at one moment',
    pair(SERIAL, 'serial.async(stamp(1), { after: 1 });', 'serial.async(stamp(2), { after: 1 });'),
  ],
  [
    'a timer and a thread that wakes with it',
    pair(
      SERIAL,
      'await sleep(1); serial.async(stamp(1));',
      'await sleep(0.5); serial.async(stamp(2), { after: 0.5 });',
    ),
  ],
  [
    'main, which a timer holds back until another thread is preempted',
    `${IMPORTS} ${SERIAL} ${GATE}
      thread('t', async () => { await sleep(0.5); serial.async(() => console.log('timer'), { after: 0.5 }); });
      background.async(async () => { gate.signal(); gate.signal(); }, { after: 1 });
      await sleep(1);
      serial.async(() => console.log('main'));`,
  ],
  [
    'who takes a mutex that both wait for',
    `${IMPORTS} const lock = mutex('lock');
      await lock.lock();
      for (const name of 'tu') thread(name, async () => { await lock.lock(); await sleep(1); console.log(name); lock.unlock(); });
      await sleep(1);
      lock.unlock();`,
  ],
  [
    'the number of a timer',
    pair('', 'await a.set(setTimeout(() => {}, 1));', 'setTimeout(() => {}, 2);'),
  ],
  [
    'what follows a join',
    `${IMPORTS} const a = atomic('a', 0), other = thread('t', () => {});
      thread('u', async () => console.log(await a.get()));
      await other.join();
      await a.set(1);`,
  ],
  [
    'a variable that has yet to be set',
    pair(
      `let late; const lock = mutex('lock');`,
      'await lock.lock(); late = 1; lock.unlock();',
      'await lock.lock(); lock.unlock(); await a.set(late);',
    ),
    { bug: /late/ },
  ],
  [
    'a mutex that is never given up',
    pair(`const lock = mutex('lock');`, 'await lock.lock(); lock.unlock();', 'await lock.lock();'),
    { bug: /lock/ },
  ],
  ['a long run', pair('', 'for (let i = 0; i < 1000; i++) await b.get();', ''), { givesUp: true }],
  [
    'a switch that would reorder the code of one task',
    pair(
      '',
      `void (async () => { await 0; console.log(1); })(); background.async(() => {}); console.log(2);`,
      'console.log(3);',
    ),
    { givesUp: true },
  ],
  ['a timer with no delay', pair('', 'await sleep(0); await stamp(1)();', 'await stamp(2)();')],
  [
    'a timer that may take any time',
    pair('', 'await sleep(1); await stamp(1)();', 'await stamp(2)();'),
    { anyDelay: true },
  ],
  [
    'work that ends before a timer',
    pair('', 'await work(2); await stamp(1)();', 'await sleep(1); await stamp(2)();'),
  ],
  [
    'a thread that is told apart before its task ends',
    `${IMPORTS} background.async(() => {});
      thread('t', () => background.async(async () => { console.log(currentThread()); await semaphore('s', 0).wait({ timeout: 1 }); }));`,
  ],
  [
    'a sample whose default export has no name',
    pair('export default function () { return a; }', 'await a.set(1);', 'await a.set(2);'),
  ],
  [
    'a wait that times out after some work',
    pair(
      GATE,
      'await work(2); await a.set(await gate.wait({ timeout: 2 }));',
      'await work(3); gate.signal();',
    ),
  ],
  ...[
    [
      'a stack that is put on an object',
      'const Same = Error, box = {};',
      'Same.captureStackTrace(box);',
      'typeof box.stack',
    ],
    [
      "an iterator from a string's method",
      `const text = 'aa', [found] = ['a'].map(text['matchAll'], text);`,
      'found.next();',
      'found.next().value.index',
    ],
    [
      'a method that is taken by a computed key',
      `const list = [], key = 'push', push = list[key];`,
      '[1].forEach(push, list);',
      'list.length',
    ],
    [
      'the same from a literal',
      `const list = [], push = []['push'];`,
      '[1].forEach(push, list);',
      'list.length',
    ],
    [
      'an iterator that is made by a computed key',
      `const list = [1, 2], items = { 0: 1, 1: 2, length: 2, open: list['values'] }.open();`,
      'items.next();',
      'items.next().value',
    ],
    [
      'a parameter that a default value changes',
      'const next = ((n, bump = () => n++) => bump)(0);',
      'next();',
      'next()',
    ],
    [
      'a parameter that a default value reads',
      'const [read, bump] = ((n, read = () => n) => [read, () => n++])(0);',
      'bump();',
      'read()',
    ],
    [
      'an old list that a constructor gives',
      'const list = []; function Same() { return list; }',
      'new Same().push(1);',
      'list.length',
    ],
    ['a field that an optional chain deletes', 'const box = { n: 1 };', 'delete box?.n;', 'box.n'],
    [
      'a pattern that throws halfway',
      'let x = 0, y;',
      'try { [x, [y]] = [1, null]; } catch {}',
      'x',
    ],
    [
      "a private field with the name of another class's getter",
      'class A { get #n() { return 0; } } class B { #n = 0; next() { return this.#n++; } } const one = new B();',
      'one.next();',
      'one.next()',
    ],
  ].map(([name, setup, change, seen]) => [
    name,
    pair(setup, change, `await a.set(${seen});`),
    { givesUp: true },
  ]),
].map(([name, source, options]) => ({ name, source, ...options }));

/** As `pair`, with two blocks on a global queue. */
const blocks = (setup, first, second) => `${SWIFT}
  let a = Atomic(0), b = Atomic(0), done = DispatchGroup(), pool = DispatchQueue.global()
  func stamp(_ n: Int) { a.store(a.load(ordering: .relaxed) * 10 + n, ordering: .relaxed) }
  func note(_ isSo: Bool) { a.store(isSo ? 1 : 2, ordering: .relaxed) }
  ${setup}
  pool.async(group: done) { ${first} }
  pool.async(group: done) { ${second} }
  done.wait()
  print(a.load(ordering: .relaxed))`;

/** A task `t`, and what the top level does before it awaits that. */
const task = (setup, inside, beside) => `${SWIFT}
  let a = Atomic(0), b = Atomic(0)
  func note(_ isSo: Bool) { a.store(isSo ? 1 : 2, ordering: .relaxed) }
  ${setup}
  let t = Task.detached { ${inside} }
  ${beside}
  await t.value
  print(a.load(ordering: .relaxed))`;

const IN_SWIFT = [
  [
    'a handler that starts as its task ends',
    task(
      '',
      `await withTaskCancellationHandler { usleep(1000) } onCancel: { note(true) }`,
      'usleep(1000); t.cancel()',
    ),
  ],
  [
    'a list that is changed in place',
    blocks(
      '_ = Thread.main',
      'Thread.main.threadDictionary["key"] = 1',
      'note(Thread.main.threadDictionary["key"] == nil)',
    ),
  ],
  [
    'a variable that the library has captured',
    `${SWIFT} let stream = AsyncStream<Int>(unfolding: { 1 })
      let t = Task.detached { var items = stream.makeAsyncIterator(); _ = await items.next() }
      let u = Task.detached { var items = stream.makeAsyncIterator(); usleep(0); print(await items.next() ?? 0) }
      t.cancel()
      await u.value`,
  ],
  [
    'a sync call in a description that finds its queue busy',
    blocks(
      `let serial = DispatchQueue(label: "serial")
      struct Shown: CustomStringConvertible { var description: String { serial.sync { "shown" } } }`,
      '_ = "\\(Shown())"',
      'pool.async(group: done) { serial.sync {} }',
    ),
    { bug: /description/ },
  ],
  [
    'a thread that is told apart by a block that never ends',
    `${SWIFT} let pool = DispatchQueue.global()
      pool.async {}
      Thread.detachNewThread { pool.async { print(Thread.current); sleep(2) } }
      sleep(1)`,
  ],
  [
    'a priority that is lent between two steps',
    task('', 'note(Task.currentPriority == .high); usleep(1000)', ''),
  ],
  [
    'a block that overtakes a resumed task',
    `${SWIFT} let pool = DispatchQueue.global(), main = DispatchQueue.main, serial = DispatchQueue(label: "serial")
      Task { @MainActor in
        await withCheckedContinuation { waiter in
          pool.asyncAfter(deadline: .now() + 0.001) { waiter.resume(); serial.async { main.async { print("block") } } }
        }
        print("task")
        usleep(1000)
      }
      RunLoop.main.run()`,
  ],
  [
    'an object that is first hashed',
    blocks(
      'let objects = [NSObject(), NSObject()]',
      '_ = Set([objects[0]])',
      '_ = Set([objects[1]])',
    ).concat('\nprint(ObjectIdentifier(objects[0]).hashValue)'),
  ],
  [
    'a field',
    blocks('', 'note(b.load(ordering: .relaxed) == 0)', 'b.store(1, ordering: .relaxed)'),
  ],
  [
    'a weak field that is printed',
    `${SWIFT} final class Model {}
      struct Link { weak var model: Model? }
      let done = DispatchGroup(), pool = DispatchQueue.global()
      do {
        let model = Model(), link = Link(model: model)
        pool.async(group: done) { _ = model }
        pool.async(group: done) { print(link) }
      }
      done.wait()`,
  ],
  [
    'an inout parameter that threads share',
    `${SWIFT} let a = Atomic(0), b = Atomic(0)
      func share(_ value: inout Int) {
        DispatchQueue.concurrentPerform(iterations: 2) { index in
          if index == 0 { a.store(1, ordering: .relaxed); value = a.load(ordering: .relaxed); a.store(2, ordering: .relaxed) }
          if index == 1 { b.store(1, ordering: .relaxed); b.store(value, ordering: .relaxed); _ = b.load(ordering: .relaxed) }
        }
      }
      var list = [0]
      share(&list[0])
      print(b.load(ordering: .relaxed))`,
  ],
  ...[
    ['a call', 0],
    ['a deep call', 30],
  ].map(([call, depth]) => [
    `a shared inout parameter that is lent on to ${call}`,
    `${SWIFT} let a = Atomic(0), b = Atomic(0)
      func step(_ own: borrowing Atomic<Int>) -> Int { own.load(ordering: .relaxed) }
      func use(_ value: inout Int, _ isWriter: Bool, _ depth: Int) {
        if depth > 0 { return use(&value, isWriter, depth - 1) }
        if isWriter { for n in 1...3 { value = step(a) + n }; _ = step(a) }
        else { b.store(step(b) + value * 100 + step(b) + value * 10 + step(b) + value, ordering: .relaxed) }
      }
      func share(_ value: inout Int) {
        DispatchQueue.concurrentPerform(iterations: 2) { use(&value, $0 == 0, ${depth}) }
      }
      var list = [0]
      share(&list[0])
      print(step(b))`,
  ]),
  [
    'an array that is copied while another thread changes it',
    `${SWIFT} let a = Atomic(0), b = Atomic(0), done = DispatchGroup(), copied = DispatchSemaphore(value: 0)
      var list = [0]
      func write(_ value: inout Int) {
        DispatchQueue.global().async(group: done) { let copy = list; copied.signal(); b.store(1, ordering: .relaxed); b.store(copy[0], ordering: .relaxed) }
        copied.wait()
        value = a.load(ordering: .relaxed) + 1
      }
      write(&list[0])
      done.wait()
      print(b.load(ordering: .relaxed))`,
    { givesUp: true },
  ],
  ...[
    ['compared', 'link == Link()'],
    ['hashed', 'Set([Link()]).contains(link)'],
  ].map(([verb, test]) => [
    `a weak field that is ${verb}`,
    `${SWIFT} final class Model: Hashable {
        static func == (a: Model, b: Model) -> Bool { true }
        func hash(into hasher: inout Hasher) {}
      }
      struct Link: Hashable { weak var model: Model? }
      let done = DispatchGroup(), pool = DispatchQueue.global()
      do {
        let model = Model(), link = Link(model: model)
        pool.async(group: done) { _ = model }
        pool.async(group: done) { print(${test}) }
      }
      done.wait()`,
  ]),
  [
    'the number of a thread',
    blocks(
      'let threads = [Thread {}, Thread {}]',
      'note("\\(threads[0])".contains("301"))',
      '_ = "\\(threads[1])"',
    ),
  ],
  [
    'who makes a static',
    blocks(
      'enum Once { static let isSet = b.load(ordering: .relaxed) == 1 }',
      'note(Once.isSet)',
      'b.store(1, ordering: .relaxed); _ = Once.isSet',
    ),
  ],
  [
    'which thread makes a static',
    `${SWIFT} enum Once { static let isOnMain = Thread.isMainThread }
      let done = DispatchGroup(), own = Atomic(0)
      DispatchQueue.global().async(group: done) { _ = Once.isOnMain }
      print(Once.isOnMain)
      done.wait()`,
  ],
  [
    'the identity of objects',
    blocks(
      'final class Model {}',
      'a.store(ObjectIdentifier(Model()).hashValue, ordering: .relaxed)',
      '_ = ObjectIdentifier(Model()).hashValue',
    ),
  ],
  [
    'a count of references',
    blocks(
      'final class Model {}\nvar model = Model()\nlet kept = Mutex<Model?>(model)',
      'note(isKnownUniquelyReferenced(&model))',
      'kept.withLock { $0 = nil }',
    ),
  ],
  [
    'readings of the clock',
    blocks(
      '_ = DispatchTime.now()',
      'a.store(Int(DispatchTime.now().uptimeNanoseconds), ordering: .relaxed)',
      '_ = DispatchTime.now()',
    ),
  ],
  ['half a line', blocks('', 'print(1, terminator: "")', 'print(2, terminator: "")')],
  [
    'a lock that is tried',
    blocks(
      'let lock = NSLock()',
      'if lock.try() { note(true); lock.unlock() }',
      'lock.lock(); lock.unlock()',
    ),
  ],
  [
    'a lock that is given up as a wait times out',
    blocks(
      'let lock = NSLock()',
      'if lock.lock(before: Date() + 0.001) { note(true); lock.unlock() }',
      'lock.lock(); usleep(1000); lock.unlock()',
    ),
  ],
  [
    'a signal that comes too soon',
    blocks(
      'let ready = NSCondition(), limit = Date() + 1',
      'ready.lock(); note(ready.wait(until: limit)); ready.unlock()',
      'ready.signal()',
    ),
  ],
  [
    'a signal as a condition times out',
    blocks(
      'let ready = NSCondition()',
      'ready.lock(); note(ready.wait(until: Date() + 0.001)); ready.unlock()',
      'usleep(1000); ready.signal()',
    ),
  ],
  [
    'a queue that is suspended',
    blocks(
      'let serial = DispatchQueue(label: "serial")',
      'serial.async(group: done) { stamp(1) }',
      'serial.suspend(); usleep(1000); stamp(2); serial.resume()',
    ),
  ],
  [
    'a sync call in a description',
    blocks(
      `let serial = DispatchQueue(label: "serial", attributes: .concurrent)
      struct Shown: CustomStringConvertible { var description: String { serial.sync { "\\(b.load(ordering: .relaxed))" } } }`,
      'note("\\(Shown())" == "0")',
      'b.store(1, ordering: .relaxed)',
    ),
  ],
  [
    'the end of the top level',
    `${SWIFT} let own = Atomic(0)
      DispatchQueue.global().async { print("in time") }
      own.store(1, ordering: .relaxed)`,
  ],
  ['a cancellation', task('', 'note(Task.isCancelled)', 't.cancel()')],
  [
    'which thread runs a cancellation handler',
    task(
      '',
      'await withTaskCancellationHandler { await Task.yield() } onCancel: { note(Thread.isMainThread) }',
      't.cancel()',
    ),
  ],
  ['a priority that a waiter lends', task('', 'note(Task.currentPriority == .high)', '')],
  [
    'a call that overtakes another on an actor',
    task(
      'actor Log { func stamp(_ n: Int) { a.store(a.load(ordering: .relaxed) * 10 + n, ordering: .relaxed) } }\nlet log = Log()',
      'await log.stamp(1)',
      'await log.stamp(2)',
    ),
  ],
  [
    'a pool that fills only in another order',
    `${SWIFT} let jobs = DispatchGroup(), pool = DispatchQueue.global()
      jobs.enter()
      for _ in 1...3 { Task.detached { jobs.wait() }; usleep(1000) }
      pool.async { Task.detached { jobs.leave() } }
      pool.async { pool.async { pool.async { Task.detached { jobs.wait() } } } }
      jobs.wait()
      usleep(1000)`,
    { bug: /cooperative/ },
  ],
  [
    'a priority that a child is lent',
    task(
      '',
      'async let child: Void = note(Task.currentPriority == .high); await child',
      'await Task.yield()',
    ),
  ],
  [
    'a priority that is lent late',
    task('', 'note(Task.currentPriority == .high)', 'await Task.yield(); await Task.yield()'),
  ],
  [
    'a sleep that is cancelled as it ends',
    task(
      '',
      'note((try? await Task.sleep(for: .milliseconds(2))) == nil)',
      'let other = Task.detached { usleep(2000); t.cancel() }',
    ),
  ],
  [
    'a continuation that is resumed before its task suspends',
    task(
      'let serial = DispatchQueue(label: "serial")',
      `await withCheckedContinuation { waiter in serial.async { waiter.resume() }; b.store(1, ordering: .relaxed) }
        note(b.add(1, ordering: .relaxed).oldValue == 1)`,
      'b.store(5, ordering: .relaxed)',
    ),
  ],
  [
    'a handler that is running as its task goes on',
    task(
      '',
      `await withTaskCancellationHandler { await Task.yield() } onCancel: { b.store(1, ordering: .relaxed); b.store(2, ordering: .relaxed) }
        a.store(b.load(ordering: .relaxed), ordering: .relaxed)`,
      't.cancel()',
    ),
  ],
  [
    'a continuation that is dropped',
    `${SWIFT} Task.detached { await withCheckedContinuation { (_: CheckedContinuation<Void, Never>) in } }
      usleep(1000)`,
    { givesUp: true },
  ],
  [
    'the order of leaks',
    `${SWIFT} final class One { var me: One? }
      final class Two { var me: Two? }
      DispatchQueue.global().async { let one = One(); one.me = one }
      DispatchQueue.global().async { let two = Two(); two.me = two }
      RunLoop.main.run()`,
    { givesUp: true },
  ],
  [
    'a loop that may be spinning',
    blocks('', 'var n = 0; while n < 30 { n += 1 }', ''),
    { givesUp: true },
  ],
  [
    'a lazy field',
    blocks(
      'final class Model { lazy var seen = b.load(ordering: .relaxed) }\nlet model = Model()',
      'a.store(model.seen, ordering: .relaxed)',
      'b.store(1, ordering: .relaxed)',
    ),
  ],
  [
    'a static that another thread is making',
    blocks(
      'enum Once { static let value = b.add(1, ordering: .relaxed).newValue + b.add(1, ordering: .relaxed).newValue }',
      '_ = Once.value; stamp(1)',
      '_ = Once.value; stamp(2)',
    ),
  ],
  [
    'what a release orders',
    blocks(
      'var plain = 0',
      'plain = 1; b.store(1, ordering: .releasing)',
      '_ = b.load(ordering: .acquiring); plain = 2',
    ),
    { bug: /plain/ },
  ],
  [
    'a list in the library',
    blocks(
      'let key = DispatchSpecificKey<Int>(), serial = DispatchQueue(label: "serial")',
      'serial.setSpecific(key: key, value: 1)',
      'note(serial.getSpecific(key: key) == nil)',
    ),
  ],
  [
    'a deadline that is worked out from the readings',
    blocks(
      'let start = DispatchTime.now()',
      'for _ in 1...150 { _ = DispatchTime.now() }',
      'pool.asyncAfter(deadline: start + 0.001) { stamp(1) }; pool.asyncAfter(deadline: .now() + 0.001) { stamp(2) }; usleep(5000)',
    ),
  ],
  [
    'an actor that is called before its init has ended',
    `${SWIFT} let done = DispatchGroup(), own = Atomic(0)
      actor Model {
        init() { Task.detached { await self.check(); done.leave() }; print("made"); own.store(1, ordering: .relaxed) }
        func check() { assertIsolated(); print("checked") }
      }
      done.enter()
      let model = Model()
      done.wait()`,
  ],
  [
    'which child ends first',
    `${SWIFT} await withTaskGroup(of: Int.self) { group in
        for n in 1...2 { group.addTask { n } }
        print(await group.next()!)
      }`,
  ],
].map(([name, source, options]) => ({ name, language: 'swift', source, ...options }));

export const DEPENDENCIES = [...ANY_LANGUAGE, ...IN_TYPESCRIPT, ...IN_SWIFT];

/** Beside a bystander, steps that share `a` but follow one another in every order. */
const caused = (code) => `${IMPORTS} ${SERIAL} ${JOBS}
  const [a, own] = [atomic('a', 0), atomic('own', 0)];
  const standBy = (n) => void (n > 0 && thread('bystander', () => standBy(n - 1)));
  standBy(8);
  ${code}`;

/** Each has one order of the steps that do not commute. */
export const CAUSES = {
  'a thread that had ended before the join': caused(`const other = thread('t', () => a.set(1));
    thread('u', async () => { await other.join(); await a.set(2); });`),
  'the code that queued it': caused(`await a.set(1); background.async(() => a.set(2));`),
  'the block before it on a serial queue': caused(
    `serial.async(() => a.set(1)); serial.async(() => a.set(2));`,
  ),
  'a thread that it joins': caused(`await thread('t', () => a.set(1)).join(); await a.set(2);`),
  'the jobs that it waits for': caused(`jobs.enter();
    jobs.enter();
    background.async(async () => { await a.set(1); jobs.leave(); });
    background.async(() => jobs.leave());
    await jobs.wait();
    await a.set(2);`),
  'a sync call': caused(`await a.set(1); await serial.sync(() => a.set(2)); await a.set(3);`),
  'all that ran before its timer': caused(
    `thread('t', () => a.set(1)); await sleep(1); await a.set(2);`,
  ),
  'all that ran before the run was idle': caused(
    `thread('t', () => a.set(1)); await idle(); await a.set(2);`,
  ),
  'the timer that woke it': caused(
    `for (const cell of [a, own]) thread('t', async () => { await sleep(1); await cell.set(2); });`,
  ),
};
