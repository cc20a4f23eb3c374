// Small programs in each language, whose threads share some things and not others. Each thread keeps
// what it sees to itself until the end, since the order of printed lines would order them all.
import { built } from './choices.ts';

const TYPESCRIPT = {
  release: () => `jobs.leave(); fire(9);`,
  program: (main, count) => `
    import { atomic, background, check, concurrentQueue, currentThread, group, idle, main, mutex, semaphore, serialQueue, sleep, thread, work } from 'threadline';
    const cells = [atomic('a', 0), atomic('b', 0)], locks = [mutex('m'), mutex('n')];
    const results = [0, 1, 2, 3].map(() => atomic('result', '-'));
    const gate = semaphore('gate', 1), jobs = group('jobs'), lists = [[], []];
    const serial = serialQueue('serial'), wide = concurrentQueue('wide');
    let guarded = 0, fire;
    const fired = new Promise((resolve) => (fire = resolve));
    jobs.enter();
    let seen = '';
    ${main}
    await idle();
    for (let id = 1; id < ${count}; id++) seen += '|' + (await results[id].get());
    console.log(seen, await cells[0].get(), await cells[1].get());`,
  body: (id, code) => `async () => { let seen = '';\n${code}\nawait results[${id}].set(seen); }`,
  starts: {
    thread: (body) => `thread('t', ${body});`,
    joined: (body, id) => [`const t${id} = thread('t', ${body});`, `await t${id}.join();`],
    background: (body) => `background.async(${body});`,
    serial: (body) => `serial.async(${body});`,
    wide: (body) => `wide.async(${body});`,
    barrier: (body) => `wide.async(${body}, { barrier: true });`,
    main: (body) => `main.async(${body});`,
    later: (body) => `background.async(${body}, { after: 2 });`,
    notify: (body) => `jobs.notify(background, ${body});`,
    run: (body, id) => [`const t${id} = background.run(${body});`, `await t${id};`],
  },
  around: {
    locked: (on, code) => `await locks[${on}].lock();\n${code}\nlocks[${on}].unlock();`,
    gated: (_, code) => `await gate.wait();\n${code}\ngate.signal();`,
    job: (_, code) => `jobs.enter();\n${code}\njobs.leave();`,
    sync: (on, code) => `await ${['serial', 'wide'][on]}.sync(async () => {\n${code}\n});`,
  },
  acts: {
    get: (on) => `seen += await cells[${on}].get();`,
    set: (on, id) => `await cells[${on}].set(${id + 1});`,
    add: (on) => `seen += await cells[${on}].update((n) => n + 1);`,
    branch: (on) => `if ((await cells[${on}].get()) === 0) await cells[${1 - on}].set(7);`,
    check: (on) => `check((await cells[${on}].get()) !== 3, 'It is 3.');`,
    count: () => `await locks[0].lock(); seen += ++guarded; locks[0].unlock();`,
    race: () => `seen += guarded;`,
    print: (_, id) => `console.log('line', ${id});`,
    signal: () => `gate.signal();`,
    attempt: (on) => `if (await gate.wait({ timeout: ${on} })) { seen += 'y'; gate.signal(); }`,
    wait: (on) => `await jobs.wait(); seen += await cells[${on}].get();`,
    drain: () => `seen += await jobs.wait({ timeout: 1 });`,
    sleep: (on) => `await sleep(${1 + on});`,
    work: (on) => `await work(${1 + 2 * on});`,
    name: () => `seen += currentThread();`,
    random: () => `seen += Math.floor(Math.random() * 100);`,
    // The race detector sees neither of these reads.
    hide: (_, id) => `await locks[1].lock(); lists[0].push(${id}); locks[1].unlock();`,
    peek: () => `await results[0].get(); seen += lists.join();`,
    fire: (_, id) => `fire(${id});`,
    hear: () => `seen += await fired;`,
  },
};

