/**
 * Decides whether a sample's footprints cover all that it can touch. Neither RxJS nor the engine
 * says what it touches, so a sample has to keep to the names and the syntax that are listed here.
 */

import type { AnyNode, Program } from 'acorn';
import type { Reference, Scope, Variable } from 'eslint-scope';
import { keyOf, targetsOf, type Bindings } from './bindings.ts';
import { continuesOptionalChain } from './calls.ts';
import { children } from './pass.ts';
import { isFunction, nameOf } from './sites.ts';

const IMPORTS =
  /^(atomic|shared|mutex|semaphore|group|thread|check|work|sleep|idle|main|background|(serial|concurrent|current)Queue|currentThread)$/;
const VALUES =
  /^(undefined|NaN|Infinity|String|Number|Boolean|(Type|Range)?Error|Array|Map|Set|setTimeout)$/;
const MEMBERS =
  /^(Math\.\w+|console\.(log|info|warn|error)|JSON\.stringify|Array\.(from|isArray)|Object\.(keys|values|entries)|Promise\.(all|resolve))$/;
/** The built-in members that keep no state, or whose changes shadow memory sees. */
const METHODS =
  /^(length|size|name|at|concat|every|filter|find(Index)?|flat(Map)?|forEach|includes|indexOf|join|map|reduce|slice|some|to(Fixed|Sorted|String|(Upp|Low)erCase)|split|repeat|trim|pad(Start|End)|(start|end)sWith|[gs]et|has|catch|finally)$/;
const MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|add|delete|clear)$/;
/** A queue's members that read the clock, or hand out more than a queue. */
const SCHEDULING = /^(now|schedule|simulated)$/;
/** What an alias of `Error` or `Array` has, that changes an object or awaits unseen. */
const STATICS = /^(captureStackTrace|fromAsync)$/;
/** The members of a list that pass it to nobody, given a callback of at most two parameters. */
const DISCREET = /^(length|push|pop|shift|join|includes|slice|at|map|forEach|filter)$/;
const BUILT_INS = [Array, Function, Map, Number, Promise, Set, String];

export interface Audit {
  isAccounted: boolean;
  /** Each use of a list that only one call of one function can reach. */
  privateLists: Set<AnyNode>;
}

export const UNACCOUNTED: Audit = { isAccounted: false, privateLists: new Set() };

type ParentOf = (node: AnyNode) => AnyNode;

export function auditSample(program: Program, bindings: Bindings): Audit {
  const { scopes, globals } = bindings;
  const parents = new Map<AnyNode, AnyNode>();
  (function survey(node: AnyNode): void {
    for (const child of children(node)) {
      parents.set(child, node);
      survey(child);
    }
  })(program);
  const parentOf: ParentOf = (node) => parents.get(node)!;
  const variables = scopes.flatMap((scope) => scope.variables);
  const isImported = ({ defs }: Variable): boolean => defs[0]?.type === 'ImportBinding';
  const imports = new Set(variables.filter(isImported).map(({ name }) => name));
  // Nothing that has the name of an import is instrumented.
  const namesakes = variables.filter(({ name }) => imports.has(name));
  const foreign = new Set([...globals.keys(), ...namesakes.flatMap(usesOf)]);

  const isAccounted =
    [...globals.keys()].every((node) => isKnownGlobal(node, parentOf(node))) &&
    variables.every((one) => (isImported(one) ? isKnownImport(one) : isSeenWhole(one))) &&
    [...parents.keys()].every((node) => isSeenWrite(node, foreign, bindings)) &&
    [...parents].every(([node, parent]) => isKnownSyntax(node, parent, foreign));
  if (!isAccounted) return UNACCOUNTED;
  const lists = variables.filter((variable) => isPrivateList(variable, parentOf));
  return { isAccounted, privateLists: new Set(lists.flatMap(usesOf)) };
}

