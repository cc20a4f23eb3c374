import type { AnyNode, Program } from 'acorn';
import { analyze, type Scope, type Variable } from 'eslint-scope';
import { children } from './pass.ts';
import { isFunction, nameOf } from './sites.ts';

/** What is known of a whole program's names before any of it is instrumented. */
export interface Bindings {
  /** Maps each use of a variable that can race (captured and reassigned) to that variable. */
  uses: Map<AnyNode, SharedVariable>;
  /** Those variables by scope node. Each execution of the node makes new instances of them. */
  declared: Map<AnyNode, SharedVariable[]>;
  scopes: Scope[];
  /** Each use of a name that the program does not declare. */
  globals: Map<AnyNode, string>;
  /** Whether the program may write to a property of this name. */
  mayWrite(key: string): boolean;
}

export interface SharedVariable {
  id: number;
  name: string;
}

export function findBindings(program: Program): Bindings {
  const { scopes, globalScope } = analyze(program as never, {
    ecmaVersion: 2026,
    sourceType: 'module',
    ignoreEval: true,
    fallback: 'iteration',
  });
  const targets = new Set<AnyNode>();
  const written = new Set<string>();
  const accessors = new Set<string>();
  let writesAnyKey = false;
  (function survey(node: AnyNode): void {
    for (const target of targetsOf(node)) {
      targets.add(target);
      if (target.type !== 'MemberExpression') continue;
      if (target.computed) writesAnyKey = true;
      else written.add(keyOf(target.property));
    }
    if (
      node.type === 'MethodDefinition' &&
      node.key.type === 'PrivateIdentifier' &&
      node.kind !== 'method'
    ) {
      accessors.add(keyOf(node.key));
    }
    writesAnyKey ||= node.type === 'CallExpression' && nameOf(node) === 'Object.assign';
    children(node).forEach(survey);
  })(program);

  const bindings: Bindings = {
    uses: new Map(),
    declared: new Map(),
    scopes,
    globals: new Map(globalScope!.through.map(({ identifier: id }) => [id as AnyNode, id.name])),
    mayWrite: (key) =>
      !accessors.has(key) && (written.has(key) || (writesAnyKey && key[0] !== '#')),
  };
  let count = 0;
  for (const scope of scopes) {
    for (const variable of scope.variables) {
      const uses = usesOf(variable, scope);
      const isCaptured = variable.references.some(
        ({ from }) => from.variableScope !== scope.variableScope,
      );
      if (!isCaptured || !uses.some((use) => targets.has(use))) continue;
      const shared = { id: count++, name: variable.name };
      for (const use of uses) bindings.uses.set(use, shared);
      const owner = scope.block as AnyNode;
      bindings.declared.set(owner, [...(bindings.declared.get(owner) ?? []), shared]);
    }
  }
  return bindings;
}

/**
 * The uses in the scope's body. A loop head or a parameter list cannot race with another thread.
 */
function usesOf({ references }: Variable, { block }: Scope): AnyNode[] {
  const owner = block as AnyNode;
  const hasHead = isFunction(owner) || /^(For.*Statement|CatchClause)$/.test(owner.type);
  const { start } = hasHead ? (owner as { body: AnyNode }).body : owner;
  return references
    .filter(({ init }) => !init)
    .map(({ identifier }) => identifier as AnyNode)
    .filter((use) => use.start >= start);
}

/** The variables and properties that `node` itself writes to. */
export function targetsOf(node: AnyNode): AnyNode[] {
  switch (node.type) {
    case 'AssignmentExpression':
    case 'ForInStatement':
    case 'ForOfStatement':
      return leavesOf(node.left);
    case 'UpdateExpression':
      return leavesOf(node.argument);
    case 'UnaryExpression':
      return node.operator === 'delete' ? leavesOf(node.argument) : [];
    default:
      return [];
  }
}

function leavesOf(pattern: AnyNode | null): AnyNode[] {
  switch (pattern?.type) {
    case 'Identifier':
    case 'MemberExpression':
      return [pattern];
    case 'ParenthesizedExpression':
    case 'ChainExpression':
      return leavesOf(pattern.expression);
    case 'ArrayPattern':
      return pattern.elements.flatMap(leavesOf);
    case 'ObjectPattern':
      return pattern.properties.flatMap(leavesOf);
    case 'Property':
      return leavesOf(pattern.value);
    case 'AssignmentPattern':
      return leavesOf(pattern.left);
    case 'RestElement':
      return leavesOf(pattern.argument);
    default:
      return [];
  }
}

/** A property's name as it is written: `count`, `#count`. */
export function keyOf(property: AnyNode): string {
  return `${property.type === 'PrivateIdentifier' ? '#' : ''}${nameOf(property)}`;
}
