/** The variables, functions and types that a block declares. */

import { CompileError, UnsupportedError } from '../../../platform/compile-error.ts';
import { after, isRun, MISSING, type Result, type Value } from '../../interpreter/result.ts';
import { discard, retain, unwind } from '../runtime/memory.ts';
import type { Activation, Code } from '../runtime/routine.ts';
import { binaryNode, callNode, closureNode, memberNode, nameNode } from '../syntax/build.ts';
import {
  NO_MODIFIERS,
  type Accessor,
  type ClosureNode,
  type Declaration,
  type Expression,
  type Statement,
  type VariableNode,
} from '../syntax/tree.ts';
import { declareType, Nominal, strengthOf } from '../types/declarations.ts';
import { declareFunction, implicitValue, wrapperOf } from '../types/members.ts';
import { VOID, wrappedOf, type Type } from '../types/types.ts';
import { convert } from './conversions.ts';
import { NOTHING, withValue, type Expr } from './expr.ts';
import { check, checkAs } from './expressions.ts';
import { checkFunction } from './functions.ts';
import { bind } from './locals.ts';
import { Binder, checkPattern, type Matcher } from './patterns.ts';
import {
  entriesNamed,
  innerScope,
  Layout,
  newLocal,
  withEntry,
  typeIn,
  type LocalFunction,
  type Scope,
  type Shorthand,
} from './scope.ts';
import { checkStatement, type Stmt } from './statements.ts';

/** A block's functions and types are in view from its start. */
export function hoist(nodes: Statement[], outer: Scope): Scope {
  let scope = outer;
  const types = nodes.filter((node) => node.kind === 'nominal' || node.kind === 'alias');
  if (types.length > 0) scope = { ...scope, context: scope.context.with({}) };
  const { context, layout } = scope;
  for (const node of types) {
    if (node.kind === 'nominal' && node.form === 'extension')
      throw new CompileError('An extension belongs at the top level.', node.line);
    const declared = declareType(node, context);
    context.localTypes.set(node.name, declared);
    if (declared instanceof Nominal && context.isProgram) context.world.localTypes.push(declared);
  }
  for (const node of nodes) {
    if (node.kind !== 'function') continue;
    const func = declareFunction(node, context.with({}));
    scope = withEntry(scope, {
      kind: 'function',
      name: node.name,
      func,
      layout: new Layout(layout, func, layout.isProgram),
    });
  }
  return scope;
}

export function checkDeclaration(node: Declaration, scope: Scope): Stmt {
  if (node.kind === 'variable') return checkVariable(node, scope);
  if (node.kind === 'case') throw new CompileError('A case belongs in an enum.', node.line);
  if (node.kind !== 'function') return { emit: () => NOTHING };
  const { func, layout } = entriesNamed(scope, node.name).find(
    (entry) => entry.kind === 'function' && entry.func.node.parameters === node.parameters,
  ) as LocalFunction;
  if (!node.body) throw new CompileError(`"${node.name}" needs a body.`, node.line);
  scope.solver.assumptions.push(...func.context.requirements);
  const emit = checkFunction(func, { ...innerScope(scope, layout), context: func.context });
  return { emit: () => ((func.routine = emit()), NOTHING) };
}

/** A variable's first value, as the type that it declares. */
export function checkInitialValue(
  { type, value, modifiers }: VariableNode,
  given: Expression | undefined,
  scope: Scope,
): [Type, Expr?] {
  const { solver } = scope;
  const declared = type && typeIn(scope, type);
  if (!given)
    return [declared ?? solver.fail(() => 'This variable needs a type or a value.', 'certain')];
  let expr = declared ? checkAs(given, scope, declared) : check(value!, scope);
  if (modifiers.has('weak') && !wrappedOf(expr.type))
    expr = convert(solver, expr, solver.world.type('Optional', expr.type));
  solver.freeze(expr.type);
  return [expr.type, expr];
}

