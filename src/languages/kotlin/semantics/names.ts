/** Compiles the reading and writing of a name, or of `a.name`. */

import { CompileError } from '../../../platform/compile-error.ts';
import { PropertyInfo, type ClassInfo, type Member } from '../../interpreter/declarations.ts';
import { compile } from '../../interpreter/evaluator.ts';
import type { Frame } from '../../interpreter/frame.ts';
import { constantCode, withValue } from '../../interpreter/operands.ts';
import {
  after,
  isRun,
  MISSING,
  andThen,
  type Code,
  type Result,
  type Value,
} from '../../interpreter/result.ts';
import type { Scope } from '../../interpreter/scope.ts';
import type { Assign, Get, Name, Node } from '../../interpreter/tree.ts';
import { siteForConvention } from './call-site.ts';
import { isVariable, localsNamed, type Candidate } from './candidates.ts';
import { isAbstract, membersOf } from './classes.ts';
import { programOf } from './globals.ts';
import { libraryGlobals } from './library.ts';
import { PlanCache, surroundingsOf } from './plan-cache.ts';
import {
  constantOf,
  isConstant,
  readField,
  readProperty,
  writeField,
  writeProperty,
} from './properties.ts';
import { qualifierOf } from './qualifiers.ts';
import { describeMiss, resolveProperty } from './resolution.ts';
import { rewrites } from './rewrites.ts';
import { resolveType } from './types.ts';
import { compileRead, compileWrite, isAssignable } from './variables.ts';
import type { Vm } from './vm.ts';

const NO_ARGUMENTS: Value[] = [];

/** Decides which property a name means, from the values that it meets. */
export class PropertySite {
  readonly #node: Name | Get;
  readonly #scope: Scope;
  readonly #plans = new PlanCache<Candidate | undefined>();
  readonly #isRewrite: boolean;

  constructor(node: Name | Get, scope: Scope) {
    this.#node = node;
    this.#scope = scope;
    this.#isRewrite = rewrites.has(node);
  }

