/** Decides which function a call means, from the values that it meets, and remembers that. */

import { FunctionInfo, PropertyInfo, type ClassInfo } from '../../interpreter/declarations.ts';
import { Frame, type Instance } from '../../interpreter/frame.ts';
import { Callable, TailCall } from '../../interpreter/functions.ts';
import { isRun, MISSING, andThen, type Result, type Value } from '../../interpreter/result.ts';
import type { Scope } from '../../interpreter/scope.ts';
import type { Call } from '../../interpreter/tree.ts';
import { call, literal } from '../syntax/lowering.ts';
import { Items } from '../values/items.ts';
import { typeArgumentOf } from './bindings.ts';
import { isVariable, type Candidate, type Source } from './candidates.ts';
import { construct, runConstructor } from './constructors.ts';
import { conversionTo, implement, type Conversion } from './conversions.ts';
import { callValue, frameFor, hasReified, invoke, type TypeArguments } from './invoke.ts';
import { builtIn } from './library.ts';
import { parametersOf, type Match } from './overloads.ts';
import { readProperty, writeProperty } from './properties.ts';
import { PlanCache, surroundingsOf } from './plan-cache.ts';
import { concreteType } from './reified.ts';
import { describeMiss, resolveCall } from './resolution.ts';
import { streamUseOf, withRows } from './stream-calls.ts';
import { classOf, isInstance } from './types.ts';
import { compileRead } from './variables.ts';
import type { Vm } from './vm.ts';

/** Carries out a call whose target is known. `instance` is for a constructor that another calls. */
type Plan = (frame: Frame, receiver: Value, args: Value[], instance?: Instance) => Result;

/** Calls that are in tail position in a `tailrec` function. */
export const tailCalls = new WeakSet<Call>();

export class CallSite {
  readonly #node: Call;
  readonly #scope: Scope;
  readonly #hasReceiver: boolean;
  readonly #plans = new PlanCache<Plan | undefined>();

  /** @param hasReceiver false if what is before the dot only names a class or a package */
  constructor(node: Call, scope: Scope, hasReceiver = node.receiver !== undefined) {
    this.#node = node;
    this.#scope = scope;
    this.#hasReceiver = hasReceiver;
  }

