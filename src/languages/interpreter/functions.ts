import type { Footprint } from '../../simulator/footprint.ts';
import { LIMITS } from '../../trace/limits.ts';
import type { Site } from '../../trace/site.ts';
import { touching } from './accounts.ts';
import type { CompiledFunction, Signature } from './declarations.ts';
import { onFreshStack, type Fiber } from './fiber.ts';
import { Escape, type Frame } from './frame.ts';
import type { Machine } from './machine.ts';
import { isRun, type Result, type Run, type Value } from './result.ts';

/** How many of the library's calls share the host's stack. */
const CALLS_PER_STACK = 48;
/** A program's call counts as this many, since its expressions may nest deeply. */
const PROGRAM_WEIGHT = 2;

/** A function as a value. */
export abstract class Callable {
  /** The function type that it was first stored or passed as. */
  signature: Signature | undefined = undefined;
  /** What that type does to its result. */
  convert: ((value: Value) => Value) | undefined = undefined;
  readonly #footprint: Footprint | undefined;
  readonly #stretch: number | undefined;

  constructor(footprint?: Footprint) {
    this.#footprint = footprint;
    this.#stretch = footprint?.stretch;
  }

  /** Gives it its type. If other threads may hold it by now, it matters which of them comes first. */
  adopt(signature: Signature, convert: Callable['convert']): void {
    if (this.#footprint?.stretch !== this.#stretch) this.#footprint!.touchAll();
    this.signature = signature;
    this.convert = convert;
  }

  /** How many arguments it takes, if that is fixed. */
  abstract get arity(): number | undefined;

  /** @param hasReceiver whether the first of `args` was written as a receiver */
  abstract call(machine: Machine, args: Value[], hasReceiver?: boolean): Result;

  equals(other: Value): boolean {
    return this === other;
  }
}

/** A function value that native code makes. */
export class NativeCallable extends Callable {
  readonly #body: (...args: never[]) => Result | void;
  readonly #isAccounted: boolean;

  /** @param isAccounted whether it tells the run's footprint all that it does */
  constructor(body: (...args: never[]) => Result | void, isAccounted = false) {
    super();
    this.#body = body;
    this.#isAccounted = isAccounted;
  }

  get arity(): undefined {
    return undefined;
  }

  call({ footprint }: Machine, args: Value[]): Result {
    if (footprint && !this.#isAccounted)
      return touching(footprint, () => this.#body(...(args as never[])));
    return this.#body(...(args as never[])) as Result;
  }
}

/** What the body of a tail-recursive function gives in place of calling itself. */
export class TailCall {
  readonly frame: Frame;

  constructor(frame: Frame) {
    this.frame = frame;
  }
}

/** Runs a function's body in `frame`, which holds its arguments. */
export function enter(code: CompiledFunction, frame: Frame): Result {
  const { machine } = frame;
  const { fiber } = machine;
  const { site } = machine.recorder;
  machine.spend(1);
  const depth = fiber.depth++;
  if (depth >= LIMITS.callDepth && depth % LIMITS.callDepth === 0) throw machine.overflow();
  const { load } = fiber;
  const isDeep = load >= CALLS_PER_STACK;
  fiber.load = (isDeep ? 0 : load) + (code.isProgram ? PROGRAM_WEIGHT : 1);
  let result: Result;
  try {
    result = isDeep ? onFreshStack(code.body, frame) : code.body(frame);
  } catch (error) {
    fiber.depth = depth;
    fiber.load = load;
    result = returned(error, frame);
  }
  if (isRun(result) || result instanceof TailCall) {
    return goOn(result, { code, frame, fiber, depth, load, site });
  }
  fiber.depth = depth;
  fiber.load = load;
  machine.recorder.reach(site);
  return code.convert ? code.convert(result, frame) : result;
}

interface Activation {
  code: CompiledFunction;
  frame: Frame;
  fiber: Fiber;
  depth: number;
  load: number;
  site: Site | undefined;
}

function* goOn(result: Result, { code, frame, fiber, depth, load, site }: Activation): Run {
  while (isRun(result) || result instanceof TailCall) {
    try {
      result = isRun(result) ? yield* result : code.body((frame = result.frame));
    } catch (error) {
      fiber.depth = depth;
      fiber.load = load;
      result = returned(error, frame);
    }
  }
  fiber.depth = depth;
  fiber.load = load;
  frame.machine.recorder.reach(site);
  return code.convert ? code.convert(result, frame) : result;
}

function returned(error: unknown, frame: Frame): Value {
  if (error instanceof Escape && error.frame === frame) return error.value;
  throw error;
}
