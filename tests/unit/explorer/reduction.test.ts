import { globSync, readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { languageOfFile } from '../../../src/formats/file-name.ts';
import { FOUR_BY_FOUR } from '../../shapes.ts';
import { differenceIn, openSearches } from '../support/both-searches.ts';
import { CAUSES, DEPENDENCIES, IMPORTS } from '../support/dependencies.ts';
import { commutingPrograms } from '../support/random/commuting.ts';
import { queuePrograms } from '../support/random/queues-and-timers.ts';
import { swiftTaskPrograms } from '../support/random/swift-tasks.ts';
import { exploreRaw } from '../support/run.ts';

const { search, close } = await openSearches();
afterAll(close);

/** Set `REDUCTION_RUNS` and `REDUCTION_SEED` for a larger check. */
const { REDUCTION_RUNS = 30, REDUCTION_SEED = 1 } = process.env;

test.each([
  ['threads', 'typescript', commutingPrograms, 200],
  ['threads', 'kotlin', commutingPrograms, 200],
  ['threads', 'swift', commutingPrograms, 200],
  ['queues and timers', 'typescript', queuePrograms, 100],
  ['queues and timers', 'swift', queuePrograms, 100],
  ['tasks', 'swift', swiftTaskPrograms, 100],
])(
  'the reduced search of a random program on %s in %s finds what the full one does',
  async (_, language, programs, budget) => {
    let [ended, saved] = [0, 0];
    const property = fc.asyncProperty(programs(language), async ({ source, anyDelay }) => {
      const { full, reduced } = await search(language, source, { anyDelay, budget });
      expect(differenceIn({ full, reduced })).toBeUndefined();
      if (reduced.end !== 'over' || full.end !== 'over') return;
      ended++;
      saved += full.schedules - reduced.schedules;
    });
    await fc.assert(property, { seed: Number(REDUCTION_SEED), numRuns: Number(REDUCTION_RUNS) });
    expect(ended).toBeGreaterThan(5);
    expect(saved).toBeGreaterThan(50);
  },
  Number(REDUCTION_RUNS) * 4000,
);

test.each(globSync('tests/cases/verdicts/*.ts'))('and so does that of %s', async (path) => {
  const result = await search(languageOfFile(path), readFileSync(path, 'utf8'), { budget: 200 });
  expect(differenceIn(result)).toBeUndefined();
});

test.each(DEPENDENCIES)(
  'nothing is lost of $name',
  async ({ language = 'typescript', source, anyDelay, givesUp, bug }) => {
    const result = await search(language, source, { anyDelay, isOnlyReduced: !!bug });
    if (bug) return expect(result.reduced.bug).toMatch(bug);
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

test.each(Object.entries(CAUSES))(
  'a step that follows %s needs one schedule',
  async (_, source) => {
    const { reduced } = await search('typescript', source, { isOnlyReduced: true });
    expect(reduced).toMatchObject({ end: 'over', schedules: 1 });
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
