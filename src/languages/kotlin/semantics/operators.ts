/** Compiles operators. Those on numbers and strings are built in, and the rest are calls. */

import { compile } from '../../interpreter/evaluator.ts';
import { Instance, type Frame } from '../../interpreter/frame.ts';
import { withBoth, withValue } from '../../interpreter/operands.ts';
import { andThen, type Code, type Result, type Value } from '../../interpreter/result.ts';
import type { Scope } from '../../interpreter/scope.ts';
import type { Call, Node, Operation, Update } from '../../interpreter/tree.ts';
import { call } from '../syntax/lowering.ts';
import {
  calculate,
  Char,
  compareNumbers,
  Double,
  Float,
  isIntegral,
  isNumeric,
  Narrow,
  toDouble,
  type Numeric,
} from '../values/numbers.ts';
import { CallSite } from './call-site.ts';
import { isVariable, localsNamed } from './candidates.ts';
import { staticMatch, typeOf } from './inference.ts';
import { assignabilityOf } from './names.ts';
import { isBuiltIn } from './types.ts';
import { compare, equals, textOf } from './universal.ts';
import { isAssignable } from './variables.ts';
import type { Vm } from './vm.ts';

type Binary = (frame: Frame, a: Value, b: Value) => Result;

const BINARY: Record<string, string> = {
  '+': 'plus',
  '-': 'minus',
  '*': 'times',
  '/': 'div',
  '%': 'rem',
};
const UNARY: Record<string, string> = {
  '+': 'unaryPlus',
  '-': 'unaryMinus',
  '!': 'not',
  '++': 'inc',
  '--': 'dec',
};
const ORDERS: Record<string, (a: number, b: number) => boolean> = {
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
};
const calls = new WeakMap<Operation, Call>();

/** The call that an operator stands for. */
export function callOf(node: Operation): Call {
  const { operator, operands, line, scope } = node;
  const name = operands.length === 1 ? UNARY[operator]! : (BINARY[operator] ?? 'compareTo');
  if (!calls.has(node))
    calls.set(node, { ...call(operands[0], name, line, ...operands.slice(1)), scope });
  return calls.get(node)!;
}

export function compileOperation(node: Operation, scope: Scope): Code {
  const { operator, line } = node;
  const [left, right] = node.operands.map((one) => compile(one, scope)) as [Code, Code?];
  if (operator === '?:')
    return withValue(left, (value, frame) => (value === null ? right!(frame) : value));
  if (operator === '!!') {
    const site = scope.siteAt(line);
    return withValue(left, (value, frame) => {
      if (value !== null) return value;
      if (site) frame.machine.recorder.reach(site);
      throw (frame.machine as Vm).error('NullPointerException', null);
    });
  }
  if (!right) {
    const site = new CallSite(callOf(node), scope);
    return withValue(left, (value, frame) => unary(operator, value) ?? site.call(frame, value, []));
  }
  const apply =
    operator in BINARY
      ? arithmetic(operator, callOf(node), scope)
      : operator in ORDERS
        ? ordering(node, scope)
        : equality(node, scope);
  return withBoth(left, right, apply);
}

export function unary(operator: string, value: Value): Value {
  if (typeof value === 'boolean') return operator === '!' ? !value : undefined;
  const by = operator === '++' ? 1 : -1;
  if (value instanceof Char && operator.length > 1) return Char.of(value.code + by);
  if (!isNumeric(value) || operator === '!') return undefined;
  if (value instanceof Narrow && operator.length > 1)
    return new Narrow(value.value + by, value.bits);
  return operator.length > 1
    ? calculate('+', value, by)
    : calculate('*', value, operator === '-' ? -1 : 1);
}

/** The result of a built-in arithmetic operator, or undefined if it is not one for these values. */
export function builtInArithmetic(vm: Vm, operator: string, a: Value, b: Value): Value {
  if (isNumeric(a) && isNumeric(b)) {
    const result = calculate(operator, a, b);
    if (result === undefined) throw vm.error('ArithmeticException', '/ by zero');
    return result;
  }
  if (
    operator === '+' &&
    (typeof a === 'string' || a === null || (a instanceof Char && typeof b === 'string'))
  ) {
    return textOf(vm, a) + textOf(vm, b);
  }
  if (!(a instanceof Char) || (operator !== '+' && operator !== '-')) return undefined;
  if (typeof b === 'number') return Char.of(a.code + (operator === '+' ? b : -b));
  return b instanceof Char && operator === '-' ? a.code - b.code : undefined;
}

