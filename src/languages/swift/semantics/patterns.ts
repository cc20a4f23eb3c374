import { andThen, MISSING, type Result, type Value } from '../../interpreter/result.ts';
import { cast } from '../runtime/casts.ts';
import { each } from '../runtime/control.ts';
import { reify } from '../runtime/generics.ts';
import { hold } from '../runtime/memory.ts';
import type { Activation, Code } from '../runtime/routine.ts';
import { EnumValue, Some, Tuple } from '../runtime/values.ts';
import { binaryNode, isWildcard } from '../syntax/build.ts';
import type { Argument, Expression, MemberNode } from '../syntax/tree.ts';
import type { Member } from '../types/declarations.ts';
import { bindingsOf } from '../types/relations.ts';
import { Mismatch } from '../types/solver.ts';
import {
  fixed,
  infoOf,
  isExistential,
  resolve,
  typeText,
  wrappedOf,
  type NominalType,
  type Type,
} from '../types/types.ts';
import { checkedNode } from './expr.ts';
import { check, checkAs } from './expressions.ts';
import { bind, localExpr } from './locals.ts';
import { newLocal, withEntry, typeIn, type Local, type Scope } from './scope.ts';

/** Gives whether the value matches. It binds the pattern's variables as it goes. */
export type Matcher = (frame: Activation, value: Value) => Result;

export interface Pattern {
  emit(): Matcher;
}

/** Collects the variables of one pattern, or of several that share a body. */
export class Binder {
  readonly locals: Local[] = [];
  readonly #outer: Scope;

  constructor(outer: Scope) {
    this.#outer = outer;
  }

