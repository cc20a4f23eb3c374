/*
 * When a function's first call is long, V8 compiles its loop in mid-call. That code can run at a
 * third of the proper speed, as a `Math.imul` hash does, and V8 may never replace it, because what
 * earns a function its best code is being called often. So a worker calls a slow mapper often,
 * with an exit put in before its first statement.
 */

/** The variable that opens the exit. */
export const IDLE = '__threadlineIdle';

/** A function with items as brief as this is called often enough already. */
const BRIEF_MS = 0.02;
/** Each tier of the compiler needs a turn of its own, and time after it, which a busy core delays. */
const FIRST_TURNS = 5;
/** Later, it takes one turn in this many, in case the engine has thrown the code away. */
const LATER_TURNS = 16;
const CALLS = 100_000;
/**
 * V8 inlines only what a function often calls, and idle calls make everything look rare. So each
 * turn follows this much real work, in which a hot call outnumbers them.
 */
const WORK_MS = 5;

/**
 * The start of a plain function, method or arrow, up to its body's brace. An async one does not
 * match, nor one with a default parameter, which is code that would run before the exit.
 */
const HEAD =
  /^(?!async\b)(?:[\w$]+\s*=>|(?:function\s+)?[\w$]*\s*\([\w$\s,:.{}[\]]*\)\s*(?:=>)?)\s*\{/;

/** The function's text with the exit in it, if there is a safe place for one. */
export function withIdleExit(source: string): string | undefined {
  const [head] = HEAD.exec(source) ?? [];
  return head && `${head}if(${IDLE})return;${source.slice(head.length)}`;
}

/** Gets one function optimised, without running any of its statements. */
export class WarmUp {
  readonly #fn: (...args: unknown[]) => unknown;
  readonly #setIdle: (isIdle: boolean) => void;
  #turns = 0;
  #workMs = 0;

  constructor(fn: (...args: unknown[]) => unknown, setIdle: (isIdle: boolean) => void) {
    this.#fn = fn;
    this.#setIdle = setIdle;
  }

  /** Call it after each chunk of real items, from which the compiler learns the function's types. */
  afterChunk(count: number, ms: number): void {
    if (ms / count < BRIEF_MS || (this.#workMs += ms) < WORK_MS) return;
    this.#workMs = 0;
    if (++this.#turns > FIRST_TURNS && this.#turns % LATER_TURNS !== 0) return;
    this.#setIdle(true);
    try {
      // Not a loop of our own, into which the calls would be inlined.
      new Array<unknown>(CALLS).fill([]).forEach(this.#fn);
    } catch {
      // Its parameters cannot destructure an empty list, so it gets no warm-up.
    } finally {
      this.#setIdle(false);
    }
  }
}
