/** Kotlin's meaning for the nodes that the evaluator leaves to a language. */

import { CompileError } from '../../../platform/compile-error.ts';
import { FunctionInfo, PropertyInfo, type ClassInfo } from '../../interpreter/declarations.ts';
import { compile } from '../../interpreter/evaluator.ts';
import { withValue, withValues } from '../../interpreter/operands.ts';
import { type Code } from '../../interpreter/result.ts';
import type { Semantics } from '../../interpreter/scope.ts';
import type { Node } from '../../interpreter/tree.ts';
import { compileCall } from './calls.ts';
import { compileTypeTest, matcher } from './casts.ts';
import { declareClass, declareFunction, membersOf } from './classes.ts';
import { construct } from './constructors.ts';
import { programOf } from './globals.ts';
import { Closure, compileFunction } from './invoke.ts';
import { compileIteration } from './iteration.ts';
import { compileAssign, compileGet, compileName } from './names.ts';
import { compileOperation, compileUpdate } from './operators.ts';
import { compileReference } from './references.ts';
import { optionalType } from './types.ts';
import { awaitText } from './universal.ts';
import { declareVariable } from './variables.ts';
import type { Vm } from './vm.ts';

export const lambdas = new WeakMap<Node, FunctionInfo>();
export const anonymousClasses = new WeakMap<Node, ClassInfo>();

export const SEMANTICS: Semantics = {
  compile(node, scope, tail) {
    switch (node.kind) {
      case 'name':
        return compileName(node, scope);
      case 'get':
        return compileGet(node, scope);
      case 'call':
        return compileCall(node, scope, tail);
      case 'assign':
        return compileAssign(node, scope);
      case 'update':
        return compileUpdate(node, scope);
      case 'operation':
        return compileOperation(node, scope);
      case 'reference':
        return compileReference(node, scope);
      case 'is':
      case 'cast':
      case 'safe-cast':
        return compileTypeTest(node, scope);
      case 'this':
        return compileThis(node.label, node.line);
      case 'super':
        throw new CompileError('"super" must be followed by a member.', node.line);
      case 'template': {
        const parts = node.parts.map((part) => compile(part, scope));
        const texts = parts.map((part) =>
          withValue(part, (one, { machine }) => awaitText(machine as Vm, one)),
        );
        return withValues(texts, (values) => (values as string[]).join(''));
      }
      case 'lambda': {
        const info = new FunctionInfo(node.declaration, scope);
        lambdas.set(node, info);
        if (scope.isProgram) compileFunction(info);
        return (frame) => new Closure(info, frame);
      }
      case 'object': {
        const info = declareClass(node.declaration, scope);
        anonymousClasses.set(node, info);
        if (scope.isProgram) compileClass(info);
        return (frame) => construct(frame.machine as Vm, info.table.primary, frame, []);
      }
    }
  },

  declare(node, scope) {
    if (node.kind === 'property') return declareVariable(node, scope);
    if (node.kind === 'alias') return [undefined, scope.with({ kind: 'local-alias', node })];
    if (node.kind === 'class') {
      if (node.form === 'object')
        throw new CompileError('A named object cannot be declared inside a function.', node.line);
      const info = declareClass(node, scope);
      if (scope.isProgram) compileClass(info);
      return [undefined, scope.with({ kind: 'local-class', info })];
    }
    // Its own name is in scope in its body.
    const entry = { kind: 'local-function', info: undefined as unknown as FunctionInfo } as const;
    const inside = scope.with(entry);
    const info = declareFunction(node, inside);
    Object.assign(entry, { info });
    if (scope.isProgram) compileFunction(info);
    return [undefined, inside];
  },

  matcher,
  iterator: compileIteration,

  thrown(value, { machine }) {
    const vm = machine as Vm;
    if (value === null) return vm.error('NullPointerException', null);
    return vm.isA(value, 'Throwable')
      ? value
      : vm.stop('compile-error', 'Only a Throwable can be thrown.');
  },
};

/** Compiles all of a program's class now, so that its faults show before the run. */
export function compileClass(info: ClassInfo): void {
  const { own, constructors, primary } = info.table;
  for (const one of [primary, ...constructors]) compileFunction(one);
  for (const member of [...own.values()].flat()) {
    membersOf(info, member.name);
    compileMember(member);
    if (member.node.modifiers.has('override') && member.overrides.length === 0)
      programOf(info.scope)!.strays.push(member);
  }
  for (const nested of info.nested.values()) compileClass(nested);
}

export function compileMember(member: FunctionInfo | PropertyInfo): void {
  if (member instanceof PropertyInfo)
    optionalType(member.node.type, member.getter?.head ?? member.scope);
  const functions = member instanceof PropertyInfo ? [member.getter, member.setter] : [member];
  for (const one of functions) if (one && !one.native) compileFunction(one);
}

function compileThis(label: string | undefined, line: number): Code {
  return (frame) => {
    let { receiver } = frame;
    while (receiver && label !== undefined && receiver.label !== label) receiver = receiver.outer;
    if (receiver) return receiver.value;
    return frame.machine.stop(
      'compile-error',
      `There is no "this${label ? `@${label}` : ''}" here.`,
      line,
    );
  };
}