  /** The scope in which the pattern has matched. */
  get scope(): Scope {
    return this.locals.reduce(withEntry, this.#outer);
  }

  declare(name: string, type: Type, isMutable: boolean): Pattern {
    let local = this.locals.find((one) => one.name === name);
    if (!local)
      this.locals.push(
        (local = newLocal(this.#outer.layout, name, type, { kind: isMutable ? 'box' : 'value' })),
      );
    this.#outer.solver.freeze(type);
    return { emit: () => (frame, value) => (bind(local, frame, value), true) };
  }
}

interface Within {
  scope: Scope;
  binder: Pick<Binder, 'declare'>;
  /** Set inside `let` or `var`, where a name is a new variable. */
  isMutable?: boolean;
}

const ANYTHING: Pattern = { emit: () => () => true };

export function checkPattern(node: Expression, type: Type, within: Within): Pattern {
  const { scope, binder, isMutable } = within;
  const { solver } = scope;
  solver.line = node.line;
  if (isWildcard(node)) return ANYTHING;
  switch (node.kind) {
    case 'binding':
      return checkPattern(node.pattern, type, { ...within, isMutable: node.isMutable });
    case 'name':
      return isMutable === undefined
        ? checkValue(node, type, scope)
        : binder.declare(node.name, type, isMutable);
    case 'tuple':
      return checkTuple(node.items, type, within);
    case 'nil':
      return { emit: () => (_, value) => value === null };
    case 'chain':
      if (node.rest.kind !== 'link') break;
      return inside(type, scope, (inner) => checkPattern(node.base, inner, within));
    case 'is':
    case 'as': {
      const target = typeIn(scope, node.type);
      const inner = checkPattern(node.value, target, within);
      return {
        emit() {
          const [match, wanted] = [inner.emit(), fixed(target)];
          return (frame, value) => {
            const result = cast(frame.vm, value, reify(wanted, frame.generics));
            return result !== MISSING && match(frame, hold(frame.stack, result));
          };
        },
      };
    }
    case 'member':
      return checkCase(node, undefined, type, within) ?? checkValue(node, type, scope);
    case 'call':
      if (node.callee.kind !== 'member') break;
      return checkCase(node.callee, node.args, type, within) ?? checkValue(node, type, scope);
  }
  return checkValue(node, type, scope);
}

/** Matches an optional that is not nil. */
export function inside(
  type: Type,
  { solver }: Scope,
  checkInner: (inner: Type) => Pattern,
): Pattern {
  const inner =
    wrappedOf(solver.force(type)) ?? solver.fail(() => `${typeText(type)} is not an optional.`);
  const pattern = checkInner(inner);
  return {
    emit() {
      const match = pattern.emit();
      return (frame, value) => value instanceof Some && match(frame, value.value);
    },
  };
}

/** Matches what `match` does, if `condition` then holds. */
export function provided(match: Matcher, condition: Code | undefined): Matcher {
  if (!condition) return match;
  return (frame, value) => andThen(match(frame, value), (matches) => matches && condition(frame));
}

function all(patterns: Pattern[]): (frame: Activation, values: Value[]) => Result {
  const matchers = patterns.map((pattern) => pattern.emit());
  return (frame, values) =>
    andThen(
      each(matchers, (match, i) =>
        andThen(match(frame, values[i]), (matches) => (matches ? undefined : false)),
      ),
      (outcome) => outcome !== false,
    );
}

function checkTuple(items: Argument[], given: Type, within: Within): Pattern {
  const { solver } = within.scope;
  if (items.length === 1) return checkPattern(items[0]!.value, given, within);
  const type = solver.force(given);
  if (wrappedOf(type))
    return inside(type, within.scope, (inner) => checkTuple(items, inner, within));
  if (type.kind !== 'tuple' || type.items.length !== items.length)
    return solver.fail(() => `A pattern of ${items.length} parts does not fit ${typeText(type)}.`);
  const patterns = items.map(({ value }, i) => checkPattern(value, type.items[i]!, within));
  return {
    emit() {
      const match = all(patterns);
      return (frame, value) => match(frame, (value as Tuple | undefined)?.slots ?? []);
    },
  };
}

function caseNamed(type: Type, name: string): Member | undefined {
  return infoOf(type)
    ?.members.get(name)
    ?.find(({ enumCase }) => enumCase);
}

function checkCase(
  node: MemberNode,
  args: Argument[] | undefined,
  given: Type,
  within: Within,
): Pattern | undefined {
  const { scope } = within;
  const { solver } = scope;
  const subject = solver.force(given);
  const base = node.base && solver.attempt(() => resolve(check(node.base!, scope).type));
  if (base instanceof Mismatch || (base && base.kind !== 'meta')) return undefined;
  const type = resolve(base?.of ?? subject) as NominalType;
  const member = caseNamed(type, node.name);
  if (wrappedOf(subject) && (!member || !wrappedOf(type))) {
    const isCase =
      member ?? caseNamed(wrappedOf(subject)!, node.name) ?? wrappedOf(wrappedOf(subject));
    return (
      isCase &&
      inside(
        subject,
        scope,
        (inner) => checkCase(node, args, inner, within) ?? checkValue(node, inner, scope),
      )
    );
  }
  if (!member) return undefined;
  if (!isExistential(subject) && subject.kind === 'nominal') solver.unify(type, subject);
  if (wrappedOf(type))
    return node.name === 'none'
      ? { emit: () => (_, value) => value === null }
      : inside(type, scope, (inner) => (args ? checkTuple(args, inner, within) : ANYTHING));

  const { enumCase } = member;
  const types =
    member.kind === 'function'
      ? member.signature.parameters.map((one) => solver.instantiate(one.type, bindingsOf(type)))
      : [];
  const isWhole = types.length !== 1;
  const payload: Type = isWhole
    ? { kind: 'tuple', items: types, labels: enumCase!.labels }
    : types[0]!;
  const inner = args ? checkTuple(args, payload, within) : ANYTHING;
  return {
    emit() {
      const match = inner.emit();
      return (frame, value) =>
        value instanceof EnumValue &&
        value.enumCase === enumCase &&
        (!args ||
          match(frame, isWhole ? new Tuple(value.slots.slice(), enumCase.labels) : value.slots[0]));
    },
  };
}

/** An expression matches by `~=`. */
function checkValue(node: Expression, type: Type, scope: Scope): Pattern {
  const { solver, layout } = scope;
  const subject = newLocal(layout, 'subject', type);
  const test = checkAs(
    binaryNode(node, '~=', checkedNode(localExpr(subject, scope), node.line)),
    scope,
    solver.world.type('Bool'),
  );
  return {
    emit() {
      const code = test.emit();
      return (frame, value) => ((frame.slots[subject.slot] = value), code(frame));
    },
  };
}