function usesOf({ references }: Variable): AnyNode[] {
  return references.flatMap(({ init, identifier }) => (init ? [] : (identifier as AnyNode)));
}

function isKnownGlobal(node: AnyNode, parent: AnyNode): boolean {
  if (nameOf(node) === 'Promise' && parent.type === 'NewExpression' && parent.callee === node)
    return parent.arguments.some(isFunction);
  if (parent.type !== 'MemberExpression' || parent.object !== node)
    return VALUES.test(nameOf(node)!);
  return !parent.computed && MEMBERS.test(nameOf(parent)!);
}

function isKnownImport({ defs, references }: Variable): boolean {
  const { node, parent } = defs[0] as unknown as Record<'node' | 'parent', AnyNode>;
  const isOwn = parent.type === 'ImportDeclaration' && parent.source.value === 'threadline';
  const name = node.type === 'ImportSpecifier' ? nameOf(node.imported) : undefined;
  return references.length === 0 || (isOwn && IMPORTS.test(name ?? ''));
}

/** Whether no other thread can use it in a way that the instrumented code does not show. */
function isSeenWhole({ defs: [def], references, scope }: Variable): boolean {
  const captures = references.filter(({ from }) => from.variableScope !== scope.variableScope);
  if (!def || captures.length === 0 || def.type === 'FunctionName') return true;
  // A loop's head reads its variable unseen.
  if (scope.type === 'for' && captures.some((capture) => capture.isWrite())) return false;
  if (captures.some(({ identifier }) => isInHead(identifier as AnyNode, scope))) return false;
  if (def.type === 'Variable' && def.parent.kind === 'var') return false;
  // Its first value is stored unseen, so no code that uses it may be about before then.
  const node = (
    def.type === 'Parameter' || def.type === 'CatchClause' ? def.name : def.node
  ) as AnyNode;
  const isOwnValue = node.type === 'VariableDeclarator' && !!node.init && isFunction(node.init);
  const ready = isOwnValue || def.type === 'ClassName' ? node.start : node.end;
  return captures.every((capture) => reachedAt(capture, scope, new Set()) >= ready);
}

/** Whether `use` is in the parameter list or the loop's head that declares it, which has no hooks. */
function isInHead(use: AnyNode, { type, block }: Scope): boolean {
  const { body } = block as unknown as { body: AnyNode };
  return /^(function|for|catch)$/.test(type) && use.start < body.start;
}

/** The first place in the code of `home` at which the function that has `reference` is at hand. */
function reachedAt({ from, identifier }: Reference, home: Scope, seen: Set<Scope>): number {
  let outermost: Scope | undefined;
  for (let at: Scope | null = from; at && at.variableScope !== home.variableScope; at = at.upper)
    outermost = at;
  if (!outermost) return (identifier as AnyNode).start;
  const block = outermost.block as AnyNode;
  if (block.type !== 'FunctionDeclaration') return block.start;
  // An anonymous default export has no name to be used by.
  if (!block.id || seen.has(outermost)) return Infinity;
  seen.add(outermost);
  const { references } = outermost.upper!.set.get(block.id.name)!;
  return Math.min(...references.map((reference) => reachedAt(reference, home, seen)));
}

/** Whether shadow memory is shown the object whose member is used. */
function isSeen(object: AnyNode, foreign: Set<AnyNode>): boolean {
  return /^(Identifier|(This|Member|Call)Expression)$/.test(object.type) && !foreign.has(object);
}

/** Whether shadow memory is told of whatever `node` itself writes. */
function isSeenWrite(node: AnyNode, foreign: Set<AnyNode>, bindings: Bindings): boolean {
  const targets = targetsOf(node);
  const left = 'left' in node ? node.left : node;
  // A variable's hook comes after its whole pattern, which must not throw or wait halfway.
  const mayBreakOff =
    left.type === 'ObjectPattern' ||
    (left.type === 'ArrayPattern' && left.elements.some((one) => one && one.type !== 'Identifier'));
  return targets.every((target) =>
    target.type === 'MemberExpression'
      ? isSeen(target.object, foreign) &&
        !continuesOptionalChain(target) &&
        (target.computed || bindings.mayWrite(keyOf(target.property)))
      : !(mayBreakOff && bindings.uses.has(target)),
  );
}

