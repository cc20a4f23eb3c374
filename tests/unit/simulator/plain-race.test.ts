import { describe, expect, test } from 'vitest';
import { run } from '../support/run.ts';
import { SETUP, kindsOf, twins, verdictOf } from '../support/twins.ts';

/** Each is what is declared, what one block does, and what another does. */
const ACCESSES = {
  'an increment': ['let n = 0', 'n++', 'n++'],
  'a var': ['var n = 0', 'n = 1', 'log(n)'],
  'a compound assignment': ['let n = 0', 'n += 1', 'const copy = { n }'],
  'a destructured variable': ['let a, b', '[a, b] = [1, 2]', 'b'],
  'a lazy variable': ['let cache', 'cache ??= {}', 'cache ??= {}'],
  'a loop variable': ['let n', 'for (n of [1]);', 'n'],
  'a parameter': ['const up = ((n) => () => n++)(0)', 'up()', 'up()'],
  'a field': ['const o = { n: 0 }', 'o.n = 1', 'o.n'],
  'a nested field': ['const o = { p: { n: 0 } }', 'o.p.n++', 'const { n } = o.p'],
  'a computed field': ['const o = {}', `o['n'] = 1`, 'o.n'],
  'a deleted field': ['const o = { n: 0 }', 'delete o.n', `'n' in o`],
  'a field deleted through an optional chain': ['const o = { n: 0 }', 'delete o?.n', 'o.n'],
  'the same, further down': ['const o = { p: { n: 0 } }', 'delete o?.p.n', 'o.p.n'],
  "a private field with the name of another class's method": [
    'class A { #n() {} } const o = new (class { #n = 0; up() { this.#n++; } })()',
    'o.up()',
    'o.up()',
  ],
  'a private field': [
    'const o = new (class { #n = 0; up() { this.#n++; } })()',
    'o.up()',
    'o.up()',
  ],
  'a static field': ['class A { static n = 0; }', 'A.n++', 'A.n'],
  'a field behind a setter': [
    'const o = { _n: 0, set n(n) { this._n = n; } }',
    'o.n = 1',
    'o.n = 2',
  ],
  'a stored callback': ['const o = { done() {} }', 'o.done = undefined', 'o.done?.()'],
  'Object.assign': ['const o = { n: 0 }', 'Object.assign(o, { n: 1 })', 'o.n'],
  'a spread object': ['const o = { n: 0 }', 'o.n = 1', '({ ...o })'],
  'JSON.stringify': ['const o = { n: 0 }', 'o.n = 1', 'JSON.stringify(o)'],
  'a logged array': ['const a = []', 'a.push(1)', 'console.log(a)'],
  push: ['const a = []', 'a.push(1)', 'a.push(2)'],
  'push and length': ['const a = []', 'a.push(1)', 'a.length'],
  'push through an optional chain': ['const o = { a: [] }', 'o?.a.push(1)', 'o.a[0]'],
  'push of something awaited': ['const a = []', 'a.push(await 1)', 'a.at(-1)'],
  'sort and a loop': ['const a = [2, 1]', 'a.sort()', 'for (const x of a);'],
  'an emptied array': ['const a = [1]', 'a.length = 0', 'a[0]'],
  'one element': ['const a = [0]', 'a[0] = 1', 'a[0]'],
  'an element and join': ['const a = [0]', 'a[0] = 1', 'a.join()'],
  'a typed array': ['const a = new Int32Array(1)', 'a[0]++', 'a[0]++'],
  'two keys of a map': ['const m = new Map()', 'm.set(1, 1)', 'm.get(2)'],
  'a set and its size': ['const s = new Set()', 's.add(1)', 's.size'],
  'a spread set': ['const s = new Set([1])', 's.clear()', '[...s]'],
  'a nested pattern': ['const o = { p: { n: 0 } }', 'o.p.n++', 'const { p: { n } } = o'],
  "a loop's pattern": ['const a = [{ n: 0 }]', 'a[0].n++', 'for (const { n } of a);'],
  "a parameter's pattern": [
    'const o = { n: 0 }',
    'o.n++',
    'of(o).subscribe(({ n, ...rest }) => n)',
  ],
  'a deep read': ['const o = { p: { a: [] } }', 'o.p.a.push(1)', 'JSON.stringify(o)'],
  'an argument of concat': ['const a = []', 'a.push(1)', '[0].slice().concat(a)'],
  'a borrowed method': ['const a = []', 'Array.prototype.push.apply(a, [1])', 'a.length'],
  'a method of super': [
    'const m = new (class extends Map { put() { super.set(1, 1); } })()',
    'm.put()',
    'm.size',
  ],
  "a proxy's target": ['const o = { n: 0 }, p = new Proxy(o, {})', 'p.n++', 'o.n'],
  'a global': ['globalThis.n = 0', 'globalThis.n++', 'globalThis.n'],
};

