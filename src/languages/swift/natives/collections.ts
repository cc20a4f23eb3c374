import { accounted } from '../../interpreter/accounts.ts';
import {
  AGAIN,
  andThen,
  finish,
  isRun,
  MISSING,
  repeatedly,
  type Result,
  type Run,
  type Value,
} from '../../interpreter/result.ts';
import { isLess } from '../runtime/equality.ts';
import { cursorOf, elementsOf, type Cursor } from '../runtime/iteration.ts';
import { discard, discardAll, hold, retain } from '../runtime/memory.ts';
import { LatePlace, Ref } from '../runtime/places.ts';
import { callClosure } from '../runtime/routine.ts';
import type { Table } from '../runtime/table.ts';
import { List, Some, Tuple, type Closure } from '../runtime/values.ts';
import type { Vm } from '../runtime/vm.ts';
import type { Natives } from '../runtime/library.ts';

function indexIn(vm: Vm, { slots }: List, index: number): number {
  return index >= 0 && index < slots.length ? index : vm.trap('Index out of range');
}

function elementAt(vm: Vm, self: Ref, index: number): Ref {
  const list = self.own<List>(vm);
  return new Ref(list, indexIn(vm, list, index));
}

function listOf(vm: Vm, _: Value, sequence: Value): Result {
  if (sequence instanceof List) return sequence;
  const known = elementsOf(sequence);
  if (known) return (vm.spend(known.length / 8), new List(known));
  const list = hold(vm.stack, new List([]));
  const add = (element: Value): Value =>
    element === MISSING ? list : (list.slots.push(retain(element)), vm.spend(0.25), AGAIN);
  return andThen(cursorOf(vm, sequence), (next) =>
    repeatedly(() => andThen((next as Cursor)(), add)),
  );
}

function replace(vm: Vm, self: Ref, start: number, end: number, { slots: added }: List): void {
  const { slots } = self.own<List>(vm);
  if (start < 0) vm.trap('Array replace: subrange start is negative');
  if (end > slots.length) vm.trap('Array replace: subrange extends past the end');
  vm.spend(added.length / 8);
  discardAll(vm.stack, slots.splice(start, end - start));
  const rest = added.length > 0 ? slots.splice(start) : [];
  for (const value of added) slots.push(retain(value));
  for (const value of rest) slots.push(value);
}

/** A stable merge sort, whose test may wait. */
function* sorted(values: Value[], isBefore: (a: Value, b: Value) => Result): Run<Value[]> {
  if (values.length < 2) return values;
  const middle = values.length >> 1;
  const [left, right] = [
    yield* sorted(values.slice(0, middle), isBefore),
    yield* sorted(values.slice(middle), isBefore),
  ];
  const merged: Value[] = [];
  let [i, j] = [0, 0];
  while (i < left.length && j < right.length) {
    const result = isBefore(right[j], left[i]);
    merged.push((isRun(result) ? yield* finish(result) : result) ? right[j++] : left[i++]);
  }
  return merged.concat(left.slice(i), right.slice(j));
}

function setEntry(vm: Vm, self: Ref, key: Value, value: Some | null): void {
  const table = self.own<Table>(vm);
  const entry = table.find(vm, key);
  if (entry && value) new Ref(entry, 1).set(vm, value.value);
  else if (entry) table.remove(vm, entry);
  else if (value) table.add(vm, key, value.value);
}

export const COLLECTIONS: Natives = {
  'Array.init(_:)': listOf,
  'Array.init(repeating:count:)'(vm, _, element: Value, count: number) {
    if (count < 0) vm.trap("Can't construct Array with count < 0");
    vm.spend(Number(count) / 8);
    return new List(Array.from({ length: count }, () => element));
  },
  'Array.count': (_, { slots }: List) => slots.length,
  'Array.endIndex': (_, { slots }: List) => slots.length,
  'Array.isEmpty': (_, { slots }: List) => slots.length === 0,
  'Array.subscript': (vm, list: List, index: number) => list.slots[indexIn(vm, list, index)],
  'Array.subscript=': (vm, self: Ref, index: number, value: Value) =>
    elementAt(vm, self, index).set(vm, value),
  'Array.subscript&': elementAt,
  'Array.append': (vm, self: Ref, value: Value) =>
    void self.own<List>(vm).slots.push(retain(value)),
  'Array.insert'(vm, self: Ref, value: Value, index: number) {
    const { slots } = self.own<List>(vm);
    if (index < 0) vm.trap('Negative Array index is out of range');
    if (index > slots.length) vm.trap('Array index is out of range');
    slots.splice(index, 0, retain(value));
  },
  'Array.remove'(vm, self: Ref, index: number) {
    const list = self.own<List>(vm);
    return discard(vm.stack, list.slots.splice(indexIn(vm, list, index), 1)[0]);
  },
  'Array._replace': replace,
  'Array._reversed': (_, { slots }: List) => new List(slots.toReversed()),
  'Array._sorted'(vm, { slots }: List, test: Some | null) {
    vm.spend(slots.length);
    const isBefore = (a: Value, b: Value): Result =>
      test ? callClosure(vm, test.value as Closure, a, b) : isLess(vm, a, b);
    return andThen(sorted(slots, isBefore), (values) => new List((values as Value[]).slice()));
  },

  '_Table.count': (_, { size }: Table) => size,
  'Dictionary.subscript(_:)'(vm, table: Table, key: Value) {
    const entry = table.find(vm, key);
    return entry ? new Some(entry.slots[1]) : null;
  },
  'Dictionary.subscript(_:)=': setEntry,
  'Dictionary.subscript(_:default:)'(vm, table: Table, key: Value, fallback: Closure) {
    const entry = table.find(vm, key);
    return entry ? entry.slots[1] : callClosure(vm, fallback);
  },
  'Dictionary.subscript(_:default:)=': (vm, self: Ref, key: Value, _, value: Value) =>
    setEntry(vm, self, key, new Some(value)),
  'Dictionary.subscript(_:default:)&': (vm, self: Ref, key: Value, fallback: Closure) =>
    new LatePlace(() => {
      const table = self.own<Table>(vm);
      const entry = table.find(vm, key);
      return entry
        ? new Ref(entry, 1)
        : andThen(callClosure(vm, fallback), (value) => new Ref(table.add(vm, key, value), 1));
    }),
  'Set.contains': (vm, table: Table, member: Value) => table.find(vm, member) !== undefined,
  'Set.insert'(vm, self: Ref, member: Value) {
    const table = self.own<Table>(vm);
    const found = table.find(vm, member);
    return new Tuple(
      [!found, (found ?? table.add(vm, member)).slots[0]],
      ['inserted', 'memberAfterInsert'],
    );
  },
  'Set.remove'(vm, self: Ref, member: Value) {
    const table = self.own<Table>(vm);
    const found = table.find(vm, member);
    return found ? (table.remove(vm, found), new Some(found.slots[0])) : null;
  },
};

accounted(COLLECTIONS);
