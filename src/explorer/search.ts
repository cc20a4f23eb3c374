import type { Bound, Exploration, SearchOptions, SearchProgress } from '../trace/exploration.ts';
import type { Finding } from '../trace/findings.ts';
import { Frontier } from './frontier.ts';
import { sequenceOf, toCode } from './moves.ts';
import { Outputs } from './outputs.ts';
import { Reduction } from './reduction.ts';
import { pct, random } from './samplers.ts';
import { encodeSchedule } from './schedule.ts';
import { SEARCHES, shrink } from './shrink.ts';
import { attempt, type Execute, type Trial } from './trial.ts';
import { Walk, type Plan } from './walk.ts';

/** This many schedules are tried systematically first, which exhausts a small sample. */
const SYSTEMATIC_FIRST = 64;
/** No search strategy is best for every sample, so they take turns. */
const ROTA = ['departures', random, 'departures', pct, 'preemptions'] as const;
/** A bound of two finds most bugs. A bound of one counts only with this many random schedules. */
const SAMPLES_FOR_LOW_BOUND = 500;
const TRIES_FOR_PASSING = 200;
/** How many sequences of random numbers to try, for a sample that draws any and has few schedules. */
const SEQUENCES = 500;
/** The reduced search takes one turn in this many, or all but that one while it seems near its end. */
const SHARE = 8;
/** It takes more of the budget than this only with a bound covered, and its end within reach. */
const ALLOWANCE = 1 / 4;

/** Tries a sample's schedules until one has a bug, none is left, or the budget is spent. */
export class Search {
  readonly #execute: Execute;
  readonly #hash: string;
  readonly #options: SearchOptions;
  readonly #frontier: Frontier;
  readonly #reduction: Reduction;
  readonly #outputs: Outputs;
  #phase: SearchProgress['phase'] = 'searching';
  #tried = 0;
  /** How many of those were the reduced search's, and how many the frontier's. */
  #reduced = 0;
  #systematic = 0;
  /** How many choices the usual schedule has. */
  #length = 0;
  /** How many schedules used other random numbers than the usual ones. */
  #sequences = 0;
  #hasDrawn = false;
  #hasTimers = false;
  #unsplitLine: number | undefined;
  /** What the schedules that have run to their end cover. */
  #covered: Bound | undefined;
  #failing: Trial | undefined;
  #passing: Trial | undefined;
  /** A schedule that hit a limit or did not repeat, which ends the search. */
  #obstacle: { trial: Trial; finding: Finding } | undefined;

  /** @param hash of the sample's source */
  constructor(execute: Execute, hash: string, options: SearchOptions) {
    this.#options = options;
    this.#frontier = new Frontier(options.budget + SEARCHES + TRIES_FOR_PASSING);
    this.#reduction = new Reduction(options.anyDelay);
    this.#execute = execute;
    this.#hash = hash;
    this.#outputs = new Outputs(hash);
  }

  get hasBegun(): boolean {
    return this.#tried > 0;
  }

  get progress(): SearchProgress {
    return { phase: this.#phase, exploration: this.#summary() };
  }

  async run(): Promise<void> {
    const { budget } = this.#options;
    do await this.#tryNext();
    while (!this.#failing && !this.#obstacle && this.#hasMore && this.#tried < budget);
    if (this.#failing) {
      this.#phase = 'shrinking';
      await this.#shrink(this.#failing);
      await this.#findPassing();
    }
    this.#phase = 'over';
  }

  get #hasMore(): boolean {
    return !this.#hasTriedAll || (this.#hasDrawn && this.#sequences < SEQUENCES);
  }

  get #hasTriedAll(): boolean {
    return this.#frontier.isEmpty || this.#reduction.state === 'over';
  }

