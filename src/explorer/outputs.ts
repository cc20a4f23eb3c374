import type { Output } from '../trace/exploration.ts';
import { hashSource, hashText } from '../trace/hash.ts';
import { clip } from '../trace/text.ts';
import { sequenceOf } from './moves.ts';
import { encodeSchedule } from './schedule.ts';
import type { Trial } from './trial.ts';
import { isSimpler, type Cost } from './walk.ts';

const LISTED = 200;
const LINES = 12;
const LINE_LENGTH = 120;

/** Groups schedules by what they printed and found. */
export class Outputs {
  /** How many different schedules it has counted that draw the usual random numbers, or none. */
  orders = 0;
  readonly #hash: string;
  readonly #listed = new Map<string, { outcome: Output; cost: Cost }>();
  readonly #unlisted = new Set<string>();
  /** The searches take turns, so two may come to the same schedule. */
  readonly #counted = new Set<string>();

  constructor(hash: string) {
    this.#hash = hash;
  }

  get outputs(): Output[] {
    return [...this.#listed.values()].map(({ outcome }) => outcome);
  }

  get moreOutputs(): number {
    return this.#unlisted.size;
  }

  add({ logs, findings, walk }: Trial, times = 1): void {
    const id = hashText(walk.moves.join());
    if (this.#counted.has(id)) return;
    this.#counted.add(id);
    if (sequenceOf(walk.moves) === undefined) this.orders += times;
    // Ignore stalls: they only reflect how long the search made some work last.
    const found = findings.flatMap(({ kind, severity, line }) =>
      kind === 'main-stall' ? [] : [{ kind, severity, line }],
    );
    const texts = logs.map(({ text }) => text);
    const key = hashSource(JSON.stringify([texts, found]));
    const known = this.#listed.get(key);
    if (!known && this.#listed.size >= LISTED) return void this.#unlisted.add(key);
    if (known) known.outcome.count += times;
    if (known && !isSimpler(walk, known.cost)) return;
    const outcome = {
      logs: texts.slice(0, LINES).map((text) => clip(text, LINE_LENGTH)),
      moreLogs: Math.max(0, texts.length - LINES),
      findings: found,
      count: known?.outcome.count ?? 1,
      schedule: encodeSchedule(this.#hash, walk.moves),
    };
    const { preemptions, departures } = walk;
    this.#listed.set(key, { outcome, cost: { preemptions, departures } });
  }
}
