/** What every object has, and classes, enums, errors and output. */

import { accounted } from '../../interpreter/accounts.ts';
import type { ClassInfo, Type } from '../../interpreter/declarations.ts';
import type { Instance } from '../../interpreter/frame.ts';
import { Callable } from '../../interpreter/functions.ts';
import { finish, type Run, type Value } from '../../interpreter/result.ts';
import { entriesOf } from '../semantics/generated.ts';
import { libraryGlobals } from '../semantics/library.ts';
import { callValue, type TypeArguments } from '../semantics/invoke.ts';
import { BoundReference, classObject, visibleClassOf } from '../semantics/references.ts';
import { javaName } from '../semantics/casts.ts';
import { classOf } from '../semantics/types.ts';
import {
  compare,
  equals,
  hashOf,
  identityHash,
  plainText,
  textOf,
} from '../semantics/universal.ts';
import type { Vm } from '../semantics/vm.ts';
import { publicName } from '../syntax/library-source.ts';
import { Items } from '../values/items.ts';
import type { Natives } from './natives.ts';

type KClass = Instance<ClassInfo>;

/** Where an exception was made, and whether a `check` or its kin made it. */
export interface ErrorState {
  line: number | undefined;
  isCheck?: boolean;
}

const isObject = (value: Value): value is Instance =>
  typeof value === 'object' && value !== null && 'info' in value;

/** The one reified type argument of the native function `name`. */
export function reifiedIn(name: string, types: TypeArguments): Type | undefined {
  const { node } = libraryGlobals(name)[0]!;
  return types(node.typeParameters[0]!);
}

function* enumValues(vm: Vm, type: Type | undefined): Run {
  if (!type)
    vm.refuse(
      'Only the compiler could infer which enum this is. Write it out, as in enumValues<Color>().',
    );
  const values: Value[] = [];
  for (const entry of entriesOf(type.info))
    values.push(yield* finish(vm.statics.instanceOf(entry)));
  return vm.wrap('Array', new Items(values));
}

export const CORE: Natives = {
  'Any.toString': (vm, self: Value) =>
    isObject(self)
      ? `${javaName(self.info)}@${(hashOf(vm, self) >>> 0).toString(16)}`
      : plainText(self),
  'Any.equals': (vm, self: Value, other: Value) =>
    isObject(self) ? self === other : equals(vm, self, other),
  'Any.hashCode': (vm, self: Value) => (isObject(self) ? identityHash(vm, self) : hashOf(vm, self)),
  'Any.javaClass': (vm, self: Value) => classObject(vm, visibleClassOf(self)),
  'System.identityHashCode': (vm, _, value: Value) =>
    isObject(value) ? identityHash(vm, value) : hashOf(vm, value),
  textOf: (vm, _, value: Value) => textOf(vm, value),
  compareNatively: (vm, _, a: Value, b: Value) => compare(vm, a, b),
  named: (vm, _, value: Value, name: string) => (vm.name(value, name), value),
  arityOf: (vm, _, { arity }: Callable) =>
    arity ?? vm.refuse('This lambda must list its parameters.'),
  unsupported: (vm, _, what: string) => vm.refuse(`${what} is not supported.`),

  'KClass.simpleName': (_, { state }: KClass) =>
    state.node.form === 'anonymous' ? null : publicName(state.name),
  'KClass.name': (_, { state }: KClass) => javaName(state),
  'KClass.qualifiedName': (_, { state }: KClass) =>
    state.captures && !state.outer ? null : state.qualifiedName.replaceAll('$', '.'),
  'KClass.isInstance': (_, { state }: KClass, value: Value) =>
    value !== null && classOf(value).is(state),
  'KClass.isAssignableFrom': (_, { state }: KClass, other: KClass) => other.state.is(state),
  'KClass.equals': (_, { state }: KClass, other: Value) => isObject(other) && other.state === state,

  'Function.name': (vm, self: Callable) =>
    self instanceof BoundReference ? self.name : vm.refuse('A lambda has no name.'),
  'Function.get': (vm, self: Callable, args: Instance<Items>) =>
    callValue(vm, self, [...args.state.slots]),
  'Function.set': (_, self: BoundReference, args: Instance<Items>) =>
    self.set([...args.state.slots]),
  'Function.isInitialized': (vm, self: BoundReference) => self.isInitialized(vm),

  'Enum.name': (_, { info }: Instance) => info.name,
  'Enum.ordinal': (_, { info }: Instance) => entriesOf(info.outer!).indexOf(info),
  enumValues: (vm, _, types: TypeArguments) => enumValues(vm, reifiedIn('enumValues', types)),

  'Throwable.init': (vm, self: Instance<ErrorState>) =>
    void (self.state = { line: vm.recorder.site?.line }),
  failedCheck: (_vm, _, error: Instance<ErrorState>) => ((error.state.isCheck = true), error),
  madeWith: (_vm, _, wrapper: Instance<ErrorState>, cause: Instance<ErrorState>) => (
    (wrapper.state = { line: cause.state.line }),
    wrapper
  ),
  passedCheck: (vm) => vm.recorder.checkPassed(),
};

accounted(
  CORE,
  /^(Any\.(equals|hashCode)|Enum\.|Throwable\.|textOf|compareNatively|named|passedCheck)/,
);
