import type { Pool } from '../simulator/pool.ts';
import type { Task } from '../simulator/task.ts';

/** A task is given to a pool that has `width` threads, or else ends there. */
export interface Load {
  task: Task;
  width?: number;
}

/** Tasks that follow one another in every equivalent order, and so need one thread among them. */
interface Chain {
  last: Task;
  /** The transition in which that one ended. */
  end: number | undefined;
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
        for (const chain of chains) if (chain.last === task) chain.end = index;
        continue;
      }
      const chain =
        chains.find(({ last }) => queue.isSerial && last.queue === queue) ??
        chains.find(({ end }) => end !== undefined && (end === index || isBefore(end, index)));
      if (chain) Object.assign(chain, { last: task, end: undefined });
      else if (chains.push({ last: task, end: undefined }) > width) return true;
    }
  }
  return false;
}
