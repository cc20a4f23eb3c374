import type { LineCount } from '../events.ts';
import type { Site } from '../site.ts';

interface Tally {
  counts: Float64Array;
  /** The sites whose count is not 0. A program with many queues reaches few on each. */
  reached: number[];
}

/** Counts how often each site ran on each queue. */
export class LineCounter {
  readonly #sites: Site[];
  readonly #byQueue: (Tally | undefined)[] = [];

  constructor(sites: Site[]) {
    this.#sites = sites;
  }

  add(site: number, queue: number, times = 1): void {
    const { counts, reached } = this.#byQueue[queue] ?? this.#addTally(queue);
    const count = counts[site]!;
    // First, since a sample that replaces `push` comes back here.
    counts[site] = count + times;
    if (count === 0) reached.push(site);
  }

  /** A line ran as often as its busiest site: two statements on one line are one run of it. */
  lines(): LineCount[] {
    return this.#byQueue.flatMap((tally, queue) => {
      const byLine = new Map<number, number>();
      for (const site of tally?.reached.sort((a, b) => a - b) ?? []) {
        const [{ line }, count] = [this.#sites[site]!, tally!.counts[site]!];
        if (count > (byLine.get(line) ?? 0)) byLine.set(line, count);
      }
      return [...byLine].map(([line, count]) => ({ line, queue, count }));
    });
  }

  #addTally(queue: number): Tally {
    return (this.#byQueue[queue] = { counts: new Float64Array(this.#sites.length), reached: [] });
  }
}
