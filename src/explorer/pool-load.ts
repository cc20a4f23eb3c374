import type { Pool } from '../simulator/pool.ts';
import type { SimQueue } from '../simulator/queue.ts';
import type { Task } from '../simulator/task.ts';

/** A task is given to a pool that has `width` threads, or else ends there. */
export interface Load {
  task: Task;
  width?: number;
}

/** Tasks that follow one another in every equivalent order, and so need one thread among them. */
interface Chain {
  /** That of its latest task. */
  queue: SimQueue;
  /** Those that have not ended. On an actor, a later one may end first. */
  open: Set<Task>;
  /** Once none is open, the transition in which the last one ended. */
  end: number;
}

/**
 * Whether, in some order that is equivalent to this run's, a task might have to wait for a thread.
 * @param loads those of each transition
 * @param isBefore whether one transition is always over when another begins
 */
export function mayFillPool(
  loads: Load[][],
  isBefore: (earlier: number, later: number) => boolean,
): boolean {
  const pools = new Map<Pool, Chain[]>();
  for (const [index, some] of loads.entries()) {
    // Threads are handed out after a step, so one that it frees can be used again.
    const endsFirst = [...some].sort((a, b) => (a.width ?? -1) - (b.width ?? -1));
    for (const { task, width } of endsFirst) {
      const { queue } = task;
      const pool = queue.server as Pool;
      const chains = pools.get(pool) ?? pools.set(pool, []).get(pool)!;
      if (width === undefined) {
        for (const chain of chains) if (chain.open.delete(task)) chain.end = index;
        continue;
      }
      const isFree = ({ open, end }: Chain): boolean =>
        open.size === 0 && (end === index || isBefore(end, index));
      const chain =
        chains.find((one) => queue.isSerial && one.queue === queue) ?? chains.find(isFree);
      if (chain) Object.assign(chain, { queue }).open.add(task);
      else if (chains.push({ queue, open: new Set([task]), end: index }) > width) return true;
    }
  }
  return false;
}