function isKnownSyntax(node: AnyNode, parent: AnyNode, foreign: Set<AnyNode>): boolean {
  // The engine hands an object's own `then` the means to settle a promise unseen.
  if ('key' in node && nameOf(node.key) === 'then') return false;
  switch (node.type) {
    case 'MemberExpression': {
      const isCalled = parent.type === 'CallExpression' && parent.callee === node;
      const isWatched = isSeen(node.object, foreign) && !continuesOptionalChain(node);
      if (node.computed) {
        // Any other key could name a built-in method, which shadow memory has to notice.
        const isIndex = node.property.type === 'Literal' && typeof node.property.value === 'number';
        return !isCalled && parent.type !== 'ParenthesizedExpression' && (isWatched || isIndex);
      }
      const key = keyOf(node.property);
      if (foreign.has(node.object) && MEMBERS.test(nameOf(node)!)) return true;
      if (key === 'then') return isCalled;
      if (!MUTATORS.test(key) && key !== 'set') return isKnownKey(key);
      const isFresh =
        node.object.type === 'ArrayExpression' ||
        (node.object.type === 'NewExpression' && foreign.has(node.object.callee));
      return isCalled && (isFresh || isWatched);
    }
    case 'Property':
      return (
        parent.type !== 'ObjectPattern' ||
        (!node.computed && !isBuiltIn(nameOf(node.key) ?? 'call'))
      );
    case 'PropertyDefinition':
      // A field is defined unseen, which is safe only while nothing else has the object.
      return !node.static && !(node.value && mentionsThis(node.value));
    case 'Literal':
      return !node.regex;
    case 'ForOfStatement':
      return !node.await;
    case 'VariableDeclaration':
      return !node.kind.includes('using');
    case 'ClassDeclaration':
    case 'ClassExpression':
      return !node.superClass || nameOf(node.superClass) === 'Error';
    default:
      return (
        !(isFunction(node) && node.generator) &&
        !/^(Static|ImportExpression|Tagged|Meta)/.test(node.type)
      );
  }
}

function isKnownKey(key: string): boolean {
  return METHODS.test(key) || !isBuiltIn(key);
}

function isBuiltIn(key: string): boolean {
  return (
    SCHEDULING.test(key) || STATICS.test(key) || BUILT_INS.some(({ prototype }) => key in prototype)
  );
}

function mentionsThis(node: AnyNode): boolean {
  return node.type === 'ThisExpression' || children(node).some(mentionsThis);
}

function isPrivateList(variable: Variable, parentOf: ParentOf): boolean {
  const {
    defs: [def],
    references,
    scope,
  } = variable;
  if (def?.type !== 'Variable' || def.parent.kind !== 'const') return false;
  if (def.node.id.type !== 'Identifier' || def.node.init?.type !== 'ArrayExpression') return false;
  if (references.some(({ from }) => from.variableScope !== scope.variableScope)) return false;
  return usesOf(variable).every((use) => {
    const parent = parentOf(use);
    if (parent.type === 'ForOfStatement' || parent.type === 'TemplateLiteral') return true;
    if (parent.type !== 'MemberExpression' || parent.object !== use) return false;
    if (parent.computed) return true;
    const [key, call] = [keyOf(parent.property), parentOf(parent)];
    if (!/^(map|forEach|filter)$/.test(key)) return DISCREET.test(key);
    const callback = call.type === 'CallExpression' ? call.arguments[0] : undefined;
    return (
      callback?.type === 'ArrowFunctionExpression' &&
      callback.params.length < 3 &&
      callback.params.every(({ type }) => type !== 'RestElement')
    );
  });
}
