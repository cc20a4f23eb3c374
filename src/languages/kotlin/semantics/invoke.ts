/** Calls functions, once it is known which function and with what. */

import { CompileError } from '../../../platform/compile-error.ts';
import { runNative } from '../../interpreter/accounts.ts';
import { FunctionInfo, type CompiledFunction, type Type } from '../../interpreter/declarations.ts';
import { asStatement, compile } from '../../interpreter/evaluator.ts';
import { Frame, Instance, type Receiver } from '../../interpreter/frame.ts';
import { Callable, enter, NativeCallable } from '../../interpreter/functions.ts';
import type { Machine } from '../../interpreter/machine.ts';
import { MISSING, andThen, type Code, type Result, type Value } from '../../interpreter/result.ts';
import { firstLineOf, type TypeParameter } from '../../interpreter/tree.ts';
import { implementationOf, membersOf, singleAbstractMethod } from './classes.ts';
import { conversionTo, resultConversionTo } from './conversions.ts';
import { optionalType, resolveType } from './types.ts';
import type { Vm } from './vm.ts';

/** A call's reified type arguments. They are worked out only when they are used. */
export type TypeArguments = (parameter: TypeParameter) => Type | undefined;

/** The variable in which a function with reified parameters keeps its `TypeArguments`. */
export const TYPES = '#types';

export function hasReified({ node }: FunctionInfo): boolean {
  return node.typeParameters.some(({ isReified }) => isReified);
}

export function compileFunction(info: FunctionInfo): CompiledFunction {
  if (info.compiled) return info.compiled;
  const { node, head, layout } = info;
  const { body, isExpression, form, modifiers } = node;
  let scope = head;
  const fallbacks = [];
  const names = node.isImplicit ? ['it'] : node.parameters.map(({ name }) => name);
  const scopes = names.map((name, position) => {
    const before = scope;
    [scope] = scope.withVariable(name, { kind: 'parameter', owner: info, position });
    return before;
  });
  if (hasReified(info)) [scope] = scope.withVariable(TYPES, { kind: 'typed' });
  for (const [index, { fallback, type }] of node.parameters.entries()) {
    const convert = conversionTo(optionalType(type, head));
    const code = fallback && compile(fallback, scopes[index]!);
    fallbacks.push(code && convert ? (frame: Frame) => andThen(code(frame), convert) : code);
  }
  optionalType(node.receiver, head);
  const returns = optionalType(node.returns, head);
  // Without a type, a block gives Unit. Its last statement's value is dropped.
  const convert = !returns && !isExpression ? () => undefined : resultConversionTo(returns);
  if (!body && !info.native && !info.owner)
    throw new CompileError(`${node.name} has no body.`, node.line);
  let code = body ? compile(body, scope, layout) : undefined;
  const isStatement = isExpression && form !== 'lambda' && !modifiers.has('generated');
  if (code && isStatement) code = asStatement(code, scope.siteAt(firstLineOf(body!)));
  if (code && modifiers.has('@Synchronized')) code = synchronized(info, code);
  code ??= ({ machine }) => machine.stop('compile-error', `Nothing implements "${node.name}".`);
  return (info.compiled = { body: code, isProgram: head.isProgram, fallbacks, convert });
}

function synchronized({ owner, node, scope }: FunctionInfo, body: Code): Code {
  return (frame) => {
    const self = (node.receiver ? frame.receiver!.outer : frame.receiver)?.value;
    // Top-level functions share the monitor of their file's class.
    const lock = owner ? self : scope.isProgram ? 'the file' : 'the library';
    return (frame.machine as Vm).call(
      'synchronized',
      lock,
      new NativeCallable(() => body(frame), true),
    );
  };
}

/**
 * @param self the instance, for a member
 * @param extended the receiver, for an extension
 * @param around for a local function, the frame that declared it
 * @param args one for each parameter. `MISSING` stands for its default.
 */
export function invoke(
  vm: Vm,
  info: FunctionInfo,
  self: Value,
  extended: Value,
  around: Frame | undefined,
  args: Value[],
  types?: TypeArguments,
): Result {
  if (args.includes(MISSING))
    return invokeWithDefaults(vm, info, self, extended, around, args, types);
  const { native } = info;
  if (native) {
    const isExtension = info.node.receiver !== undefined;
    const all = [isExtension && !info.isForwarder ? extended : self];
    if (isExtension && info.isForwarder && !types) all.push(extended);
    for (const value of args) all.push(value);
    if (types) all.push(types);
    return runNative(vm, native, all);
  }
  if (types) args.push(types);
  return enter(
    info.compiled ?? compileFunction(info),
    frameFor(vm, info, self, extended, around, args),
  );
}

