/** Operators. Those on numbers, strings and truth values are built in, and the rest are calls. */

import { withBoth, withValues } from '../../interpreter/operands.ts';
import {
  after,
  andThen,
  isRun,
  type Result,
  type Run,
  type Value,
} from '../../interpreter/result.ts';
import { COMPARISONS, operate } from '../runtime/equality.ts';
import { hold } from '../runtime/memory.ts';
import {
  arithmetic,
  isArithmetic,
  negate,
  NUMBER_KINDS,
  worksOnFloats,
} from '../runtime/numbers.ts';
import type { Place } from '../runtime/places.ts';
import type { Code } from '../runtime/routine.ts';
import { Some, type Tuple } from '../runtime/values.ts';
import type { Vm } from '../runtime/vm.ts';
import { callNode, isWildcard, nameNode, stringNode } from '../syntax/build.ts';
import type { BinaryNode, Expression } from '../syntax/tree.ts';
import { Mismatch } from '../types/solver.ts';
import { conforms } from '../types/relations.ts';
import {
  DEFAULT_TYPES,
  infoOf,
  isAbstract,
  isOpen,
  resolve,
  unwrapped,
  VOID,
  wrappedOf,
  type Type,
} from '../types/types.ts';
import type { Given } from './arguments.ts';
import { callExpr, checkCall } from './calls.ts';
import { convert, plain } from './conversions.ts';
import {
  branching,
  FALSE,
  requirePlace,
  TRUE,
  settled,
  withValue,
  typeExpr,
  type Expr,
} from './expr.ts';
import { check, checkAs, implicitRootOf } from './expressions.ts';
import { findMembers } from './members.ts';
import { globalFunctions, NO_BINDINGS, type Callee } from './names.ts';
import { checkCoalescing } from './optionals.ts';
import { chooseOverload, needsContext } from './overloads.ts';
import { entriesNamed, type Scope } from './scope.ts';
import { each } from '../runtime/control.ts';

type Operation = (vm: Vm, a: Value, b: Value) => Result;
type Family = 'integer' | 'float' | 'text' | 'generic' | 'other';

const unwrap = (value: Value): Value => (value instanceof Some ? unwrap(value.value) : value);

export function checkBinary(node: BinaryNode, scope: Scope, hint?: Type): Expr {
  const { operator, left, right, line } = node;
  const { solver } = scope;
  const bool = solver.world.type('Bool');
  if (operator === '=') return checkAssignment(left, right, scope);
  if (operator === '??') return checkCoalescing(node, scope, hint);
  if (operator === '&&' || operator === '||') {
    const [a, b] = [checkAs(left, scope, bool), checkAs(right, scope, bool)];
    const emit = (): Code => {
      const [second, first] = [b.emit(), a.emit()];
      return operator === '||' ? branching(first, TRUE, second) : branching(first, second, FALSE);
    };
    return { type: bool, emit };
  }
  if (operator === '===' || operator === '!==')
    return binary(
      bool,
      check(left, scope),
      check(right, scope),
      (_, a, b) => (unwrap(a) === unwrap(b)) === (operator === '==='),
    );
  if (/^[=!]=$/.test(operator) && (left.kind === 'nil' || right.kind === 'nil')) {
    const expr = check(left.kind === 'nil' ? right : left, scope);
    return {
      type: bool,
      emit: () =>
        settled(withValue(expr.emit(), (value) => (value === null) === (operator === '=='))),
    };
  }

  const isComparison = Object.hasOwn(COMPARISONS, operator);
  const isCompound = !isComparison && operator.endsWith('=') && isArithmetic(operator.slice(0, -1));
  const [a, b] = checkOperands(node, scope, isArithmetic(operator) ? hint : undefined);
  solver.line = line;
  const builtIn =
    a.expr &&
    b.expr &&
    (isComparison
      ? comparison(operator, a.expr, b.expr, scope)
      : calculation(operator, isCompound, a.expr, b.expr, scope));
  return builtIn ?? callOperator(operator, [a, b], scope, line, hint);
}

