import { expect, test, vi } from 'vitest';
import { evaluate } from '../../../src/parallel/worker/evaluate.ts';
import { WarmUp } from '../../../src/parallel/worker/warm-up.ts';

const compile = (source) => evaluate({ source, globals: ['globalThis'] }, 'mapper');

/** Each counts its own runs in `runs`, and gives its item's `n`. */
test.each([
  [true, 'item => { globalThis.runs.push(1); return item.n }'],
  [true, '(item,index)=>{globalThis.runs.push(1);return item.n}'],
  [true, 'function({ n }) { globalThis.runs.push(1); return n }'],
  [true, 'function own$ (item , ...rest)\n{ globalThis.runs.push(1); return item.n }'],
  [true, 'method(item) { globalThis.runs.push(1); return item.n }'],
  [true, 'asyncish({ inner: { n } }) { globalThis.runs.push(1); return n }'],
  [false, 'item => (globalThis.runs.push(1), { n: item.n }).n'],
  [false, 'item => [item].map(({ n }) => { globalThis.runs.push(1); return n })[0]'],
  [false, '(item, _ = globalThis.runs.push(1)) => { return item.n }'],
  [false, '({ [(globalThis.runs.push(1), "n")]: n }) => { return n }'],
  [false, '(item /* ) { */) => { globalThis.runs.push(1); return item.n }'],
  [false, 'async (item) => { globalThis.runs.push(1); return item.n }'],
  [false, 'async(item)=>{globalThis.runs.push(1);return item.n}'],
  [false, 'async function (item) { globalThis.runs.push(1); return item.n }'],
])('heated: %s, and none of its code runs meanwhile: %s', async (isWarmedUp, source) => {
  globalThis.runs = [];
  const { fn, warmUp } = compile(source);
  const item = { n: 7, inner: { n: 7 } };
  expect(await fn(item)).toBe(7);
  warmUp?.afterChunk(1, 10);
  expect([await fn(item), globalThis.runs.length, warmUp !== undefined]).toEqual([
    7,
    2,
    isWarmedUp,
  ]);
});

test('idle calls wait for real work, so that they do not hide which calls are hot', () => {
  const setIdle = vi.fn();
  const warmUp = new WarmUp(() => {}, setIdle);
  // Even a tiny item is slow the first time.
  warmUp.afterChunk(1, 0.3);
  warmUp.afterChunk(64, 2);
  warmUp.afterChunk(4000, 9);
  expect(setIdle).not.toHaveBeenCalled();
  warmUp.afterChunk(4, 9);
  expect(setIdle.mock.calls).toEqual([[true], [false]]);
});

test('the same text gives the same function, until many others have come since', () => {
  const { fn } = compile('n => n');
  expect(compile('n => n').fn).toBe(fn);
  for (let i = 0; i < 100; i++) compile(`n => ${i}`);
  expect(compile('n => n').fn).not.toBe(fn);
});
