import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyBatch, emptyRun } from '../../../src/trace/receive/assemble.ts';
import { unpack } from '../../../src/trace/packed.ts';
import { Recorder } from '../../../src/trace/record/recorder.ts';
import { batchVetter } from '../../../src/trace/receive/vet.ts';

const FORMS = Array.from({ length: 12 }, (_, i) => [
  `{ k${i}: `,
  ...Array(i % 8).fill(', n: '),
  ' }',
]);
const sketch = fc.constantFrom(...FORMS).chain((form) => {
  const gaps = form.length - 1;
  const numbers = fc.array(fc.double(), { minLength: gaps, maxLength: gaps });
  return fc.record({ form: fc.constant(form), numbers });
});
const marble = fc.oneof(
  fc.double(),
  fc.integer(),
  fc.constantFrom(NaN, 0, -0, 2 ** 31, -(2 ** 31), 'NaN', '', '{ a: 1 }', 'é😀'),
  sketch,
);

const step = fc.oneof(
  fc.record({
    values: fc.array(marble, { minLength: 1, maxLength: 30, size: 'max' }),
    times: fc.constantFrom(1, 2, 3000, 5000),
  }),
  fc.record({ act: fc.constant('other') }),
  fc.record({ time: fc.nat(3) }),
  fc.record({
    set: fc.record({ thread: fc.nat(1), queue: fc.nat(1), isMicrotaskNew: fc.boolean() }),
  }),
);

/** The batches of a run that takes `steps`, as they would arrive. */
function record(steps, packs) {
  const batches = [];
  const send = (batch) => batches.push(structuredClone(batch));
  const recorder = new Recorder({ clock: 'virtual', sites: [], packs, send });
  for (const { values, times = 0, act, time, set = {} } of steps) {
    recorder.switchTo(set);
    recorder.isMicrotaskNew = set.isMicrotaskNew ?? recorder.isMicrotaskNew;
    if (time !== undefined) recorder.now = () => time;
    if (act) recorder.act(act);
    for (let i = 0; i < times; i++) {
      const source = [undefined, recorder.cause, recorder.cause, 0][i % 4];
      // Streams 0 and 64 share a slot.
      const stream = [0, 1, 64][i % 3];
      const line = i % 7 ? 1 + stream : 1 + (i % 5);
      const event = recorder.value(stream, values[i % values.length], line, source);
      recorder.follow([undefined, event, event, 0, recorder.cause][i % 5], undefined);
    }
  }
  recorder.close();
  return batches;
}

function eventsOf(batches) {
  const run = emptyRun();
  for (const batch of batches) applyBatch(run, unpack(batch));
  return run.trace.events.map((event) => JSON.stringify(event));
}

test('packed values come out as the events that they would have been', async () => {
  await fc.assert(
    fc.property(fc.array(step, { minLength: 8, maxLength: 16 }), (steps) => {
      expect(eventsOf(record(steps, true))).toEqual(eventsOf(record(steps, false)));
    }),
    { seed: 8, numRuns: 15 },
  );
});

test('a forged pack is refused', () => {
  const batch = record([{ values: [{ form: FORMS[0], numbers: [1] }], times: 9000 }], true).find(
    ({ values }) => values,
  );
  const forged = (values) => () => unpack({ ...batch, values: { ...batch.values, ...values } });
  expect(forged({})).not.toThrow();
  expect(forged({ cells: { length: Infinity } })).toThrow('malformed');
  expect(forged({ cells: new Int32Array(1e6) })).toThrow('malformed');
  expect(forged({ cells: batch.values.cells.slice(0, -1) })).toThrow('lacks');
  for (const form of [new Array(1e9), ['x'.repeat(1000), ''], [[], ''], new Array(2)]) {
    expect(forged({ forms: [form] })).toThrow('malformed');
  }
  expect(forged({ forms: new Array(1e9) })).toThrow('malformed');
  expect(forged({ bursts: new Array(1e9) })).toThrow();
  const burst = { start: Infinity, after: Infinity, first: 1e9, time: 0, thread: 0, queue: 0 };
  const unpacked = forged({ bursts: [burst, burst] })();
  expect(unpacked.trace.events.length).toBeLessThan(10_000);
  expect(() => batchVetter(emptyRun().trace)(unpacked)).toThrow();
  const trace = { ...batch.trace, events: { length: Infinity } };
  expect(() => unpack({ ...batch, trace })).toThrow('too many');
});

/** A loop that suspends, and every so often does something that it has not done before. */
function recordLoop(packs) {
  const batches = [];
  const send = (batch) => batches.push(structuredClone(batch));
  const recorder = new Recorder({ clock: 'virtual', sites: [], packs, send });
  for (let turn = 0; turn < 3000; turn++) {
    recorder.now = () => turn / 4;
    const task = recorder.begin({
      type: 'start',
      scheduler: 'delay',
      ...(turn % 3 === 0 && { label: 'poll' }),
    });
    recorder.event({ type: 'resume', task });
    recorder.act(turn % 50 === 0 ? `writes ${turn}` : 'reads', turn % 2 ? 'cell' : undefined);
    recorder.value(0, turn, 1);
    recorder.switchTo({ cause: undefined, thread: turn % 2 });
  }
  recorder.close();
  return batches;
}

test('events that repeat are sent once a batch, and come out as they went in', () => {
  const packed = recordLoop(true);
  expect(packed.some(({ repeats }) => repeats?.models.length < 100)).toBe(true);
  const parsed = (batches) => eventsOf(batches).map((text) => JSON.parse(text));
  expect(parsed(packed)).toEqual(parsed(recordLoop(false)));
});

test('forged repeats are refused', () => {
  const batch = recordLoop(true).find(({ repeats }) => repeats);
  const withRepeats = (models, rows) => unpack({ ...batch, repeats: { models, rows } });
  expect(() => withRepeats([], { length: Infinity })).toThrow('too large');
  expect(() => withRepeats(['x'.repeat(1000)], [0, 0, -1, -1])).toThrow('too large');
  expect(() => batchVetter(emptyRun().trace)(withRepeats([], [7, 0, -1, -1]))).toThrow();
});