  call(frame: Frame, receiver: Value, args: Value[], instance?: Instance): Result {
    if (receiver instanceof Callable && this.#node.name === 'invoke')
      return callFunctionValue(frame, receiver, args);
    const plan = this.#planFor(frame, receiver, args);
    if (plan) return plan(frame, receiver, args, instance);
    const vm = frame.machine as Vm;
    if (this.#node.name === 'invoke' && this.#hasReceiver) return callValue(vm, receiver, args);
    if (receiver === null && this.#hasReceiver) throw vm.error('NullPointerException', null);
    return vm.refuse(describeMiss(this.#node, this.#hasReceiver ? receiver : MISSING, args));
  }

  delegate(frame: Frame, instance: Instance, args: Value[]): Result {
    return this.call(frame, undefined, args, instance);
  }

  applies(frame: Frame, receiver: Value, args: Value[]): boolean {
    return this.#planFor(frame, receiver, args) !== undefined;
  }

  #planFor(frame: Frame, receiver: Value, args: Value[]): Plan | undefined {
    const known = this.#plans.find(frame, receiver, args);
    if (known) return known.plan;
    const around = surroundingsOf(frame, this.#scope, this.#hasReceiver ? receiver : MISSING);
    const found = resolveCall(frame.machine as Vm, this.#node, around, args);
    const plan =
      found &&
      ('positions' in found
        ? this.#planCall(found as Match)
        : this.#planInvoke(found, around.explicit));
    this.#plans.add(frame, receiver, args, plan);
    return plan;
  }

  #planCall(match: Match): Plan {
    const { target, self, extended, creates } = match;
    const [node, scope] = [this.#node, this.#scope];
    const bind = binder(node, match);
    const holder = creates ?? target;
    const isLocal = creates
      ? creates.captures && !creates.outer
      : !target.owner && target.scope.entry.kind !== 'file';
    const hops = isLocal ? scope.hopsTo(holder.scope.layout) : -1;
    if (creates) return planCreation(creates, target, bind, self, hops);

    const isReified = hasReified(target);
    const streams = scope.isProgram ? streamUseOf(target) : undefined;
    const isTail = tailCalls.has(node) && target === scope.owner;
    const isMisplaced = target.node.modifiers.has('suspend') && !maySuspend(scope);
    const typesIn =
      (frame: Frame): TypeArguments =>
      (parameter) =>
        concreteType(typeArgumentOf(node, match, parameter), scope, frame);
    const drawn: typeof invoke = (vm, info, one, other, around, bound, types) =>
      withRows(vm, info, streams!, [info.node.receiver ? other : one, ...bound], node.line, () =>
        invoke(vm, info, one, other, around, bound, types),
      );
    const run = (frame: Frame, one: Value, other: Value, args: Value[]): Result => {
      const vm = frame.machine as Vm;
      if (isMisplaced) vm.stop('compile-error', outsideCoroutine(node.name));
      const around = hops < 0 ? undefined : frame.up(hops);
      const bound = bind ? bind(vm, args) : args;
      if (isTail && !bound.includes(MISSING))
        return new TailCall(frameFor(vm, target, one, other, around, bound));
      const types = isReified ? typesIn(frame) : undefined;
      if (streams) return drawn(vm, target, one, other, around, bound, types);
      return invoke(vm, target, one, other, around, bound, types);
    };
    const runLater = (frame: Frame, one: Result, other: Result, args: Value[]): Result =>
      andThen(one, (a) => andThen(other, (b) => run(frame, a, b, args)));
    return (frame, receiver, args) => {
      const one = self?.get(frame, receiver);
      const other = extended?.get(frame, receiver);
      if (isRun(one) || isRun(other)) return runLater(frame, one, other, args);
      return run(frame, one, other, args);
    };
  }

  /** For a variable or a property that holds something to call, or Java's name for an accessor. */
  #planInvoke(
    { target, self, extended, isAccessor }: Candidate,
    explicit: Source | undefined,
  ): Plan {
    const node = this.#node;
    const local = isVariable(target) ? compileRead(target, this.#scope, node.line) : undefined;
    const onOwners = (
      frame: Frame,
      receiver: Value,
      use: (one: Value, other: Value) => Result,
    ): Result =>
      andThen(self?.get(frame, receiver), (one) =>
        andThen(extended?.get(frame, receiver), (other) => use(one, other)),
      );
    if (target instanceof PropertyInfo && isAccessor) {
      return (frame, receiver, args) =>
        onOwners(frame, receiver, (one, other) =>
          args.length === 0
            ? readProperty(frame.machine as Vm, target, one, other)
            : writeProperty(frame.machine as Vm, target, one, other, args[0]),
        );
    }
    const passesReceiver = explicit !== undefined && self !== explicit && extended !== explicit;
    const site = new CallSite(
      { ...node, name: 'invoke', receiver: literal(null, node.line) },
      this.#scope,
    );
    return (frame, receiver, args) => {
      const vm = frame.machine as Vm;
      const callee = local
        ? local(frame)
        : onOwners(frame, receiver, (one, other) =>
            target instanceof FunctionInfo
              ? one
              : readProperty(vm, target as PropertyInfo, one, other),
          );
      return andThen(callee, (value) =>
        passesReceiver
          ? callValue(vm, value, [receiver, ...args], true)
          : site.call(frame, value, args),
      );
    };
  }
}

/** For a call that the language makes by convention, such as `iterator` or `getValue`. */
export function siteForConvention(
  name: string,
  count: number,
  scope: Scope,
  line: number,
): CallSite {
  const unknown = (): Call => call(undefined, '', line);
  return new CallSite(
    call(unknown(), name, line, ...Array.from({ length: count }, unknown)),
    scope,
  );
}

export function outsideCoroutine(name: string): string {
  return `"${name}" is a suspend function, so it can be called only from a coroutine or another suspend function.`;
}

/** A lambda may be a coroutine's, or inlined in one. Only the run can tell. */
function maySuspend({ owner, isProgram }: Scope): boolean {
  return (
    !isProgram ||
    !owner ||
    owner.node.form === 'lambda' ||
    owner.node.modifiers.has('suspend') ||
    owner.name === ''
  );
}

/** Calls a function value. If it wants a receiver and is given none, one in scope is meant. */
export function callFunctionValue(
  frame: Frame,
  callee: Callable,
  args: Value[],
  signature = callee.signature,
): Result {
  const vm = frame.machine as Vm;
  if (!signature?.receiver || args.length !== signature.parameters.length)
    return callValue(vm, callee, args);
  let { receiver } = frame;
  while (receiver && !isInstance(receiver.value, signature.receiver)) receiver = receiver.outer;
  if (!receiver)
    return vm.stop('compile-error', 'This function needs a receiver, and none in scope fits.');
  return callValue(vm, callee, [receiver.value, ...args], true);
}

function planCreation(
  info: ClassInfo,
  target: FunctionInfo,
  bind: Binder | undefined,
  outer: Source | undefined,
  hops: number,
): Plan {
  if (info.node.modifiers.has('fun')) return (_frame, _receiver, [body]) => implement(info, body);
  const isAbstract = ['abstract', 'sealed', 'enum'].some((word) => info.node.modifiers.has(word));
  return (frame, receiver, args, instance) =>
    andThen(outer?.get(frame, receiver), (owner) => {
      const vm = frame.machine as Vm;
      if (isAbstract && !instance)
        vm.stop('compile-error', `${info.name} is abstract, so it cannot be created.`);
      let around = hops < 0 ? undefined : frame.up(hops);
      if (outer) {
        const parent = (owner as Instance).surroundings?.get(info.outer!);
        const held = {
          value: owner,
          label: info.outer!.name,
          declared: info.outer,
          outer: parent?.receiver,
        };
        around = new Frame(vm, parent, held, []);
      }
      const bound = bind ? bind(vm, args) : args;
      return instance
        ? runConstructor(vm, target, instance, around, bound)
        : construct(vm, target, around, bound);
    });
}

/** Puts a call's arguments in the order of the parameters. It may reuse `args`. */
type Binder = (vm: Vm, args: Value[]) => Value[];

/** Undefined if they are right as they are. */
function binder({ args: written }: Call, match: Match): Binder | undefined {
  const { positions, types } = match;
  const parameters = parametersOf(match);
  const conversions: (Conversion | undefined)[] = types.map(conversionTo);
  const vararg = parameters.findIndex(([{ modifiers }]) => modifiers.has('vararg'));
  const isInOrder =
    vararg < 0 && positions.length === parameters.length && positions.every((one, i) => one === i);
  if (isInOrder && !conversions.some(Boolean)) return undefined;
  const element = parameters[vararg]?.[1];
  const arrayName =
    element && !element.parameter && !element.isNullable ? `${element.info.name}Array` : '';
  const arrayClass = /^(Int|Long|Double|Float|Char|Boolean|Byte|Short)Array$/.test(arrayName)
    ? arrayName
    : 'Array';

  return (vm, args) => {
    const bound = isInOrder ? args : new Array<Value>(parameters.length).fill(MISSING);
    const rest: Value[] = [];
    for (let index = 0; index < args.length; index++) {
      const [convert, given] = [conversions[index], args[index]];
      const value = convert ? convert(given) : given;
      const isWhole =
        written[index]!.isSpread || (written[index]!.name && classOf(value).is(builtIn('Array')));
      if (positions[index] !== vararg) bound[positions[index]!] = value;
      else if (!isWhole) rest.push(value);
      else {
        vm.footprint?.touchAll();
        for (const one of (value as Instance<Items>).state.slots) rest.push(one);
      }
    }
    if (vararg >= 0 && (positions.includes(vararg) || !parameters[vararg]![0].fallback)) {
      bound[vararg] = vm.wrap(arrayClass, new Items(rest));
    }
    return bound;
  };
}
