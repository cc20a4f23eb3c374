/** Compiles the tree to closures. Control flow is here, and the language does the rest. */

import { CompileError } from '../../platform/compile-error.ts';
import type { Site } from '../../trace/site.ts';
import { Escape, Instance, type Frame } from './frame.ts';
import { compileFor, compileWhile } from './loops.ts';
import {
  after,
  afterPause,
  catching,
  isRun,
  andThen,
  type Code,
  type Result,
  type Run,
} from './result.ts';
import type { Layout, Scope, Tail } from './scope.ts';
import {
  firstLineOf,
  isDeclaration,
  type Block,
  type If,
  type Jump,
  type Node,
  type Try,
} from './tree.ts';

const NOTHING: Code = () => undefined;

export function compile(node: Node, scope: Scope, tail?: Tail): Code {
  node.scope = scope;
  switch (node.kind) {
    case 'literal':
      // A language may still convert the value, once it knows what type is wanted.
      return () => node.value;
    case 'generated':
      return node.compile(scope);
    case 'block':
      return compileBlock(node, scope, tail)[0];
    case 'if':
      return compileIf(node, scope, tail);
    case 'while':
      return compileWhile(node, scope, compile, compileBlock);
    case 'for':
      return compileFor(node, scope, compile, compileBlock);
    case 'return':
    case 'break':
    case 'continue':
      return compileJump(node, scope, tail);
    case 'try':
      return compileTry(node, scope, tail);
    case 'throw': {
      const value = compile(node.value, scope);
      const { semantics } = scope.unit;
      return (frame) =>
        andThen(value(frame), (error) => {
          throw semantics.thrown(error, frame);
        });
    }
    default:
      if (isDeclaration(node)) return scope.unit.semantics.declare(node, scope)[0] ?? NOTHING;
      return scope.unit.semantics.compile(node, scope, tail);
  }
}

/** Gives the block's code, and the scope at its end. */
export function compileBlock(block: Block, scope: Scope, tail?: Tail): [Code, Scope] {
  const codes: Code[] = [];
  const { statements, isLowered } = block;
  block.scope = scope;
  for (const [index, node] of statements.entries()) {
    const isLast = index === statements.length - 1;
    const site =
      isLowered || node.kind === 'generated' ? undefined : scope.siteAt(firstLineOf(node));
    let code: Code | undefined;
    if (isDeclaration(node)) {
      node.scope = scope;
      [code, scope] = scope.unit.semantics.declare(node, scope);
      if (isLast) code ??= NOTHING;
    } else if (tail && !isLast && isGuard(node)) {
      // The rest becomes the `else`, so that the guard's jump is in tail position too.
      const otherwise: Block = { ...block, statements: statements.slice(index + 1) };
      codes.push(asStatement(compileIf({ ...node, otherwise }, scope, tail), site));
      break;
    } else {
      code = compile(node, scope, isLast ? tail : undefined);
      scope = withAftermath(node, scope);
    }
    if (code) codes.push(asStatement(code, site));
  }
  return [inSequence(codes), scope];
}

/** `if (…) return`, or the like. */
function isGuard(node: Node): node is If {
  return node.kind === 'if' && !node.otherwise && alwaysJumps(node.then);
}

function alwaysJumps(node: Node | undefined): boolean {
  if (node?.kind === 'block') return alwaysJumps(node.statements.at(-1));
  return ['return', 'break', 'continue', 'throw'].includes(node?.kind ?? '');
}

function withAftermath(node: Node, scope: Scope): Scope {
  if (!isGuard(node)) return scope;
  return scope.with({ kind: 'fact', condition: node.condition, holds: false });
}

/** Counts a run of the line, and lets another thread go first. */
export function asStatement<F extends Frame>(code: Code<F>, site: Site | undefined): Code<F> {
  if (!site) return code;
  const start = (frame: F): Result => {
    frame.machine.recorder.ran(site.id);
    return code(frame);
  };
  const pause = (frame: F): Run => afterPause(() => start(frame));
  return (frame) => {
    const { machine } = frame;
    machine.recorder.reach(site);
    return machine.pausesAt(site) ? pause(frame) : start(frame);
  };
}