/** An operand that needs a type, such as `.zero`, is left for the overloads unless the other is plain. */
function checkOperands({ left, right }: BinaryNode, scope: Scope, hint?: Type): [Given, Given] {
  const { solver } = scope;
  const after = (node: Expression, other: Expr): Given => {
    const isPlain = familyOf(other.type, scope) !== 'other' || resolve(other.type).kind === 'tuple';
    if (needsContext(node) && !isPlain) return { value: node };
    const expr = solver.attempt(() => check(node, scope, isPlain ? other.type : undefined));
    if (expr instanceof Mismatch && (expr.kind !== 'unsure' || node.kind === 'binary')) throw expr;
    return expr instanceof Mismatch ? { value: node } : { value: node, expr };
  };
  const isHinted = hint !== undefined && !isOpen(hint) && unwrapped(hint).kind !== 'all';
  const fromRight = (): [Given, Given] => {
    const expr = check(right, scope);
    return [after(left, expr), { value: right, expr }];
  };
  if (implicitRootOf(left) && !isHinted && !implicitRootOf(right)) return fromRight();
  const checkLeft = (): Expr =>
    check(
      left,
      scope,
      isHinted && (needsContext(left) || left.kind === 'binary') ? unwrapped(hint) : undefined,
    );
  const expr = left.kind === 'call' ? solver.attempt(checkLeft) : checkLeft();
  if (expr instanceof Mismatch) {
    const operands = expr.kind === 'unsure' ? solver.attempt(fromRight) : expr;
    if (operands instanceof Mismatch) throw expr;
    return operands;
  }
  solver.propagate();
  return [{ value: left, expr }, after(right, expr)];
}

function familyOf(given: Type, { solver }: Scope): Family {
  const type = resolve(given);
  if (type.kind === 'variable')
    return !type.literal
      ? 'generic'
      : type.literal === 'integer' || type.literal === 'float'
        ? type.literal
        : 'text';
  if (isAbstract(type))
    return conforms(type, solver.world.builtIn('AdditiveArithmetic'), solver.assumptions)
      ? 'generic'
      : 'other';
  const name = infoOf(type)?.builtIn ?? '';
  const kind = NUMBER_KINDS.get(name);
  return kind ? (kind.bits ? 'integer' : 'float') : name === 'String' ? 'text' : 'other';
}

function binary(type: Type, a: Expr, b: Expr, operation: Operation): Expr {
  return {
    type,
    emit: () => settled(withBoth(a.emit(), b.emit(), ({ vm }, x, y) => operation(vm, x, y))),
  };
}

function comparison(operator: string, a: Expr, b: Expr, scope: Scope): Expr | undefined {
  const { solver } = scope;
  const isPlain = (type: Type): boolean =>
    /^(tuple|meta)$/.test(resolve(type).kind) ||
    /^(integer|float|text)$/.test(familyOf(type, scope));
  const isMeta = [a, b].every(({ type }) => resolve(type).kind === 'meta');
  const [x, y] = /=$/.test(operator) && !/^[<>]/.test(operator) ? [a, b] : [plain(a), plain(b)];
  const areNumbers = [x, y].every(({ type }) => familyOf(type, scope) === 'integer');
  const fits =
    isMeta ||
    (isPlain(x.type) &&
      isPlain(y.type) &&
      (solver.succeeds(() => solver.unify(x.type, y.type)) || areNumbers));
  return fits ? binary(solver.world.type('Bool'), x, y, COMPARISONS[operator]!) : undefined;
}

function calculation(
  written: string,
  isCompound: boolean,
  left: Expr,
  right: Expr,
  scope: Scope,
): Expr | undefined {
  const { solver } = scope;
  const operator = isCompound ? written.slice(0, -1) : written;
  if (!isArithmetic(operator)) return undefined;
  const [a, b] = [plain(left), plain(right)];
  const isShift = operator === '<<' || operator === '>>';
  const fits = solver.succeeds(() => {
    for (const { type } of [a, b]) solver.freeze(type);
    if (!isShift) solver.unify(a.type, b.type);
    const family = familyOf(a.type, scope);
    if (family === 'text') solver.unify(a.type, solver.world.type('String'));
    const works =
      family === 'text'
        ? operator === '+'
        : family === 'float'
          ? worksOnFloats(operator)
          : family !== 'other';
    if (!works || familyOf(b.type, scope) === 'other') solver.fail(() => '');
  });
  if (!fits) return undefined;
  const compute = arithmetic(operator);
  const operation: Operation = (vm, x, y) => compute(vm, x, y) ?? operate(vm, operator, x, y);
  if (!isCompound) return binary(a.type, a, b, operation);
  const place = requirePlace(solver, a);
  const emit = (): Code =>
    withBoth(
      place(),
      b.emit(),
      ({ vm }, target, value) =>
        (target as Place).modify(vm, (ref) =>
          andThen(operation(vm, ref.value, value), (sum) => void ref.set(vm, sum)),
        ) as Result,
    );
  return { type: VOID, emit };
}

function ownersOf(given: Type, scope: Scope): Type[] {
  const type = resolve(given);
  if (type.kind === 'variable' && type.literal)
    return [scope.solver.world.type(DEFAULT_TYPES[type.literal])];
  const inner = wrappedOf(type);
  return [type, ...(inner ? ownersOf(inner, scope) : [])];
}

