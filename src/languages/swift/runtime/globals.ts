import type { Obstacle } from '../../../simulator/blocking.ts';
import type { SimThread } from '../../../simulator/thread.ts';
import { finish, MISSING, type Result, type Run } from '../../interpreter/result.ts';
import type { Property } from '../types/declarations.ts';
import { Metatype } from './generics.ts';
import { retain, scoped } from './memory.ts';
import { storeField } from './properties.ts';
import { invoke } from './routine.ts';
import { Box } from './values.ts';
import type { Vm } from './vm.ts';

/** A static or global variable. */
export class Global extends Box {
  isReady = false;
  /** The thread that is running its initialiser. */
  initialiser: SimThread | undefined;
}

/** Gives the variable's box. Its first user initialises it, and any other waits for that. */
export function globalOf(vm: Vm, property: Property): Result {
  let global = vm.globals.get(property);
  const { footprint } = vm;
  footprint?.touchNamed(property.name, !global);
  if (!global) {
    vm.globals.set(property, (global = retain(new Global(MISSING))));
    footprint?.made(global);
  }
  if (property.isScripted || !property.initializer) return global;
  if (!global.isReady) return initialise(vm, property, global);
  if (property.home.isProgram) vm.simulator.order.acquire(global);
  return global;
}

function* initialise(vm: Vm, property: Property, global: Global): Run {
  const { current, footprint, order } = vm.simulator;
  const { name, owner, initializer, line } = property;
  if (global.initialiser === current!.thread) vm.trap(`"${name}" is used by its own initial value`);
  if (global.initialiser) {
    const holders = (): SimThread[] => [global.initialiser!];
    const on: Obstacle = { kind: 'mutex', noun: 'initial value', name, holders };
    yield { state: 'blocked', label: `waits for ${name}`, until: () => global.isReady, on };
    footprint?.touchNamed(name, false);
    order.acquire(global);
    return global;
  }
  footprint?.touchNamed(name, true);
  global.initialiser = current!.thread;
  const first = yield* finish(
    scoped(vm, () => invoke(vm, initializer!, [owner && new Metatype(owner.type)])),
  );
  storeField(vm, global, property, first, line);
  footprint?.touchNamed(name, true);
  global.isReady = true;
  order.release(global);
  return global;
}
