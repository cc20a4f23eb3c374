/** The body of a function or a closure, and what happens on the way in and out. */

import { CompileError, UnsupportedError } from '../../../platform/compile-error.ts';
import type { SimQueue } from '../../../simulator/queue.ts';
import { after, andThen, isRun, type Result, type Value } from '../../interpreter/result.ts';
import { setDefaults } from '../runtime/construction.ts';
import { executorOfCall, hop, poolOf, queueOf } from '../runtime/executors.ts';
import { hold, rescue, unwind, unwindKeeping } from '../runtime/memory.ts';
import { watchEntry } from '../runtime/reentry.ts';
import type { Activation, Code, Routine } from '../runtime/routine.ts';
import { Counted, Obj } from '../runtime/values.ts';
import type { Vm } from '../runtime/vm.ts';
import type { Expression, Statement } from '../syntax/tree.ts';
import type { Func } from '../types/declarations.ts';
import { isolatedParameterOf, isolationOf, staysWithCaller } from '../types/isolation.ts';
import { impliedBy } from '../types/relations.ts';
import { Mismatch } from '../types/solver.ts';
import { argsOf, isOpen, isVoid, VOID, type Type } from '../types/types.ts';
import { inTurn, unreleased } from './blocks.ts';
import { withValue } from './expr.ts';
import { isDesignated, withImplicitSuper } from './initialisers.ts';
import { newLocal, rootScope, typeIn, withEntry, type Layout, type Scope } from './scope.ts';
import { checkBlock, checkReturn, hasValue, type Stmt } from './statements.ts';

/** Turns a failure of inference into what a reader is told. */
export function reporting<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Mismatch)) throw error;
    const { kind, line } = error;
    if (kind === 'certain') throw new CompileError(error.describe(), line);
    const advice = kind === 'unsure' ? ' If Swift accepts this, write out the types.' : '';
    throw new UnsupportedError(error.describe() + advice, line);
  }
}

export function compileFunction(func: Func): Routine {
  return reporting(() => checkFunction(func, rootScope(func.context, func))());
}

export function withSelf(
  scope: Scope,
  { owner, isStatic, isMutating, name }: Pick<Func, 'owner' | 'isStatic' | 'isMutating' | 'name'>,
): Scope {
  if (!owner) return scope;
  const own = scope.solver.known(owner.selfType);
  const type: Type = isStatic ? { kind: 'meta', of: own } : own;
  const isLent = isMutating || (name === 'init' && !owner.isReference);
  return withEntry(
    scope,
    newLocal(scope.layout, 'self', type, { slot: 0, kind: isLent ? 'ref' : 'value', isSelf: true }),
  );
}

export function checkFunction(func: Func, outer: Scope): () => Routine {
  const { layout, solver } = outer;
  const { node, signature, line } = func;
  const isLocal = layout.parent !== undefined && !func.modifiers.has('@Sendable');
  solver.assumptions.push(...impliedBy(func));
  layout.result = solver.known(signature.result);
  layout.isAsync = node.isAsync;
  layout.isolation = isolationOf(func) ?? (isLocal ? layout.parent.isolation : undefined);
  let scope: Scope = {
    ...withSelf(outer, func),
    errors: { declared: node.thrown && typeIn(outer, node.thrown), seen: [] },
  };
  for (const [i, { type, modifiers, isImplicitlyUnwrapped }] of signature.parameters.entries()) {
    const own = solver.known(modifiers.has('...') ? solver.world.type('Array', type) : type);
    const kind = modifiers.has('inout') ? 'ref' : 'value';
    scope = withEntry(
      scope,
      newLocal(layout, node.parameters[i]!.name, own, { kind, isImplicitlyUnwrapped }),
    );
  }
  const body = checkBody(withImplicitSuper(func), scope, line);
  return () => {
    let code = body.emit();
    if (isDesignated(func)) {
      const defaults: Code = ({ vm, slots }) => setDefaults(vm, slots[0] as Obj, func.owner!);
      code = inTurn([defaults, unreleased(code)]);
    }
    const isWatched =
      layout.isProgram &&
      isolationOf(func) &&
      func.owner?.isReference &&
      !func.isStatic &&
      func.name !== 'init';
    return routineOf(layout, isWatched ? watchEntry(func, code) : code, node);
  };
}