/** Its candidates are the global ones, and the static members of its operands' types. */
function callOperator(
  name: string,
  args: Given[],
  scope: Scope,
  line: number,
  hint?: Type,
  fixity?: string,
): Expr {
  const types = [...args.flatMap(({ expr }) => expr?.type ?? []), ...(hint ? [hint] : [])].flatMap(
    (type) => ownersOf(type, scope),
  );
  const members = types.flatMap((type) =>
    findMembers(type, name, scope).flatMap(({ member: func, bindings, depth }): Callee[] =>
      func.kind === 'function' && !(func.isRequirement && !func.home.isProgram && infoOf(type))
        ? [{ func, bindings, depth, level: 0, receiver: typeExpr(type) }]
        : [],
    ),
  );
  const locals = entriesNamed(scope, name).flatMap((entry) =>
    entry.kind === 'function' ? { ...entry, bindings: NO_BINDINGS, level: 0, depth: 0 } : [],
  );
  const callees = [...members, ...locals, ...globalFunctions(name, scope)].filter(
    ({ func }, i, all) =>
      (!fixity || func.modifiers.has(fixity)) && all.findIndex((one) => one.func === func) === i,
  );
  if (callees.length === 0)
    return scope.solver.fail(() => `"${name}" is not supported for these types.`);
  return callExpr(
    chooseOverload(callees, { name, args, line, isOperator: true }, scope, hint),
    line,
    scope,
  );
}

export function checkUnary(
  node: Extract<Expression, { operator: string; value: unknown }>,
  scope: Scope,
  hint?: Type,
): Expr {
  const { kind, operator, value, line } = node;
  const { solver } = scope;
  if (operator === '#selector') return checkSelector(value, scope);
  if (kind === 'prefix' && operator === '!') {
    const expr = checkAs(value, scope, solver.world.type('Bool'));
    return { type: expr.type, emit: () => withValue(expr.emit(), (truth) => !truth) };
  }
  const expr = plain(check(value, scope, operator === '-' ? hint : undefined));
  const isNumber = /^(integer|float|generic)$/.test(familyOf(expr.type, scope));
  if (kind === 'prefix' && isNumber && operator === '+') return { ...expr, place: undefined };
  if (kind === 'prefix' && isNumber && operator === '-')
    return {
      type: expr.type,
      emit: () => withValue(expr.emit(), (number, { vm }) => negate(vm, number)),
    };
  return callOperator(operator, [{ value, expr }], scope, line, hint, kind);
}

/** A selector is the name of a method, which is looked up in its target when it is sent. */
function checkSelector(method: Expression, scope: Scope): Expr {
  const { line } = method;
  if (method.kind !== 'name' && method.kind !== 'member')
    return scope.solver.fail(() => '#selector needs a method.', 'certain');
  return checkCall(
    callNode(nameNode('Selector', line), { value: stringNode(method.name, line) }),
    scope,
  );
}

function checkAssignment(left: Expression, right: Expression, scope: Scope): Expr {
  const { solver } = scope;
  const target = checkTarget(left, scope);
  const value = isWildcard(left)
    ? check(right, scope)
    : convert(solver, check(right, scope, target.type), target.type);
  return {
    type: VOID,
    emit: () =>
      withBoth(target.emit(), value.emit(), ({ vm, stack }, place, given) => {
        if (target.name && scope.layout.isProgram) vm.name(given, target.name);
        return assign(vm, place, hold(stack, given));
      }),
  };
}

/** Its code gives a place, nothing for `_`, or a list of those for a tuple. */
function checkTarget(node: Expression, scope: Scope): Expr {
  const { solver } = scope;
  if (isWildcard(node)) return { type: solver.fresh(), emit: () => () => undefined };
  if (node.kind !== 'tuple' || node.items.length < 2) {
    const expr = check(node, scope);
    return {
      type: expr.type,
      name: node.kind === 'subscript' ? undefined : expr.name,
      emit: requirePlace(solver, expr),
    };
  }
  const parts = node.items.map(({ value }) => checkTarget(value, scope));
  const emit = (): Code =>
    withValues(
      parts.map((part) => part.emit()),
      (places) => places,
    );
  return { type: { kind: 'tuple', items: parts.map(({ type }) => type), labels: [] }, emit };
}

function assign(vm: Vm, target: Value, value: Value): Run | undefined {
  const result = Array.isArray(target)
    ? assignEach(vm, target as Value[], value as Tuple)
    : (target as Place | undefined)?.set(vm, value);
  return isRun(result) ? after(result, () => undefined) : undefined;
}

function assignEach(vm: Vm, targets: Value[], { slots }: Tuple): Result {
  return each(targets, (target, i) => assign(vm, target, slots[i]));
}
