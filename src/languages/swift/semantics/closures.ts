import { withValues } from '../../interpreter/operands.ts';
import { weaken } from '../runtime/properties.ts';
import type { Code } from '../runtime/routine.ts';
import { Closure } from '../runtime/values.ts';
import type { Capture, ClosureNode, Expression } from '../syntax/tree.ts';
import type { Isolation } from '../types/isolation.ts';
import { globalActorIn } from '../types/resolve-type.ts';
import {
  fixed,
  isExistential,
  isOpen,
  isVoid,
  resolve,
  unwrapped,
  VOID,
  wrappedOf,
  type FunctionType,
  type Type,
} from '../types/types.ts';
import { convert } from './conversions.ts';
import { deferred, settled, type Expr } from './expr.ts';
import { check } from './expressions.ts';
import { checkBody, routineOf } from './functions.ts';
import { capturesOf } from './locals.ts';
import {
  innerScope,
  Layout,
  newLocal,
  withEntry,
  typeIn,
  type Local,
  type Scope,
} from './scope.ts';

function arityOf({ parameters, effects }: ClosureNode): number {
  return parameters?.length ?? effects.anonymous;
}

/** What a closure can be given. Several parameters, or none, can stand for one tuple. */
function parametersFor(
  node: ClosureNode,
  wanted: FunctionType,
  { solver }: Scope,
): FunctionType['parameters'] {
  const arity = arityOf(node);
  if (wanted.parameters.length === arity) return wanted.parameters;
  const only = wanted.parameters.length === 1 ? wanted.parameters[0]!.type : undefined;
  if (only && isOpen(only))
    solver.unify(only, {
      kind: 'tuple',
      items: Array.from({ length: arity }, solver.fresh),
      labels: [],
    });
  const tuple = only && resolve(only);
  if (tuple?.kind !== 'tuple' || tuple.items.length !== arity)
    return solver.fail(
      () => `This closure takes ${arity} arguments, and is given ${wanted.parameters.length}.`,
    );
  solver.cost += 1;
  return tuple.items.map((type) => ({ type }));
}

/** Checks what can be seen of a closure without looking inside it. */
export function requireShape(node: Expression, type: Type, scope: Scope): void {
  const { solver } = scope;
  const wanted = unwrapped(type);
  if (wanted.kind !== 'function') {
    if (!isOpen(wanted) && !isExistential(wanted))
      solver.fail(() => 'A closure does not fit here.');
    return void (solver.cost += 3);
  }
  if (node.kind !== 'closure') return void (solver.cost += 1);
  const { isAsync, throws } = node.effects;
  parametersFor(node, wanted, scope);
  if (isAsync && !wanted.isAsync)
    solver.fail(() => 'This closure awaits, but it is not allowed to.');
  if (throws && !wanted.throws)
    solver.fail(() => 'This closure can throw, but it is not allowed to.');
  if (isAsync !== wanted.isAsync) solver.cost += 1;
  if (throws !== wanted.throws) solver.cost += 0.125;
}

export function checkClosure(node: ClosureNode, scope: Scope, hint?: Type): Expr {
  const { solver, context } = scope;
  const given = hint && unwrapped(hint);
  const wanted = given?.kind === 'function' ? given : undefined;
  const inferred = wanted && parametersFor(node, wanted, scope);
  const parameters = Array.from({ length: arityOf(node) }, (_, i) => {
    const { type, isInout } = node.parameters?.[i] ?? {};
    if (!type) return inferred?.[i] ?? { type: solver.fresh() };
    const declared = typeIn(scope, type);
    if (inferred) solver.coerce(inferred[i]!.type, declared);
    return { type: declared, isInout };
  });
  const result = node.result ? typeIn(scope, node.result) : (wanted?.result ?? solver.fresh());
  if (node.result && wanted) solver.coerce(result, wanted.result);
  const { modifiers, effects } = node;
  const type: FunctionType = {
    kind: 'function',
    parameters,
    result,
    isAsync: effects.isAsync || (wanted?.isAsync ?? false),
    // A `try` may turn out to cover nothing that throws.
    throws: effects.throws && (wanted?.throws ?? true),
    isSendable: modifiers.has('@Sendable') || wanted?.isSendable,
    actor: globalActorIn(modifiers, context) ?? wanted?.actor,
  };
  solver.propagate();
  const isReady = (): boolean =>
    parameters.every(({ type: one }, i) => node.parameters?.[i]?.name === '_' || !isUnknown(one));
  const checkNow = (): Expr => checkInside(node, type, scope);
  return isReady() ? checkNow() : deferred(solver, type, checkNow, { isReady, rank: 2 });
}

function isUnknown(type: Type): boolean {
  const at = resolve(type);
  return at.kind === 'variable' && !at.literal;
}

function checkCapture({ name, strength, value }: Capture, scope: Scope): [Local, Expr] {
  const { solver, layout } = scope;
  const given = check(value, scope);
  const isWrapped = strength === 'weak' && !wrappedOf(given.type);
  const expr = isWrapped
    ? convert(solver, given, solver.world.type('Optional', given.type))
    : given;
  solver.freeze(expr.type);
  const isSelf = name === 'self' && given.role === 'self' && strength === 'strong';
  return [newLocal(layout, name, expr.type, { strength, isSelf }), expr];
}

function isolationFor({ actor, isSendable }: FunctionType, outer: Layout): Isolation {
  return actor ?? (isSendable ? undefined : outer.isolation);
}

function checkInside(node: ClosureNode, type: FunctionType, outer: Scope): Expr {
  const { solver } = outer;
  const captures = node.captures.map((capture) => checkCapture(capture, outer));
  const layout = new Layout(outer.layout, undefined, outer.layout.isProgram);
  Object.assign(layout, {
    result: type.result,
    isAsync: type.isAsync,
    isolation: isolationFor(type, outer.layout),
  });
  outer.layout.uses.add(layout);
  let scope = innerScope(outer, layout);
  if (node.modifiers.has('@autoclosure'))
    scope = {
      ...scope,
      isTried: outer.isTried,
      isAwaited: outer.isAwaited && type.isAsync,
      link: outer.link,
    };
  for (const [local] of captures) scope = withEntry(scope, local);
  for (const [i, { type: own, isInout }] of type.parameters.entries()) {
    solver.freeze(own);
    scope = withEntry(
      scope,
      newLocal(layout, node.parameters?.[i]?.name ?? `$${i}`, own, {
        kind: isInout ? 'ref' : 'value',
      }),
    );
  }
  const isEmpty = node.body.length !== 1 && !node.effects.returnsValue;
  const ends = node.body.at(-1)?.kind !== 'throw';
  if (isEmpty && ends && !isVoid(type.result) && isUnknown(type.result))
    solver.unify(type.result, VOID);
  const body = checkBody(node.body, scope, node.line);

  function emit(): Code {
    const routine = routineOf(layout, body.emit(), {
      line: node.line,
      throws: node.effects.throws,
    });
    routine.type = fixed(type);
    const take = capturesOf(layout, outer.layout);
    const make: Code = (frame) => new Closure(routine, take(frame), frame.generics);
    if (captures.length === 0) return make;
    const codes = captures.map(([, expr]) => expr.emit());
    return settled(
      withValues(codes, (values, frame) => {
        for (const [i, [{ slot, strength }]] of captures.entries())
          frame.slots[slot] = weaken(values[i], strength);
        return make(frame);
      }),
    );
  }
  return { type, emit };
}