function invokeWithDefaults(...call: Parameters<typeof invoke>): Result {
  const [vm, info, self, extended, around, args, types] = call;
  const frameOf = (holder: FunctionInfo): Frame =>
    frameFor(vm, holder, self, extended, around, types ? [...args, types] : [...args]);
  return andThen(withDefaults(vm, info, frameOf, args.length), (all) =>
    invoke(vm, info, self, extended, around, all as Value[], types),
  );
}

export function frameFor(
  vm: Machine,
  info: FunctionInfo,
  self: Value,
  extended: Value,
  around: Frame | undefined,
  args: Value[],
): Frame {
  const { owner, node } = info;
  const parent = owner?.captures ? (self as Instance).surroundings?.get(owner) : around;
  let receiver: Receiver | undefined = parent?.receiver;
  if (owner) receiver = { value: self, label: owner.name, declared: owner, outer: receiver };
  if (node.receiver) {
    const { parameter, info: declared } = (info.extended ??= resolveType(node.receiver, info.head));
    receiver = {
      value: extended,
      label: node.name,
      declared: parameter ? undefined : declared,
      outer: receiver,
    };
  }
  return new Frame(vm, parent, receiver, args);
}

/** The function whose defaults apply. An override has none of its own. */
export function holderOfDefaults(info: FunctionInfo): FunctionInfo {
  const hasDefaults = ({ node }: FunctionInfo): boolean =>
    node.parameters.some(({ fallback }) => fallback);
  return info.overrides.findLast(hasDefaults) ?? info;
}

/** Evaluates the defaults of the arguments that are left out, and gives all the arguments. */
function withDefaults(
  vm: Vm,
  info: FunctionInfo,
  frameOf: (holder: FunctionInfo) => Frame,
  count: number,
): Result {
  const holder = holderOfDefaults(info);
  const { fallbacks } = compileFunction(holder);
  let frame = frameOf(holder);
  // A constructor's defaults are evaluated before there is an instance.
  if (info.node.form === 'constructor')
    frame = new Frame(vm, frame.parent, frame.receiver!.outer, frame.slots);
  const { slots } = frame;
  function fillFrom(start: number): Result {
    const index = slots.indexOf(MISSING, start);
    if (index < 0 || index >= count) return slots.slice(0, count);
    return andThen(
      fallbacks[index]!(frame),
      (value) => ((slots[index] = value), fillFrom(index + 1)),
    );
  }
  return fillFrom(0);
}

/** A lambda, or an anonymous function. */
export class Closure extends Callable {
  readonly info: FunctionInfo;
  readonly #frame: Frame;

  constructor(info: FunctionInfo, frame: Frame) {
    super(frame.machine.footprint);
    this.info = info;
    this.#frame = frame;
  }

  get arity(): number | undefined {
    return this.info.node.isImplicit ? undefined : this.info.node.parameters.length;
  }

  call(machine: Machine, args: Value[], hasReceiver = false): Result {
    const { info, signature } = this;
    const { isImplicit, parameters, name } = info.node;
    let { receiver } = this.#frame;
    const takesReceiver = !isImplicit
      ? args.length > parameters.length
      : args.length > 1 ||
        (args.length === 1 && (signature ? signature.receiver !== undefined : hasReceiver));
    if (takesReceiver) {
      const type = signature?.receiver;
      const declared = type?.parameter ? undefined : type?.info;
      receiver = { value: args.shift(), label: name, declared, outer: receiver };
    }
    if (isImplicit && args.length === 0) args.push(MISSING);
    return enter(
      info.compiled ?? compileFunction(info),
      new Frame(machine, this.#frame, receiver, args),
    );
  }
}

/** Calls a function value, or an object that can stand for one. It may keep `args`. */
export function callValue(vm: Vm, callee: Value, args: Value[], hasReceiver?: boolean): Result {
  if (callee instanceof Callable) {
    const result = callee.call(vm, args, hasReceiver);
    return callee.convert ? andThen(result, callee.convert) : result;
  }
  if (callee === null) throw vm.error('NullPointerException', null);
  const method = callee instanceof Instance ? methodStandingFor(callee, args.length) : undefined;
  if (!method)
    return vm.stop('compile-error', 'This value is not a function, so it cannot be called.');
  return invoke(vm, method, callee, method.node.receiver && args.shift(), undefined, args);
}

function methodStandingFor({ info }: Instance, count: number): FunctionInfo | undefined {
  for (const above of info.table.ancestors) {
    const method = singleAbstractMethod(above);
    if (method) return implementationOf(info, method);
  }
  return membersOf(info, 'invoke').find(
    (one): one is FunctionInfo =>
      one instanceof FunctionInfo && one.node.parameters.length === count,
  );
}
