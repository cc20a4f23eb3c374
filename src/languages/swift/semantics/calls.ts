/** Calls of functions, initialisers and closures. */

import type { Result, Value } from '../../interpreter/result.ts';
import { awaiting, executorOfCall, queueOf } from '../runtime/executors.ts';
import { Metatype, reify, typeOf } from '../runtime/generics.ts';
import {
  asDeclared,
  enterClosure,
  invoke,
  select,
  type Activation,
  type Code,
} from '../runtime/routine.ts';
import { type Closure } from '../runtime/values.ts';
import { noteCall } from '../runtime/streams.ts';
import { NO_MODIFIERS, type CallNode, type Expression } from '../syntax/tree.ts';
import type { Func } from '../types/declarations.ts';
import { isolatedParameterOf, isolationOf } from '../types/isolation.ts';
import { resolveType } from '../types/resolve-type.ts';
import {
  argsOf,
  infoOf,
  isAbstract,
  isExistential,
  isVoid,
  typeText,
  unwrapped,
  VOID,
  type FunctionType,
  type Type,
} from '../types/types.ts';
import { NUMBER_KINDS } from '../runtime/numbers.ts';
import type { Call } from './arguments.ts';
import { plain } from './conversions.ts';
import { constant, NOTHING, requirePlace, settled, withValue, type Expr } from './expr.ts';
import { check, checkAs, checkTypeOrValue, implicitRootOf } from './expressions.ts';
import { capturesOf } from './locals.ts';
import { findMember } from './members.ts';
import { meaningOf, type Meaning } from './names.ts';
import { checkArgument, chooseOverload, fitsLabels, type Applied } from './overloads.ts';
import { argumentCodes, openingCaller, withArguments, withDefaults } from './passing.ts';
import { isReference, requireEffects } from './properties.ts';
import { siteAt, type Scope } from './scope.ts';

const INOUT = new Set(['inout']);

export function checkCall(node: CallNode, scope: Scope, hint?: Type): Expr {
  const { callee, args, line } = node;
  const isNamed = callee.kind === 'name' || callee.kind === 'member';
  if (callee.kind === 'name' && callee.name === 'type' && args[0]?.label === 'of')
    return typeOfValue(args[0].value, scope);
  const call: Call = { ...node, name: isNamed ? callee.name : 'this', line };
  if (callee.kind === 'closure' && args.length === 0) {
    const type: FunctionType = {
      kind: 'function',
      parameters: [],
      result: hint ?? scope.solver.fresh(),
      isAsync: false,
      throws: false,
    };
    return callValue(
      check(callee, scope, hint && !isExistential(hint) ? type : undefined),
      call,
      scope,
      hint,
    );
  }
  const inner = implicitRootOf(callee) && hint;
  if (!isNamed) return callValue(checkTypeOrValue(callee, scope, inner), call, scope, hint);
  const meaning = meaningOf(callee, scope, inner);
  const callees = callee.labels ? labelled(meaning, callee.labels) : meaning.callees;
  const isValue = meaning.value && !callees.some((one) => fitsLabels(one, call));
  if (!isValue) return callExpr(chooseOverload(callees, call, scope, hint), line, scope);
  const value = meaning.value!();
  const isCallable = /^(function|meta)$/.test(unwrapped(value.type).kind);
  if (callees.length > 0 && !isCallable) chooseOverload(callees, call, scope, hint);
  return callValue(value, call, scope, hint);
}

export function labelled({ callees }: Meaning, labels: (string | undefined)[]): Meaning['callees'] {
  return callees.filter(
    ({ func: { node } }) => node.parameters.map(({ label }) => label).join() === labels.join(),
  );
}

function typeOfValue(node: Expression, scope: Scope): Expr {
  const expr = check(node, scope);
  const of = scope.solver.force(expr.type);
  return {
    type: { kind: 'meta', of },
    emit: () =>
      settled(
        withValue(expr.emit(), (value, { vm, generics }) => {
          const known = reify(of, generics);
          const isExact =
            !isAbstract(known) &&
            !isExistential(of) &&
            !infoOf(known)?.isReference &&
            known.kind !== 'meta';
          return new Metatype(isExact ? known : typeOf(vm, value));
        }),
      ),
  };
}

function callValue(given: Expr, call: Call, scope: Scope, hint?: Type): Expr {
  const { solver } = scope;
  const value = plain(given);
  const type = solver.force(value.type);
  solver.line = call.line;
  if (type.kind === 'function') return callFunction(value, type, call, scope);
  const [only] = call.args;
  if (type.kind === 'meta' && isVoid(type.of) && !only) return constant(VOID, undefined);
  // `UInt8(1)` is a literal of that type, and not a conversion.
  const kind = type.kind === 'meta' && NUMBER_KINDS.get(infoOf(type.of)?.builtIn ?? '');
  const isLiteral = kind && call.args.length === 1 && !only!.label && only!.value.kind === 'number';
  if (isLiteral && (!kind.bits || /^-?[\d_]+$/.test((only!.value as { text: string }).text)))
    return checkAs(only!.value, scope, type.of);

  const name = type.kind === 'meta' ? 'init' : 'callAsFunction';
  const callees = findMember(value, { name, line: call.line }, scope)?.callees;
  const title = type.kind === 'meta' ? (infoOf(type.of)?.name ?? typeText(type.of)) : call.name;
  if (callees)
    return callExpr(
      chooseOverload(callees, { ...call, name: title }, scope, hint),
      call.line,
      scope,
    );
  if (type.kind === 'meta')
    return solver.fail(() => `No initialiser of ${title} is declared, or supported.`, 'missing');
  return solver.fail(
    () => `"${call.name}" is ${typeText(type)}, which cannot be called.`,
    'missing',
  );
}