/** A body of one expression gives its value. */
export function checkBody(statements: Statement[], scope: Scope, line: number): Stmt {
  const { solver, layout } = scope;
  const [only] = statements;
  const returned = (): Stmt =>
    checkBlock(statements, scope, (node, here) => {
      const checkIt = (): Stmt => checkReturn(node as Expression, here);
      // A closure's one expression is inferred with the statement around it.
      return layout.func ? solver.statement(checkIt) : checkIt();
    });
  if (statements.length === 1 && hasValue(only!) && !isVoid(layout.result)) {
    const mayBeStatement = isOpen(layout.result) && (only.kind === 'if' || only.kind === 'switch');
    const result = mayBeStatement ? solver.attempt(returned) : returned();
    if (!(result instanceof Mismatch)) return result;
  }
  const block = checkBlock(statements, scope);
  if (isOpen(layout.result) && statements.length === 1 && only!.kind !== 'throw')
    solver.succeeds(() => solver.unify(layout.result, VOID));
  return {
    emit() {
      const code = block.emit();
      const returns = statements.at(-1)?.kind === 'return';
      if (returns || isVoid(layout.result) || isOpen(layout.result)) return code;
      const what = argsOf(layout.result, 'Never')
        ? 'This returns Never, but it ends.'
        : 'This ends without returning a value.';
      return withValue(
        code,
        (jump, { vm }) =>
          jump ?? vm.stop('compile-error', what, layout.isProgram ? line : undefined),
      );
    },
  };
}

type ExecutorOf = (vm: Vm, captures: Value[], slots?: Value[]) => SimQueue | undefined;

/** A closure is on the actor around it only if it captures that actor's `self`, strongly. */
function executorFor(layout: Layout): ExecutorOf {
  const { isolation, func, captures: outer } = layout;
  if (func && (func.owner ?? isolatedParameterOf(func) >= 0))
    return (vm, _, slots) => executorOfCall(vm, func, slots!);
  if (isolation !== 'self') return (vm) => isolation && queueOf(vm, isolation);
  const index = outer.findIndex(({ isSelf }) => isSelf);
  return (vm, captures) => (index < 0 ? undefined : queueOf(vm, captures[index] as Obj));
}

function leave(_: Value, { vm, stack, result }: Activation, mark: number): Result {
  return unwindKeeping(vm, stack, mark, result);
}

export function routineOf(
  layout: Layout,
  code: Code,
  { line, throws }: { line: number; throws: boolean },
): Routine {
  const { isAsync, isProgram } = layout;
  const body = unreleased(code);
  const executorOf = executorFor(layout);
  const stays = layout.func !== undefined && staysWithCaller(layout.func);
  // The library's async functions stay where they were called, unless they are isolated.
  const start: Code = !isAsync
    ? body
    : (frame) => {
        const { vm, captures, slots } = frame;
        frame.executor =
          executorOf(vm, captures, slots) ??
          (isProgram && !stays ? poolOf(vm) : vm.simulator.current!.queue);
        return andThen(hop(vm, frame.executor), () => body(frame));
      };
  const guarded = (frame: Activation, mark: number): Result =>
    rescue(
      () => start(frame),
      (thrown) =>
        andThen(unwind(frame.vm, frame.stack, mark), () => {
          throw thrown;
        }),
    );

  function run(frame: Activation): Result {
    const { stack, slots } = frame;
    const mark = stack.length;
    // Something must hold each argument, or a copy of it would be changed in place.
    for (const value of slots)
      if (value instanceof Counted && value.count === 0) hold(stack, value);
    const result = throws ? guarded(frame, mark) : start(frame);
    return isRun(result) ? after(result, leave, frame, mark) : leave(result, frame, mark);
  }
  const captured = layout.captures.map(({ name }) => name);
  return {
    body: run as Routine['body'],
    fallbacks: [],
    convert: undefined,
    line,
    isProgram,
    type: undefined,
    constant: isAsync ? undefined : body.returned?.constant,
    captured,
    executorOf,
  };
}
