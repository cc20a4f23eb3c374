/** A property or a global variable, as an expression. */

import { Operand } from '../../interpreter/operands.ts';
import { after, andThen, isRun, type Result, type Value } from '../../interpreter/result.ts';
import { awaiting, executorOf } from '../runtime/executors.ts';
import type { CallTypes } from '../runtime/generics.ts';
import { hold } from '../runtime/memory.ts';
import { PartPlace, type Place } from '../runtime/places.ts';
import { getProperty, placeOf } from '../runtime/properties.ts';
import { asDeclared, select, type Activation, type Caller } from '../runtime/routine.ts';
import type { Func, Member, Property } from '../types/declarations.ts';
import { isolationOf } from '../types/isolation.ts';
import type { Found } from '../types/lookup.ts';
import { conforms } from '../types/relations.ts';
import { Mismatch } from '../types/solver.ts';
import {
  fixed,
  resolve,
  typeText,
  type Bindings,
  type Parameter,
  type Type,
} from '../types/types.ts';
import { NOTHING, requirePlace, settled, settling, tidy, withValue, type Expr } from './expr.ts';
import type { Scope } from './scope.ts';

/** Imposes the conditions of the type or extension that `member` is in. */
export function requireHome(
  { solver }: Scope,
  { home, isRequirement }: Member,
  bindings: Bindings,
): void {
  const { nominal } = home;
  // The type may have the protocol only under a condition.
  const self = nominal?.form === 'protocol' && bindings.get(nominal.selfType as Parameter);
  if (self && !conforms(self, nominal, solver.assumptions))
    solver.fail(() => `${typeText(self)} does not conform to ${nominal.name}.`);
  if (isRequirement || !nominal) return;
  for (const requirement of home.requirements) solver.require(requirement, bindings);
}

/** Of two members that fit, the one with more is the more special. */
export function conditionsOn({ home }: Member): number {
  return home.node?.form === 'extension' ? home.requirements.length : 0;
}

export function isReference({ solver }: Scope, type: Type): boolean {
  return (
    resolve(type).kind === 'meta' ||
    conforms(type, solver.world.builtIn('AnyObject'), solver.assumptions)
  );
}

/** Makes what tells generic code the types at this call. */
export function callerOf(
  member: Member,
  receiver: Expr | undefined,
  args: Type[] = [],
): (frame: Activation) => Caller | undefined {
  const isGeneric = member.kind === 'function' ? member.isGeneric : member.home.isGeneric;
  const types: CallTypes | undefined = isGeneric
    ? { args: args.map(fixed), self: receiver && fixed(receiver.type) }
    : undefined;
  return ({ generics }) => types && { types, generics };
}

export function requireEffects(
  { solver, isAwaited, isTried, errors }: Scope,
  name: string,
  isAsync: boolean,
  throws: boolean,
  thrown?: Type,
): void {
  if (throws) errors?.seen.push(thrown);
  if (isAsync && !isAwaited)
    solver.fail(() => `"${name}" is async, so it needs "await", in async code.`, 'certain');
  if (throws && !isTried) solver.fail(() => `"${name}" can throw, so it needs "try".`, 'certain');
}

export function propertyExpr(
  candidates: Found<Property>[],
  base: Expr | undefined,
  scope: Scope,
): Expr {
  const { solver } = scope;
  const { member: property, bindings } = choose(candidates, scope);
  const { getter, name } = property;
  requireEffects(scope, name, getter?.node.isAsync ?? false, getter?.node.throws ?? false);
  const isOnValue = base !== undefined && !isReference(scope, base.type);
  const basePlace =
    isOnValue && (property.isLazy || getter?.isMutating) ? requirePlace(solver, base) : undefined;
  const isSteady = property.isStored && !property.isMutable;
  const hops = getter?.node.isAsync || (scope.isAwaited && !isSteady && isolationOf(property));
  const isExact = base?.role === 'super' || !property.isDynamic;
  const target = ({ vm }: Activation, self: Value): Property =>
    isExact ? property : select(vm, property, self);

  function emit(): (frame: Activation) => Result {
    const caller = callerOf(property, base);
    const get = (self: Value, frame: Activation): Result => {
      const own = target(frame, self);
      const given = own.isStored ? undefined : caller(frame);
      return asDeclared(property, own, getProperty(frame.vm, own, self, given));
    };
    if (basePlace)
      return settled(
        withValue(basePlace(), (place, frame) =>
          (place as Place).modify(frame.vm, (ref) => get(ref, frame)),
        ),
      );
    const self = base?.emit() ?? NOTHING;
    if (!hops && !base) return (frame) => get(undefined, frame);
    const operand = new Operand(self);
    if (!hops)
      return tidy((frame) => {
        const mark = frame.stack.length;
        const value = operand.in(frame);
        return settling(isRun(value) ? after(value, get, frame) : get(value, frame), frame, mark);
      });
    return settled(
      withValue(self, (value, frame) =>
        awaiting(frame, executorOf(frame.vm, target(frame, value), value), () =>
          andThen(get(value, frame), (result) => hold(frame.stack, result)),
        ),
      ),
    );
  }

  const isDirect = bypassesObservers(property, base, scope);
  const isSettable = getter
    ? property.setter !== undefined
    : property.isMutable || isDirect || isSetLater(property);
  const needsPlace = isOnValue && property.setter?.isMutating !== false;
  function place(): (frame: Activation) => Result {
    const caller = callerOf(property, base);
    const at = (self: Value, frame: Activation): Place =>
      placeOf(frame.vm, target(frame, self), self, caller(frame), isDirect);
    if (!needsPlace) return withValue(base?.emit() ?? NOTHING, at);
    return withValue(
      base.place!(),
      (whole, frame) => new PartPlace(whole as Place, (ref) => at(ref, frame)),
    );
  }
  const isFixedByBase = isSettable && needsPlace && !base.place;
  return {
    type: solver.instantiate(property.type, bindings),
    name: isFixedByBase ? base.name : name,
    isImplicitlyUnwrapped: property.isImplicitlyUnwrapped,
    emit,
    place: isSettable && !isFixedByBase ? place : undefined,
  };
}

/** As `let x: Int` at the top level is. */
function isSetLater({ isScripted, node }: Property): boolean {
  return isScripted && !node.value && node.type !== undefined;
}

function choose(candidates: Found<Property>[], scope: Scope): Found<Property> {
  const rank = ({ member, depth }: Found): number =>
    depth - conditionsOn(member) / 100 - (member.home.isProgram ? 0.5 : 0);
  let failure: Mismatch | undefined;
  for (const found of candidates.toSorted((a, b) => rank(a) - rank(b))) {
    const result = scope.solver.attempt(() => requireHome(scope, found.member, found.bindings));
    if (!(result instanceof Mismatch)) return found;
    failure ??= result;
  }
  throw failure!;
}

/** In its own type's initialiser, and in its own observer, a property is plain storage. */
function bypassesObservers(
  property: Property,
  base: Expr | undefined,
  { layout, isDeferred }: Scope,
): boolean {
  const func: Func | undefined = layout.func;
  if (!func || isDeferred) return false;
  const isOwn = !base || base.role === 'self' || property.isStatic;
  if (func === property.willSet || func === property.didSet) return isOwn;
  const isInit =
    (func.name === 'init' && !func.modifiers.has('convenience')) || func.name === 'deinit';
  return isInit && base?.role === 'self' && func.owner === property.owner;
}
