/** The virtual clock, as `Date` and `DispatchTime` read it. The library counts in seconds. */

import { CORES } from '../../../simulator/dispatcher.ts';
import { perSimulator } from '../../../simulator/per-simulator.ts';
import { accounted } from '../../interpreter/accounts.ts';
import { andThen } from '../../interpreter/result.ts';
import { double, type Scalar } from '../runtime/numbers.ts';
import { dateText } from '../runtime/preview.ts';
import type { Natives } from '../runtime/library.ts';

export type Seconds = Scalar<number>;

/** Each reading adds this, so that the time measured around a wait is never short of it. */
const READ_MS = 0.001;
/** A wait for a deadline is rounded up to a part of a millisecond, which hides those readings. */
const PARTS_PER_MS = 10;
const FOREVER_SECONDS = 1e9;
/** After this many turns, a loop that reads the clock is taken to be watching it. */
const FREE_TURNS = 200;

const readsOf = perSimulator(() => ({ count: 0 }));

/** In milliseconds, or undefined for a wait with no end. */
export function timeoutOf({ value }: Seconds): number | undefined {
  return value > FOREVER_SECONDS ? undefined : Math.max(0, Math.round(value * 1e9) / 1e6 || 0);
}

export const DEADLINES: Natives = {
  _cores: () => CORES,
  _runTime: ({ simulator }) => double(simulator.clock.now / 1000),
  _readSeconds(vm) {
    const { clock } = vm.simulator;
    const isWatched = vm.turns > FREE_TURNS;
    vm.changes++;
    if (isWatched) {
      vm.turns = 0;
      clock.spin();
    }
    const isLate = isWatched && vm.canPause && (clock.timers.first?.at ?? Infinity) <= clock.now;
    vm.footprint?.touchNamed('readings', true);
    return andThen(isLate ? vm.giveWay() : undefined, () =>
      double((clock.now + ++readsOf(vm.simulator).count * READ_MS) / 1000),
    );
  },
  _secondsUntil({ simulator }, _, { value }: Seconds) {
    simulator.footprint?.touchNamed('readings', false);
    const ms = value * 1000 - simulator.clock.now - (readsOf(simulator).count + 1) * READ_MS;
    const seconds = Math.max(0, Math.ceil(ms * PARTS_PER_MS) / PARTS_PER_MS / 1000);
    return double(seconds <= FOREVER_SECONDS ? seconds : Infinity);
  },
  _dateText: (vm, _, { value }: Seconds) =>
    dateText(value) ?? vm.refuse('Printing so distant a Date is not supported.'),
};

accounted(DEADLINES);
