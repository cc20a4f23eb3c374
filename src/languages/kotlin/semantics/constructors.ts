/** Builds a class's constructors, in Kotlin's order of initialisation, and calls them. */

import { runNative } from '../../interpreter/accounts.ts';
import { FunctionInfo, PropertyInfo, type ClassInfo } from '../../interpreter/declarations.ts';
import { asStatement, compile } from '../../interpreter/evaluator.ts';
import { Frame, Instance } from '../../interpreter/frame.ts';
import { withValues } from '../../interpreter/operands.ts';
import { MISSING, andThen, type Code, type Result, type Value } from '../../interpreter/result.ts';
import { Layout, type Scope } from '../../interpreter/scope.ts';
import type { Argument, Call, FunctionNode, Node } from '../../interpreter/tree.ts';
import { emptyFunction } from '../syntax/declarations.ts';
import { call, lowered } from '../syntax/lowering.ts';
import { CallSite } from './call-site.ts';
import { isPropertyParameter, type Delegation } from './generated.ts';
import { invoke } from './invoke.ts';
import { builtIn, nativeNamed } from './library.ts';
import { compileInitializer, storeField } from './properties.ts';
import { resolveType } from './types.ts';
import type { Vm } from './vm.ts';

/** For each call of another constructor, the class that it belongs to. */
export const delegationTargets = new WeakMap<Call, ClassInfo>();

function generated(line: number, make: (scope: Scope) => Code): Node {
  return { kind: 'generated', compile: make, line };
}

const selfOf = (frame: Frame): Instance => frame.receiver!.value as Instance;

/** @param isHidden whether the class has only secondary constructors, which call the superclass's */
export function primaryConstructor(
  info: ClassInfo,
  isHidden: boolean,
  delegates: Delegation[],
): FunctionInfo {
  const { parameters = [], supertypes, members, line, modifiers } = info.node;
  const propertyNamed = (name: string, node?: Node): PropertyInfo =>
    info.table.own
      .get(name)!
      .find(
        (one): one is PropertyInfo =>
          one instanceof PropertyInfo && (node ? one.node === node : !one.node.receiver),
      )!;
  const native = info.scope.isProgram ? undefined : nativeNamed(`${info.name}.init`);
  const superCall = supertypes.find(({ args }) => args);

  const opening = [
    ...(isHidden
      ? []
      : [delegation(info, 'super', superCall?.args ?? [], superCall?.type.line ?? line)]),
    ...delegates.map(({ value, slot }) =>
      generated(line, (scope) => {
        const code = outsideInstance(info, scope, (outside) => compile(value, outside));
        return (frame) =>
          andThen(code(frame), (target) => void (selfOf(frame).slots[slot] = target));
      }),
    ),
    generated(line, () => {
      const stored = parameters.flatMap((one, index) =>
        isPropertyParameter(one) ? { index, property: propertyNamed(one.name) } : [],
      );
      return (frame) => {
        const [vm, self] = [frame.machine as Vm, selfOf(frame)];
        for (const { index, property } of stored)
          storeField(vm, property, self, frame.slots[index]);
        return native && runNative(vm, native, [self, ...frame.slots.slice(0, parameters.length)]);
      };
    }),
  ];
  const initializers = members.flatMap((member): Node[] => {
    if (
      member.kind !== 'block' &&
      !(member.kind === 'property' && (member.value || member.delegate))
    )
      return [];
    return [
      generated(member.line, (scope) => {
        // Here, a parameter that is also a property is the property.
        const inside = withoutProperties(scope, info);
        if (member.kind === 'block') return compile(member, inside);
        const code = compileInitializer(propertyNamed(member.name, member), inside, selfOf);
        return asStatement(code, inside.siteAt(member.line));
      }),
    ];
  });
  const own = new Set([
    'generated',
    ...['private', 'internal'].filter((one) => modifiers.has(`${one} constructor`)),
  ]);
  const node: FunctionNode = {
    ...emptyFunction(info.name, line, own),
    form: 'constructor',
    parameters,
    body: lowered(line, ...opening, ...initializers),
  };
  return new FunctionInfo(node, info.body, info);
}

