/** `self.init(…)` and `super.init(…)`. */

import type { Value } from '../../interpreter/result.ts';
import { RETURN } from '../runtime/control.ts';
import type { Ref } from '../runtime/places.ts';
import type { Activation } from '../runtime/routine.ts';
import type { Some } from '../runtime/values.ts';
import { callNode, memberNode } from '../syntax/build.ts';
import type { CallNode, Expression, Statement } from '../syntax/tree.ts';
import type { Func } from '../types/declarations.ts';
import { wrappedOf } from '../types/types.ts';
import { released } from './blocks.ts';
import { checkedNode, withValue, typeExpr } from './expr.ts';
import { check } from './expressions.ts';
import type { Scope } from './scope.ts';
import type { Stmt } from './statements.ts';

function delegationIn(node: Expression): CallNode | undefined {
  if (/^(await|try.?)$/.test(node.kind)) return delegationIn((node as { value: Expression }).value);
  const callee = node.kind === 'call' ? node.callee : undefined;
  const base = callee?.kind === 'member' && callee.name === 'init' ? callee.base : undefined;
  return base?.kind === 'super' || (base?.kind === 'name' && base.name === 'self')
    ? (node as CallNode)
    : undefined;
}

/** A class goes on with the same instance. A value is made anew, and assigned to `self`. */
export function checkDelegation(node: Expression, scope: Scope): Stmt | undefined {
  const { func } = scope.layout;
  const call = func?.name === 'init' ? delegationIn(node) : undefined;
  if (!call) return undefined;
  const { isReference, selfType } = func!.owner!;
  const callee = isReference
    ? call.callee
    : memberNode(checkedNode(typeExpr(scope.solver.known(selfType)), call.line), 'init');
  const value = { ...call, callee };
  const expr = check(node.kind === 'try?' || node.kind === 'try!' ? { ...node, value } : value, {
    ...scope,
    isTried: true,
    isAwaited: scope.layout.isAsync,
  });
  const isFailable = wrappedOf(expr.type) !== undefined && wrappedOf(selfType) === undefined;
  const take = (made: Value, frame: Activation): Value => {
    if (isFailable && made === null) return ((frame.result = null), RETURN);
    if (!isReference)
      (frame.slots[0] as Ref).set(frame.vm, isFailable ? (made as Some).value : made);
    return undefined;
  };
  return { emit: () => released(withValue(expr.emit(), take)) };
}

/** Whether it sets its class's own properties, and does not leave that to another. */
export function isDesignated({ name, owner, node }: Func): boolean {
  return name === 'init' && owner!.isReference && !node.body!.effects.delegates;
}

/** A subclass's initialiser that calls none of its superclass's ends with `super.init()`. */
export function withImplicitSuper(func: Func): Statement[] {
  const { statements, effects } = func.node.body!;
  if (!isDesignated(func) || effects.callsSuper || !func.owner!.superclass) return statements;
  return [...statements, callNode(memberNode({ kind: 'super', line: func.line }, 'init'))];
}
