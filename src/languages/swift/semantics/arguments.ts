/** Which parameter each argument is for. */

import type { Argument, Label } from '../syntax/tree.ts';
import type { ParameterInfo } from '../types/declarations.ts';
import { isAbstract, isExistential, unwrapped } from '../types/types.ts';
import type { Expr } from './expr.ts';

export interface Given extends Argument {
  /** Set if it was checked once for all the overloads. */
  expr?: Expr;
}

/** The parts of a call that choose among overloads. */
export interface Call {
  name: string;
  args: Given[];
  line: number;
  ignoresLabels?: boolean;
  /** An operator's operand needs no `&`. */
  isOperator?: boolean;
  /** The first parameter must have this label, even if it is given nothing. */
  variadicLabel?: Label;
}

/** For each parameter, its arguments. Undefined if the labels do not fit. */
export function matchArguments(parameters: ParameterInfo[], call: Call): Given[][] | undefined {
  const { args, ignoresLabels, variadicLabel } = call;
  if (variadicLabel && parameters[0]?.label !== variadicLabel) return undefined;
  let next = 0;
  const matched = parameters.map((parameter, index): Given[] => {
    const first = args[next];
    if (!first) return [];
    const fits = first.isTrailing
      ? takesTrailing(parameters, index, args.slice(next + 1))
      : ignoresLabels || first.label === parameter.label;
    if (!fits) return [];
    const from = next++;
    const isMore = (arg: Given | undefined): boolean =>
      arg !== undefined && !arg.label && !arg.isTrailing;
    if (parameter.modifiers.has('...')) while (isMore(args[next])) next++;
    return args.slice(from, next);
  });
  const isWhole = parameters.every(({ isOptional }, i) => isOptional || matched[i]!.length > 0);
  return isWhole && next === args.length ? matched : undefined;
}

/**
 * Swift scans forward for a parameter that can take a closure. It skips one with a default if a later
 * one would go without. With one closure and only defaults, Swift 5 still prefers the last.
 */
function takesTrailing(parameters: ParameterInfo[], index: number, rest: Given[]): boolean {
  const { type, isOptional, modifiers } = parameters[index]!;
  const isFunction = unwrapped(type).kind === 'function' && !modifiers.has('@autoclosure');
  if (!isOptional)
    return isFunction || isAbstract(unwrapped(type)) || isExistential(unwrapped(type));
  const later = parameters.slice(index + 1);
  const end =
    rest.length > 0 ? later.findIndex(({ label }) => label === rest[0]!.label) : later.length;
  return isFunction && later.slice(0, end).every((one) => one.isOptional);
}

/** The ways to read a call whose one trailing closure could be for several parameters, best first. */
export function readingsOf(parameters: ParameterInfo[], call: Call): Given[][][] {
  const forward = matchArguments(parameters, call);
  const trailing = call.args.at(-1);
  if (!forward || !trailing?.isTrailing) return forward ? [forward] : [];
  const at = forward.findIndex((given) => given.includes(trailing));
  const last = parameters.findLastIndex(({ type }) => unwrapped(type).kind === 'function');
  if (last <= at || !parameters[at]!.isOptional) return [forward];
  return [forward.map((given, i) => (i === at ? [] : i === last ? [trailing] : given)), forward];
}