  find(frame: Frame, receiver: Value): Candidate | undefined {
    const known = this.#plans.find(frame, receiver, NO_ARGUMENTS);
    if (known) return known.plan;
    const around = surroundingsOf(
      frame,
      this.#scope,
      this.#node.kind === 'get' ? receiver : MISSING,
    );
    const found = resolveProperty(frame.machine as Vm, this.#node, around);
    this.#plans.add(frame, receiver, NO_ARGUMENTS, found);
    return found;
  }

  /** @param value `MISSING` to read it */
  use(frame: Frame, receiver: Value, value: Value): Result {
    const found = this.find(frame, receiver);
    if (!found) return this.#miss(frame, receiver, value);
    if (value === MISSING && isConstant(found.target))
      return constantOf(frame.machine as Vm, found.target);
    const self = found.self?.get(frame, receiver);
    const extended = found.extended?.get(frame, receiver);
    if (isRun(self) || isRun(extended))
      return this.#accessLater(frame, found, self, extended, value);
    return this.#access(frame, found, self, extended, value);
  }

  #accessLater(
    frame: Frame,
    found: Candidate,
    self: Result,
    extended: Result,
    value: Value,
  ): Result {
    return andThen(self, (one) =>
      andThen(extended, (other) => this.#access(frame, found, one, other, value)),
    );
  }

  #access(
    { machine }: Frame,
    { target }: Candidate,
    self: Value,
    extended: Value,
    value: Value,
  ): Result {
    const [vm, property] = [machine as Vm, target as PropertyInfo];
    if (this.#scope.isProgram) vm.fiber.isRewriting = this.#isRewrite;
    if (value === MISSING) return readProperty(vm, property, self, extended);
    if (!property.node.isMutable && property.getter) {
      vm.stop('compile-error', `"${property.name}" is a val, so it cannot be assigned.`);
    }
    return writeProperty(vm, property, self, extended, value);
  }

  /** Java's getters and setters can be used as properties. */
  #miss(frame: Frame, receiver: Value, value: Value): Result {
    const [vm, node] = [frame.machine as Vm, this.#node];
    if (node.kind === 'get' && receiver === null) throw vm.error('NullPointerException', null);
    const args = value === MISSING ? [] : [value];
    const stem = node.name.replace(/^is(?=[A-Z])/, '');
    const accessor = `${args.length > 0 ? 'set' : 'get'}${stem[0]!.toUpperCase()}${stem.slice(1)}`;
    const owner = node.kind === 'get' ? receiver : frame.receiver?.value;
    for (const name of args.length === 0 && stem !== node.name ? [node.name] : [accessor]) {
      const site = siteForConvention(name, args.length, this.#scope, node.line);
      if (site.applies(frame, owner, args)) return site.call(frame, owner, args);
    }
    return vm.refuse(
      describeMiss(node, node.kind === 'get' ? receiver : MISSING),
      this.#scope.isProgram ? node.line : undefined,
    );
  }
}

export function compileName(node: Name, scope: Scope): Code {
  const { name, line } = node;
  const variables = localsNamed(name, scope).filter(isVariable);
  if (name !== 'it' && variables[0]) return compileRead(variables[0], scope, line);
  const outside = variables.length > 0 ? new PropertySite(node, scope) : undefined;
  if (outside) {
    // A lambda that lists no parameters has an `it` only if it is given one.
    const reads = variables.map((variable) => compileRead(variable, scope, line));
    return (frame) => {
      for (const read of reads) {
        const value = read(frame);
        if (value !== MISSING) return value;
      }
      return outside.use(frame, undefined, MISSING);
    };
  }
  const field = backingField(node, scope);
  if (field) return (frame) => readField(frame.machine as Vm, field, holderOf(field, frame));
  const qualifier = qualifierOf(node, scope);
  if (typeof qualifier === 'object') return compileObject(qualifier, node);
  programOf(scope)?.uses.push(node);
  const site = new PropertySite(node, scope);
  return (frame) => site.use(frame, undefined, MISSING);
}

function backingField({ name }: Name | Get, scope: Scope): PropertyInfo | undefined {
  return name === 'field'
    ? scope.links().find(({ owner }) => owner?.property)?.owner!.property
    : undefined;
}

function holderOf({ owner }: Member, { receiver }: Frame): Value {
  while (receiver && receiver.declared !== owner) receiver = receiver.outer;
  return receiver?.value;
}

function compileObject(named: ClassInfo, node: Node): Code {
  const info = named.isSingleton ? named : named.companion;
  if (info) return (frame) => (frame.machine as Vm).statics.instanceOf(info);
  if (!named.scope.isProgram) programOf(node.scope!)?.uses.push(node as Name);
  return ({ machine }) =>
    machine.stop('compile-error', `${named.name} is a class, so it cannot be used as a value.`);
}

export function compileGet(node: Get, scope: Scope): Code {
  const { receiver, name, isSafe } = node;
  const qualifier = qualifierOf(node, scope);
  if (typeof qualifier === 'object') return compileObject(qualifier, node);
  if (receiver.kind === 'super') return onSuper(node, scope, () => MISSING);
  const outer = qualifierOf(receiver, scope);
  const holder = typeof outer === 'object' && (outer.isSingleton ? outer : outer.companion);
  const constant = holder && membersOf(holder, name).find(isConstant);
  if (constant) return (frame) => constantOf(frame.machine as Vm, constant);
  const global = typeof outer === 'string' && libraryGlobals(name)[0];
  if (global instanceof PropertyInfo)
    return (frame) => readField(frame.machine as Vm, global, undefined);
  const code = compile(receiver, scope);
  programOf(scope)?.uses.push(node);
  const site = new PropertySite(node, scope);
  return withValue(code, (value, frame) =>
    isSafe && value === null ? null : site.use(frame, value, MISSING),
  );
}

export function compileAssign({ target, value, line }: Assign, scope: Scope): Code {
  target.scope = scope;
  const code = compile(value, scope);
  const variable =
    target.kind === 'name' ? localsNamed(target.name, scope).find(isVariable) : undefined;
  if (variable) return withValue(code, compileWrite(variable, scope, line));
  const field = target.kind === 'name' ? backingField(target, scope) : undefined;
  if (field)
    return withValue(code, (one, frame) =>
      writeField(frame.machine as Vm, field, holderOf(field, frame), one),
    );
  if (target.kind === 'get' && target.receiver.kind === 'super')
    return onSuper(target, scope, code);

  const owner = target.kind === 'get' ? compile(target.receiver, scope) : undefined;
  programOf(scope)?.uses.push(target);
  const [site, place] = [new PropertySite(target, scope), scope.siteAt(line)];
  const isSafe = target.kind === 'get' && target.isSafe;
  const store = (given: Result, frame: Frame, receiver: Value): Result => {
    if (isRun(given)) return after(given, store, frame, receiver);
    if (place) frame.machine.recorder.reach(place);
    const result = site.use(frame, receiver, given);
    return isRun(result) ? after(result, () => undefined) : undefined;
  };
  return withValue(owner ?? constantCode(undefined), (receiver, frame) =>
    isSafe && receiver === null ? undefined : store(code(frame), frame, receiver),
  );
}

/** Makes a test of whether `node` can be assigned to, for choosing between `plus` and `plusAssign`. */
export function assignabilityOf(node: Node, scope: Scope): (frame: Frame) => boolean {
  if (node.kind !== 'name' && node.kind !== 'get') return () => true;
  const variable =
    node.kind === 'name' ? localsNamed(node.name, scope).find(isVariable) : undefined;
  if (variable || backingField(node, scope)) return () => !variable || isAssignable(variable);
  // The receiver is a temporary by now, so evaluating it again has no effect.
  const [site, owner] = [
    new PropertySite(node, scope),
    node.kind === 'get' ? compile(node.receiver, scope) : undefined,
  ];
  return (frame) =>
    (site.find(frame, owner?.(frame))?.target as PropertyInfo | undefined)?.node.isMutable ?? false;
}

/** The class around `super`, and the members of this name that it inherits. */
export function inheritedMembers(
  node: Node & { kind: 'super' },
  name: string,
  scope: Scope,
): [ClassInfo, Member[]] {
  for (const { entry } of scope.links()) {
    if (entry.kind !== 'class' || (node.label && node.label !== entry.info.name)) continue;
    const above = node.type ? [resolveType(node.type, scope)] : entry.info.table.supertypes;
    const members = above
      .flatMap(({ info }) => membersOf(info, name))
      .filter((one) => !isAbstract(one));
    const isRoot = (one: Member): number => Number(!one.owner?.table.superclass);
    return [entry.info, members.sort((a, b) => isRoot(a) - isRoot(b))];
  }
  throw new CompileError('"super" is allowed only inside a class.', node.line);
}

export function selfIn(info: ClassInfo, { receiver }: Frame): Value {
  while (receiver && !(receiver.declared === info && receiver.label === info.name))
    receiver = receiver.outer;
  return receiver?.value;
}

function onSuper(node: Get, scope: Scope, value: Code): Code {
  const [info, members] = inheritedMembers(
    node.receiver as Node & { kind: 'super' },
    node.name,
    scope,
  );
  const property = members.find((one) => one instanceof PropertyInfo);
  return (frame) =>
    andThen(value(frame), (given) => {
      const [vm, self] = [frame.machine as Vm, selfIn(info, frame)];
      if (!property) return vm.refuse(`super.${node.name} is not supported, or does not exist.`);
      return given === MISSING
        ? readProperty(vm, property, self, undefined)
        : writeProperty(vm, property, self, undefined, given);
    });
}
