import type { Footprint } from '../simulator/footprint.ts';
import type { Simulator } from '../simulator/simulator.ts';
import type { Accounts, Move, Variation } from '../simulator/strategy.ts';
import type { Task } from '../simulator/task.ts';
import type { SimThread } from '../simulator/thread.ts';
import { Footprints } from './footprints.ts';
import { codeOf, type MoveCode, type Option } from './moves.ts';
import type { Care } from './task-rules.ts';
import { append, conflicts, touchesAll, type Touches } from './touches.ts';
import { Walk } from './walk.ts';

/** After a thousand steps the clock moves by itself, which no footprint shows. */
const MOST_TRANSITIONS = 900;

/** Who makes a move: the key of a task, or a negative number for any other kind of move. */
export type Actor = number;

/** What can happen at some point of a run. */
export interface Situation {
  /** Who can move. Unknown at a switch point that the run did not stop at. */
  options: Actor[] | undefined;
  /** The tasks that hold a thread and cannot move. */
  blocked: Set<Actor>;
  /** Those whose next move has been tried earlier in an equivalent order, with that move. */
  asleep: Map<Actor, Touches>;
}

/** What one actor does from one place where the search can switch to the next. */
export interface Transition extends Touches, Situation {
  actor: Actor;
  /** How many moves came before its own. */
  position: number;
  /** The switch point at which it begins, or 0 if it begins with its move. */
  nth: number;
  /** Whether every move that could be made in its place has to be tried. */
  isRivalled: boolean;
  /** Whether it could only happen once every thread had done all that it could. */
  followsAll: boolean;
}

/** Where a walk leaves the one before it. */
export interface Branch {
  script: MoveCode[];
  /** How many transitions the script makes. */
  depth: number;
  /** Who is to move then. By default, the first that is awake. */
  actor: Actor | undefined;
  asleep: Map<Actor, Touches>;
}

type Start = Omit<Transition, keyof Touches | 'asleep'>;

/** A walk that records its transitions, and makes no move that is asleep. */
export class TracedWalk extends Walk {
  readonly transitions: Transition[] = [];
  /** The tasks that were blocked after the last transition. */
  blockedAtEnd = new Set<Actor>();

  readonly #branch: Branch;
  readonly #care: Care;
  readonly #threads = new Set<SimThread>();
  #run: { simulator: Simulator; footprints: Footprints; accounts: Accounts } | undefined;
  #asleep: Map<Actor, Touches>;
  /** The transition under way, and whether it turned out to be only the end of the one before. */
  #start: Start | undefined;
  #isTail = false;
  #task: Task | undefined;
  /** The transitions that the move under way has finished. */
  #finished: (Start & Touches)[] = [];
  /** The thread whose work has just ended, or that has just been given another task. */
  #readied: SimThread | undefined;
  #hasIgnoredTime = false;
  #hasToldTime = false;

  constructor(branch: Branch, care: Care, anyDelay: boolean | undefined) {
    super({ script: branch.script, anyDelay });
    this.#branch = branch;
    this.#care = care;
    this.#asleep = branch.asleep;
  }

  /** Whether its footprints can be relied on. */
  get isAccounted(): boolean {
    return this.#run?.footprints.hasGivenUp === false && !this.hasStrayed;
  }

  /** Whether the program told the time at which work ends, or a pool's threads apart. */
  get needsAllCare(): boolean {
    return this.#hasToldTime || !!this.#run?.footprints.tasks.hasToldThreadsApart;
  }

