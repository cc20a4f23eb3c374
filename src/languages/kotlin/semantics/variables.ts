/** Local variables. One that a lambda can reach is checked for races. */

import { CompileError } from '../../../platform/compile-error.ts';
import { compile } from '../../interpreter/evaluator.ts';
import type { Frame } from '../../interpreter/frame.ts';
import { slotCode, withValue } from '../../interpreter/operands.ts';
import { MISSING, type Code, type Result, type Value } from '../../interpreter/result.ts';
import type { Scope, Variable } from '../../interpreter/scope.ts';
import type { Call, PropertyNode } from '../../interpreter/tree.ts';
import { failedCast } from './casts.ts';
import { conversionTo } from './conversions.ts';
import { compileDelegate, delegateUse } from './delegates.ts';
import { staticMatch } from './inference.ts';
import { notInitialized } from './properties.ts';
import { classOf, isInstance, optionalType, pathOf, typeText } from './types.ts';
import type { Vm } from './vm.ts';

export type Store = (value: Value, frame: Frame) => Result;

export function declareVariable(node: PropertyNode, scope: Scope): [Code, Scope] {
  const [inside, { index }] = scope.withVariable(node.name, { kind: 'declared', node });
  const type = optionalType(node.type, scope);
  const code = node.delegate
    ? compileDelegate(node, scope, () => null)
    : node.value && compile(node.value, scope);
  const convert = node.delegate ? undefined : conversionTo(type);
  const isChecked = type && node.value && scope.isProgram && !type.parameter && !type.signature;
  const isNamed = scope.isProgram;
  const store = (given: Value, frame: Frame): undefined => {
    const [vm, value] = [frame.machine as Vm, convert ? convert(given) : given];
    if (isChecked && value !== null && !isInstance(value, type)) {
      // A generic function's result is cast where it is used.
      if (node.value!.kind === 'call' && isErased(node.value)) throw failedCast(vm, value, type);
      vm.stop(
        'compile-error',
        `"${node.name}" is declared as ${typeText(type)}, but is given ${pathOf(classOf(value))}.`,
      );
    }
    if (isNamed) vm.name(value, node.name);
    if (node.isMutable) vm.footprint?.made(frame);
    frame.slots[index] = value;
  };
  const declare = (frame: Frame): undefined => {
    frame.machine.footprint?.made(frame);
    frame.slots[index] = MISSING;
  };
  if (!code) return [declare, inside];
  return [withValue(code, store), inside];
}

function isErased(node: Call): boolean {
  const target = staticMatch(node)?.target;
  return !target || optionalType(target.node.returns, target.head)?.parameter !== undefined;
}

function declarationOf({ origin }: Variable): PropertyNode | undefined {
  return origin.kind === 'declared' ? origin.node : undefined;
}

function hopsTo(variable: Variable, scope: Scope): number {
  if (variable.scope.owner !== scope.owner) variable.isCaptured = true;
  return scope.hopsTo(variable.layout);
}

export function compileRead(variable: Variable, scope: Scope, line: number): Code {
  const [hops, node, { index, name }] = [
    hopsTo(variable, scope),
    declarationOf(variable),
    variable,
  ];
  if (node?.delegate) {
    const use = delegateUse(node, scope);
    return (frame) => use.get(frame, frame.up(hops).slots[index], null);
  }
  if (!node || (!node.isMutable && (node.value || !scope.isProgram))) {
    return hops === 0 ? slotCode(index) : (frame) => frame.up(hops).slots[index];
  }
  const { isProgram } = scope;
  return (frame) => {
    const [vm, home] = [frame.machine as Vm, frame.up(hops)];
    vm.footprint?.touch(home, false, index);
    if (isProgram && variable.isCaptured && node.isMutable)
      vm.touch(home, index, name, false, line);
    const value = home.slots[index];
    if (value !== MISSING || !isProgram) return value;
    if (node.modifiers.has('lateinit')) throw notInitialized(vm, name);
    return vm.stop('compile-error', `"${name}" is read before it is given a value.`, line);
  };
}

export function compileWrite(variable: Variable, scope: Scope, line: number): Store {
  const [hops, node, { index, name }] = [
    hopsTo(variable, scope),
    declarationOf(variable),
    variable,
  ];
  if (!node || (!node.isMutable && (node.value || node.delegate))) {
    throw new CompileError(`"${name}" is a val, so it cannot be assigned again.`, line);
  }
  if (node.delegate) {
    const use = delegateUse(node, scope);
    return (value, frame) => use.set(frame, frame.up(hops).slots[index], null, value);
  }
  const convert = conversionTo(optionalType(node.type, variable.scope));
  const { isProgram } = scope;
  return (given, frame) => {
    const [vm, home, value] = [
      frame.machine as Vm,
      frame.up(hops),
      convert ? convert(given) : given,
    ];
    if (isProgram && variable.isCaptured && node.isMutable) vm.touch(home, index, name, true, line);
    if (isProgram) vm.name(value, name);
    vm.footprint?.touch(home, true, index);
    if (home.slots[index] !== value) vm.changes++;
    home.slots[index] = value;
    return undefined;
  };
}

export function isAssignable(variable: Variable): boolean {
  return declarationOf(variable)?.isMutable ?? false;
}
