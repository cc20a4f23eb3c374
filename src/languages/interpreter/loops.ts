import type { Site } from '../../trace/site.ts';
import { Escape, Frame } from './frame.ts';
import type { Machine } from './machine.ts';
import {
  after,
  afterPause,
  AGAIN,
  andThen,
  catching,
  isRun,
  MISSING,
  repeatedly,
  type Code,
  type Result,
  type Run,
  type Value,
} from './result.ts';
import { Layout, type Scope, type Tail } from './scope.ts';
import type { Block, For, Node, While } from './tree.ts';

/** Gives a loop's next element, or `MISSING` after the last. */
export type Cursor = () => Result;

type Compile = (node: Node, scope: Scope) => Code;
type CompileBlock = (block: Block, scope: Scope, tail: Tail) => [Code, Scope];

/** A `while` loop is taken to be waiting after this many turns that changed nothing, or any turns. */
const IDLE_TURNS = 20;
const BUSY_TURNS = 200_000;

export function compileFor(
  loop: For,
  scope: Scope,
  compile: Compile,
  compileBlock: CompileBlock,
): Code {
  const source = compile(loop.source, scope);
  const open = scope.unit.semantics.iterator(loop, scope);
  const layout = new Layout(scope.layout);
  const [inside] = scope
    .with({ kind: 'loop', label: loop.label }, layout)
    .withVariable(loop.variable, { kind: 'element', loop });
  const [body] = compileBlock(loop.body, inside, layout);
  const site = scope.siteAt(loop.line);

  const wholeBody = asTurn(body);
  const visit = (element: Result, frame: Frame): Result => {
    if (isRun(element)) return after(element, visit, frame);
    if (element === MISSING) return undefined;
    const turn = new Frame(frame.machine, frame, frame.receiver, [element]);
    return catching(wholeBody, turn, afterJump);
  };
  return (frame) =>
    andThen(
      andThen(source(frame), (value) => open(value, frame)),
      (next) => takeTurns(frame, site, () => visit((next as Cursor)(), frame)),
    );
}

export function compileWhile(
  loop: While,
  scope: Scope,
  compile: Compile,
  compileBlock: CompileBlock,
): Code {
  const { condition, testsLast, label } = loop;
  const layout = new Layout(scope.layout);
  const inside = scope.with({ kind: 'loop', label }, layout);
  // The condition of `do … while` sees the body's variables, so the body may not end early.
  const [body, end] = testsLast
    ? compileBlock(loop.body, inside, undefined)
    : compileBlock(
        loop.body,
        inside.with({ kind: 'fact', condition, holds: true, isLoop: true }),
        layout,
      );
  const test = compile(condition, testsLast ? end : inside);
  const site = scope.siteAt(condition.line);

  const wholeBody = asTurn(body);
  const ifTrue = (holds: Result, turn: Frame, code: Code): Result =>
    isRun(holds) ? after(holds, ifTrue, turn, code) : holds === true ? code(turn) : undefined;
  const testFirst: Code = (turn) => ifTrue(test(turn), turn, wholeBody);
  const testLast = (outcome: Result, turn: Frame): Result =>
    isRun(outcome) ? after(outcome, testLast, turn) : outcome && ifTrue(test(turn), turn, again);

  return (frame) => {
    const { machine, receiver } = frame;
    const spin = site && new SpinWatch(machine);
    const takeTurn = (): Result => {
      const turn = new Frame(machine, frame, receiver, []);
      if (testsLast) return testLast(catching(wholeBody, turn, afterJump), turn);
      return catching(testFirst, turn, afterJump);
    };
    return takeTurns(frame, site, () =>
      spin?.isSpinning() ? after(spin.wait(), takeTurn) : takeTurn(),
    );
  };
}

const again = (): Value => AGAIN;

/** Makes a loop's body ask for another turn when it ends. */
function asTurn(body: Code): Code {
  return (turn) => {
    const result = body(turn);
    return isRun(result) ? after(result, again) : AGAIN;
  };
}

function takeTurns({ machine }: Frame, site: Site | undefined, turn: () => Result): Result {
  return repeatedly(() => (pausesAt(machine, site) ? afterPause(turn) : turn()));
}

/** A library's own loops never give way, so that each of its operations stays whole. */
function pausesAt(machine: Machine, site: Site | undefined): boolean {
  if (!site) return (machine.spend(0.25), false);
  machine.recorder.reach(site);
  return machine.pausesAt(site);
}

/** Takes this loop's `break` or `continue`. Anything else is thrown on. */
function afterJump(error: unknown, turn: Frame): Value {
  if (!(error instanceof Escape) || error.frame !== turn) throw error;
  return error.kind === 'break' ? undefined : AGAIN;
}

/** Lets time pass for a loop that busy-waits. Computing takes no virtual time, so it would not. */
export class SpinWatch {
  readonly #machine: Machine;
  #changes = -1;
  #time = -1;
  #idleTurns = 0;
  #turns = 0;

  constructor(machine: Machine) {
    this.#machine = machine;
  }

  isSpinning(): boolean {
    const { changes, simulator, canPause } = this.#machine;
    if (simulator.clock.idleTime !== this.#time) this.#turns = this.#idleTurns = 0;
    this.#idleTurns = changes === this.#changes ? this.#idleTurns + 1 : 0;
    [this.#changes, this.#time] = [changes, simulator.clock.idleTime];
    const isDue = ++this.#turns >= BUSY_TURNS || this.#idleTurns >= IDLE_TURNS;
    this.#machine.turns = this.#turns;
    // Whether it is taken to be spinning now depends on what other threads have changed.
    if (this.#turns >= IDLE_TURNS) this.#machine.footprint?.giveUp();
    if (isDue) this.#turns = this.#idleTurns = 0;
    return isDue && canPause;
  }

  /** Keeps the thread busy until anything else has happened. */
  *wait(): Run<void> {
    const { clock, dispatcher, current } = this.#machine.simulator;
    const isOtherReady = [...dispatcher.occupied].some(
      (one) => one.task !== current && one.isReady,
    );
    const timer = clock.timers.first;
    if (!timer && !isOtherReady && !dispatcher.hasStartable) return;
    const ms = isOtherReady || dispatcher.hasStartable ? 0 : timer!.at - clock.now;
    yield* this.#machine.giveWay(ms);
  }
}
