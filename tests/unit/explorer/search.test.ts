import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { KINDS, toCode } from '../../../src/explorer/moves.ts';
import {
  ScheduleError,
  decodeSchedule,
  encodeSchedule,
  seal,
} from '../../../src/explorer/schedule.ts';
import { SHAPES, THREE_BY_TWO } from '../../shapes.ts';
import { explore, exploreRaw, run, runRaw } from '../support/run.ts';

const printed = async (body) =>
  (await explore(body)).outputs.map(({ logs }) => logs.join(' ')).sort();

describe('what may vary', () => {
  test('blocks on a concurrent queue start in any order, and on a serial one in order', async () => {
    const two = `q.async(() => log('a')); q.async(() => log('b'));`;
    expect(await printed(`const q = background; ${two}`)).toEqual(['a b', 'b a']);
    expect(await printed(`const q = serialQueue('q'); ${two}`)).toEqual(['a b']);
  });

  test('work may last any time', async () => {
    const job = (ms) => `background.async(async () => { await work(${ms}); log(${ms}); });`;
    expect(await printed(job(1) + job(500))).toEqual(['1 500', '500 1']);
    expect(await printed(`${job(1)} setTimeout(() => log('t'), 900);`)).toEqual(['1 t', 't 1']);
    expect(await printed(`${job(900)} setTimeout(() => log('t'), 1);`)).toEqual(['900 t', 't 900']);
  });

  test('timers and sleeps keep their order, and wait for ready threads', async () => {
    const body = `
      thread('s', async () => { await sleep(20); log('slept'); });
      setTimeout(() => log('late'), 30);
      setTimeout(() => log('soon'), 10);
      background.async(() => log('ready'));`;
    expect(await printed(body)).toEqual(['ready soon slept late']);
  });

  test('a program on main alone has one schedule', async () => {
    const body = `setTimeout(() => log('timer')); main.async(() => log('block'));
      Promise.resolve().then(() => log('micro')); interval(5).pipe(take(3)).subscribe(log);`;
    const { bound, outputs } = await explore(body);
    expect(bound).toEqual({ kind: 'all', size: 1 });
    expect(outputs[0].logs).toEqual((await run(body)).logs.map(({ text }) => text));
  });

  test('a thread that polls lets the one it waits for finish', async () => {
    const { verdict } = await explore(
      `const done = atomic('done', false);
      background.async(async () => { await work(5); await done.set(true); });
      thread('poll', async () => { while (!(await done.get())); });`,
      { budget: 100 },
    );
    expect(verdict).toBe('budget-spent');
  });

  test('each output comes with a schedule that prints it', async () => {
    const body = `for (const n of [1, 2, 3]) background.async(() => log(n));`;
    const { outputs } = await explore(body);
    expect(outputs).toHaveLength(6);
    for (const { logs, schedule } of outputs) {
      expect((await run(body, { schedule })).logs.map(({ text }) => text)).toEqual(logs);
    }
  });
});

describe('verdicts', () => {
  test('a spent budget is not a clean bill', async () => {
    const { verdict, schedules, bound } = await exploreRaw(THREE_BY_TWO, { budget: 10 });
    expect([verdict, schedules, bound]).toEqual(['budget-spent', 10, undefined]);
  });

  test('a bug in the usual order needs no departure, and has a passing schedule if any', async () => {
    const body = `const last = atomic('last', 0); for (const n of [1, 2]) background.async(() => last.set(n));
      await idle(); check((await last.get()) === 1, 'Two came last.');`;
    const found = await explore(body);
    expect(found).toMatchObject({ verdict: 'bug', schedules: 1, departures: 0 });
    expect((await run(body, { schedule: found.passing })).status).toBe('done');
    expect((await explore(`check(false, 'Never.')`)).passing).toBeUndefined();
  });

  test('a rejection that only one schedule leaves unhandled belongs to that schedule', async () => {
    const body = `const isReady = atomic('isReady', false); background.async(() => isReady.set(true));
      background.async(async () => { if (!(await isReady.get())) Promise.reject(new Error('early')); });`;
    const { finding, schedule } = await explore(body);
    expect(finding.message).toContain('early');
    expect((await run(body, { schedule })).findings).toEqual([finding]);
  });

  test('a sample that never ends, or is ended from outside, gets no clean bill', async () => {
    const endless = await explore(`setInterval(() => {}, 1);`);
    expect(endless).toMatchObject({ verdict: 'budget-spent', finding: { kind: 'limit' } });
    const stuck = await explore(`for (;;);`, { timeLimitMs: 500 });
    expect(stuck).toMatchObject({ verdict: 'budget-spent', finding: { kind: 'limit' } });
  });

  test('what cannot be searched says why', async () => {
    expect((await exploreRaw('const = 1')).finding).toMatchObject({
      kind: 'compile-error',
      line: 1,
    });
    const real = await exploreRaw(
      `import { parallelMap } from 'threadline/parallel'; parallelMap;`,
    );
    expect(real).toMatchObject({ verdict: 'budget-spent', schedules: 0 });
    expect(real.finding.message).toContain('real workers');
    await expect(exploreRaw('', { budget: 0 })).rejects.toThrow('The budget must be');
  });

  test.each([
    `globalThis.runs = (globalThis.runs ?? 0) + 1; check(runs === 1, 'Leaked.');`,
    `check(!('x' in Math), 'Leaked.'); Math.x = 1;`,
    `check(!asyncScheduler.seen, 'Leaked.'); asyncScheduler.seen = true;`,
  ])('no state leaks between schedules: %s', async (leak) => {
    const { verdict, schedules } = await explore(
      `for (const n of [1, 2, 3]) background.async(() => timer(n).subscribe()); ${leak}`,
    );
    expect(verdict).toBe('none-within-bound');
    expect(schedules).toBeGreaterThan(1);
  });
});

