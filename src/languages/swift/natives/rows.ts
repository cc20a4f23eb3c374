/** Gives each subscription to a stream that the program made a row on the timeline. */

import { perSimulator, tablePerSimulator } from '../../../simulator/per-simulator.ts';
import type { DropReason } from '../../../trace/events.ts';
import type { Fiber } from '../../interpreter/fiber.ts';
import { andThen, type Value } from '../../interpreter/result.ts';
import { noteExtension, Row, type StreamOrigin } from '../../interpreter/row.ts';
import type { Metatype } from '../runtime/generics.ts';
import { callClosure } from '../runtime/routine.ts';
import { streamOf, type NoteStream } from '../runtime/streams.ts';
import { List, Obj, Some, type Closure } from '../runtime/values.ts';
import type { Vm } from '../runtime/vm.ts';
import { derivedRow, type Derivation, type Drawn } from './derived-row.ts';
import { habitsOf } from './habits.ts';
import type { Natives } from '../runtime/library.ts';

const SHARES = /^(share|publish|replay(All)?|multicast|makeConnectable)$/;

interface Subject {
  id: number;
  /** The value that each fiber is delivering, and its first marble. */
  sending: Map<Fiber, { value: Value; first?: number }>;
}

interface Origin extends StreamOrigin {
  subject?: Subject;
}

interface Opened {
  row: Row;
  drawn: Drawn;
  origin: Origin;
}

/** Without a state, it stands for the subject of an operator such as `share`. */
type RowObject = Obj<Opened>;

const originsOf = tablePerSimulator<object, Origin>();
const derivationsOf = tablePerSimulator<object, Derivation>();
const countOf = perSimulator(() => ({ subjects: 0 }));

function register(vm: Vm, stream: Obj, origin: Origin): void {
  if (stream.meta.info!.name.endsWith('Subject'))
    origin.subject = { id: countOf(vm.simulator).subjects++, sending: new Map() };
  originsOf(vm.simulator).set(stream, origin);
}

function libraryOf(stream: Obj): StreamOrigin['library'] {
  return stream.meta.info!.module === 'Combine' ? 'combine' : 'rxswift';
}

export const noteStream: NoteStream = (vm, made, func, given, line) => {
  const stream = streamOf(made);
  const inputs = given
    .flatMap((one) => (one instanceof List ? one.slots : [one]))
    .flatMap((one) => streamOf(one) ?? []);
  const isStatic = !streamOf(given[0]);
  if (!stream || inputs.includes(stream)) return;
  if (func.home.isProgram)
    return noteExtension(
      vm,
      isStatic ? undefined : originsOf(vm.simulator).get(stream),
      func.name,
      line,
    );
  if (originsOf(vm.simulator).has(stream)) return;
  const library = libraryOf(stream);
  const habits = habitsOf(func, given, library === 'combine');
  const nameOf = (): string =>
    (made instanceof Obj && made.label) || (stream.label ?? habits.operator);
  const { site } = vm.recorder;
  const origin: Origin = { nameOf, line, site, library, inputs, isStatic, ...habits };
  const upstream = SHARES.test(func.name) ? originsOf(vm.simulator).get(inputs[0]!) : undefined;
  if (upstream) (origin.shares = upstream).sent ??= [];
  register(vm, stream, origin);
};

function open(vm: Vm, stream: object, consumer?: Row, isRelay = false): Opened | undefined {
  const [origin, derivation] = [
    originsOf(vm.simulator).get(stream),
    derivationsOf(vm.simulator).get(stream),
  ];
  if (!origin) return undefined;
  const row = new Row(vm, { ...origin, isRelay }, stream, consumer);
  if (origin.subject)
    vm.recorder.event({ type: 'attach', row: row.stream, subject: origin.subject.id });
  const above = derivation && open(vm, derivation.upstream, row);
  return { row, origin, drawn: above ? derivedRow(row, above.drawn, derivation) : row };
}

export const ROWS: Natives = {
  '_Row.open'(vm, meta: Metatype, value: Value, below: Some | null) {
    const stream = streamOf(value);
    const consumer = (below?.value as RowObject | undefined)?.state?.row;
    const state = stream && open(vm, stream, consumer, below !== null && !consumer);
    return state ? new Some(Object.assign(new Obj(meta), { state })) : null;
  },
  '_Row.derive'(vm, _, stream: Obj, upstream: Obj, inputs: List, counts: List, end: Some | null) {
    derivationsOf(vm.simulator).set(stream, {
      upstream,
      inputs: [...inputs.slots],
      counts: [...counts.slots] as number[],
      isWhole: end !== null,
      failure: (end?.value as Some | null | undefined)?.value,
    });
  },
  '_Row.relay': (_, meta: Metatype) => new Obj(meta),
  '_Row.show'(vm, _, value: Value, name: string) {
    const stream = streamOf(value);
    if (!stream || originsOf(vm.simulator).has(stream)) return value;
    const [line, library] = [vm.recorder.site?.line ?? 1, libraryOf(stream)];
    const nameOf = (): string => stream.label ?? name;
    register(vm, stream, { nameOf, operator: name, line, library, habit: 'creates', inputs: [] });
    return value;
  },
  '_Row.send'(vm, _, value: Value, subject: Obj, deliver: Closure) {
    const { fiber } = vm;
    const sending = originsOf(vm.simulator).get(subject)?.subject?.sending;
    const outer = sending?.get(fiber);
    sending?.set(fiber, { value });
    return andThen(
      callClosure(vm, deliver),
      () => void (outer ? sending!.set(fiber, outer) : sending?.delete(fiber)),
    );
  },
  '_Row.drop(_:from:_:)'({ recorder, simulator }, _, value: Value, from: Obj, reason: DropReason) {
    const origin = originsOf(simulator).get(from);
    if (!origin?.subject) return;
    const [name, subject] = [origin.nameOf(), origin.subject.id];
    recorder.event({ type: 'drop', name, value: simulator.preview(value), reason, subject });
  },
  '_Row.next'(vm, { state: { drawn, origin } }: RowObject, value: Value, deliver: Closure) {
    const sending = origin.subject?.sending.get(vm.fiber);
    const shared = sending?.value === value ? sending : undefined;
    let result: Value;
    const run = drawn.next(
      value,
      (event) => {
        if (shared) shared.first ??= event;
        return andThen(callClosure(vm, deliver), (given) => (result = given));
      },
      shared?.first,
    );
    return andThen(run, () => result);
  },
  '_Row.drop(_:)': (_, { state }: RowObject, value: Value) => state.row.dropUnwanted(value),
  '_Row.error': (_, { state }: RowObject, error: Value) => state.drawn.error(error),
  '_Row.complete': (_, { state }: RowObject) => state.drawn.complete(),
  '_Row.unsubscribe': (_, { state }: RowObject) => state.drawn.unsubscribe(),
};