describe.each(Object.entries(ACCESSES))('%s', (_, [declaration, first, second]) => {
  const { sound, faulty } = twins(`${declaration}; const queue = «db¦background»;
    queue.async(async () => { ${first}; }); queue.async(async () => { ${second}; });`);
  test('races on a concurrent queue', async () => {
    expect(await kindsOf(faulty)).toEqual(['data-race']);
  });
  test('is safe on a serial one', async () => expect(await verdictOf(sound)).toBe('clean'));
});

test.each([
  ['two reads', 'let n = 0; n = 1; twice(() => n);'],
  ['two fields', 'const o = {}; background.async(() => (o.a = 1)); later(() => (o.b = 1));'],
  ['two elements', 'const a = [0, 0]; for (const i of [0, 1]) background.async(() => (a[i] = i));'],
  [
    'elements that a loop has left behind',
    `const a = [0, 0], b = [0, 0]; let n = 0; a.forEach((_, i) => background.async(() => (a[i] = 1)));
    for (const _ of b) { const i = n++; background.async(() => (b[i] = 1)); }`,
  ],
  ['two objects', 'twice(() => { const o = { n: 0 }; o.n++; });'],
  ['two calls of one function', 'twice(() => { let n = 0; [1, 2].forEach(() => n++); });'],
  ["a loop's own copy", 'for (let i = 0; i < 3; i++) background.async(() => log(i));'],
  ['a lazy variable that is set', 'let cache = {}; twice(() => (cache ??= {}));'],
  ['reads of a map', 'const m = new Map([[1, 1]]); twice(() => [m.get(1), m.size, ...m]);'],
  [
    "a subclass's own method that takes a lock",
    `const m = new (class extends Map { lock = mutex('m');
      async add() { await this.lock.lock(); super.set(1, 1); this.lock.unlock(); } })(); twice(() => m.add());`,
  ],
  [
    'a state flow that was only logged',
    `const s = MutableStateFlow(0); console.log(s.value); later(() => (s.value = 1)); s.value = 2;`,
  ],
  ['a method called push', 'const o = { push() {} }; twice(() => o.push());'],
  [
    'a local across a suspension',
    'twice(async () => { let n = 0; const up = () => n++; up(); await pause(1); up(); });',
  ],
  [
    "a server's own state",
    `let n = 0; const api = endpoint('api', () => n++, { queue: background }); twice(() => api.fetch());`,
  ],
  ["an actor's state", `const a = actor('a', { n: 0, up() { this.n++; } }); twice(() => a.up());`],
  [
    'a state flow that is only set',
    'const s = MutableStateFlow(0); twice(() => (s.value = Math.abs(1)));',
  ],
])('there is no race with %s', async (_, code) => {
  expect(await verdictOf(SETUP + code)).toBe('clean');
});

test.each([
  ['a view', `const b = new Button('b'); twice(() => (b.title = 'x'));`],
  [
    'a confined object',
    'const o = confined({ n: 0, up() { this.n++; } }, main); twice(() => o.up());',
  ],
])('%s on the wrong queue is not reported a second time as a race', async (_, code) => {
  expect(await kindsOf(SETUP + code)).toEqual(['wrong-thread']);
});

