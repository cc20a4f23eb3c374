// Small programs of Swift concurrency. As in commuting.ts, each task keeps what it sees until the end.
import { programsOf } from './commuting.ts';

const cell = (on) => 'ab'[on];
const add = (on) => `${cell(on)}.add(1, ordering: .relaxed).newValue`;
const task = (start, body, id, end = `await t${id}.value`) => [
  `let t${id} = ${start}\n${body}\n}`,
  end,
];

/** What ends each kind of wait. */
const ENDINGS = [
  ['jobs.wait', 'jobs.leave()'],
  ['await park', 'unpark(8)'],
  ['in stream', 'feed.finish()'],
];

const SWIFT = {
  release: (main) => ENDINGS.flatMap(([use, end]) => (main.includes(use) ? end : [])),
  program: (main, count) => `
    import Foundation
    import Synchronization
    let a = Atomic(0), b = Atomic(0)
    let results = [Mutex("-"), Mutex("-"), Mutex("-"), Mutex("-")]
    let gate = DispatchSemaphore(value: 0), jobs = DispatchGroup()
    let global = DispatchQueue.global(), serial = DispatchQueue(label: "serial")
    let (stream, feed) = AsyncStream.makeStream(of: Int.self)
    let parked = Mutex<CheckedContinuation<Int, Never>?>(nil), isOpen = Atomic(false)
    actor Counter {
      var count = 0
      func next() -> Int { count += 1; return count }
      func slowly() async -> Int { let old = count; await Task.yield(); count = old + 1; return count }
      func ask(_ other: Counter) async -> Int { let theirs = await other.next(); return theirs * 10 + next() }
      func start() { Task { _ = next() } }
    }
    @globalActor actor Store { static let shared = Store() }
    @Store enum Stored { static var count = 0; static func next() -> Int { count += 1; return count } }
    @MainActor enum Shown { static var count = 0; static func next() -> Int { count += 1; return count } }
    let counters = [Counter(), Counter()]
    func unpark(_ value: Int) {
      let waiter = parked.withLock { slot in
        isOpen.store(true, ordering: .relaxed)
        let old = slot
        slot = nil
        return old
      }
      waiter?.resume(returning: value)
    }
    func park() async -> Int {
      await withCheckedContinuation { waiter in
        let isKept = parked.withLock { slot in
          if slot != nil || isOpen.load(ordering: .relaxed) { return false }
          slot = waiter
          return true
        }
        if !isKept { waiter.resume(returning: 0) }
      }
    }
    func go() async {
      var seen = ""
      ${main}
      for id in 1..<${count} { seen += "|" + results[id].withLock { $0 } }
      print(seen, a.load(ordering: .acquiring), b.load(ordering: .acquiring))
    }
    jobs.enter()
    await go()`,
  body: (id, code) => `var seen = ""\n${code}\nresults[${id}].withLock { $0 = seen }`,
  starts: {
    joined: (body, id) => task('Task {', body, id),
    detached: (body, id) => task('Task.detached {', body, id),
    low: (body, id) => task('Task(priority: .low) {', body, id),
    main: (body, id) => task('Task { @MainActor in', body, id),
    stored: (body, id) => task('Task { @Store in', body, id),
    cancelled: (body, id) => task('Task {', body, id, `t${id}.cancel()\nawait t${id}.value`),
    cancelledLater: (body, id) =>
      task(
        'Task {',
        body,
        id,
        `try? await Task.sleep(for: .milliseconds(1))\nt${id}.cancel()\nawait t${id}.value`,
      ),
    left: (body, id) => task('Task {', body, id, `seen += "\\(t${id}.isCancelled)"`),
    child: (body, id) => [
      `async let t${id}: Void = { () async -> Void in\n${body}\n}()`,
      `await t${id}`,
    ],
    dropped: (body, id) => `async let t${id}: Void = { () async -> Void in\n${body}\n}()`,
    later: (body) => `global.asyncAfter(deadline: .now() + 0.001) { Task {\n${body}\n} }`,
  },
  around: {
    handled: (on, code) =>
      `await withTaskCancellationHandler { () async -> Void in\n${code}\n} onCancel: { _ = ${add(on)} }`,
    grouped: (on, code) =>
      `await withTaskGroup(of: Int.self) { group in
        group.addTask { ${on ? `Task.isCancelled ? 0 : ${add(0)}` : add(0)} }
        ${code}
        ${on ? 'group.cancelAll()' : 'seen += "\\(group.isEmpty)"'}
        for await got in group { seen += "\\(got)" }
      }`,
  },
  acts: {
    get: (on) => `seen += "\\(${cell(on)}.load(ordering: .acquiring))"`,
    set: (on, id) => `${cell(on)}.store(${id + 5}, ordering: .releasing)`,
    add: (on) => `seen += "\\(${add(on)})"`,
    next: (on) => `seen += "\\(await counters[${on}].next())"`,
    slowly: (on) => `seen += "\\(await counters[${on}].slowly())"`,
    ask: (on) => `seen += "\\(await counters[${on}].ask(counters[${1 - on}]))"`,
    start: (on) => `await counters[${on}].start()`,
    shown: (on) => `seen += "\\(await ${['Shown', 'Stored'][on]}.next())"`,
    yield: () => `await Task.yield()`,
    sleep: (on, id) =>
      `seen += "\\((try? await Task.sleep(for: .milliseconds(${on ? id : 1}))) != nil)"`,
    isCancelled: () => `seen += "\\(Task.isCancelled)"`,
    quit: () => `withUnsafeCurrentTask { $0?.cancel() }`,
    priority: () => `seen += "\\(Task.currentPriority.rawValue)"`,
    first: (on) =>
      `seen += await withTaskGroup(of: Int.self) { group in
        for n in 1...2 { group.addTask { ${on ? 'try? await Task.sleep(for: .milliseconds(1)); ' : ''}return n } }
        let first = await group.next()!
        group.cancelAll()
        return "\\(first)"
      }`,
    bridge: (on) =>
      `seen += "\\(await withCheckedContinuation { (waiter: CheckedContinuation<Int, Never>) in ${['global', 'serial'][on]}.async { waiter.resume(returning: ${add(0)}) } })"`,
    park: (_, id) => (id === 0 ? `unpark(9)` : `seen += "\\(await park())"`),
    unpark: (_, id) => `unpark(${id + 1})`,
    feed: (on, id) => [`feed.yield(${id})`, `feed.finish()`][on],
    take: (_, id) =>
      id === 0 ? `feed.yield(9)` : `for await got in stream { seen += "\\(got)"; break }`,
    block: (on) =>
      [`seen += "\\(gate.wait(timeout: .now() + 0.001))"`, `Thread.sleep(forTimeInterval: 0.001)`][
        on
      ],
    signal: () => `gate.signal()`,
    wait: () => `jobs.wait()`,
    sync: () => `seen += serial.sync { "\\(${add(0)})" }`,
    print: (_, id) => `print(${id})`,
    exit: (on) => `if ${add(on)} == 2 { print(seen); exit(0) }`,
  },
};

const THEMES = [
  ['add', 'next', 'next', 'slowly'],
  ['next', 'ask', 'start', 'get', 'set'],
  ['shown', 'shown', 'add', 'yield'],
  ['add', 'sleep', 'sleep', 'next', 'shown'],
  ['add', 'handled', 'isCancelled', 'sleep', 'quit'],
  ['add', 'grouped', 'isCancelled', 'priority', 'first'],
  ['priority', 'priority', 'add', 'yield'],
  ['add', 'bridge', 'park', 'unpark', 'handled'],
  ['feed', 'take', 'take', 'add'],
  ['add', 'block', 'signal', 'wait', 'next', 'sync'],
  ['add', 'print', 'exit', 'next', 'sleep'],
];

export const swiftTaskPrograms = () => programsOf(SWIFT, THEMES);
