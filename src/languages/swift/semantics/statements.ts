/** Blocks, and the statements that choose a path. A statement's code gives a `Jump`, or nothing. */

import { CompileError } from '../../../platform/compile-error.ts';
import { asStatement } from '../../interpreter/evaluator.ts';
import { Operand } from '../../interpreter/operands.ts';
import {
  after,
  andThen,
  isRun,
  type Result,
  type Run,
  type Value,
} from '../../interpreter/result.ts';
import { FALLTHROUGH, Jump, RETURN } from '../runtime/control.ts';
import { discard, hold, rescue, retain, unwind } from '../runtime/memory.ts';
import type { Activation, Code } from '../runtime/routine.ts';
import { Thrown } from '../runtime/values.ts';
import {
  firstLineOf,
  isDeclaration,
  isExpression,
  type Clause,
  type Expression,
  type IfNode,
  type Statement,
  type SwitchNode,
} from '../syntax/tree.ts';
import { isOpen, isSameType, isVoid, VOID, type Type } from '../types/types.ts';
import { inTurn, released } from './blocks.ts';
import { checkConditions } from './conditions.ts';
import { branching, NOTHING, settled, withValue, type Expr } from './expr.ts';
import { check, checkAs } from './expressions.ts';
import { checkDelegation } from './initialisers.ts';
import { checkDeclaration, hoist } from './local-declarations.ts';
import { checkFor, checkWhile } from './loops.ts';
import { Binder, checkPattern, provided, type Matcher } from './patterns.ts';
import { siteAt, typeIn, type Scope } from './scope.ts';

export interface Stmt {
  emit(): Code;
  /** The scope after it, if it declares anything. */
  scope?: Scope;
}

/** What becomes of the expression that a branch consists of, when an `if` or a `switch` has a value. */
type Yields = (node: Expression, scope: Scope) => Stmt;

/** @param checkOne is for a caller that treats some statements in its own way */
export function checkBlock(nodes: Statement[], outer: Scope, checkOne = checkStatement): Stmt {
  let scope = hoist(nodes, outer);
  const steps = nodes.map((node) => {
    const here = { ...scope, line: firstLineOf(node), isAwaited: false, isTried: false };
    const stmt = checkOne(node, here);
    scope = stmt.scope ?? scope;
    return { stmt, here, isRun: node.kind === 'variable' || !isDeclaration(node) };
  });
  return {
    emit() {
      const codes = steps.flatMap(({ stmt, here, isRun: hasCode }) => {
        const code = stmt.emit();
        return hasCode ? asStatement(code, siteAt(here, here.line)) : [];
      });
      return released(inTurn(codes));
    },
  };
}

function checkBranch(nodes: Statement[], scope: Scope, yields: Yields | undefined): Stmt {
  const [only] = nodes;
  if (!yields || nodes.length !== 1 || !isExpression(only!)) return checkBlock(nodes, scope);
  return checkBlock(nodes, scope, (node, here) => {
    if (node.kind === 'if') return checkIf(node, here, yields);
    return node.kind === 'switch'
      ? checkSwitch(node, here, yields)
      : yields(node as Expression, here);
  });
}

export function checkStatement(node: Statement, scope: Scope): Stmt {
  const { solver } = scope;
  solver.line = node.line;
  if (isDeclaration(node)) return checkDeclaration(node, scope);
  switch (node.kind) {
    case 'if':
      return checkIf(node, scope);
    case 'switch':
      return checkSwitch(node, scope);
    case 'for':
      return checkFor(node, scope);
    case 'while':
    case 'repeat':
      return checkWhile(node, scope);
    case 'guard':
      return checkGuard(node, scope);
    case 'do':
      return checkDo(node, scope);
    case 'defer': {
      const body = checkBlock(node.body, { ...scope, isDeferred: true, target: undefined });
      return {
        emit() {
          const code = body.emit();
          return (frame) => void frame.stack.push(() => code(frame));
        },
      };
    }
    case 'return':
      if (scope.isDeferred) throw new CompileError('"return" cannot leave a defer.', node.line);
      return solver.statement(() => checkReturn(node.value, scope));
    case 'throw': {
      const error = solver.statement(() =>
        checkAs(node.value, scope, scope.errors?.declared ?? solver.world.type('Error')),
      );
      scope.errors?.seen.push(undefined);
      const line = scope.layout.isProgram ? node.line : undefined;
      return {
        emit: () =>
          withValue(error.emit(), (value, { vm }) => {
            throw new Thrown(retain(value), line ?? vm.recorder.site?.line);
          }),
      };
    }
    case 'break':
    case 'continue':
    case 'fallthrough': {
      const jump =
        node.kind === 'fallthrough' ? FALLTHROUGH : jumpFor(node.kind, node.label, scope);
      if (!jump)
        throw new CompileError(
          `"${node.kind}" has no ${node.label ?? 'loop'} around it.`,
          node.line,
        );
      return { emit: () => () => jump };
    }
    default:
      return solver.statement(() => checkDelegation(node, scope) ?? discarded(check(node, scope)));
  }
}

