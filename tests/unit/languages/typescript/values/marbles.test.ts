import * as fc from 'fast-check';
import { Notification, Subject, Subscription } from 'rxjs';
import { expect, test } from 'vitest';
import { preview, seeThrough } from '../../../../../src/languages/typescript/values/inspect.ts';
import { Marbles } from '../../../../../src/languages/typescript/values/marbles.ts';
import { marbleText, type Marble } from '../../../../../src/trace/marble.ts';
import { runRaw } from '../../../support/run.ts';

const marbleOf = (value: unknown): Marble => new Marbles(false).of(value);
const shown = (value: unknown): string => marbleText(marbleOf(value));

const key = fc.constantFrom<PropertyKey>(
  ...['a', 'b', 'id', '0', '7', 'a-b', "it's", 'é', 'x\u2028y', '__tl', '__proto__'],
  ...['kind', 'pipe', 'subscribe', 'toObservable', '_finalizers', 'k'.repeat(60), 'k'.repeat(130)],
  Symbol('s'),
);
const number = fc.oneof(fc.double(), fc.nat(2), fc.constantFrom(-0, NaN));
const primitive = fc.oneof(
  number,
  fc.string({ unit: 'binary' }),
  fc.constantFrom(true, null, undefined, 1n, Symbol('a\nb'), 'N', '__tl.ran', 'x'.repeat(200)),
);
const anyField = fc.oneof(primitive, fc.anything(), fc.constant(Math.abs));

let getterCalls = 0;

/** Objects whose fields come from `field`, with a few that are hidden or are accessors. */
function objectsOf(field: fc.Arbitrary<unknown>): fc.Arbitrary<object> {
  const descriptor = fc.oneof(
    { weight: 20, arbitrary: field.map((value) => ({ value, enumerable: true })) },
    field.map((value) => ({ value })),
    fc.constant({ enumerable: true, get: () => ++getterCalls }),
    fc.constant({ enumerable: true, set() {} }),
  );
  return fc
    .array(fc.tuple(key, descriptor), { maxLength: 12, size: 'max' })
    .map((entries) => Object.defineProperties({}, Object.fromEntries(entries)));
}

test.each([
  ['numbers', number],
  ['primitives', primitive],
  ['anything', anyField],
])('an object of %s shows as its preview', (_, field) => {
  const property = fc.property(objectsOf(field), (value) => {
    expect([shown(value), shown(value)]).toEqual([preview(value), preview(value)]);
  });
  fc.assert(property, { seed: 3, numRuns: 2000 });
  expect(getterCalls).toBe(0);
});

test('so does every other kind of value', () => {
  const ring = { id: 1, self: {} };
  ring.self = ring;
  const stand = { id: 1 };
  seeThrough(stand, { id: 2 });
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const wide = (count: number): object =>
    Object.fromEntries(Array.from({ length: count }, (_, i) => [`key${i}`, i / 7]));
  const values = [
    ...[undefined, null, '', 'a\nb', 1n, () => {}, {}, [1], new Date(0), ring, stand, proxy],
    ...[wide(8), wide(9), new Subject(), new Subscription(), Notification.createNext(1)],
    Object.assign(Object.create(null), { id: 1 }),
    Object.setPrototypeOf([1], Object.prototype),
    new (class Point {
      x = 1;
    })(),
  ];
  expect(values.map(shown)).toEqual(values.map(preview));
});

test('a marble shows an object as it was', () => {
  const value: Record<string, unknown> = { id: 0 };
  const changes = [{}, { id: -0 }, { name: 'a' }, {}, { id: 0 }, { name: 'b' }];
  const marbles = changes.map((change) => marbleOf(Object.assign(value, change)));
  expect(marbles[0]).toEqual({ form: ['{ id: ', ' }'], numbers: [0] });
  expect(marbles.map(marbleText)).toEqual([
    '{ id: 0 }',
    '{ id: -0 }',
    "{ id: -0, name: 'a' }",
    "{ id: -0, name: 'a' }",
    "{ id: 0, name: 'a' }",
    "{ id: 0, name: 'b' }",
  ]);
});

test('a stream whose objects keep missing the short cut stops trying it', () => {
  const after = (values: object[]): Marble => {
    const marbles = new Marbles(false);
    for (const value of values) marbles.of(value);
    return marbles.of({ id: 1 });
  };
  const hundred = (make: (i: number) => object): object[] =>
    Array.from({ length: 100 }, (_, i) => make(i));
  expect(after(hundred((id) => ({ id, tags: [] })))).toBe('{ id: 1 }');
  expect(after(hundred((id) => ({ [`k${id}`]: id })))).toBe('{ id: 1 }');
  expect(after(hundred((id) => (id % 2 ? { id } : [id])))).toHaveProperty('numbers', [1]);
});

test('a large object that comes again is not listed again', () => {
  let listings = 0;
  const fields = Object.fromEntries(Array.from({ length: 500 }, (_, i) => [`k${i}`, i]));
  const all = new Proxy(fields, { ownKeys: (target) => (listings++, Reflect.ownKeys(target)) });
  expect(shown(all)).toMatch(/k7: 7, … 492 more }$/);
  listings = 0;
  expect(shown(all)).toMatch(/k7: 7, … more }$/);
  expect(listings).toBe(0);
});

test("tracing runs a sample's traps no more than one preview does", async () => {
  const spy = `const traps = [];
    const handler = new Proxy({}, {
      get: (_, trap) => (...given) => (traps.push(trap), Reflect[trap](...given)),
    });
    const value = new Proxy({ id: 1, tags: [] }, handler);`;
  const expected = new Function('preview', `${spy} preview(value); return traps.join();`)(preview);
  const { logs } = await runRaw(`import { Observable } from 'rxjs'; ${spy}
    const values = new Observable((subscriber) => subscriber.next(value));
    const before = traps.length;
    values.subscribe(() => console.log(traps.slice(before).join()));`);
  expect(logs.map(({ text }) => text)).toEqual([expected]);
});
