import { fromCode, toCode, type MoveCode } from './moves.ts';
import { mayFillPool } from './pool-load.ts';
import type { Care } from './task-rules.ts';
import { conflicts, touchesAll, writes, type Touches } from './touches.ts';
import { TracedWalk, type Actor, type Branch, type Transition } from './traced-walk.ts';
import { attempt, type Execute, type Trial } from './trial.ts';

/** A point of the latest run, and what is left to try there. */
interface Node {
  /** What the latest run did there. */
  transition: Transition;
  /** A bit for each earlier transition that must stay before that one. */
  past: bigint;
  /** The same for its start, before any wait that it got past. */
  pastOfStart: bigint;
  /** The moves that need no trying: those that were asleep, and those that have been tried. */
  covered: Map<Actor, Touches>;
  wanted: Set<Actor>;
  wantsAll: boolean;
}

const START: Branch = { script: [], depth: 0, actor: undefined, asleep: new Map() };

/**
 * A depth-first search that tries at least one of each set of schedules that differ only in the
 * order of steps that commute: dynamic partial-order reduction, with source sets and sleep sets.
 */
export class Reduction {
  /** Whether most of the latest run may have touched anything, so that little can be skipped. */
  isMostlyBlind = false;
  state: 'searching' | 'over' | 'failed' = 'searching';

  readonly #anyDelay: boolean | undefined;
  #path: Node[] = [];
  #moves: MoveCode[] = [];
  #branch = START;
  #care: Care = 'none';

  constructor(anyDelay: boolean | undefined) {
    this.#anyDelay = anyDelay;
  }

  /** A guess at how much of the search is done, from 0 to 1. */
  get progress(): number {
    let [done, share] = [0, 1];
    for (const node of this.#path) {
      const tried = node.covered.size - node.transition.asleep.size;
      share /= 1 + tried + untried(node).length;
      done += share * tried;
    }
    return done + share;
  }

