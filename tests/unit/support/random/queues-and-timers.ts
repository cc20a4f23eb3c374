// Small programs that are dense in queues and timers. As in commuting.ts, each block keeps what it
// sees until the end.
import { programsOf } from './commuting.ts';

const QUEUES = ['serial', 'other', 'wide', 'main'];
const startsOn = (now, later) =>
  Object.fromEntries(
    QUEUES.flatMap((queue) => [
      [queue, (body) => now(queue, body)],
      [`${queue}Later`, (body) => later(queue, body)],
    ]),
  );

const TYPESCRIPT = {
  release: () => `jobs.leave(); fire(9);`,
  program: (main, count) => `
    import { atomic, background, concurrentQueue, group, idle, main, semaphore, serialQueue, sleep, thread, work } from 'threadline';
    const cells = [atomic('a', 0), atomic('b', 0)];
    const results = [0, 1, 2, 3].map(() => atomic('result', '-'));
    const gate = semaphore('gate', 0), jobs = group('jobs');
    const serial = serialQueue('serial'), other = serialQueue('other'), wide = concurrentQueue('wide');
    const stamp = (id) => () => cells[0].update((n) => n * 4 + id);
    let fire;
    const fired = new Promise((resolve) => (fire = resolve));
    jobs.enter();
    let seen = '';
    ${main}
    await idle();
    for (let id = 1; id < ${count}; id++) seen += '|' + (await results[id].get());
    console.log(seen, await cells[0].get(), await cells[1].get());`,
  body: (id, code) => `async () => { let seen = '';\n${code}\nawait results[${id}].set(seen); }`,
  starts: {
    joined: (body) => `background.async(${body});`,
    ...startsOn(
      (queue, body) => `${queue}.async(${body});`,
      (queue, body) => `${queue}.async(${body}, { after: 1 });`,
    ),
    thread: (body) => `thread('t', ${body});`,
    barrier: (body) => `wide.async(${body}, { barrier: true });`,
    barrierLater: (body) => `wide.async(${body}, { barrier: true, after: 1 });`,
    timeout: (body) => `setTimeout(${body}, 1);`,
    notify: (body) => `jobs.notify(serial, ${body});`,
  },
  around: {
    sync: (on, code) => `await ${['serial', 'wide'][on]}.sync(async () => {\n${code}\n});`,
    nested: (on, code) =>
      `await ${['other', 'wide'][on]}.sync(() => serial.sync(async () => {\n${code}\n}));`,
    alone: (_, code) => `await wide.sync(async () => {\n${code}\n}, { barrier: true });`,
    run: (on, code) => `await ${['serial', 'main'][on]}.run(async () => {\n${code}\n});`,
    job: (_, code) => `jobs.enter();\n${code}\njobs.leave();`,
  },
  acts: {
    get: (on) => `seen += await cells[${on}].get();`,
    set: (on, id) => `await cells[${on}].set(${id + 1});`,
    add: (on) => `seen += await cells[${on}].update((n) => n + 1);`,
    post: (on, id) => `${['serial', 'main'][on]}.async(stamp(${id}));`,
    spread: (on, id) => `wide.async(stamp(${id}), { barrier: ${on === 1} });`,
    delay: (on, id) => `${['serial', 'main'][on]}.async(stamp(${id}), { after: 1 });`,
    soon: (on, id) => `setTimeout(stamp(${id}), ${on});`,
    onMain: (_, id) => (id === 0 ? `main.async(stamp(0));` : `await main.sync(stamp(${id}));`),
    sleep: (on) => `await sleep(${1 - on});`,
    pause: (on) => `await new Promise((resolve) => setTimeout(resolve, ${1 - on}));`,
    work: (on) => `await work(${1 + on});`,
    signal: () => `gate.signal();`,
    attempt: (on) => `seen += await gate.wait({ timeout: ${1 - on} });`,
    drain: (on) => `seen += await jobs.wait({ timeout: ${1 - on} });`,
    wait: () => `await jobs.wait();`,
    fire: (_, id) => `fire(${id});`,
    hear: (_, id) => (id === 0 ? `void fired.then(stamp(0));` : `seen += await fired;`),
    both: (on, id) =>
      `${on ? 'void' : 'await'} Promise.all([serial.run(stamp(${id})), wide.run(() => {})]).then(stamp(0));`,
  },
};

const add = (on) => `${'ab'[on]}.add(1, ordering: .relaxed).newValue`;
const SOON = '.now() + 0.001';