function callFunction(value: Expr, type: FunctionType, call: Call, scope: Scope): Expr {
  const { solver, isAwaited } = scope;
  const { parameters, isAsync, actor } = type;
  const takesVoid =
    parameters.length === 1 && call.args.length === 0 && isVoid(parameters[0]!.type);
  if (parameters.length !== call.args.length && !takesVoid)
    solver.fail(
      () =>
        `"${call.name}" takes ${parameters.length} arguments, and is given ${call.args.length}.`,
    );
  const args = call.args.map((arg, i) => {
    const { type: wanted, isInout } = parameters[i]!;
    return checkArgument(arg, { modifiers: isInout ? INOUT : NO_MODIFIERS }, wanted, call, scope);
  });
  requireEffects(scope, call.name, isAsync, type.throws);
  const lent = parameters.flatMap(({ isInout }, i) => (isInout ? i + 1 : []));
  const run = ({ vm }: Activation, slots: Value[]): Result => {
    const closure = slots[0] as Closure;
    slots[0] = undefined;
    return enterClosure(vm, closure, slots);
  };
  const hopping = (frame: Activation, slots: Value[]): Result =>
    awaiting(frame, actor && queueOf(frame.vm, actor), () => run(frame, slots));
  return {
    type: type.result,
    emit: () =>
      withArguments(
        [value, ...args].map((one) => one.emit()),
        lent,
        isAsync || (actor && isAwaited) ? hopping : run,
      ),
  };
}

export function callExpr(applied: Applied, line: number, scope: Scope): Expr {
  const { solver, layout, isAwaited } = scope;
  const { func, receiver, layout: own } = applied.callee;
  const { isAsync, throws, rethrows, result } = func.node;
  solver.line = line;
  const thrown = func.node.thrown && resolveType(func.node.thrown, func.context);
  const isTyped = thrown !== undefined && infoOf(thrown) !== undefined;
  const mayNotThrow = rethrows || (thrown && (!isTyped || argsOf(thrown, 'Never')));
  requireEffects(
    scope,
    func.name,
    isAsync,
    throws && !mayNotThrow && !func.isRequirement,
    isTyped ? thrown : undefined,
  );
  if (own) layout.uses.add(own);
  const isLent =
    func.isMutating && (receiver!.place !== undefined || !isReference(scope, receiver!.type));
  const self = isLent ? requirePlace(solver, receiver!) : () => receiver?.emit() ?? NOTHING;
  const isDirect =
    receiver?.role === 'super' ||
    (receiver?.role === 'type' && func.name === 'init' && !func.isRequirement);

  function emit(): Code {
    const [caller, captures] = [openingCaller(applied), own && capturesOf(own, layout)];
    const site = line === scope.line ? undefined : siteAt(scope, line);
    const hops =
      isAsync ||
      (isAwaited &&
        (isolationOf(func) !== undefined || isolatedParameterOf(func) >= 0 || func.isRequirement));
    const start = (frame: Activation, target: Func, slots: Value[]): Result =>
      invoke(frame.vm, target, slots, caller(frame, slots), captures?.(frame));
    const hopping: typeof start = (frame, target, slots) => {
      const executor = target.node.isAsync ? undefined : executorOfCall(frame.vm, target, slots);
      return awaiting(frame, executor, () => start(frame, target, slots));
    };
    const direct = (frame: Activation, slots: Value[]): Result => {
      const { vm } = frame;
      if (site) vm.recorder.reach(site);
      const target = isDirect ? func : select(vm, func, slots[0]);
      const outcome = hops ? hopping(frame, target, slots) : start(frame, target, slots);
      return asDeclared(func, target, outcome);
    };
    const run =
      layout.isProgram && !(func.owner ?? func.home).isProgram
        ? noteCall(func, applied.result, line, direct)
        : direct;
    const lent = func.node.parameters.flatMap(({ modifiers }, i) =>
      modifiers.has('inout') ? i + 1 : [],
    );
    return withArguments(
      [self(), ...argumentCodes(applied, line, scope)],
      isLent ? [0, ...lent] : lent,
      withDefaults(applied, run),
    );
  }
  return {
    type: applied.result,
    emit,
    isImplicitlyUnwrapped: result?.kind === 'named' && result.isImplicitlyUnwrapped,
  };
}
