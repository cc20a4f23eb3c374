/** What Combine's library cannot say in Swift. */

import { SimMonitor } from '../../../platform/monitor.ts';
import { tablePerSimulator } from '../../../simulator/per-simulator.ts';
import { andThen, type Value } from '../../interpreter/result.ts';
import { retain } from '../runtime/memory.ts';
import { callClosure } from '../runtime/routine.ts';
import { List, Struct, type Closure, type Obj } from '../runtime/values.ts';
import type { Natives } from '../runtime/library.ts';

type Stage = Obj<SimMonitor | undefined>;

const LOCK = { nameOf: () => 'a Combine subscription', noun: 'lock', isQuiet: true };

const companionsOf = tablePerSimulator<Obj, Value>();

export const COMBINE: Natives = {
  '_Stage.lock': (vm, self: Stage) =>
    andThen(vm.point(), () => {
      const monitor = (self.state ??= new SimMonitor(vm.simulator, LOCK));
      return monitor.tryLock() || monitor.lock();
    }),
  '_Stage.unlock': (_, self: Stage) => self.state!.unlock(),
  _synchronize({ simulator: { order, points } }, _, object: Obj) {
    points.noteSync();
    order.acquire(object);
    order.release(object);
  },
  _companion: (vm, _, object: Obj, make: Closure) =>
    companionsOf(vm.simulator).get(object) ??
    andThen(
      callClosure(vm, make),
      (made) => (companionsOf(vm.simulator).set(object, retain(made)), made),
    ),
  _publishedSubjects: (_, __, { slots }: Obj) =>
    new List(
      slots.flatMap((one) =>
        one instanceof Struct && one.meta.info!.builtIn === 'Published' ? one.slots : [],
      ),
    ),
};