const KOTLIN = {
  release: () => `jobs.countDown()`,
  program: (main, count) => `
    import java.util.concurrent.*
    import java.util.concurrent.atomic.*
    import java.util.concurrent.locks.*
    import kotlin.concurrent.*
    import kotlin.random.Random
    import kotlinx.coroutines.*
    class Box { @Volatile var field = 0 }
    object Lazily { val first = AtomicReference(Thread.currentThread().name) }
    fun main() {
      val cells = listOf(AtomicInteger(), AtomicInteger())
      val locks = listOf(ReentrantLock(), ReentrantLock(true))
      val results = List(4) { AtomicReference("-") }
      val gate = Semaphore(1)
      val jobs = CountDownLatch(1)
      val line = ConcurrentLinkedQueue<Int>()
      val table = ConcurrentHashMap<Int, Int>()
      val box = Box()
      var guarded = 0
      var seen = ""
      ${main}
      for (id in 1 until ${count}) seen += "|" + results[id].get()
      println(seen + cells[0].get() + cells[1].get())
    }`,
  body: (id, code) => `var seen = ""\n${code}\nresults[${id}].set(seen)`,
  starts: {
    joined: (body, id) => [`val t${id} = thread {\n${body}\n}`, `t${id}.join()`],
    thread: (body) => `thread {\n${body}\n}`,
    daemon: (body) => `thread(isDaemon = true) {\n${body}\n}`,
    timed: (body, id) => [`val t${id} = thread {\n${body}\n}`, `t${id}.join(1)`],
    interrupted: (body, id) => [
      `val t${id} = thread { runCatching {\n${body}\n} }`,
      `t${id}.interrupt()`,
    ],
    restless: (body, id) => [
      `val t${id} = thread {\n${body}\n}\nval w${id} = thread { cells[1].set(if (runCatching { t${id}.join() }.isSuccess) 5 else 6) }`,
      `w${id}.interrupt()\nw${id}.join()`,
    ],
    watched: (body, id) => [`val t${id} = thread {\n${body}\n}`, `seen += t${id}.isAlive`],
    pool: (body, id) => [
      `val p${id} = Executors.newFixedThreadPool(1)\nval t${id} = p${id}.submit(Runnable {\n${body}\n})`,
      `t${id}.get()\np${id}.shutdown()`,
    ],
    launch: (body, id) => [
      `val t${id} = GlobalScope.launch {\n${body}\n}`,
      `runBlocking { t${id}.join() }`,
    ],
  },
  around: {
    locked: (on, code) => `locks[${on}].withLock {\n${code}\nUnit }`,
    gated: (_, code) => `gate.acquire()\n${code}\ngate.release()`,
    sync: (_, code) => `synchronized(box) {\n${code}\nUnit }`,
  },
  acts: {
    get: (on) => `seen += cells[${on}].get()`,
    set: (on, id) => `cells[${on}].set(${id + 1})`,
    add: (on) => `seen += cells[${on}].incrementAndGet()`,
    branch: (on) => `seen += cells[${on}].compareAndSet(0, 7)`,
    check: (on) => `check(cells[${on}].get() != 3)`,
    count: () => `synchronized(cells) { seen += ++guarded }`,
    race: () => `seen += guarded`,
    print: (on, id) => `${['print', 'println'][on]}(${id})`,
    signal: () => `gate.release()`,
    attempt: (on) => `if (locks[${on}].tryLock()) { seen += "y"; locks[${on}].unlock() }`,
    wait: (on) => `jobs.await(); seen += cells[${on}].get()`,
    drain: () => `seen += jobs.await(1, TimeUnit.MILLISECONDS)`,
    sleep: (on) => `Thread.sleep(${1 + on})`,
    work: () => `Thread.yield()`,
    name: (on) => ['seen += Lazily.first.get()', 'seen += Any().hashCode() % 10'][on],
    random: () => `seen += Random.nextInt(100)`,
    hide: (on, id) => [`line.add(${id})`, `table[0] = ${id}`][on],
    peek: (on) => [`seen += line.poll()`, `seen += table[0]`][on],
    fire: (on, id) => [`jobs.countDown()`, `box.field = ${id}`][on],
    hear: (on) => [`seen += jobs.count`, `seen += box.field`][on],
  },
};

