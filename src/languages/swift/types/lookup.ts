/** Finds a type's members, as the checker sees them and as a call at run time does. */

import type { Func, Member, Nominal } from './declarations.ts';
import {
  areMet,
  bindingsOf,
  boundsOf,
  haveSameName,
  normalize,
  protocolsOf,
  superclassesOf,
  typesOf,
} from './relations.ts';
import {
  haveSameShape,
  isAbstract,
  isExistential,
  partsOf,
  resolve,
  substitute,
  type Bindings,
  type NominalType,
  type Requirement,
  type Type,
} from './types.ts';

export interface Found<M extends Member = Member> {
  member: M;
  bindings: Bindings;
  /** Of two that fit equally well, the lower wins. */
  depth: number;
}

const MISFIT = 1000;

export function membersNamed(given: Type, name: string, assumptions: Requirement[]): Found[] {
  const type = resolve(given);
  const isConcrete = type.kind === 'nominal' && !isExistential(type);
  if (!isConcrete && !isAbstract(type) && !isExistential(type)) return [];
  const bounds = isConcrete ? [type] : boundsOf(type, assumptions);
  const holders = bounds.filter(({ info }) => info.form !== 'protocol').flatMap(superclassesOf);
  const protocols = new Set(bounds.flatMap(({ info }) => protocolsOf(info)));
  const found: Found[] = [];
  let inheritsInits = true;
  for (const [depth, holder] of holders.entries()) {
    const members = (holder.info.members.get(name) ?? []).filter(
      ({ modifiers }) => name !== 'init' || inheritsInits || modifiers.has('convenience'),
    );
    found.push(...members.map((member) => ({ member, bindings: bindingsOf(holder), depth })));
    inheritsInits &&= members.every(({ modifiers }) => modifiers.has('convenience'));
  }
  for (const [index, protocol] of [...protocols].entries()) {
    const bindings = new Map([[protocol.context.parameters[0]!, type]]);
    for (const member of protocol.members.get(name) ?? []) {
      // A concrete type has each requirement in some other form, unless it is the compiler's own.
      const first = member.isRequirement === isConcrete ? protocols.size : 0;
      found.push({ member, bindings, depth: holders.length + first + index });
    }
  }
  return found;
}

/** The override or witness of `member` that a value of `type` has. */
export function implementationOf<M extends Member>(member: M, type: NominalType): M {
  let found = member.implementations.get(type.info);
  if (!found) member.implementations.set(type.info, (found = search(member, type)));
  return found as M;
}

function search(member: Member, type: NominalType): Member {
  const fitting = membersNamed(type, member.name, []).filter(({ member: one, bindings }) => {
    if (one.isRequirement || !fits(one, member)) return false;
    if (member.isRequirement) return areMet(one.home.requirements, bindings);
    return one === member || one.modifiers.has('override') || one.name === 'init';
  });
  const genericsOf = (one: Member): number =>
    one.kind === 'function' ? one.context.parameters.length : 0;
  const isAsync = (one: Member): boolean => one.kind === 'function' && one.node.isAsync;
  const cost = ({ member: one, depth, bindings }: Found): number =>
    (member.isRequirement && !takesSameTypes(one, bindings, member, type) ? MISFIT : 0) +
    (genericsOf(one) === genericsOf(member) ? 0 : MISFIT / 2) +
    depth -
    one.home.requirements.length / 100 +
    (isAsync(one) === isAsync(member) ? 0 : 0.5);
  const [best] = fitting.sort((a, b) => cost(a) - cost(b));
  if (!best || !member.isRequirement) return best?.member ?? member;
  // A class that takes a protocol's default keeps it for its subclasses too.
  const { superclass } = type.info;
  const isInherited = superclass && protocolsOf(superclass.info).includes(member.owner as Nominal);
  const witness = isInherited ? implementationOf(member, superclass) : best.member;
  return isInherited && witness.owner?.isReference ? implementationOf(witness, type) : witness;
}

/** A dictionary's subscript by key looks like `Collection`'s by index, until their types are known. */
function takesSameTypes(
  candidate: Member,
  bindings: Bindings,
  wanted: Member,
  type: Type,
): boolean {
  const known = (member: Member, as: Bindings): Type[] =>
    typesOf(member)
      .slice(0, -1)
      .map((one) => normalize(substitute(one, as)));
  const theirs = known(wanted, new Map([[wanted.owner!.context.parameters[0]!, type]]));
  return known(candidate, bindings).every((one, index) => resembles(one, theirs[index]!));
}

function fits(candidate: Member, wanted: Member): boolean {
  if (!haveSameName(candidate, wanted)) return false;
  if (candidate.kind === 'property') return true;
  if (candidate.node.isAsync && !(wanted as Func).node.isAsync) return false;
  const theirs = typesOf(wanted);
  return typesOf(candidate)
    .slice(0, -1)
    .every((type, index) => resembles(type, theirs[index]!));
}

function resembles(first: Type, second: Type): boolean {
  const [a, b] = [resolve(first), resolve(second)];
  if (isAbstract(a) || isAbstract(b)) return true;
  const parts = partsOf(b);
  return haveSameShape(a, b) && partsOf(a).every((part, i) => resembles(part, parts[i]!));
}