function withoutProperties(scope: Scope, info: ClassInfo): Scope {
  const links = scope.links();
  let inside = links.find(({ entry }) => entry.kind === 'function')!;
  for (const { entry } of links.slice(0, links.indexOf(inside)).reverse()) {
    const parameter = entry.kind === 'variable' && info.node.parameters?.[entry.variable.index];
    if (!parameter || !isPropertyParameter(parameter)) inside = inside.with(entry);
  }
  return inside;
}

export function secondaryConstructor(node: FunctionNode, info: ClassInfo): FunctionInfo {
  const { line, body } = node;
  const { to, args } = node.delegation!;
  const initialize = generated(
    line,
    () => (frame) =>
      invoke(frame.machine as Vm, info.table.primary, selfOf(frame), undefined, undefined, []),
  );
  const statements = [
    delegation(info, to, args, line),
    ...(to === 'super' ? [initialize] : []),
    ...(body ? [body] : []),
  ];
  return new FunctionInfo(
    { ...node, name: info.name, body: lowered(line, ...statements) },
    info.body,
    info,
  );
}

/** Compiles code that runs before the instance exists, and so cannot see its members. */
function outsideInstance(info: ClassInfo, scope: Scope, make: (scope: Scope) => Code): Code {
  const code = make(scope.with({ kind: 'class', info, isStatic: true }, new Layout(scope.layout)));
  return (frame) => code(new Frame(frame.machine, frame, frame.receiver!.outer, []));
}

/** The call of another constructor. */
function delegation(info: ClassInfo, to: 'this' | 'super', args: Argument[], line: number): Node {
  return generated(line, (scope) => {
    const target = to === 'this' ? info : info.table.superclass;
    const written = info.node.supertypes.find(
      ({ type }) => resolveType(type, info.body).info === target,
    );
    if (!target || (target === builtIn('Any') && args.length === 0)) return () => undefined;
    const node: Call = {
      ...call(undefined, target.name, line),
      args,
      typeArgs: written?.type.args ?? [],
    };
    delegationTargets.set(node, target);
    return outsideInstance(info, scope, (outside) => {
      node.scope = outside;
      const site = new CallSite(node, outside);
      const codes = args.map(({ value }) => compile(value, outside));
      return withValues(codes, (values, frame) =>
        site.delegate(frame, selfOf(frame.parent!), values),
      );
    });
  });
}

/** An instance whose constructor has not run. */
export function allocate<State>(info: ClassInfo, state?: State): Instance<State> {
  const instance = new Instance<State>(info, new Array<Value>(info.table.size).fill(MISSING));
  instance.state = state as State;
  return instance;
}

/** @param around for a local or an inner class, the frame that its code can see */
export function runConstructor(
  vm: Vm,
  constructor: FunctionInfo,
  instance: Instance,
  around: Frame | undefined,
  args: Value[],
): Result {
  const owner = constructor.owner!;
  vm.footprint?.made(instance);
  if (around && !instance.surroundings?.has(owner))
    (instance.surroundings ??= new Map()).set(owner, around);
  return invoke(vm, constructor, instance, undefined, undefined, args);
}

export function construct(
  vm: Vm,
  constructor: FunctionInfo,
  around: Frame | undefined,
  args: Value[],
): Result {
  const info = constructor.owner!;
  const instance = allocate(info);
  // A class that is declared in a function may implement an interface that is, too.
  for (const above of around ? info.table.ancestors : []) {
    if (above.captures && above.node.form === 'interface') {
      (instance.surroundings ??= new Map()).set(
        above,
        around!.up(info.scope.hopsTo(above.scope.layout)),
      );
    }
  }
  const run = (): Result =>
    andThen(runConstructor(vm, constructor, instance, around, args), () => instance);
  return info.scope.isProgram ? andThen(vm.statics.load(info), run) : run();
}