const SWIFT = {
  release: () => `jobs.leave()`,
  program: (main, count) => `
    import Foundation
    import Synchronization
    final class Noisy: @unchecked Sendable { deinit { print("freed") } }
    final class Quiet: @unchecked Sendable {}
    enum Lazily { static let isFirstOnMain = Thread.isMainThread }
    let a = Atomic(0), b = Atomic(0)
    let locks = [NSLock(), NSLock()]
    let results = [Mutex("-"), Mutex("-"), Mutex("-"), Mutex("-")]
    let list = Mutex<[Int]>([])
    let gate = DispatchSemaphore(value: 1), jobs = DispatchGroup(), done = DispatchGroup()
    let serial = DispatchQueue(label: "serial"), wide = DispatchQueue(label: "wide", attributes: .concurrent)
    let global = DispatchQueue.global()
    var guarded = 0
    var seen = ""
    jobs.enter()
    ${main}
    done.wait()
    for id in 1..<${count} { seen += "|" + results[id].withLock { $0 } }
    print(seen, a.load(ordering: .acquiring), b.load(ordering: .acquiring))`,
  body: (id, code) => `var seen = ""\n${code}\nresults[${id}].withLock { $0 = seen }`,
  starts: {
    joined: (body) => `global.async(group: done) {\n${body}\n}`,
    thread: (body) => `done.enter()\nThread.detachNewThread {\n${body}\ndone.leave() }`,
    background: (body) => `global.async {\n${body}\n}`,
    serial: (body) => `serial.async(group: done) {\n${body}\n}`,
    wide: (body) => `wide.async(group: done) {\n${body}\n}`,
    barrier: (body) => `wide.async(group: done, flags: .barrier) {\n${body}\n}`,
    later: (body) =>
      `done.enter()\nglobal.asyncAfter(deadline: .now() + 0.002) {\n${body}\ndone.leave() }`,
    notify: (body) => `done.enter()\njobs.notify(queue: global) {\n${body}\ndone.leave() }`,
    task: (body) => `done.enter()\nTask.detached {\n${body}\ndone.leave() }`,
    holding: (body) =>
      `do { let kept = Noisy()\nglobal.async(group: done) {\n_ = kept\n${body}\n}\n_ = a.load(ordering: .relaxed) }`,
    weak: (body) =>
      `do { let kept = Quiet()\nglobal.async(group: done) { [weak kept] in\n${body} \nif kept == nil { b.store(9, ordering: .releasing) } }\n_ = a.load(ordering: .relaxed) }`,
  },
  around: {
    locked: (on, code) => `locks[${on}].lock()\n${code}\nlocks[${on}].unlock()`,
    gated: (_, code) => `gate.wait()\n${code}\ngate.signal()`,
    job: (_, code) => `jobs.enter()\n${code}\njobs.leave()`,
    sync: (on, code) => `${['serial', 'wide'][on]}.sync { () -> Void in\n${code}\n}`,
  },
  acts: {
    get: (on) => `seen += "\\(${'ab'[on]}.load(ordering: .acquiring))"`,
    set: (on, id) => `${'ab'[on]}.store(${id + 1}, ordering: .releasing)`,
    add: (on) => `seen += "\\(${'ab'[on]}.add(1, ordering: .relaxed).newValue)"`,
    branch: (on) =>
      `if ${'ab'[on]}.load(ordering: .relaxed) == 0 { ${'ba'[on]}.store(7, ordering: .relaxed) }`,
    check: (on) => `precondition(${'ab'[on]}.load(ordering: .acquiring) != 3)`,
    count: () => `locks[0].lock(); guarded += 1; seen += "\\(guarded)"; locks[0].unlock()`,
    race: () => `seen += "\\(guarded)"`,
    print: (on, id) => `print(${id}${['', ', terminator: ""'][on]})`,
    signal: () => `gate.signal()`,
    attempt: (on) => `if locks[${on}].try() { seen += "y"; locks[${on}].unlock() }`,
    wait: (on) => `jobs.wait(); seen += "\\(${'ab'[on]}.load(ordering: .acquiring))"`,
    drain: () => `seen += "\\(jobs.wait(timeout: .now() + 0.001))"`,
    sleep: (on) => `Thread.sleep(forTimeInterval: 0.00${1 + on})`,
    work: () => `seen += "\\(Lazily.isFirstOnMain)"`,
    name: () => `seen += "\\(Thread.current)".filter { $0.isNumber }`,
    random: () => `seen += "\\(Int.random(in: 0..<100))"`,
    hide: (_, id) => `list.withLock { $0.append(${id}) }`,
    peek: () => `seen += "\\(list.withLock { $0 })"`,
    fire: () => `gate.signal()`,
    hear: () => `seen += "\\(gate.wait(timeout: .now()))"`,
  },
};