export function inSequence(codes: Code[]): Code {
  if (codes.length <= 1) return codes[0] ?? NOTHING;
  const last = codes.length - 1;
  return (frame) => {
    for (let index = 0; index < last; index++) {
      const result = codes[index]!(frame);
      if (isRun(result)) return resumeSequence(result, codes, frame, index + 1);
    }
    return codes[last]!(frame);
  };
}

function* resumeSequence(run: Run, codes: Code[], frame: Frame, from: number): Run {
  let result: Result = yield* run;
  for (let index = from; index < codes.length; index++) {
    result = codes[index]!(frame);
    if (isRun(result)) result = yield* result;
  }
  return result;
}

function compileIf(
  { condition, then: yes, otherwise: no, line }: If,
  scope: Scope,
  tail: Tail,
): Code {
  const test = compile(condition, scope);
  const where = (holds: boolean): Scope => scope.with({ kind: 'fact', condition, holds });
  const [ifTrue, ifFalse] = [
    compile(yes, where(true), tail),
    no ? compile(no, where(false), tail) : NOTHING,
  ];
  const choose = (answer: Result, frame: Frame): Result => {
    if (typeof answer !== 'boolean') {
      frame.machine.stop('compile-error', 'A condition must be true or false.', line || undefined);
    }
    return answer ? ifTrue(frame) : ifFalse(frame);
  };
  return (frame) => {
    const answer = test(frame);
    return isRun(answer) ? after(answer, choose, frame) : choose(answer, frame);
  };
}

function compileJump(node: Jump, scope: Scope, tail: Tail): Code {
  const { kind, value } = node;
  const target = targetOf(node, scope);
  if (value && target.entry.kind === 'function') target.entry.info.results.push(value);
  const layout: Layout = target.layout;
  if (tail === layout && kind !== 'break') return value ? compile(value, scope, tail) : NOTHING;
  layout.isEscaped = true;
  const [code, hops] = [value ? compile(value, scope) : NOTHING, scope.hopsTo(layout)];
  return (frame) =>
    andThen(code(frame), (result) => {
      throw new Escape(kind, frame.up(hops), result);
    });
}

function targetOf({ kind, label, line }: Jump, scope: Scope): Scope {
  for (const link of scope.links()) {
    const { entry } = link;
    if (entry.kind === 'class') break;
    if (entry.kind === 'loop' && kind !== 'return' && (!label || label === entry.label))
      return link;
    if (entry.kind !== 'function') continue;
    const { form, name } = entry.info.node;
    if (kind === 'return' && (label ? label === name : form !== 'lambda')) return link;
    if (form !== 'lambda') break;
  }
  const what = kind === 'return' ? 'function' : 'loop';
  const message = label
    ? `There is no ${what} labelled "${label}" around this ${kind}.`
    : `"${kind}" is allowed only inside a ${what}.`;
  throw new CompileError(message, line);
}

function compileTry({ body, catches, finalizer }: Try, scope: Scope, tail: Tail): Code {
  const attempt = compile(body, scope, tail);
  const handlers = catches.map(({ name, type, body }) => {
    const [inner, { index }] = scope.withVariable(name, { kind: 'typed', type });
    return {
      matches: scope.unit.semantics.matcher(type, scope),
      index,
      code: compile(body, inner, tail),
    };
  });
  const cleanUp = finalizer && compile(finalizer, scope);

  const withCatches: Code = (frame) => {
    const { fiber } = frame.machine;
    const { depth, row } = fiber;
    return catching(attempt, frame, (error) => {
      const handler =
        error instanceof Instance && handlers.find(({ matches }) => matches(error, frame));
      if (!handler) throw error;
      [fiber.depth, fiber.row] = [depth, row];
      frame.slots[handler.index] = error;
      return handler.code(frame);
    });
  };
  if (!cleanUp) return withCatches;
  const cleanUpAndThrow = (error: unknown, frame: Frame): Result => {
    // Anything else means that the run is over.
    const isOwn = error instanceof Instance || error instanceof Escape;
    return andThen(isOwn ? cleanUp(frame) : undefined, () => {
      throw error;
    });
  };
  return (frame) =>
    andThen(catching(withCatches, frame, cleanUpAndThrow), (value) =>
      andThen(cleanUp(frame), () => value),
    );
}
