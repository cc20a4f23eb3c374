import * as fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { differenceIn, openSearches } from '../support/both-searches.ts';
import { DEPENDENCIES, INDEPENDENT, racing } from '../support/kotlin-dependencies.ts';
import { coroutinePrograms } from '../support/random/coroutines.ts';
import { schedulerPrograms } from '../support/random/schedulers.ts';

const { search, close } = await openSearches();
afterAll(close);

/** Set `REDUCTION_RUNS` and `REDUCTION_SEED` for a larger check. */
const { REDUCTION_RUNS = 25, REDUCTION_SEED = 1 } = process.env;

test.each([
  ['coroutines', coroutinePrograms],
  ['RxJava, executors and Handlers', schedulerPrograms],
])(
  'the reduced search of a random program on %s finds what the full one does',
  async (_, programs) => {
    let ended = 0;
    const property = fc.asyncProperty(programs, async ({ source, anyDelay }) => {
      const { full, reduced } = await search('kotlin', source, { anyDelay, budget: 100 });
      expect(differenceIn({ full, reduced })).toBeUndefined();
      if (reduced.end === 'over' && full.end === 'over') ended++;
    });
    await fc.assert(property, { seed: Number(REDUCTION_SEED), numRuns: Number(REDUCTION_RUNS) });
    expect(ended).toBeGreaterThan(5);
  },
  Number(REDUCTION_RUNS) * 4000,
);

test.each(Object.entries(DEPENDENCIES))('nothing is lost of %s', async (_, source) => {
  const { full, reduced } = await search('kotlin', source, { budget: 150 });
  // The usual order shows neither the bug nor the second output.
  expect(full.outputs.length).toBeGreaterThan(full.end === 'bug' ? 0 : 1);
  expect(reduced.end).toBe(full.end === 'bug' ? 'bug' : 'over');
  expect(differenceIn({ full, reduced })).toBeUndefined();
});

test.each(INDEPENDENT)('two threads that each use $name need one schedule', async ({ source }) => {
  const { reduced } = await search('kotlin', source, { isOnlyReduced: true });
  expect(reduced).toMatchObject({ end: 'over', schedules: 1 });
});

test.each(['synchronized(cell) {}', 'Thread.sleep(0)', 'Thread.interrupted()'])(
  "a thread's id does not show how many of a pool's threads have run %s",
  async (code) => {
    const launches = `repeat(2) { GlobalScope.launch { ${code} }; own[0].get() }`;
    const { full, reduced } = await search('kotlin', racing(launches, [], 'see(0, Thread {}.id)'), {
      budget: 300,
    });
    expect(reduced.end).toBe('over');
    expect(differenceIn({ full, reduced })).toBeUndefined();
  },
);

test("one thread's `a = a + 1` does not decide whether another's write is a lost update", async () => {
  const source = `${racing('val (box, other) = List(2) { Box() }', [
    'box.count = box.count + 1; Thread.sleep(2)',
    'other.plain = other.plain + 1',
    'Thread.sleep(1); box.count = 5',
  ])}
    class Box {
      val writes = AtomicInteger()
      var plain = 0
      @Volatile var count = 0
        set(value) {
          writes.get()
          field = value
        }
    }`;
  const { full, reduced } = await search('kotlin', source, { budget: 300 });
  expect(['over', 'bug']).toContain(reduced.end);
  expect(differenceIn({ full, reduced })).toBeUndefined();
});

test.each([
  ['an object', 'object Bad { init { fail() } }'],
  ['a superclass', 'open class Base { companion object { init { fail() } } }\nobject Bad : Base()'],
])('a thread that waits for %s to load is told that it failed to', async (_, declarations) => {
  const uses = [0, 1].map(
    (id) => `see(${id}, runCatching { Bad }.exceptionOrNull()?.javaClass?.simpleName)`,
  );
  const source = `${racing('', uses)}\n${declarations}\nfun fail() { Thread.sleep(1); error("no") }`;
  const { full, reduced } = await search('kotlin', source, { budget: 150 });
  expect(full.outputs).toEqual([
    'ExceptionInInitializerError,|NoClassDefFoundError,||||||',
    'NoClassDefFoundError,|ExceptionInInitializerError,||||||',
  ]);
  expect(reduced).toMatchObject({ end: 'over', outputs: full.outputs });
});

test('nothing is skipped once a loop may be taken for a spin', async () => {
  const source = racing('', ['var turns = 0; while (turns < 30) turns++', 'cell.set(1)']);
  expect((await search('kotlin', source)).reduced.end).toBe('failed');
});