export function discarded(expr: Expr): Stmt {
  return { emit: () => released(expr.emit()) };
}

function jumpFor(
  kind: 'break' | 'continue',
  label: string | undefined,
  { target }: Scope,
): Jump | undefined {
  for (let at = target; at; at = at.outer) {
    const jump = kind === 'break' ? at.exit : at.next;
    if (label ? at.label === label : jump && at.isDefault) return jump;
  }
  return undefined;
}

export function checkReturn(node: Expression | undefined, scope: Scope): Stmt {
  const { solver, layout } = scope;
  if (layout.func?.name === 'init' && node?.kind === 'nil')
    return { emit: () => (frame) => ((frame.result = null), RETURN) };
  if (!node) return (solver.unify(layout.result, VOID), { emit: () => () => RETURN });
  const value = checkAs(node, scope, layout.result);
  return {
    emit() {
      const returned = value.emit();
      const operand = new Operand(returned);
      const code: Code = (frame) => {
        const result = operand.in(frame);
        return isRun(result) ? after(result, returning, frame) : returning(result, frame);
      };
      code.returned = returned;
      return code;
    },
  };
}

function returning(value: Value, frame: Activation): Jump {
  frame.result = retain(value);
  return RETURN;
}

/** Gives the scope inside a statement that `break` can leave, and what ends that jump. */
function breakable(
  scope: Scope,
  label: string | undefined,
  isDefault: boolean,
): [Scope, (code: Code) => Code] {
  if (!label && !isDefault) return [scope, (code) => code];
  const exit = new Jump();
  const target = { label, isDefault, exit, outer: scope.target };
  return [
    { ...scope, target },
    (code) => withValue(code, (jump) => (jump === exit ? undefined : jump)),
  ];
}

function checkIf(node: IfNode, outer: Scope, yields?: Yields): Stmt {
  const [scope, catching] = breakable(outer, node.label, false);
  const conditions = checkConditions(node.conditions, scope);
  const body = checkBranch(node.then, conditions.scope, yields);
  const otherwise = node.otherwise && checkBranch(node.otherwise, scope, yields);
  return {
    emit() {
      const [test, yes, no] = [conditions.emit(), body.emit(), otherwise?.emit() ?? NOTHING];
      return catching(released(branching(test, yes, no)));
    },
  };
}

function checkGuard(node: Extract<Statement, { kind: 'guard' }>, scope: Scope): Stmt {
  const conditions = checkConditions(node.conditions, scope);
  const otherwise = checkBlock(node.otherwise, scope);
  return {
    scope: conditions.scope,
    emit() {
      const leave = withValue(
        otherwise.emit(),
        (jump, { vm }) =>
          jump ?? vm.stop('compile-error', 'The body of a guard must leave its scope.', node.line),
      );
      return branching(conditions.emit(), NOTHING, leave);
    },
  };
}

interface Clauses {
  /** Gives the index of the first clause that takes the value, or undefined. */
  find: Matcher;
  bodies: Code[];
}

function checkClauses(clauses: Clause[], type: Type, scope: Scope, yields?: Yields): () => Clauses {
  const { solver } = scope;
  const checked = clauses.map(({ patterns, body }) => {
    const binder = new Binder(scope);
    const tests = patterns.map(({ pattern, where }) => ({
      pattern: solver.statement(() => checkPattern(pattern, type, { scope, binder })),
      where:
        where && solver.statement(() => checkAs(where, binder.scope, solver.world.type('Bool'))),
    }));
    return { tests, body: checkBranch(body, binder.scope, yields) };
  });
  return () => {
    const tests = checked.flatMap(({ tests: own }, clause) => {
      if (own.length === 0) return { clause, match: () => true };
      return own.map(({ pattern, where }) => ({
        clause,
        match: provided(pattern.emit(), where?.emit()),
      }));
    });
    const find = (frame: Activation, value: Value, from = 0): Result => {
      for (let at = from; at < tests.length; at++) {
        const matches = tests[at]!.match(frame, value);
        if (isRun(matches)) return findAfter(matches, frame, value, at);
        if (matches) return tests[at]!.clause;
      }
      return undefined;
    };
    const findAfter = (run: Run, frame: Activation, value: Value, at: number): Run =>
      after(run, (matches) => (matches ? tests[at]!.clause : find(frame, value, at + 1)));
    return {
      find,
      bodies: checked.map(({ body }) => body.emit()),
    };
  };
}

