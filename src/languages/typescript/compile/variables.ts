import type { AnyNode } from 'acorn';
import { targetsOf, type SharedVariable } from './bindings.ts';
import { HOOKS } from './editor.ts';
import type { Context, Pass } from './pass.ts';
import { isFunction } from './sites.ts';

/** Instruments each read and write of a variable that threads could share. */
export const watchVariables: Pass = (node, ancestors, context) => {
  const { editor, bindings } = context;
  const variable = bindings.uses.get(node);
  if (variable && !isWritten(node, ancestors) && !/^Export.*Spec/.test(ancestors.at(-1)!.type)) {
    const [open, close] = hook(variable, node, 'get', context);
    const parent = ancestors.at(-1)!;
    const isShorthand = parent.type === 'Property' && parent.shorthand;
    if (isShorthand) editor.wrap(node, '', `:${open}${variable.name}${close}`);
    else editor.wrap(node, open, close);
  }
  for (const target of targetsOf(node)) {
    const written = bindings.uses.get(target);
    if (written) watchWrite(node, target, written, context);
  }
};

function watchWrite(
  node: AnyNode,
  target: AnyNode,
  variable: SharedVariable,
  context: Context,
): void {
  const { editor } = context;
  const [open, close] = hook(variable, target, 'set', context);
  if (node.type === 'ForInStatement' || node.type === 'ForOfStatement') {
    return editor.wrap(node.body, `{${open}0${close};`, '}');
  }
  const assignment = node.type === 'AssignmentExpression' ? node : undefined;
  // `x ??= …` writes only if its right side runs, so wrap that side. A function is the exception,
  // because wrapping it would lose its inferred name.
  const isLazy = /^(\?\?|\|\||&&)=$/.test(assignment?.operator ?? '');
  editor.wrap(isLazy && !isFunction(assignment!.right) ? assignment!.right : node, open, close);
  if (!assignment || assignment.operator === '=') return;
  editor.wrap(node, `(${hook(variable, target, 'get', context).join('0')},`, ')');
}

function hook(
  { id, name }: SharedVariable,
  node: AnyNode,
  kind: 'get' | 'set',
  { sites, aliases }: Context,
): [open: string, close: string] {
  const site = sites.add(node, { use: { kind, name, variable: id } });
  return [`(${aliases.of(name)}(`, `,${site},${HOOKS}v${id}))`];
}

export function isWritten(node: AnyNode, ancestors: AnyNode[]): boolean {
  const writer = ancestors.findLast(
    ({ type }) => !/Pattern$|^(Property|Rest|Paren|Chain)/.test(type),
  );
  return writer !== undefined && targetsOf(writer).includes(node);
}

/** Declares an object for each instance of a shared variable, as its key in shadow memory. */
export const declareInstances: Pass = (node, _, { editor, bindings }) => {
  const variables = bindings.declared.get(node);
  if (!variables) return;
  const code = `const ${variables.map(({ id }) => `${HOOKS}v${id}={}`).join()};`;
  if (node.type === 'SwitchStatement') return editor.wrap(node, `{${code}`, '}');
  const { body } = node as { body: AnyNode | AnyNode[] };
  if (Array.isArray(body)) return editor.wrap(body[0]!, code);
  if (!isFunction(node) && node.type !== 'CatchClause') return editor.wrap(body, `{${code}`, '}');
  if (body.type === 'BlockStatement') return editor.prepend(body, code);
  // An async arrow has been given a block already.
  return editor.wrap(body, `{${code}${isFunction(node) && node.async ? '' : 'return '}`, '}');
};