const ORDERINGS = {
  resolve: `const done = new Promise((resolve) => later(() => { «n++;¦» resolve(); «¦n++;» })); await done; n++;`,
  'a settled promise, for whoever settled it': `const [a, b] = [background.run(() => n++), background.run(nothing)];
    await pause(5); await «a¦b»; n++;`,
  'a settled promise from map': `const all = await background.run(() => [0, 1].map(async (i) => { await pause(2 - i); if (!i) n++; }));
    await pause(5); await all[«0¦1»]; n++;`,
  'a promise that passes another on': `const a = background.run(() => n++); await pause(5);
    await «a¦pause(1)».catch(nothing).finally(nothing); n++;`,
  'a returned promise': `const a = background.run(() => n++); await pause(5);
    await (async () => «a¦1»)(); n++;`,
  'for await': `const a = background.run(() => n++); await pause(5); for await (const _ of [«a¦1»]); n++;`,
  'Promise.race, for its winner alone': `const a = background.run(() => n++), b = background.run(nothing);
    await pause(5); await Promise.race(«[a, b]¦[b, a]»); n++;`,
  'a rejection': `const a = background.run(() => { n++; throw 1; }); db.async(() => a.catch(nothing));
    await pause(5); try { await «a¦Promise.reject(1)»; } catch { n++; }`,
  'a semaphore of one permit': `const s = semaphore('s', «1¦2»); twice(async () => { await s.wait(); n++; s.signal(); });`,
  'an aborted signal': `const c = new AbortController(); later(() => «c.signal.aborted¦true» && n++); n++; c.abort();`,
  'Array.fromAsync': `const a = background.run(() => n++); await Array.fromAsync([«a¦1», background.run(nothing)]); n++;`,
  'merge, where startWith takes no lock': `subject.pipe(«rx.mergeWith(of(0))¦rx.startWith(0)»).subscribe(() => n++); twice(() => subject.next());`,
  'push, when its argument is done': `const a = [], read = () => background.async(() => a.length); «a.push(1); read();¦a.push(read());»`,
  'a loop that began before any thread': `const ids = new Set([1, 2]); for (const id of «[...ids]¦ids») db.async(() => ids.delete(id));`,
  'forEach, to its end': `const ids = [1, 2]; «ids.slice()¦ids».forEach(() => db.async(() => ids.pop()));`,
  'a field that is assigned from an await': `const o = { n: 0 }; const set = (async () => (o.n = await pause(5)))();
    «await set;¦» background.async(() => o.n);`,
  firstValueFrom: `later(() => { «n++;¦» subject.next(); «¦n++;» }); await rx.firstValueFrom(subject); n++;`,
  "a job's state": `const job = GlobalScope.launch(() => n++); await pause(5); if («job.isCompleted¦job») n++;`,
  'a cancellation': `const job = GlobalScope.launch(async (scope) => { await sleep(5); if («!scope.isActive¦true») n++; });
    await pause(1); n++; job.cancel();`,
  'merge, to the end of each handler': `const sources = [1, 2].map((i) => of(i).pipe(subscribeOn(background)));
    for (const source of «[merge(...sources)]¦sources») source.subscribe(async () => { const old = n; await work(5); n = old + 1; });`,
  'observeOn, for two senders': `subject.pipe(«observeOn(background)¦map(nothing)»).subscribe(() => n++); twice(() => subject.next());`,
  combineLatest: `const other = new BehaviorSubject(0); subject.pipe(«rx.combineLatestWith(other)¦tap(nothing)»).subscribe(() => n++);
    twice(() => subject.next());`,
  debounceTime: `subject.pipe(rx.debounceTime(30, background)).subscribe(() => n++);
    subject.next(); db.async(() => { «n++;¦» subject.next(); «¦n++;» }, { after: 10 });`,
  'observeOn, but not for what its sender does next': `subject.pipe(observeOn(«main¦db»)).subscribe(() => n++);
    subject.next(); await pause(5); subject.next(); n++;`,
  'a teardown': `const open = new Observable(() => { n++; return () => n++; }).pipe(subscribeOn(background)).subscribe();
    await pause(5); «open.unsubscribe()¦n++»;`,
  'a shared flow, for the value taken': `const flow = MutableSharedFlow({ replay: 2 });
    background.async(() => { «n++;¦» flow.tryEmit(1); «¦n++;» flow.tryEmit(2); });
    await pause(5); GlobalScope.launch(() => flow.collect((value) => value === 1 && n++));`,
};