  trace(simulator: Simulator, accounts: Accounts): Footprint {
    const footprints = new Footprints(simulator, this.#care, this.varies.anyDelay);
    this.#run = { simulator, footprints, accounts };
    return footprints;
  }

  /** Call this once the run is over. */
  finish(): void {
    if (!this.#run || !this.#start) return;
    this.#endMove();
    for (const thread of this.#threads)
      if (thread.task && thread.identityUses > 0) this.#run.footprints.tasks.noteIdentity(thread);
  }

  override choose(moves: Move[], now: number, variations: Variation[]): Option | undefined {
    for (const move of moves) if ('thread' in move) this.#threads.add(move.thread);
    if (!this.isAccounted) this.isAbandoned = true;
    return super.choose(moves, now, variations);
  }

  override random(): number {
    this.#run?.footprints.touchAll();
    return super.random();
  }

  override stopsAt(nth: number, hasOtherMove: boolean): boolean {
    if (super.stopsAt(nth, hasOtherMove)) return true;
    if (!this.isAccounted) return false;
    const { actor } = this.#start!;
    this.#cut();
    const blocked = this.#blocked();
    blocked.delete(actor);
    const place = { position: this.moves.length - 1, nth };
    this.#start = { actor, options: undefined, blocked, ...place, ...PLAIN };
    this.#isTail = true;
    return false;
  }

  override notePoint(): void {
    this.#isTail = false;
  }

  override noteUnsoundStop(line: number): void {
    super.noteUnsoundStop(line);
    this.#run?.footprints.giveUp();
  }

  protected override decide(
    scripted: Option | undefined,
    open: Option[],
    options: Option[],
  ): Option | undefined {
    const { simulator, footprints, accounts } = this.#run!;
    const { now, timers } = simulator.clock;
    const readied = this.#readied;
    this.#readied = undefined;
    const next = options.find((move) => move.kind === 'step' && move.thread === readied);
    // Such a step is one transition with the move before it.
    if (next && (options.length === 1 || !this.#start!.isRivalled)) {
      this.#task = readied!.task;
      return scripted ?? next;
    }

    const followsIdle = footprints.wasIdle;
    footprints.wasIdle = false;
    if (this.#start) this.#endMove();
    const actors = open.map((move) => this.#actorOf(move));
    const isAtBranch = this.transitions.length === this.#branch.depth;
    const wanted = isAtBranch ? actors.indexOf(this.#branch.actor!) : -1;
    const move =
      scripted ?? open[wanted >= 0 ? wanted : actors.findIndex((one) => !this.#asleep.has(one))];
    if (!move) return void (this.isAbandoned = true);

    // While nothing can tell the time, it does not matter when work ends.
    const ignoresTime = accounts.isTimeless && this.#care !== 'all' && !timers.first;
    const isPlain = (option: Option): boolean =>
      option.kind === 'timer'
        ? option.due.at <= now && footprints.timers.isKnown(option.due)
        : option.kind === 'step' || (option.kind === 'finish' && ignoresTime);
    this.#hasIgnoredTime ||= move.kind === 'finish' && ignoresTime;
    this.#start = {
      actor: this.#actorOf(move),
      options: options.map((option) => this.#actorOf(option)),
      blocked: this.blockedAtEnd,
      position: this.moves.length,
      nth: 0,
      isRivalled: !options.every(isPlain),
      followsAll: followsIdle || (move.kind === 'timer' && move.due.at > now),
    };
    if (!isPlain(move) || followsIdle) footprints.touchAll();
    else if (move.kind === 'timer') footprints.timers.noteUp(move.due);
    this.#task = 'thread' in move && isPlain(move) ? move.thread.task : undefined;
    if ('thread' in move && move.kind !== 'step') this.#readied = move.thread;
    return move;
  }

  #actorOf(move: Option): Actor {
    const isOwn = move.kind === 'step' || move.kind === 'finish';
    return isOwn ? this.#run!.footprints.keyOfTask(move.thread.task!) : -1 - codeOf(move);
  }

  #blocked(): Set<Actor> {
    const blocked = new Set<Actor>();
    for (const { task, isReady } of this.#threads)
      if (task && !isReady && !task.calls.at(-1)?.workEnd)
        blocked.add(this.#run!.footprints.keyOfTask(task));
    return blocked;
  }

  #cut(): void {
    const { footprints } = this.#run!;
    const touches = footprints.cut(this.#task);
    const last = this.#finished.at(-1);
    this.#hasToldTime ||= this.#hasIgnoredTime && footprints.timers.hasAlarms;
    if (last && this.#isTail) {
      append(last, touches);
    } else {
      this.#finished.push({ ...this.#start!, ...touches });
    }
    this.#isTail = false;
    if (this.transitions.length + this.#finished.length > MOST_TRANSITIONS) footprints.giveUp();
  }

  #endMove(): void {
    const { footprints } = this.#run!;
    const isLoose = footprints.hasLooseEnd && this.#start!.nth > 0;
    footprints.hasLooseEnd = false;
    this.#cut();
    this.#start = undefined;
    this.blockedAtEnd = this.#blocked();
    let hasRival = false;
    for (const finished of this.#finished.splice(0)) {
      if (isLoose) finished.parts[0]!.touchesAll = true;
      // A move that is not a step, once it is possible, is so at the step's later points too.
      hasRival ||= finished.isRivalled;
      const isRivalled = hasRival || touchesAll(finished.parts);
      const asleep = this.#asleep;
      if (this.transitions.push({ ...finished, isRivalled, asleep }) <= this.#branch.depth)
        continue;
      const isUndisturbed = ([actor, move]: [Actor, Touches]): boolean =>
        actor !== finished.actor && !conflicts(finished, move.parts, move.firstNewKey);
      this.#asleep = new Map([...asleep].filter(isUndisturbed));
    }
  }
}

const PLAIN = { isRivalled: false, followsAll: false };