function arithmetic(operator: string, node: Call, scope: Scope): Binary {
  const site = new CallSite(node, scope);
  const general: Binary = (frame, a, b) =>
    builtInArithmetic(frame.machine as Vm, operator, a, b) ?? site.call(frame, a, [b]);
  if (operator !== '+' && operator !== '-') return general;
  const sign = operator === '+' ? 1 : -1;
  return (frame, a, b) =>
    typeof a === 'number' && typeof b === 'number' ? (a + sign * b) | 0 : general(frame, a, b);
}

function ordering(node: Operation, scope: Scope): Binary {
  const [holds, site] = [ORDERS[node.operator]!, new CallSite(callOf(node), scope)];
  return (frame, a, b) => {
    if (typeof a === 'number' && typeof b === 'number') return holds(a, b);
    if (isIntegral(a) && isIntegral(b)) return holds(compareNumbers(a, b), 0);
    if (isNumeric(a) && isNumeric(b)) return holds(asReal(a, b), asReal(b, a));
    if (!(a instanceof Instance) && a !== null && typeof a === typeof b)
      return holds(compare(frame.machine as Vm, a, b), 0);
    return andThen(site.call(frame, a, [b]), (order) => holds(order as number, 0));
  };
}

/** `value` in the type that it is compared with `other` in. */
function asReal(value: Numeric, other: Numeric): number {
  return other instanceof Float && isIntegral(value)
    ? Math.fround(toDouble(value))
    : toDouble(value);
}

function equality({ operator, operands }: Operation, { isProgram }: Scope): Binary {
  // Where the static types are wider, the boxes are compared: NaN is itself, and 0.0 is not -0.0.
  const isBoxed = (): boolean =>
    !isProgram ||
    operands
      .map(typeOf)
      .some((type) => type && !isBuiltIn(type, 'Double') && !isBuiltIn(type, 'Float'));
  const [wanted, isIdentity] = [operator.startsWith('='), operator.length === 3];
  return (frame, a, b) => {
    const isReal =
      (a instanceof Double && b instanceof Double) || (a instanceof Float && b instanceof Float);
    if (isReal) {
      const isSame = a.value === b.value;
      return (isSame !== Object.is(a.value, b.value) && isBoxed() ? !isSame : isSame) === wanted;
    }
    if (isIdentity || a === null || b === null) return (a === b) === wanted;
    if (!(a instanceof Instance)) return equals(frame.machine as Vm, a, b) === wanted;
    return andThen((frame.machine as Vm).send(a, 'equals', b), (answer) => answer === wanted);
  };
}

/** `a += b` calls `plusAssign` if the static type has one, and otherwise assigns `a + b`. */
export function compileUpdate(node: Update, scope: Scope): Code {
  const { operator, read, value, line } = node;
  const [left, right] = [compile(read, scope), compile(value, scope)];
  const callNamed = (name: string): Call => ({ ...call(read, name, line, value), scope });
  const inPlace = callNamed(`${BINARY[operator]!}Assign`);
  const [site, combine] = [
    new CallSite(inPlace, scope),
    arithmetic(operator, callNamed(BINARY[operator]!), scope),
  ];
  const [inside, { index }] = scope.withVariable(node.result, { kind: 'typed' });
  const write = node.write && !isLocalVal(read, scope) ? compile(node.write, inside) : undefined;
  const canAssign = write ? assignabilityOf(read, scope) : () => false;

  function isInPlace(frame: Frame, a: Value, b: Value): boolean {
    if (!(a instanceof Instance) || !site.applies(frame, a, [b])) return false;
    if (!canAssign(frame) || a.info.scope.isProgram || !scope.isProgram) return true;
    if (typeOf(read)) return staticMatch(inPlace) !== undefined;
    return frame.machine.refuse(
      `Whether ${operator}= changes this collection or makes a new one depends on a type that only ` +
        'the compiler could infer. Declare the type of the variable.',
    );
  }
  return withBoth(left, right, (frame, a, b) => {
    if (isInPlace(frame, a, b)) return andThen(site.call(frame, a, [b]), () => undefined);
    if (!write)
      return frame.machine.stop(
        'compile-error',
        `This is a val, so ${operator}= cannot change it.`,
      );
    return andThen(combine(frame, a, b), (result) => {
      frame.slots[index] = result;
      return write(frame);
    });
  });
}

function isLocalVal(node: Node, scope: Scope): boolean {
  const variable =
    node.kind === 'name' ? localsNamed(node.name, scope).find(isVariable) : undefined;
  return variable !== undefined && !isAssignable(variable);
}
