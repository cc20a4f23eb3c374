import { globSync, readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { languageOfFile } from '../../../src/formats/file-name.ts';
import { FOUR_BY_FOUR } from '../../shapes.ts';
import { differenceIn, openSearches } from '../support/both-searches.ts';
import { commutingPrograms } from '../support/random/commuting.ts';
import { exploreRaw } from '../support/run.ts';

const { search, close } = await openSearches();
afterAll(close);

/** Set `REDUCTION_RUNS` and `REDUCTION_SEED` for a larger check. */
const { REDUCTION_RUNS = 30, REDUCTION_SEED = 1 } = process.env;

test.each(['typescript', 'kotlin', 'swift'])(
  'the reduced search of a random program in %s finds what the full one does',
  async (language) => {
    let [ended, saved] = [0, 0];
    const property = fc.asyncProperty(commutingPrograms(language), async ({ source, anyDelay }) => {
      const { full, reduced } = await search(language, source, { anyDelay, budget: 200 });
      expect(differenceIn({ full, reduced })).toBeUndefined();
      if (reduced.end !== 'over' || full.end !== 'over') return;
      ended++;
      saved += full.schedules - reduced.schedules;
    });
    await fc.assert(property, { seed: Number(REDUCTION_SEED), numRuns: Number(REDUCTION_RUNS) });
    expect(ended).toBeGreaterThan(10);
    expect(saved).toBeGreaterThan(100);
  },
  Number(REDUCTION_RUNS) * 4000,
);

test.each(globSync('tests/cases/verdicts/*.ts'))('and so does that of %s', async (path) => {
  const result = await search(languageOfFile(path), readFileSync(path, 'utf8'), { budget: 200 });
  expect(differenceIn(result)).toBeUndefined();
});

const IMPORTS = `import { atomic, background, check, currentThread, group, idle, main, mutex, semaphore, sleep, thread, work } from 'threadline';`;
const KOTLIN = `import java.util.concurrent.*\nimport java.util.concurrent.atomic.*\nimport kotlin.concurrent.*\n`;
const SWIFT = `import Foundation\nimport Synchronization\n`;

/** In each, two steps affect each other in one way only. `drops` is how footprints learn of it. */
const DEPENDENCIES = [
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

test.each(DEPENDENCIES)(
  'nothing is lost of $name',
  async ({ language = 'typescript', source, givesUp }) => {
    const result = await search(language, source);
    if (givesUp) return expect(result.reduced.end).toBe('failed');
    expect(result.full.outputs.length).toBeGreaterThan(1);
    expect(result.reduced.end).toBe('over');
    expect(differenceIn(result)).toBeUndefined();
  },
);

test.each(DEPENDENCIES.filter(({ drops }) => drops))(
  'the comparison notices footprints that leave out $name',
  async ({ language = 'typescript', source, drops }) => {
    expect(differenceIn(await search(language, source, { drops }))).toMatch(/^It lost/);
  },
);

test.each([
  [`const seen = new Date(); thread('t', () => seen.getTime());`, 'another global'],
  [`const items = [1, 2].values(); thread('t', () => items.next());`, 'an iterator'],
  [`function* count() { yield 1; } thread('t', () => count());`, 'a generator'],
  [`const word = /a/g; thread('t', () => word.test('a'));`, 'a pattern'],
  [`thread('t', () => late); const late = 1;`, 'a constant that may not be set yet'],
  [`function read() { return late; } thread('t', read); const late = 1;`, 'the same in a function'],
  [`class A { t = thread('t', () => this.b); b = 1; } new A();`, 'a field that may not be set yet'],
  [`const list = []; thread('t', () => list['push'](1));`, 'a method by a computed name'],
  [`const list = []; thread('t', list.push.bind(list, 1));`, 'a method that is passed on'],
  [`for (let i = 0; i < 2; i++) thread('t', () => i++);`, "a loop's own variable"],
  [`thread('t', () => { const work = []; thread('u', () => work.push(1)); });`, "an import's name"],
  [`await { then: (settle) => thread('t', settle) };`, 'a promise of its own making'],
  [`thread('t', () => main.now());`, 'the clock'],
  [`import { Subject } from 'rxjs'; thread('t', () => new Subject());`, 'RxJS'],
])('nothing is skipped in %s, for %s', async (body) => {
  expect((await search('typescript', IMPORTS + body)).reduced.end).toBe('failed');
});

test('four threads that meet once each need one schedule for each order of that step', async () => {
  const { reduced } = await search('typescript', FOUR_BY_FOUR.typescript, { isOnlyReduced: true });
  expect(reduced).toMatchObject({ end: 'over', schedules: 4 * 3 * 2 });
});

test.each(['typescript', 'kotlin', 'swift'])(
  'Explore searches them to the end in %s',
  async (language) => {
    const { bound, schedules } = await exploreRaw(FOUR_BY_FOUR[language], { language });
    expect(bound).toMatchObject({ kind: 'all', isReduced: true });
    expect(schedules).toBeLessThanOrEqual(500);
  },
);