describe.each(Object.entries(ORDERINGS))('%s', (_, code) => {
  const { sound, faulty } = twins(`let n = 0; ${code}`);
  test('orders two accesses', async () => expect(await kindsOf(sound)).toEqual([]));
  test('has a twin that races', async () => expect(await kindsOf(faulty)).toEqual(['data-race']));
});

test('merge has a second sender wait for a handler that blocks, in every schedule', async () => {
  const code = `const count = shared('count', 0);
    merge(...[1, 2].map((i) => of(i).pipe(subscribeOn(background))))
      .subscribe(async () => count.set((await count.get()) + 1));
    await idle(); check((await count.get()) === 2, 'Lost.');`;
  expect(await verdictOf(SETUP + code)).toBe('clean');
});

describe.each(
  Object.entries({
    update: `twice(() => «state.update((n) => n + 1)¦(state.value = state.value + 1)»);`,
    'one queue': `for (const q of [db, «db¦main»]) q.async(() => state.value++);`,
    'a blind write': `background.async(() => (state.value = 5)); later(() => (state.value = «1¦state.value + 1»));`,
    'a later blind write': `background.async(() => (state.value = «1¦state.value + 1»)); later(() => (state.value = 5));`,
    'a mutex': `const m = mutex('m'); twice(async () => { «await m.lock();¦» state.value += 1; «m.unlock();¦» });`,
    'equal results': `twice(async () => { const old = state.value; await pause(1); «state.update((n) => n + 1)¦state.value = old + 1»; });`,
    'a handshake': `background.async(() => (state.value = 1));
      later(() => { «if (state.value === 1) state.value = 2¦state.value *= 2»; });`,
  }),
)('a state flow with %s', (_, code) => {
  const { sound, faulty } = twins(`const state = MutableStateFlow(0); ${code}`);
  test('loses no update', async () => expect(await verdictOf(sound)).toBe('clean'));
  test('has a twin that can', async () => {
    const { findings } = await run(faulty);
    expect(findings).toMatchObject([{ kind: 'data-race' }]);
    expect(findings[0].message).toMatch(/reads "state.value" and then writes it.*state.update/);
  });
});

test('a state flow that guards a start can let two through', async () => {
  const { sound, faulty } = twins(`const began = MutableStateFlow(false);
    for (const queue of [db, «db¦main»]) queue.async(async () => { if (began.value) return; began.value = true; });`);
  expect([await verdictOf(sound), await verdictOf(faulty)]).toEqual(['clean', 'data-race']);
});

test.each(['s.next(s.value + 1)', 'const old = s.getValue(); s.next(old + 1)'])(
  'a subject can lose the update %s',
  async (update) => {
    const { sound, faulty } = twins(`const s = new BehaviorSubject(0);
      for (const queue of [db, «db¦main»]) queue.async(() => { ${update}; });`);
    expect([await verdictOf(sound), await kindsOf(faulty)]).toEqual(['clean', ['data-race']]);
  },
);

test('a plain race names the variable and both lines, and records no event of its own', async () => {
  const { findings, trace } = await run(`const cart = { items: [] };
    background.async(() => cart.items.push(1));
    setTimeout(() => cart.items.length, 5);`);
  expect(findings).toMatchObject([{ kind: 'data-race', line: 3, otherLines: [2] }]);
  expect(findings[0].message).toContain(
    'thread 2 (on background) writes "cart.items" at line 2, and main reads "cart.items.length"',
  );
  expect(trace.events.map(({ type }) => type)).not.toContain('act');
});

test('thousands of tasks that each report to main have no race', async () => {
  const { findings, logs } = await run(`const squares = []; let sum = 0;
    for (let i = 0; i < 5000; i++) background.async(() => { squares[i] = i; main.async(() => (sum += squares[i])); });
    await idle(); log(sum, squares.length);`);
  expect([findings, logs[0].text]).toEqual([[], '12497500 5000']);
});