/** Code that passes a value to `match`, and keeps alive only what that binds. */
export function binding(value: Code, match: Matcher): Code {
  const keep = (given: Result, frame: Activation, mark: number): Result => {
    if (isRun(given)) return after(given, keep, frame, mark);
    retain(given);
    const run = unwind(frame.vm, frame.stack, mark);
    return run ? after(run, take, frame, given) : take(undefined, frame, given);
  };
  const take = (_: Value, frame: Activation, given: Value): Result => {
    const matches = match(frame, given);
    return isRun(matches) ? after(matches, letGo, frame, given) : letGo(matches, frame, given);
  };
  return (frame) => {
    const mark = frame.stack.length;
    return keep(value(frame), frame, mark);
  };
}

function letGo(_: Value, { vm, stack }: Activation, given: Value): Result {
  const { length } = stack;
  discard(stack, given);
  return unwind(vm, stack, length);
}

function checkVariable(node: VariableNode, scope: Scope): Stmt {
  const { solver, layout } = scope;
  const { name, pattern, isMutable, modifiers, accessors } = node;
  if (modifiers.has('async')) return checkAsyncLet(node, scope);
  if (accessors.willSet || accessors.didSet) return checkObserved(node, scope);
  if (accessors.get || modifiers.has('lazy') || wrapperOf(node, scope.context))
    return checkIndirect(node, scope);
  const [type, value] = solver.statement(() =>
    checkInitialValue(node, node.value ?? implicitValue(node), scope),
  );
  if (pattern || name === '_') {
    if (!value) throw new UnsupportedError('A pattern with no value is not supported.', node.line);
    const binder = new Binder(scope);
    const checked = checkPattern(pattern ?? nameNode(name, node.line), type, {
      scope,
      binder,
      isMutable,
    });
    return { scope: binder.scope, emit: () => binding(value.emit(), checked.emit()) };
  }
  const local = newLocal(layout, name, type, {
    kind: isMutable || !value ? 'box' : 'value',
    strength: strengthOf(modifiers),
    isImplicitlyUnwrapped: node.type?.kind === 'named' && node.type.isImplicitlyUnwrapped,
  });
  const first = (): Code => value?.emit() ?? (() => MISSING);
  return {
    scope: withEntry(scope, local),
    emit: () => binding(first(), (frame, given) => void bind(local, frame, given)),
  };
}

/** Declares a variable that no program can name, and lets the node's own names stand for parts of it. */
function hiding(
  node: VariableNode,
  value: Expression,
  scope: Scope,
  names: (hidden: Expression) => [string, Expression][],
): Stmt {
  const name = `${node.name} ${node.line} `;
  const plain = {
    ...node,
    name,
    pattern: undefined,
    type: undefined,
    value,
    modifiers: NO_MODIFIERS,
    accessors: {},
  };
  const stmt = checkVariable(plain, scope);
  const entries = names(nameNode(name, node.line)).map(([own, stands]) => ({
    kind: 'shorthand' as const,
    name: own,
    node: stands,
  }));
  return { ...stmt, scope: entries.reduce(withEntry, stmt.scope!) };
}

function typed({ type, line }: VariableNode, value: Expression): Expression {
  return type ? { kind: 'as', value, type, line } : value;
}

function closureOf({ body, parameter, line }: Accessor, usual?: string): ClosureNode {
  if (!body) throw new CompileError('This accessor needs a body.', line);
  const parameters = usual ? [{ name: parameter ?? usual }] : [];
  return { ...closureNode(nameNode('_', line), body.effects), parameters, body: body.statements };
}

/** Makes the variable that `stmt` declares be set by a closure. */
function withSetter({ name, line }: VariableNode, stmt: Stmt, closure: ClosureNode): Stmt {
  const scope = stmt.scope!;
  const entry = entriesNamed(scope, name)[0] as Shorthand;
  const parameters = [{ type: check(entry.node, scope).type }];
  const local = newLocal(scope.layout, `${name} ${line} set `, {
    kind: 'function',
    parameters,
    result: VOID,
    isAsync: false,
    throws: false,
  });
  const setter = scope.solver.statement(() => checkAs(closure, scope, local.type));
  return {
    scope: withEntry(withEntry(scope, local), { ...entry, setter: nameNode(local.name, line) }),
    emit() {
      const make = withValue(setter.emit(), (made, frame) => bind(local, frame, made));
      return withValue(stmt.emit(), (_, frame) => make(frame));
    },
  };
}