describe('a schedule', () => {
  const { broken } = SHAPES[0];

  test('is refused after an edit, but not after a change of line ends', async () => {
    const { schedule } = await exploreRaw(broken);
    const stale = await runRaw(`${broken}\nconsole.log('ran');`, { schedule });
    expect([stale.status, stale.logs]).toEqual(['failed', []]);
    expect(stale.findings[0].message).toContain('stale');
    const saved = await runRaw(`\uFEFF${broken.replaceAll('\n', '\r\n')}\r\n`, { schedule });
    expect(saved.findings[0].kind).toBe('check-failed');
  });

  test('says so when it is damaged, impossible or too new', async () => {
    const { schedule } = await exploreRaw(broken);
    const message = async (text) => (await runRaw(broken, { schedule: text })).findings[0].message;
    expect(await message('hello')).toContain('not a schedule');
    expect(await message(`${schedule}x`)).toContain('damaged');
    expect(await message(schedule.slice(0, -9))).toContain('cut short');
    expect(await message(seal(schedule.slice(0, -5).replace('-s0', '-s9')))).toContain(
      'not possible',
    );
    expect(await message(schedule.replace(/^2/, '3'))).toContain('newer version');
  });

  test('is refused when it is cut anywhere, or any one character is changed or lost', () => {
    const schedule = seal('2-hash-s0x3p1n2f1r0t0s2x2s10s0');
    for (let at = 1; at < schedule.length; at++) {
      const [before, after] = [schedule.slice(0, at), schedule.slice(at + 1)];
      const changed = [...'sfrtx0123456789-'].map((other) => before + other + after);
      for (const text of [before, before + after, ...changed]) {
        if (text === schedule || /^([3-9]|2\d)/.test(text)) continue;
        expect(() => decodeSchedule('hash', text), text).toThrow('cut short or damaged');
      }
    }
  });

  test('survives encoding, and its decoder throws nothing but its own error', async () => {
    const moves = fc.array(
      fc
        .tuple(fc.constantFrom(...KINDS), fc.nat(40), fc.integer({ min: 1, max: 3 }))
        .map(([kind, owner, nth]) => toCode(kind, owner, kind === 'stop' ? nth : 0)),
      { maxLength: 60 },
    );
    const roundTrip = (list) => {
      expect(decodeSchedule('h', encodeSchedule('h', list))).toEqual(list);
    };
    await fc.assert(fc.property(moves, roundTrip), { seed: 1 });
    const noise = fc.string({ unit: fc.constantFrom(...'sfrtpnx0199-é\n') });
    const decodes = (text) => {
      try {
        expect(decodeSchedule('h', seal(`1-h-${text}`)).every(Number.isInteger)).toBe(true);
      } catch (error) {
        expect(error).toBeInstanceOf(ScheduleError);
      }
    };
    await fc.assert(fc.property(noise, decodes), { seed: 1, numRuns: 2000 });
  });

  test('can be built by hand, one choice at a time', async () => {
    const body = `for (const name of ['a', 'b', 'c']) thread(name, () => log(name));`;
    let paused = await run(body, { pauses: true });
    for (const name of ['main', 'main', '"c"', '"a"']) {
      expect(paused.status).toBe('stopped');
      const { schedule } = paused.nextMoves.find((move) => move.name.includes(name));
      paused = await run(body, { pauses: true, schedule });
    }
    expect([paused.status, paused.nextMoves]).toEqual(['done', undefined]);
    expect(paused.logs.map(({ text }) => text)).toEqual(['c', 'a', 'b']);
  });
});

test('a schedule that two searches come to is counted once', async () => {
  const { bound, outputs, schedules } = await explore(`
    const total = atomic('total', 0);
    for (const name of 'ab') thread(name, async () => {
      for (let i = 0; i < 4; i++) await total.update((n) => n + 1);
    });`);
  expect(bound.kind).toBe('all');
  expect(outputs.map(({ count }) => count)).toEqual([bound.size]);
  expect(bound.size).toBeLessThan(schedules);
});

test('a sample with no threads is not told that none was switched in', async () => {
  const { verdict, unsplitLine } = await explore(
    `let count = 0;
    const later = () => main.async(() => count++, { after: 5 });
    later();
    main.async(() => {
      main.async(() => {});
      count++;
      log(count);
    });`,
    { anyDelay: true },
  );
  expect([verdict, unsplitLine]).toEqual(['none-within-bound', undefined]);
});
