/** Optional chains, `!`, `??`, and the conditional operator. */

import { after, isRun, type Result, type Value } from '../../interpreter/result.ts';
import { hold } from '../runtime/memory.ts';
import { Ref, type Place } from '../runtime/places.ts';
import type { Activation, Code } from '../runtime/routine.ts';
import { Some } from '../runtime/values.ts';
import type { BinaryNode, Expression } from '../syntax/tree.ts';
import { Mismatch } from '../types/solver.ts';
import {
  isExistential,
  isOpen,
  isVoid,
  typeText,
  unwrapped,
  wrappedOf,
  type Type,
} from '../types/types.ts';
import { convert, forced } from './conversions.ts';
import { branching, settled, withValue, typeExpr, type Expr } from './expr.ts';
import { check, checkAs, implicitRootOf } from './expressions.ts';
import { localExpr } from './locals.ts';
import { newLocal, type Scope } from './scope.ts';

/** What `expr` wraps. */
export function requireOptional({ solver }: Scope, expr: Expr): Type {
  solver.propagate();
  if (isOpen(expr.type))
    solver.succeeds(() => solver.unify(expr.type, solver.world.type('Optional', solver.fresh())));
  const type = solver.force(expr.type);
  return wrappedOf(type) ?? solver.fail(() => `${typeText(type)} is not an optional.`);
}

/** The hint for what is about to be unwrapped. */
export function optionalHint({ solver }: Scope, hint: Type | undefined): Type | undefined {
  if (!hint || isOpen(hint) || isVoid(hint) || unwrapped(hint).kind === 'all') return undefined;
  return wrappedOf(hint) ? hint : solver.world.type('Optional', hint);
}

export function checkForce(node: Expression, scope: Scope, hint?: Type): Expr {
  const expr = check(node, scope, implicitRootOf(node) ? hint : optionalHint(scope, hint));
  requireOptional(scope, expr);
  return forced(expr, false);
}

export function checkChain(
  node: Extract<Expression, { kind: 'chain' }>,
  scope: Scope,
  hint?: Type,
): Expr {
  const { solver, layout } = scope;
  const base = check(node.base, scope);
  // As in `Int?.none`.
  if (base.role === 'type' && base.type.kind === 'meta')
    return check(
      node.rest,
      { ...scope, link: typeExpr(solver.world.type('Optional', base.type.of)) },
      hint,
    );
  const local = newLocal(layout, 'link', requireOptional(scope, base));
  const { slot } = local;
  let isChanged = false;
  // The slot has the base's value or, if the rest changes that, its `Ref`.
  const link: Expr = {
    type: local.type,
    name: base.name,
    emit: () =>
      withValue(localExpr(local, scope).emit(), (value, { stack }) =>
        value instanceof Ref ? hold(stack, value.value) : value,
      ),
    place: base.place && (() => ((isChanged = true), ({ slots }) => slots[slot])),
  };
  const rest = check(
    node.rest,
    { ...scope, link },
    wrappedOf(hint) && !isExistential(unwrapped(hint!)) ? hint : undefined,
  );
  solver.propagate();
  const isFlat = wrappedOf(rest.type) !== undefined;

  function emit(): Code {
    const code = rest.emit();
    const goOn = (frame: Activation, unwrappedBase: Value): Result => {
      frame.slots[slot] = unwrappedBase;
      const result = code(frame);
      if (isFlat) return result;
      return isRun(result) ? after(result, (value) => new Some(value)) : new Some(result);
    };
    if (!isChanged)
      return settled(
        withValue(base.emit(), (value, frame) => value && goOn(frame, (value as Some).value)),
      );
    return settled(
      withValue(base.place!(), (place, frame) =>
        (place as Place).modify(
          frame.vm,
          (ref) => ref.value && goOn(frame, new Ref(ref.own(frame.vm), 0)),
        ),
      ),
    );
  }
  return { type: isFlat ? rest.type : solver.world.type('Optional', rest.type), emit };
}

/** Converts both to one type: the one that is wanted, or the narrowest that holds them. */
function join(scope: Scope, exprs: Expr[], hint: Type | undefined): Expr[] {
  const { solver } = scope;
  const all = (type: Type): Expr[] => exprs.map((expr) => convert(solver, expr, type));
  const own = solver.fresh();
  if (!hint || isOpen(hint)) return all(own);
  const [first, second] = isExistential(unwrapped(hint)) ? [own, hint] : [hint, own];
  const result = solver.attempt(() => all(first));
  return result instanceof Mismatch ? all(second) : result;
}

export function checkTernary(
  node: Extract<Expression, { kind: 'ternary' }>,
  scope: Scope,
  hint?: Type,
): Expr {
  const condition = checkAs(node.condition, scope, scope.solver.world.type('Bool'));
  const first = check(node.then, scope, hint);
  const isHinted = hint && !isOpen(hint) && unwrapped(hint).kind !== 'all';
  const [yes, no] = join(
    scope,
    [first, check(node.otherwise, scope, isHinted ? hint : first.type)],
    hint,
  ) as [Expr, Expr];
  function emit(): Code {
    const [a, b] = [yes.emit(), no.emit()];
    return branching(condition.emit(), a, b);
  }
  return { type: yes.type, emit };
}

export function checkCoalescing({ left, right }: BinaryNode, scope: Scope, hint?: Type): Expr {
  const { solver, layout } = scope;
  const given = check(left, scope, optionalHint(scope, hint));
  solver.propagate();
  // Swift only warns of a left side that cannot be nil.
  const isPlain = !isOpen(given.type) && !wrappedOf(given.type);
  const first = isPlain ? convert(solver, given, solver.world.type('Optional', given.type)) : given;
  const local = newLocal(layout, 'left', requireOptional(scope, first));
  const isKnown = !isOpen(local.type) || !hint;
  const exprs = [localExpr(local, scope), check(right, scope, isKnown ? local.type : hint)];
  const narrow = solver.attempt(() => join(scope, exprs, undefined));
  if (narrow instanceof Mismatch && !hint) throw narrow;
  const [some, none] = (narrow instanceof Mismatch ? join(scope, exprs, hint) : narrow) as [
    Expr,
    Expr,
  ];
  function emit(): Code {
    const [a, b] = [some.emit(), none.emit()];
    return settled(
      withValue(first.emit(), (value, frame) => {
        if (value === null) return b(frame);
        frame.slots[local.slot] = (value as Some).value;
        return a(frame);
      }),
    );
  }
  return { type: some.type, emit };
}