  get #isTurnOfReduction(): boolean {
    const [{ budget }, tried, reduced] = [this.#options, this.#tried, this.#reduced];
    const { state, progress, isMostlyBlind } = this.#reduction;
    if (tried < SYSTEMATIC_FIRST || this.#hasTriedAll || state !== 'searching') return false;
    if (isMostlyBlind && reduced === 1) return false;
    const needed = reduced * (1 / progress - 1);
    const isRare = tried % SHARE === 0;
    if (reduced < budget * ALLOWANCE) return isRare !== (reduced > 0 && needed < 2 * budget);
    return !isRare && this.#covered !== undefined && needed < budget - tried;
  }

  async #tryNext(): Promise<void> {
    const isReduced = this.#isTurnOfReduction;
    const trial = isReduced
      ? this.#note(await this.#reduction.tryNext(this.#execute))
      : await this.#attemptTurn(this.#tried - this.#reduced);
    this.#tried++;
    if (isReduced) this.#reduced++;
    if (trial.walk.isAbandoned) return void (this.#covered = this.#bound());
    this.#outputs.add(trial);
    if (trial.bug) return void (this.#failing = trial);
    const finding = obstacleIn(trial);
    if (finding) this.#obstacle = { trial, finding };
    else this.#passing ??= trial;
    this.#covered = this.#bound();
  }

  async #attemptTurn(turn: number): Promise<Trial> {
    let way = ROTA[turn % ROTA.length]!;
    if (this.#hasTriedAll && turn > 0) way = turn % 4 < 2 ? random : pct;
    if (typeof way === 'function') {
      const chooser = way(turn, this.#length);
      if (this.#hasDrawn)
        return this.#attempt({ chooser, script: [toCode('random', ++this.#sequences)] });
      if (turn >= SYSTEMATIC_FIRST) return this.#attempt({ chooser });
      way = 'departures';
    }
    const trial = await this.#attempt({ script: this.#frontier.take(way) });
    if (turn === 0) this.#length = trial.walk.forks.length;
    this.#systematic++;
    this.#frontier.grow(trial.walk);
    return trial;
  }

  async #shrink(found: Trial): Promise<void> {
    for await (const trial of shrink(found, this.#frontier, (script) =>
      this.#attempt({ script }),
    )) {
      this.#failing = trial;
      this.#outputs.add(trial, 0);
    }
  }

  /** Only needed when the usual schedule is the one that fails. */
  async #findPassing(): Promise<void> {
    for (let i = 1; i <= TRIES_FOR_PASSING && !this.#passing && this.#hasMore; i++) {
      const trial = await this.#attemptTurn(i);
      if (trial.status === 'limit') return;
      if (trial.walk.isAbandoned) continue;
      this.#outputs.add(trial);
      if (!trial.bug) this.#passing = trial;
    }
  }

  async #attempt(plan: Plan): Promise<Trial> {
    const walk = new Walk({ ...plan, anyDelay: this.#options.anyDelay });
    return this.#note(await attempt(this.#execute, walk));
  }

  #note(trial: Trial): Trial {
    this.#hasDrawn ||= trial.walk.hasDrawn;
    this.#hasTimers ||= trial.walk.hasTimers;
    this.#unsplitLine ??= trial.walk.unsplitLine;
    return trial;
  }

  #summary(): Exploration {
    const { outputs, moreOutputs } = this.#outputs;
    const delays = !this.#hasTimers ? undefined : this.#options.anyDelay ? 'any' : 'as-written';
    const common = { schedules: this.#tried, outputs, moreOutputs, delays } as const;
    const scheduleOf = ({ walk }: Trial): string => encodeSchedule(this.#hash, walk.moves);
    if (this.#failing) {
      const { bug: finding, walk } = this.#failing;
      const { preemptions, departures } = walk;
      const [schedule, passing] = [
        scheduleOf(this.#failing),
        this.#passing && scheduleOf(this.#passing),
      ];
      const sequences = sequenceOf(walk.moves) && this.#sequences;
      const cost = { preemptions, departures, sequences };
      return { verdict: 'bug', finding, schedule, passing, ...cost, ...common };
    }
    if (this.#obstacle) {
      const { finding, trial } = this.#obstacle;
      return { verdict: 'budget-spent', finding, schedule: scheduleOf(trial), ...common };
    }
    const [bound, unsplitLine] = [this.#covered, this.#unsplitLine];
    const sequences = this.#hasDrawn ? this.#sequences : undefined;
    const verdict = bound ? 'none-within-bound' : 'budget-spent';
    return { verdict, bound, sequences, unsplitLine, ...common };
  }

  #bound(): Bound | undefined {
    const frontier = this.#frontier;
    const kind = this.#hasDrawn ? 'orders' : 'all';
    if (frontier.isEmpty) return { kind, size: this.#outputs.orders };
    if (this.#hasTriedAll) return { kind, size: this.#outputs.orders, isReduced: true };
    const [preemptions, departures] = [
      frontier.covered('preemptions'),
      frontier.covered('departures'),
    ];
    // Every preemption is a departure, so of two equal bounds that on preemptions covers more.
    const bound: Bound =
      preemptions >= Math.min(2, departures)
        ? { kind: 'preemptions', size: preemptions }
        : { kind: 'departures', size: departures };
    const samples = this.#tried - this.#systematic - this.#reduced;
    const least = samples >= SAMPLES_FOR_LOW_BOUND ? 1 : 2;
    return bound.size >= least ? bound : undefined;
  }
}

export function startSearch(execute: Execute, hash: string, options: SearchOptions): Search {
  return new Search(execute, hash, options);
}

function obstacleIn({ findings, walk }: Trial): Finding | undefined {
  const message =
    'The sample did not do the same when its schedule was repeated, so it cannot be searched. ' +
    'Does it use crypto, or something else that the simulator does not control?';
  return walk.hasStrayed
    ? { kind: 'limit', severity: 'warning', message, time: 0, afterLogs: 0 }
    : findings.find(({ kind }) => kind === 'limit');
}
