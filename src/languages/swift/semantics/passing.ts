/** What a call passes: its arguments, their defaults, and its type arguments. */

import { constantCode, operandsOf, valuesOf, withValues } from '../../interpreter/operands.ts';
import {
  after,
  isRun,
  MISSING,
  type Result,
  type Run,
  type Value,
} from '../../interpreter/result.ts';
import { Metatype, typeOf } from '../runtime/generics.ts';
import type { Place } from '../runtime/places.ts';
import { evaluate, type Activation, type Caller, type Code } from '../runtime/routine.ts';
import { List } from '../runtime/values.ts';
import { bodyNode } from '../syntax/build.ts';
import { Func } from '../types/declarations.ts';
import { functionNode } from '../types/members.ts';
import { infoOf, isExistential, type FunctionType } from '../types/types.ts';
import { settling, tidy } from './expr.ts';
import { placeInSource } from './names.ts';
import { autoclosure, type Applied } from './overloads.ts';
import { callerOf } from './properties.ts';
import type { Scope } from './scope.ts';

/** Evaluates `codes`, opens the places among them, and runs the call inside those accesses. */
export function withArguments(
  codes: Code[],
  lent: number[],
  run: (frame: Activation, slots: Value[]) => Result,
): Code {
  const lend = (frame: Activation, slots: Value[], at = 0): Result => {
    const index = lent[at];
    if (index === undefined) return run(frame, slots);
    return (slots[index] as Place).modify(
      frame.vm,
      (ref) => ((slots[index] = ref), lend(frame, slots, at + 1)),
    ) as Result;
  };
  const operands = operandsOf(codes);
  const call = lent.length > 0 ? lend : run;
  const goOn = (slots: Value, frame: Activation): Result => call(frame, slots as Value[]);
  return tidy((frame) => {
    const mark = frame.stack.length;
    const slots = valuesOf(operands, frame);
    return settling(isRun(slots) ? after(slots, goOn, frame) : call(frame, slots), frame, mark);
  });
}

/** Gives a value for each parameter. A default that is not a constant is left for `withDefaults`. */
export function argumentCodes(
  { callee: { func }, args }: Applied,
  line: number,
  scope: Scope,
): Code[] {
  return args.map((given, index): Code => {
    const { modifiers, fallback } = func.node.parameters[index]!;
    const codes = given.map((one) => one.emit());
    if (modifiers.has('...')) return withValues(codes, (values) => new List(values));
    if (codes[0]) return codes[0];
    if (fallback?.kind === 'name' && fallback.name.startsWith('#'))
      return placeInSource(fallback.name, line, scope).emit();
    return constantCode(
      fallback?.kind === 'nil' && !modifiers.has('@autoclosure') ? null : MISSING,
    );
  });
}

/** The function that gives a parameter's default value. */
export function fallbackOf(func: Func, index: number): Func {
  if (!func.fallbacks[index]) {
    const { fallback, modifiers, line } = func.node.parameters[index]!;
    const { type } = func.signature.parameters[index]!;
    const value = modifiers.has('@autoclosure')
      ? autoclosure(fallback!, type as FunctionType)
      : fallback!;
    const marks = new Set(['static', '@_synthesized']);
    const made = new Func(
      functionNode('default', line, {
        modifiers: marks,
        body: bodyNode({ kind: 'return', value, line }),
      }),
      func.home,
      func.context,
    );
    made.findSignature = () => ({ parameters: [], result: type });
    func.fallbacks[index] = made;
  }
  return func.fallbacks[index];
}

/** Wraps `run` in the evaluation of the defaults that the call leaves out. */
export function withDefaults(
  applied: Applied,
  run: (frame: Activation, slots: Value[]) => Result,
): typeof run {
  const { func, receiver } = applied.callee;
  const left = func.node.parameters.flatMap(({ fallback }, i) =>
    fallback && applied.args[i]!.length === 0 ? i + 1 : [],
  );
  if (left.length === 0) return run;
  const caller = callerOf(func, receiver, applied.typeArgs);
  const selfOf = ({ generics }: Activation, self: Value): Value =>
    self instanceof Metatype || !func.owner ? self : new Metatype(receiver!.type, generics);
  const fill = (frame: Activation, slots: Value[]): Result => {
    for (const at of left) {
      if (slots[at] !== MISSING) continue;
      const self = selfOf(frame, slots[0]);
      const value = evaluate(frame.vm, fallbackOf(func, at - 1), self, caller(frame));
      if (isRun(value)) return fillAfter(value, frame, slots, at);
      slots[at] = value;
    }
    return run(frame, slots);
  };
  const fillAfter = (value: Run, frame: Activation, slots: Value[], at: number): Run =>
    after(value, (one) => ((slots[at] = one), fill(frame, slots)));
  return fill;
}

/** An `any P` that is passed as a `T: P` is opened: `T` is the type of what it holds. */
export function openingCaller({
  callee: { func, receiver },
  typeArgs,
}: Applied): (frame: Activation, slots: Value[]) => Caller | undefined {
  const caller = callerOf(func, receiver, typeArgs);
  const sources = func.context.parameters.map((parameter, i) => {
    const isBounded = func.context.requirements.some(
      ({ subject, type }) =>
        subject === parameter && !/^(Error|Sendable)$/.test(infoOf(type)?.builtIn ?? ''),
    );
    if (!isBounded || !isExistential(typeArgs[i]!)) return 0;
    return (
      1 +
      func.signature.parameters.findIndex(
        ({ type, modifiers }) =>
          (type.kind === 'meta' ? type.of : type) === parameter && !modifiers.has('inout'),
      )
    );
  });
  if (!sources.some(Boolean)) return caller;
  return (frame, slots) => {
    const { types, generics } = caller(frame)!;
    const args = types!.args.map((type, i) => {
      const value = slots[sources[i]!];
      return !sources[i] ? type : value instanceof Metatype ? value.type : typeOf(frame.vm, value);
    });
    return { types: { ...types, args }, generics };
  };
}