function checkSwitch(node: SwitchNode, outer: Scope, yields?: Yields): Stmt {
  const { solver } = outer;
  const [scope, catching] = breakable(outer, node.label, true);
  const subject = solver.statement(() => check(node.subject, outer));
  solver.freeze(subject.type);
  const clauses = checkClauses(node.clauses, subject.type, scope, yields);
  return {
    emit() {
      const [value, { find, bodies }] = [settled(subject.emit()), clauses()];
      const from = (index: Value, frame: Activation): Result => {
        if (typeof index !== 'number')
          return frame.vm.stop('compile-error', 'A switch must be exhaustive.', node.line);
        return goOn(bodies[index]?.(frame), frame, index);
      };
      const goOn = (jump: Result, frame: Activation, index: number): Result => {
        if (isRun(jump)) return after(jump, goOn, frame, index);
        return jump === FALLTHROUGH ? from(index + 1, frame) : jump;
      };
      const choose = (given: Value, frame: Activation): Result => {
        const index = find(frame, hold(frame.stack, given));
        return isRun(index) ? after(index, from, frame) : from(index, frame);
      };
      return catching(released(withValue(value, choose)));
    },
  };
}

function checkDo(node: Extract<Statement, { kind: 'do' }>, outer: Scope): Stmt {
  const [scope, catching] = breakable(outer, node.label, false);
  const declared = node.thrown && typeIn(scope, node.thrown);
  const errors =
    node.catches.length > 0 ? { declared, seen: [] as (Type | undefined)[] } : scope.errors;
  const body = checkBlock(node.body, { ...scope, errors });
  const [first] = errors?.seen ?? [];
  const isUniform = first && errors!.seen.every((one) => one && isSameType(one, first));
  const clauses = checkClauses(
    node.catches,
    declared ?? (isUniform ? first : scope.solver.world.type('Error')),
    scope,
  );
  return {
    emit() {
      const [code, { find, bodies }] = [body.emit(), clauses()];
      const handle = (frame: Activation, thrown: Thrown): Result =>
        andThen(find(frame, discard(frame.stack, thrown.error)), (index) => {
          if (index === undefined) throw (retain(thrown.error), thrown);
          return bodies[index as number]!(frame);
        });
      return catching(
        released((frame) => {
          const mark = frame.stack.length;
          return rescue(
            () => code(frame),
            (thrown) => andThen(unwind(frame.vm, frame.stack, mark), () => handle(frame, thrown)),
          );
        }),
      );
    },
  };
}

/** Whether each branch is one expression, or leaves, so that the whole can have a value. */
export function hasValue(node: Statement): node is Expression {
  const isOne = (nodes: Statement[] | undefined): boolean =>
    nodes?.at(-1)?.kind === 'throw' || (nodes?.length === 1 && hasValue(nodes[0]!));
  if (node.kind === 'if') return isOne(node.then) && isOne(node.otherwise);
  return node.kind === 'switch'
    ? node.clauses.every(({ body }) => isOne(body))
    : isExpression(node);
}

/** An `if` or a `switch` as an expression. */
export function checkBranching(node: IfNode | SwitchNode, scope: Scope, hint?: Type): Expr {
  const { solver, layout } = scope;
  const { line } = node;
  if (!hasValue(node)) throw new CompileError('Each branch here must be one expression.', line);
  const type = hint && !isOpen(hint) && !isVoid(hint) ? hint : solver.fresh();
  const slot = layout.size++;
  const yields: Yields = (branch, here) => {
    const value = solver.statement(() =>
      checkAs(branch, { ...here, isTried: scope.isTried }, type),
    );
    return {
      emit: () =>
        withValue(value.emit(), (result, { slots }) => void (slots[slot] = retain(result))),
    };
  };
  const stmt = node.kind === 'if' ? checkIf(node, scope, yields) : checkSwitch(node, scope, yields);
  return {
    type,
    emit: () => withValue(stmt.emit(), (_, { stack, slots }) => discard(stack, slots[slot])),
  };
}
