/** Gives each flow and observable that the program makes a row on the timeline. */

import { tablePerSimulator } from '../../../simulator/per-simulator.ts';
import type { FunctionInfo } from '../../interpreter/declarations.ts';
import { Instance } from '../../interpreter/frame.ts';
import { type Value } from '../../interpreter/result.ts';
import { noteExtension, type StreamOrigin } from '../../interpreter/row.ts';
import type { Vm } from '../semantics/vm.ts';
import { Items } from '../values/items.ts';
import { bufferHabits, flowHabits, rxHabits } from './habits.ts';

const SHARES = /^(share|publish|replay|cache)$/;

export const originsOf = tablePerSimulator<object, StreamOrigin>();

/** Notes that the program called `target` with `given`, and got the stream `made`. */
export function noteStream(
  vm: Vm,
  made: Value,
  target: FunctionInfo,
  given: Value[],
  line: number,
): void {
  if (!(made instanceof Instance) || given.includes(made)) return;
  if (target.scope.isProgram)
    return noteExtension(vm, originsOf(vm.simulator).get(made), target.name, line);
  if (originsOf(vm.simulator).has(made)) return;
  const isFlow = vm.isA(made, 'ColdFlow');
  if (!isFlow && !(vm.isA(made, 'Stream') && !vm.isA(made, 'Sink'))) return;
  const operator = target.name;
  const inputs = given
    .flatMap((one) =>
      one instanceof Instance && one.state instanceof Items ? one.state.slots : [one],
    )
    .filter((one): one is Instance => vm.isA(one, 'Flow') || vm.isA(one, 'Stream'));
  const isBuffered = vm.isA(made, 'ChannelFlow');
  // `flowOn` and `buffer` take over a flow that has a channel, so the two share one row.
  const absorbed = isBuffered
    ? originsOf(vm.simulator).get(vm.get(made, 'absorbed') as object)
    : undefined;
  const origin: StreamOrigin = absorbed
    ? { ...absorbed, nameOf: () => made.label ?? `${absorbed.nameOf()}.${operator}` }
    : {
        nameOf: () => made.label ?? operator,
        operator,
        line,
        site: vm.recorder.site,
        isStatic: given[0] !== inputs[0],
        inputs: isFlow ? inputs.flatMap((one) => [vm.get(one, 'shownAs') as Instance]) : inputs,
        ...(isFlow ? flowHabits(operator) : rxHabits(vm, operator, given)),
      };
  if (isBuffered) Object.assign(origin, bufferHabits(vm, made, origin, operator));
  const upstream =
    SHARES.test(operator) && !isFlow ? originsOf(vm.simulator).get(inputs[0]!) : undefined;
  if (upstream) (origin.shares = upstream).sent ??= [];
  originsOf(vm.simulator).set(made, origin);
}
