/** What is in view at one place in a function. A scope never changes, so checking can backtrack. */

import { isFolded } from '../../../trace/folds.ts';
import type { Site } from '../../../trace/site.ts';
import type { Jump } from '../runtime/control.ts';
import type { Expression, TypeNode } from '../syntax/tree.ts';
import type { Context } from '../types/context.ts';
import type { Func, Strength } from '../types/declarations.ts';
import type { Isolation } from '../types/isolation.ts';
import { resolveType } from '../types/resolve-type.ts';
import { Solver } from '../types/solver.ts';
import { VOID, type Type } from '../types/types.ts';
import type { Expr } from './expr.ts';

export interface Local {
  /** What its slot holds: the value, a `Box`, or a `Ref`. */
  kind: 'value' | 'box' | 'ref';
  name: string;
  type: Type;
  layout: Layout;
  slot: number;
  strength: Strength;
  isImplicitlyUnwrapped?: boolean;
  /** It is a method's own `self`, or a strong capture of that. */
  isSelf?: boolean;
  /** Only then can another thread reach it. */
  isCaptured?: boolean;
}

export interface LocalFunction {
  kind: 'function';
  name: string;
  func: Func;
  layout: Layout;
}

/** A name that stands for an expression, as that of an `async let` does. */
export interface Shorthand {
  kind: 'shorthand';
  name: string;
  node: Expression;
  /** A closure that sets it. */
  setter?: Expression;
}

export type Entry = Local | LocalFunction | Shorthand;

/** The frame of one function or closure. */
export class Layout {
  readonly parent: Layout | undefined;
  /** Absent for a closure, and for the top level. */
  readonly func: Func | undefined;
  readonly isProgram: boolean;
  /** The variables that it names, and the closures and local functions that it makes or calls. */
  readonly uses = new Set<Local | Layout>();
  result: Type = VOID;
  isAsync = false;
  isolation: Isolation;
  /** Slot 0 is for `self`. */
  size = 1;
  #captures: Local[] | undefined;

  constructor(parent: Layout | undefined, func: Func | undefined, isProgram: boolean) {
    [this.parent, this.func, this.isProgram] = [parent, func, isProgram];
  }

  /** The nearest named function. */
  get within(): Func | undefined {
    return this.func ?? this.parent?.within;
  }

  /** Known only when the outermost function has been checked. */
  get captures(): Local[] {
    return (this.#captures ??= this.#outerLocals([]));
  }

  #outerLocals(path: Layout[]): Local[] {
    if (path.includes(this)) return [];
    const all = [...this.uses].flatMap((use) =>
      use instanceof Layout ? use.#outerLocals([...path, this]) : use,
    );
    return [...new Set(all)].filter(({ layout }) => layout !== this);
  }
}

/** What `break` and `continue` can refer to. */
export interface Target {
  label: string | undefined;
  /** Whether a `break` with no label leaves it. */
  isDefault: boolean;
  exit: Jump;
  next?: Jump;
  outer: Target | undefined;
}

interface Names {
  entry: Entry;
  outer: Names | undefined;
}

export interface Scope {
  readonly solver: Solver;
  readonly context: Context;
  readonly layout: Layout;
  readonly names?: Names;
  readonly target?: Target;
  /** In an optional chain, the unwrapped base. */
  readonly link?: Expr;
  /** For typed throws: the error that a function or a `do` declares, and that of each call in it. */
  readonly errors?: { declared: Type | undefined; seen: (Type | undefined)[] } | undefined;
  /** The line that the statement starts on. */
  readonly line?: number;
  readonly isAwaited?: boolean;
  readonly isTried?: boolean;
  readonly isDeferred?: boolean;
  readonly isInEndlessLoop?: boolean;
}

export function rootScope(context: Context, func?: Func): Scope {
  const isProgram = context.isProgram && !func?.modifiers.has('@_synthesized');
  const solver = new Solver(context.world, context.assumptions);
  return { solver, context, layout: new Layout(undefined, func, isProgram) };
}

/** The scope of a closure or a local function, whose frame is `layout`. */
export function innerScope({ solver, context, names }: Scope, layout: Layout): Scope {
  return { solver, context, names, layout };
}

export function withEntry(scope: Scope, entry: Entry): Scope {
  return { ...scope, names: { entry, outer: scope.names } };
}

/** The innermost comes first. */
export function entriesNamed({ names }: Scope, name: string): Entry[] {
  const found: Entry[] = [];
  for (let at = names; at; at = at.outer) if (at.entry.name === name) found.push(at.entry);
  return found;
}

export function newLocal(layout: Layout, name: string, type: Type, more?: Partial<Local>): Local {
  return {
    kind: 'value',
    name,
    type,
    layout,
    slot: more?.slot ?? layout.size++,
    strength: 'strong',
    ...more,
  };
}

export function typeIn({ solver, context }: Scope, node: TypeNode): Type {
  return solver.known(resolveType(node, context, solver.fresh));
}

/** Only the program's own code has sites. */
export function siteAt(
  { layout, context, isInEndlessLoop }: Scope,
  line: number,
): Site | undefined {
  if (!layout.isProgram) return undefined;
  const { sites, folds } = context.world;
  const within = layout.within?.name;
  const site = { id: sites.length, line, within, isInEndlessLoop, setup: isFolded(folds, line) };
  return (sites.push(site), site);
}