  async tryNext(execute: Execute): Promise<Trial> {
    const walk = new TracedWalk(this.#branch, this.#care, this.#anyDelay);
    const trial = await attempt(execute, walk);
    walk.finish();
    const known = walk.transitions.filter(({ parts }) => !touchesAll(parts));
    this.isMostlyBlind = known.length < walk.transitions.length / 4;
    if (!walk.isAccounted || !this.#isRepeatedBy(walk)) this.state = 'failed';
    else if (walk.needsAllCare && this.#care !== 'all') this.#startAgain('all');
    else {
      this.#follow(walk);
      if (this.#mayFillPool(walk)) this.#startAgain('pools');
      else this.#backtrack();
    }
    return trial;
  }

  #startAgain(care: Care): void {
    [this.#path, this.#branch, this.#care] = [[], START, care];
  }

  #mayFillPool({ transitions }: TracedWalk): boolean {
    return mayFillPool(
      transitions.map(({ loads }) => loads),
      (earlier, later) => (this.#path[later]!.pastOfStart & bit(earlier)) !== 0n,
    );
  }

  /** Whether `walk` began as the one before it did, and so gave objects the same numbers. */
  #isRepeatedBy({ transitions }: TracedWalk): boolean {
    return this.#path.every(({ transition: { actor, firstNewKey } }, index) => {
      const again = transitions[index];
      if (index < this.#branch.depth)
        return again?.actor === actor && again.firstNewKey === firstNewKey;
      return !again || again.firstNewKey === firstNewKey;
    });
  }

  /** Puts a walk's new transitions on the path, and plans to reverse each of their races. */
  #follow({ transitions, moves, blockedAtEnd }: TracedWalk): void {
    const [path, { depth, actor }] = [this.#path, this.#branch];
    const fork = path.splice(depth)[0];
    this.#moves = moves;
    for (const [index, transition] of transitions.entries()) {
      if (index < depth) continue;
      const { asleep, blocked, isRivalled } = transition;
      const node = {
        transition,
        past: 0n,
        pastOfStart: 0n,
        covered: new Map(asleep),
        wanted: new Set<Actor>(),
        wantsAll: isRivalled,
      };
      if (fork && index === depth) {
        transition.asleep = fork.transition.asleep;
        node.wanted = fork.wanted;
        node.wantsAll ||= fork.wantsAll || actor !== transition.actor;
      }
      // Whoever it has blocked could have gone first.
      for (const other of transitions[index + 1]?.blocked ?? blockedAtEnd)
        if (other !== transition.actor && !blocked.has(other)) node.wanted.add(other);
      path.push(node);
      this.#order(index);
    }
  }

  /** Works out what happens before the transition at `index`. */
  #order(index: number): void {
    const path = this.#path;
    const node = path[index]!;
    const { transition } = node;
    const comeAfter = (earlier: number): void => {
      node.past |= path[earlier]!.past | bit(earlier);
    };

    // Had a wait not been over, the transition would have ended there.
    for (let length = 1; length <= transition.parts.length; length++) {
      const parts = transition.parts.slice(0, length);
      node.past = 0n;
      for (let earlier = index - 1; earlier >= 0; earlier--) {
        if (node.past & bit(earlier)) continue;
        const other = path[earlier]!.transition;
        const isCause =
          other.actor === transition.actor ||
          other.actor === transition.follows ||
          writes(other, transition.actor) ||
          parts.some(({ awaited }) => other.arrivals.includes(awaited!));
        if (!isCause && !conflicts(other, parts)) continue;
        if (!isCause && !transition.followsAll) this.#reverse(earlier, index);
        comeAfter(earlier);
      }
      if (length === 1) node.pastOfStart = node.past;
    }
  }

  /** Makes sure that some schedule has the transition at `later` before the one at `earlier`. */
  #reverse(earlier: number, later: number): void {
    const path = this.#path;
    const [node, { actor }] = [path[earlier]!, path[later]!.transition];
    const isWaker =
      node.transition.blocked.has(actor) && !path[earlier + 1]!.transition.blocked.has(actor);
    if (node.wantsAll || isWaker) return;
    // Any of the transitions that could come first will do.
    const firsts: Actor[] = [];
    let free = 0n;
    for (let index = earlier + 1; index <= later; index++) {
      const { past, transition } = path[index]!;
      if (past & bit(earlier)) continue;
      if (!(past & free)) firsts.push(transition.actor);
      free |= bit(index);
    }
    if (!firsts.some((first) => node.covered.has(first) || node.wanted.has(first)))
      node.wanted.add(firsts.at(-1)!);
  }

  /** Finds the last point that has a move left to try. */
  #backtrack(): void {
    const path = this.#path;
    for (let node = path.at(-1); node; path.pop(), node = path.at(-1)) {
      const left = untried(node);
      if (left.length === 0) continue;
      const { transition, covered } = node;
      const { position, nth } = transition;
      const script = this.#moves.slice(0, position);
      if (nth > 0) script.push(toCode('stop', fromCode(this.#moves[position]!).owner, nth));
      const asleep = new Map(covered).set(transition.actor, transition);
      this.#branch = { script, depth: path.length - 1, actor: left[0], asleep };
      return;
    }
    this.state = 'over';
  }
}

/** Who is yet to move at `node`. Undefined stands for whoever turns out to be able to. */
function untried({ transition, covered, wanted, wantsAll }: Node): (Actor | undefined)[] {
  const { actor, options } = transition;
  const isUntried = (other: Actor): boolean => other !== actor && !covered.has(other);
  const left = [...wanted].filter(isUntried);
  if (!options) return wantsAll ? [undefined] : left;
  // What stands in the way of a move that is not possible is unknown, so anything may clear it.
  return wantsAll || left.some((other) => !options.includes(other))
    ? options.filter(isUntried)
    : left;
}

function bit(index: number): bigint {
  return 1n << BigInt(index);
}
