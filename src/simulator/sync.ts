import type { Obstacle, Procedure } from './blocking.ts';
import { bodyOf, type Block, type Outcome } from './outcome.ts';
import type { Simulator } from './simulator.ts';
import type { Loan, TaskSpec } from './task.ts';

/** Blocks until `block` has run on `spec.queue`, on the caller's thread if the queue allows. */
export function* runSync<T>(
  simulator: Simulator,
  spec: Omit<TaskSpec, 'body'>,
  block: Block<T>,
): Procedure<T> {
  yield* simulator.newStep();
  const { dispatcher, footprint, order } = simulator;
  const { queue } = spec;
  const loan: Loan = { lender: simulator.current!, isOpen: true, tasks: new Set(), admitted: [] };
  footprint?.made(loan);
  let outcome: Outcome<T> | undefined;
  const body = bodyOf(block, (result) => {
    outcome = result;
    order.release(loan);
  });
  simulator.enqueue({ ...spec, body, loan });

  const on: Obstacle = {
    kind: 'queue',
    name: queue.name,
    holders: () => (loan.tasks.size > 0 ? [...queue.holders].flatMap((t) => t.thread ?? []) : []),
  };
  const isOver = (): boolean => outcome !== undefined && loan.tasks.size === 0;
  const mayGoOn = (): boolean => isOver() || loan.admitted.length > 0;
  for (dispatcher.dispatch(); !isOver(); dispatcher.dispatch()) {
    if (!mayGoOn())
      yield { state: 'blocked', label: `waits for ${queue.name}`, until: mayGoOn, on };
    footprint?.touch(loan, true);
    const task = loan.admitted.shift();
    if (!task) continue;
    footprint?.lead(task);
    dispatcher.lend(loan.lender, task);
    yield { state: 'lent' };
    footprint?.touch(loan, true);
  }
  loan.isOpen = false;
  order.acquire(loan);
  if (!outcome!.ok) throw outcome!.error;
  return outcome!.value;
}