function checkObserved(node: VariableNode, scope: Scope): Stmt {
  const { name, line, accessors } = node;
  const first = node.value ?? implicitValue(node);
  if (!first) throw new UnsupportedError(`"${name}" needs a first value here.`, line);
  const stmt = hiding(node, typed(node, first), scope, (hidden) => [[name, hidden]]);
  const tell = (observer: Accessor | undefined, usual: string, given: string): Expression[] =>
    observer
      ? [
          callNode(
            nameNode('_observe', line),
            { value: nameNode(given, line) },
            { value: closureOf(observer, usual) },
          ),
        ]
      : [];
  const old = {
    ...node,
    name: 'old ',
    type: undefined,
    value: nameNode(name, line),
    accessors: {},
  };
  const assign = binaryNode(nameNode(name, line), '=', nameNode('$0', line));
  const body = [
    old,
    ...tell(accessors.willSet, 'newValue', '$0'),
    assign,
    ...tell(accessors.didSet, 'oldValue', 'old '),
  ];
  return withSetter(node, stmt, { ...closureNode(assign, { anonymous: 1 }), body });
}

/** A computed, lazy or wrapped variable. */
function checkIndirect(node: VariableNode, scope: Scope): Stmt {
  const { name, line, value, accessors, type } = node;
  if (accessors.get?.body) {
    const getter = { ...closureOf(accessors.get), result: type };
    const stmt = hiding({ ...node, isMutable: false }, getter, scope, (hidden) => [
      [name, callNode(hidden)],
    ]);
    return accessors.set ? withSetter(node, stmt, closureOf(accessors.set, 'newValue')) : stmt;
  }
  if (!value) throw new UnsupportedError(`"${name}" needs a first value here.`, line);
  const wrapper = wrapperOf(node, scope.context);
  const made = wrapper
    ? callNode(
        nameNode(wrapper.name, line),
        { label: 'wrappedValue', value: typed(node, value) },
        ...(node.attributes.get(wrapper.name) ?? []),
      )
    : callNode(nameNode('_Lazy', line), { value: closureNode(typed(node, value), {}) });
  return hiding(node, made, scope, (hidden) => [
    [name, memberNode(hidden, 'wrappedValue')],
    [`$${name}`, memberNode(hidden, 'projectedValue')],
    [`_${name}`, hidden],
  ]);
}

/** The child task is cancelled and awaited when its scope ends. */
function checkAsyncLet(node: VariableNode, scope: Scope): Stmt {
  const { name, pattern, value, line } = node;
  if (!value || !scope.layout.isAsync)
    throw new CompileError('"async let" needs a value, in async code.', line);
  const body: Expression = {
    kind: 'try',
    value: { kind: 'await', value: typed(node, value), line },
    line,
  };
  const title = { kind: 'string' as const, parts: [name || 'async let'], line };
  const child = callNode(
    nameNode('_AsyncLet', line),
    { value: title },
    { value: closureNode(body, { isAsync: true, throws: true }) },
  );
  let end: Expression;
  const declared = hiding(node, child, scope, (hidden) => {
    const read: Expression = { kind: 'try', value: callNode(memberNode(hidden, 'get')), line };
    end = { kind: 'await', value: callNode(memberNode(hidden, 'end')), line };
    if (pattern?.kind !== 'tuple') return [[name, read]];
    return pattern.items.flatMap(({ value: item }, i) =>
      item.kind === 'name' ? [[item.name, memberNode(read, String(i))]] : [],
    );
  });
  const cleanUp = checkStatement({ kind: 'defer', body: [end!], line }, declared.scope!);
  return {
    scope: declared.scope,
    emit() {
      const after = cleanUp.emit();
      return withValue(declared.emit(), (_, frame) => after(frame));
    },
  };
}
