import { expect, test } from 'vitest';
import { mayFillPool } from '../../../src/explorer/pool-load.ts';

const server = {};
const taskOn = (queue) => ({ task: { queue } });
const given = (task) => ({ ...task, width: 1 });
const [actor, pool] = [true, false].map((isSerial) => ({ server, isSerial }));
const [first, second, free, other] = [actor, actor, pool, pool].map(taskOn);

test("an actor's tasks share one thread", () => {
  expect(mayFillPool([[given(first)], [given(second)]], () => false)).toBe(false);
});

test('a thread is free only for a task that is queued after the last one ends in every order', () => {
  const loads = [[given(free)], [free], [given(other)]];
  expect(mayFillPool(loads, () => true)).toBe(false);
  expect(mayFillPool(loads, () => false)).toBe(true);
});

test("an actor's thread is not free while an overtaken task has yet to run", () => {
  const queued = [[given(first)], [given(second)]];
  expect(mayFillPool([...queued, [second], [given(free)]], () => true)).toBe(true);
  expect(mayFillPool([...queued, [second], [first], [given(free)]], () => true)).toBe(false);
});