const CELLS = ['get', 'set', 'add', 'branch'];
/** Each keeps to a few kinds of act, so that its threads have something in common. */
const THEMES = [
  [...CELLS, 'check'],
  [...CELLS, 'locked', 'locked', 'count', 'attempt'],
  ['count', 'count', 'race', 'get', 'set', 'locked'],
  ['get', 'add', 'gated', 'signal', 'attempt', 'attempt'],
  ['get', 'set', 'job', 'drain', 'fire', 'hear'],
  ['set', 'add', 'job', 'job', 'wait', 'wait'],
  ['get', 'add', 'sleep', 'work', 'work'],
  ['get', 'add', 'print', 'random', 'name'],
  ['hide', 'peek', 'get', 'fire', 'hear'],
  ['get', 'add', 'sync', 'work', 'name'],
];

export const commutingPrograms = (language) =>
  programsOf({ typescript: TYPESCRIPT, kotlin: KOTLIN, swift: SWIFT }[language], THEMES);

/** `starts` has the ways to start a thread, and `acts` and `around` what one can do. */
export const programsOf = ({ program, release, body, starts, around, acts }, themes) =>
  built(80, ({ below, oneOf }) => {
    const theme = oneOf(themes).filter((kind) => acts[kind] ?? around[kind]);
    const ways = [oneOf(Object.keys(starts)), oneOf(Object.keys(starts)), 'joined'];
    const count = 2 + below(2) + Number(below(6) === 1);

    function statement(id, isNested = false) {
      const [kind, on] = [oneOf(theme), below(3) % 2];
      // Main has a job of its own to finish, and so has a thread that is inside one.
      if (kind === 'wait' && (id === 0 || isNested)) return acts.set(on, id);
      if (acts[kind]) return acts[kind](on, id);
      return isNested ? acts.add(on) : around[kind](on, statement(id, true));
    }
    const statements = (id, least) =>
      Array.from({ length: least + below(count === 2 ? 3 : 2) }, () => statement(id));

    // A thread is started by main, or by the one before it.
    const [main, ends] = [[], []];
    let inner = [];
    for (let id = count - 1; id > 0; id--) {
      const [begin = [], end = []] = inner;
      const code = [begin, statements(id, 1), end].flat().join('\n');
      inner = [starts[oneOf(ways)](body(id, code), id)].flat();
      if (id > 1 && below(4) === 1) continue;
      main.push(inner[0]);
      ends.push(inner[1] ?? []);
      inner = [];
    }
    const own = statements(0, count === 2 ? 1 : 0);
    return {
      source: program([main, own, release(main.join()), ends].flat(2).join('\n'), count),
      anyDelay: below(5) === 1,
    };
  });
