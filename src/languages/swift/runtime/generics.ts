/** Types at run time. A generic parameter is looked up only if the program asks what it is. */

import type { Value } from '../../interpreter/result.ts';
import type { Func, Nominal } from '../types/declarations.ts';
import { normalize, superclassesOf } from '../types/relations.ts';
import {
  ANY,
  contains,
  fixed,
  isAbstract,
  isExistential,
  mapType,
  VOID,
  type Parameter,
  type Type,
} from '../types/types.ts';
import { Scalar } from './numbers.ts';
import { Table } from './table.ts';
import { Closure, EnumValue, List, Obj, Some, Struct, Tuple } from './values.ts';
import type { Vm } from './vm.ts';

/** The types at one call in the source, in terms of the caller's own parameters. */
export interface CallTypes {
  args: Type[];
  self?: Type;
}

/** What the generic parameters in view stand for, in one call. */
export class Generics {
  readonly #vm: Vm;
  readonly #callee: Func;
  readonly #receiver: Value;
  readonly #types: CallTypes | undefined;
  readonly #caller: Generics | undefined;

  constructor(vm: Vm, callee: Func, receiver: Value, types?: CallTypes, caller?: Generics) {
    this.#vm = vm;
    this.#callee = callee;
    this.#receiver = receiver;
    this.#types = types;
    this.#caller = caller;
  }

  lookUp(parameter: Parameter): Type {
    const { context, owner } = this.#callee;
    const own = context.parameters.indexOf(parameter);
    if (own >= 0) return reify(this.#types?.args[own] ?? parameter, this.#types && this.#caller);
    if (parameter === owner?.selfType) return this.#self;
    const index = owner?.parameters.indexOf(parameter) ?? -1;
    // A local function sees the parameters of the one around it, and so does its caller.
    if (index < 0) return this.#caller?.lookUp(parameter) ?? parameter;
    const self = this.#self;
    const holders = self.kind === 'nominal' ? superclassesOf(self) : [];
    return holders.find(({ info }) => info === owner)?.args[index] ?? parameter;
  }

  get #self(): Type {
    const receiver = this.#receiver;
    if (receiver instanceof Metatype) return receiver.type;
    const isUntyped =
      receiver instanceof List || receiver instanceof Table || receiver instanceof Some;
    const written = isUntyped || receiver === null ? this.#types?.self : undefined;
    const known = written && reify(written, this.#caller);
    return known && !isExistential(known) ? known : typeOf(this.#vm, receiver);
  }
}

export function reify(type: Type, generics: Generics | undefined): Type {
  if (!contains(type, isAbstract)) return fixed(type);
  return normalize(
    mapType(fixed(type), (part) =>
      part.kind === 'parameter' && generics ? generics.lookUp(part) : part,
    ),
  );
}

/** A type as a value. */
export class Metatype {
  readonly info: Nominal | undefined;
  readonly #written: Type;
  readonly #generics: Generics | undefined;
  #type: Type | undefined;

  constructor(written: Type, generics?: Generics) {
    this.#written = written;
    this.#generics = generics;
    const known = written.kind === 'nominal' ? written : this.type;
    this.info = known.kind === 'nominal' ? known.info : undefined;
  }

  get type(): Type {
    return (this.#type ??= reify(this.#written, this.#generics));
  }
}

export function nominalOf({ world }: Vm, value: Value): Nominal | undefined {
  switch (typeof value) {
    case 'number':
    case 'bigint':
      return world.builtIn('Int');
    case 'string':
      return world.builtIn('String');
    case 'boolean':
      return world.builtIn('Bool');
  }
  if (value instanceof Obj || value instanceof Struct || value instanceof EnumValue)
    return value.meta.info;
  if (value instanceof List) return world.builtIn('Array');
  if (value instanceof Scalar) return world.builtIn(value.kind.name);
  if (value instanceof Table) return world.builtIn(value.isSet ? 'Set' : 'Dictionary');
  return value === null || value instanceof Some ? world.builtIn('Optional') : undefined;
}

/** A collection does not record the type of its elements, so that is read off the elements. */
export function typeOf(vm: Vm, value: Value): Type {
  if (value instanceof Obj || value instanceof Struct || value instanceof EnumValue)
    return value.meta.type;
  if (value instanceof Metatype) return { kind: 'meta', of: value.type };
  if (value instanceof Tuple)
    return {
      kind: 'tuple',
      items: value.slots.map((item) => typeOf(vm, item)),
      labels: value.labels,
    };
  if (value instanceof Closure)
    return value.routine.type ? reify(value.routine.type, value.generics) : { kind: 'variable' };
  const info = nominalOf(vm, value);
  if (!info) return VOID;
  const parts =
    value instanceof List || value instanceof Table || value instanceof Some ? value.parts : [];
  const args = info.parameters.map((_, i): Type => (i < parts.length ? typeOf(vm, parts[i]) : ANY));
  return { kind: 'nominal', info, args };
}