const SWIFT = {
  release: () => `jobs.leave()`,
  program: (main, count) => `
    import Foundation
    import Synchronization
    let a = Atomic(0), b = Atomic(0)
    let results = [Mutex("-"), Mutex("-"), Mutex("-"), Mutex("-")]
    let gate = DispatchSemaphore(value: 0), jobs = DispatchGroup(), lock = NSLock(), ready = NSCondition()
    let global = DispatchQueue.global(), main = DispatchQueue.main
    let serial = DispatchQueue(label: "serial"), other = DispatchQueue(label: "other")
    let wide = DispatchQueue(label: "wide", attributes: .concurrent), guest = DispatchQueue(label: "guest", target: serial)
    let item = DispatchWorkItem { _ = ${add(0)} }
    func stamp(_ id: Int) { _ = a.exchange(a.load(ordering: .relaxed) * 4 + id, ordering: .relaxed) }
    var seen = ""
    jobs.enter()
    ${main}
    RunLoop.main.run(until: Date() + 1)
    for id in 1..<${count} { seen += "|" + results[id].withLock { $0 } }
    print(seen, a.load(ordering: .acquiring), b.load(ordering: .acquiring))`,
  body: (id, code) => `var seen = ""\n${code}\nresults[${id}].withLock { $0 = seen }`,
  starts: {
    joined: (body) => `global.async {\n${body}\n}`,
    ...startsOn(
      (queue, body) => `${queue}.async {\n${body}\n}`,
      (queue, body) => `${queue}.asyncAfter(deadline: ${SOON}) {\n${body}\n}`,
    ),
    thread: (body) => `Thread.detachNewThread {\n${body}\n}`,
    barrier: (body) => `wide.async(flags: .barrier) {\n${body}\n}`,
    guest: (body) => `guest.async {\n${body}\n}`,
    notify: (body) => `jobs.notify(queue: serial) {\n${body}\n}`,
    told: (body) => [`item.notify(queue: global) {\n${body}\n}`, `global.async(execute: item)`],
  },
  around: {
    sync: (on, code) => `${['serial', 'wide'][on]}.sync { () -> Void in\n${code}\n}`,
    nested: (on, code) =>
      `${['other', 'wide'][on]}.sync { ${['serial', 'guest'][on]}.sync { () -> Void in\n${code}\n} }`,
    alone: (_, code) => `wide.sync(flags: .barrier) { () -> Void in\n${code}\n}`,
    job: (_, code) => `jobs.enter()\n${code}\njobs.leave()`,
    run: (_, code) => `if lock.lock(before: Date() + 0.001) {\n${code}\nlock.unlock() }`,
    held: (on, code) =>
      `${['serial', 'guest'][on]}.suspend()\n${code}\n${['serial', 'guest'][on]}.resume()`,
  },
  acts: {
    get: (on) => `seen += "\\(${'ab'[on]}.load(ordering: .acquiring))"`,
    set: (on, id) => `${'ab'[on]}.store(${id + 1}, ordering: .releasing)`,
    add: (on) => `seen += "\\(${add(on)})"`,
    post: (on, id) => `${['serial', 'main'][on]}.async { stamp(${id}) }`,
    spread: (on, id) => `wide.async(flags: ${['[]', '.barrier'][on]}) { stamp(${id}) }`,
    delay: (on, id) => `${['serial', 'main'][on]}.asyncAfter(deadline: ${SOON}) { stamp(${id}) }`,
    soon: (on) => [`serial.asyncAfter(deadline: ${SOON}, execute: item)`, `item.cancel()`][on],
    onMain: (_, id) => `main.${id === 0 ? 'async' : 'sync'} { stamp(${id}) }`,
    sleep: (on) => `Thread.sleep(forTimeInterval: 0.00${1 - on})`,
    pause: () => `ready.lock(); seen += "\\(ready.wait(until: Date() + 0.001))"; ready.unlock()`,
    work: (on) => `ready.${['signal', 'broadcast'][on]}()`,
    signal: () => `gate.signal()`,
    attempt: (on) => `seen += "\\(gate.wait(timeout: .now() + 0.00${1 - on}))"`,
    drain: (on) => `seen += "\\(jobs.wait(timeout: .now() + 0.00${1 - on}))"`,
    wait: () => `jobs.wait()`,
  },
};

const THEMES = [
  ['add', 'post', 'sync'],
  ['add', 'get', 'sync', 'nested', 'onMain'],
  ['add', 'spread', 'alone', 'sync'],
  ['add', 'delay', 'sleep', 'post'],
  ['add', 'soon', 'soon', 'sleep', 'delay'],
  ['add', 'sleep', 'sleep', 'post', 'run'],
  ['add', 'attempt', 'attempt', 'signal', 'sleep'],
  ['get', 'set', 'job', 'drain', 'sleep', 'wait'],
  ['add', 'pause', 'work', 'work', 'sleep'],
  ['add', 'fire', 'hear', 'post', 'both'],
  ['add', 'held', 'post', 'run'],
];

export const queuePrograms = (language) =>
  programsOf({ typescript: TYPESCRIPT, swift: SWIFT }[language], THEMES);
