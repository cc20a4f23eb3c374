/** Compiles `::name`, `a::name` and `A::class`. */

import type { ClassInfo, PropertyInfo } from '../../interpreter/declarations.ts';
import { compile } from '../../interpreter/evaluator.ts';
import type { Frame } from '../../interpreter/frame.ts';
import { Callable } from '../../interpreter/functions.ts';
import type { Machine } from '../../interpreter/machine.ts';
import { MISSING, andThen, type Code, type Result, type Value } from '../../interpreter/result.ts';
import type { Scope } from '../../interpreter/scope.ts';
import type { Get, Name, Node, Reference } from '../../interpreter/tree.ts';
import { call, nameOf } from '../syntax/lowering.ts';
import { CallSite } from './call-site.ts';
import { candidatesFor } from './candidates.ts';
import { membersOf } from './classes.ts';
import { programOf } from './globals.ts';
import { PropertySite } from './names.ts';
import { surroundingsOf } from './plan-cache.ts';
import { storageOf } from './properties.ts';
import { qualifierOf } from './qualifiers.ts';
import { requireConcrete } from './reified.ts';
import { classOf, lookUpLocalType, nestedIn, parameterType } from './types.ts';
import type { Vm } from './vm.ts';

/** What all evaluations of one reference share. */
interface Referent {
  name: string;
  /** Whether its receiver is its first argument. */
  isUnbound: boolean;
  scope: Scope;
  property: PropertySite;
  siteFor(count: number): CallSite;
}

/** A reference to a function or a property. Which overload it means is decided at each call. */
export class BoundReference extends Callable {
  readonly name: string;
  readonly #referent: Referent | undefined;
  readonly #frame: Frame | undefined;
  readonly #receiver: Value;

  constructor(name: string, referent?: Referent, frame?: Frame, receiver?: Value) {
    super(frame?.machine.footprint);
    this.name = name;
    this.#referent = referent;
    this.#frame = frame;
    this.#receiver = receiver;
  }

  get arity(): undefined {
    return undefined;
  }

  call(machine: Machine, args: Value[]): Result {
    const [referent, frame] = [this.#referent, this.#frame!];
    if (!referent)
      return machine.refuse('Reflection is not supported: a property has only its name here.');
    const receiver = referent.isUnbound ? args.shift() : this.#receiver;
    const site = referent.siteFor(args.length);
    const isProperty = args.length === 0 && referent.property.find(frame, receiver);
    return isProperty
      ? referent.property.use(frame, receiver, MISSING)
      : site.call(frame, receiver, args);
  }

  set(args: Value[]): Result {
    const receiver = this.#referent!.isUnbound ? args.shift() : this.#receiver;
    return this.#referent!.property.use(this.#frame!, receiver, args[0]);
  }

  /** Whether a `lateinit` property has been set. */
  isInitialized(vm: Vm): Result {
    const { target, self } = this.#referent!.property.find(this.#frame!, this.#receiver)!;
    const property = target as PropertyInfo;
    return andThen(self?.get(this.#frame!, this.#receiver), (owner) => {
      const storage = storageOf(vm, property, owner);
      vm.touch(storage, property.slot, property.name, false);
      return storage.slots[property.slot] !== MISSING;
    });
  }

  /** Two references to one function of one object are equal, so a listener can be removed. */
  override equals(other: Value): boolean {
    return (
      other instanceof BoundReference &&
      other.name === this.name &&
      other.#owner() === this.#owner()
    );
  }

  #owner(): Value {
    const [frame, scope] = [this.#frame, this.#referent?.scope];
    if (this.#receiver !== undefined || !frame || !scope) return this.#receiver;
    const [found] = [...candidatesFor(this.name, surroundingsOf(frame, scope, MISSING))].flat();
    return (found?.self ?? found?.extended)?.get(frame, undefined);
  }
}

/** What a delegate is told of its property. */
export function propertyObject(name: string): Value {
  return new BoundReference(name);
}

export function classObject(vm: Vm, info: ClassInfo): Value {
  return vm.wrap('KClass', info);
}

export function compileReference(node: Reference, scope: Scope): Code {
  const { receiver, name, line } = node;
  const named = receiver && qualifierOf(receiver, scope);
  const qualifier = typeof named === 'object' ? named : undefined;
  if (name === 'class') return compileClassLiteral(receiver!, qualifier, scope);

  const isNested = qualifier !== undefined && nestedIn(qualifier, name) !== undefined;
  const isOfCompanion =
    qualifier?.companion &&
    membersOf(qualifier, name).length === 0 &&
    membersOf(qualifier.companion, name).length > 0;
  const isUnbound =
    qualifier !== undefined && !qualifier.isSingleton && !isNested && !isOfCompanion;
  const owner = receiver && !isUnbound && !isNested ? compile(receiver, scope) : undefined;
  programOf(scope)?.uses.push(node);
  const unknown = (): Node => call(undefined, '', line);
  const holder = isNested ? receiver : receiver && unknown();
  const sites: CallSite[] = [];
  const use: Name | Get = holder
    ? { kind: 'get', receiver: holder, name, isSafe: false, line }
    : nameOf(name, line);
  const referent: Referent = {
    name,
    isUnbound,
    scope,
    property: new PropertySite(use, scope),
    siteFor: (count) =>
      (sites[count] ??= new CallSite(
        call(holder, name, line, ...Array.from({ length: count }, unknown)),
        scope,
        !!receiver && !isNested,
      )),
  };
  return (frame) =>
    andThen(owner?.(frame), (value) => new BoundReference(name, referent, frame, value));
}

function compileClassLiteral(receiver: Node, qualifier: ClassInfo | undefined, scope: Scope): Code {
  if (qualifier) return ({ machine }) => classObject(machine as Vm, qualifier);
  const named = receiver.kind === 'name' ? lookUpLocalType(receiver.name, scope) : undefined;
  if (named && 'parameter' in named) {
    const type = parameterType(named.parameter, named.scope);
    return (frame) => classObject(frame.machine as Vm, requireConcrete(type, scope, frame).info);
  }
  const code = compile(receiver, scope);
  return (frame) =>
    andThen(code(frame), (value) => classObject(frame.machine as Vm, visibleClassOf(value)));
}

/** An enum entry with no body is of the enum's own class. */
export function visibleClassOf(value: Value): ClassInfo {
  const info = classOf(value);
  return info.node.form === 'entry' && info.node.members.length === 0 ? info.outer! : info;
}
