/** Compiles calls. */

import { FunctionInfo } from '../../interpreter/declarations.ts';
import { compile } from '../../interpreter/evaluator.ts';
import type { Frame } from '../../interpreter/frame.ts';
import { Callable } from '../../interpreter/functions.ts';
import { Operand, operandsOf, valuesOf } from '../../interpreter/operands.ts';
import {
  isRun,
  MISSING,
  after,
  type Code,
  type Result,
  type Value,
} from '../../interpreter/result.ts';
import type { Scope, Tail } from '../../interpreter/scope.ts';
import type { Call, Node } from '../../interpreter/tree.ts';
import { callFunctionValue, CallSite, tailCalls } from './call-site.ts';
import { isVariable, localsNamed } from './candidates.ts';
import { conversionTo } from './conversions.ts';
import { programOf } from './globals.ts';
import { invoke } from './invoke.ts';
import { inheritedMembers, selfIn } from './names.ts';
import { match, mostSpecific } from './overloads.ts';
import { qualifierOf } from './qualifiers.ts';
import { describeMiss, givenFor } from './resolution.ts';
import { rewrites } from './rewrites.ts';
import { classOf, nestedIn, optionalType, typeFor } from './types.ts';
import { compileRead } from './variables.ts';
import type { Vm } from './vm.ts';

type Perform = (frame: Frame, receiver: Value, args: Value[]) => Result;

export function compileCall(node: Call, scope: Scope, tail: Tail): Code {
  const { receiver, name, isSafe, line } = node;
  const qualifier = receiver && qualifierOf(receiver, scope);
  const isQualified =
    typeof qualifier === 'string' ||
    (qualifier !== undefined && nestedIn(qualifier, name) !== undefined);
  const owner =
    receiver && !isQualified && receiver.kind !== 'super' ? compile(receiver, scope) : undefined;
  const operands = operandsOf(node.args.map(({ value }) => compile(value, scope)));
  for (const type of node.typeArgs) optionalType(type, scope);
  if (tail && tail === scope.owner?.layout && scope.owner.node.modifiers.has('tailrec'))
    tailCalls.add(node);
  programOf(scope)?.uses.push(node);

  const bare =
    receiver?.kind === 'super'
      ? onSuper(node, receiver, scope)
      : (onParameter(node, scope) ?? onSite(node, scope, !!owner));
  const perform = scope.isProgram ? traced(node, scope, line, bare) : bare;
  const withArgs = (args: Value, frame: Frame, value: Value): Result =>
    perform(frame, value, args as Value[]);
  function withReceiver(value: Value, frame: Frame): Result {
    if (isSafe && value === null) return null;
    const args = valuesOf(operands, frame);
    return isRun(args) ? after(args, withArgs, frame, value) : perform(frame, value, args);
  }
  if (!owner) return (frame) => withReceiver(undefined, frame);
  const first = new Operand(owner);
  return (frame) => {
    const value = first.in(frame);
    return isRun(value) ? after(value, withReceiver, frame) : withReceiver(value, frame);
  };
}

/** Tells the trace where the call is, and lets a stream that it makes get a row. */
function traced(node: Call, scope: Scope, line: number, perform: Perform): Perform {
  const site = Object.assign(scope.siteAt(line)!, { callee: node.name });
  const isRewrite = rewrites.has(node);
  return (frame, receiver, args) => {
    const vm = frame.machine as Vm;
    vm.recorder.reach(site);
    vm.fiber.isRewriting = isRewrite;
    return perform(frame, receiver, args);
  };
}

function onSite(node: Call, scope: Scope, hasReceiver: boolean): Perform {
  const site = new CallSite(node, scope, hasReceiver);
  return (frame, receiver, args) => site.call(frame, receiver, args);
}

/** The commonest call in the library: of a parameter that is declared as a function. */
function onParameter({ receiver, name, args, line }: Call, scope: Scope): Perform | undefined {
  const [local] = receiver ? [] : localsNamed(name, scope);
  if (!isVariable(local)) return undefined;
  const read = compileRead(local, scope, line);
  const { origin } = local;
  const type =
    origin.kind === 'parameter'
      ? optionalType(origin.owner.node.parameters[origin.position]?.type, local.scope)
      : undefined;
  const signature = type?.signature;
  if (!signature || args.length !== signature.parameters.length) return undefined;
  const conversions = signature.parameters.map(conversionTo);
  const isPlain = !conversions.some(Boolean);
  const other = new CallSite(
    {
      kind: 'call',
      name: 'invoke',
      receiver: { kind: 'this', line },
      args,
      typeArgs: [],
      isSafe: false,
      line,
    },
    scope,
  );
  return (frame, _, given) => {
    const callee = read(frame);
    const values = isPlain ? given : given.map((one, i) => conversions[i]?.(one) ?? one);
    return callee instanceof Callable
      ? callFunctionValue(frame, callee, values, signature)
      : other.call(frame, callee, values);
  };
}

function onSuper(node: Call, receiver: Node & { kind: 'super' }, scope: Scope): Perform {
  const [info, members] = inheritedMembers(receiver, node.name, scope);
  return (frame, _, args) => {
    const vm = frame.machine as Vm;
    const given = givenFor(node, (_, index) => typeFor(classOf(args[index])));
    const matches = members.flatMap((target) =>
      target instanceof FunctionInfo ? (match({ target }, given) ?? []) : [],
    );
    const [found] = mostSpecific(matches);
    if (!found) return vm.refuse(`super.${describeMiss(node, MISSING, args)}`);
    const bound = found.target.node.parameters.map((_, i) =>
      found.positions.includes(i) ? args[found.positions.indexOf(i)] : MISSING,
    );
    return invoke(vm, found.target, selfIn(info, frame), undefined, undefined, bound);
  };
}
