import type { Load } from './pool-load.ts';

/** What some code touched, from its start or from a wait that it got past. */
export interface Part {
  /** The key of what it waited for. */
  awaited?: number;
  /** Whether each key was written. */
  keys: Map<number, boolean>;
  touchesAll?: boolean;
}

/** What the code between two switch points touched. */
export interface Touches {
  parts: Part[];
  arrivals: number[];
  /** The key of the task whose end let it start, on a serial queue. */
  follows?: number;
  /** The tasks that it gave to a pool, or that ended on one. */
  loads: Load[];
  /** Every key below this is of an object that was made earlier. */
  firstNewKey: number;
}

export function touchesAll(parts: Part[]): boolean {
  return parts.some((part) => part.touchesAll);
}

/** Whether two pieces of code might not commute. Only keys below `limit` count. */
export function conflicts(a: Touches, parts: Part[], limit = Infinity): boolean {
  if (touchesAll(a.parts) || touchesAll(parts)) return true;
  for (const { keys } of parts)
    for (const [key, isWrite] of keys)
      for (const other of a.parts) {
        const wasWritten = other.keys.get(key);
        if (key < limit && wasWritten !== undefined && (isWrite || wasWritten)) return true;
      }
  return false;
}

export function append(head: Touches, { parts: [first, ...rest], arrivals, loads }: Touches): void {
  const last = head.parts.at(-1)!;
  const { keys } = last;
  for (const [key, isWrite] of first!.keys) if (isWrite || !keys.has(key)) keys.set(key, isWrite);
  head.parts.push(...rest);
  head.arrivals.push(...arrivals);
  head.loads.push(...loads);
  last.touchesAll ||= first!.touchesAll;
}

export function writes({ parts }: Touches, key: number): boolean {
  return parts.some(({ keys }) => keys.get(key));
}
