import type {
  AnyNode,
  CallExpression,
  MemberExpression,
  NewExpression,
  ObjectPattern,
} from 'acorn';
import type { Use } from '../../../trace/site.ts';
import { FRAME } from './awaits.ts';
import { keyOf } from './bindings.ts';
import { continuesOptionalChain } from './calls.ts';
import { HOOKS } from './editor.ts';
import { contains, type Context, type Pass } from './pass.ts';
import { purposeOf } from './purposes.ts';
import { nameOf } from './sites.ts';
import { isWritten } from './variables.ts';

/** A fixed list, not read from the prototypes, so that every engine gives the same run. */
const COLLECTION_METHODS = new RegExp(
  '^(at|concat|copyWithin|entries|every|fill|filter|find.*|flat(Map)?|forEach|includes|indexOf|' +
    'join|keys|lastIndexOf|map|pop|push|reduce(Right)?|reverse|shift|slice|some|sort|splice|' +
    'to[A-Z].*|unshift|values|with|add|clear|delete|has|[gs]et([A-Z].*)?|union|intersection|' +
    '(symmetricD|d)ifference|is(Sub|Super)setOf|isDisjointFrom)$',
);
/** Built-ins that read a whole argument shallowly, and those that read it recursively. */
const READS_ARGUMENTS =
  /^(Object\.(keys|values|entries|fromEntries|groupBy)|Array\.from|Promise\.(all|allSettled|any|race)|Set|Map|String)$/;
const READS_DEEPLY = /^(console\.\w+|JSON\.stringify|structuredClone)$/;
/** The kinds of expression that can evaluate to an object shared with another thread. */
const MAY_BE_SHARED =
  /^(Identifier|(This|Member|Call|Chain|Await|Parenthesized|Logical|Conditional)Expression)$/;

/** The use of each instrumented member expression, so that an optional chain can extend it. */
const uses = new WeakMap<AnyNode, Use>();

/** Instruments each use of a property, an element or a whole collection for the race detector. */
export const watchFields: Pass = (node, ancestors, context) => {
  switch (node.type) {
    case 'MemberExpression':
      return watchMember(node, ancestors, context);
    case 'CallExpression':
    case 'NewExpression':
      watchBorrowedMethod(node, context);
      return watchArguments(node, context);
    case 'SpreadElement':
      return watch(node.argument, { kind: 'whole' }, context);
    case 'ForInStatement':
      return watch(node.right, { kind: 'whole' }, context);
    case 'ForOfStatement':
      return watch(
        node.right,
        node.await ? { kind: 'whole' } : { kind: 'iterate', isLate: true },
        context,
      );
    case 'TemplateLiteral':
      if (ancestors.at(-1)!.type === 'TaggedTemplateExpression') return;
      return node.expressions.forEach((part) => watch(part, { kind: 'whole' }, context));
    case 'BinaryExpression':
      if (node.operator !== 'in' || node.left.type === 'PrivateIdentifier') return;
      return watch(node.right, { kind: 'whole' }, context);
    case 'VariableDeclarator':
      return void (node.init && watchPattern(node.id, node.init, context));
    case 'AssignmentExpression':
      return watchPattern(node.left, node.right, context);
    case 'ObjectPattern':
      return probePattern(node, ancestors.at(-1)!, context);
  }
};

function watchMember(node: MemberExpression, ancestors: AnyNode[], context: Context): void {
  const { object, computed } = node;
  const { bindings, editor, sites, imported } = context;
  const isBuiltIn = bindings.globals.has(object) && !/^(globalThis|self)$/.test(nameOf(object)!);
  if (isBuiltIn || (object.type === 'Identifier' && imported.has(object.name))) return;
  const user = ancestors.findLast(({ type }) => type !== 'ParenthesizedExpression')!;
  const callee = 'callee' in user ? user.callee : 'tag' in user ? user.tag : undefined;
  const isCallee = callee !== undefined && callee.start <= node.start && node.end <= callee.end;
  const isWrite = isWritten(node, ancestors);
  const key = computed ? undefined : keyOf(node.property);

  let use: Omit<Use, 'name'>;
  if (key === undefined) {
    if (isCallee) return;
    use = { kind: 'reference' };
  } else if (isWrite) {
    if (!bindings.mayWrite(key)) return;
    // A `reference` goes through a proxy, which has no private fields, and cannot end a chain.
    use =
      key.startsWith('#') || continuesOptionalChain(node)
        ? { kind: 'set', keys: [key] }
        : { kind: 'reference' };
  } else if (isCallee && COLLECTION_METHODS.test(key)) {
    use = { kind: 'call', keys: [key], ...(key === 'getValue' && purposeOf(node, ancestors)) };
  } else if (bindings.mayWrite(key) || key === 'length' || key === 'size' || key === 'value') {
    use = { kind: 'get', keys: [key], ...(key === 'value' && purposeOf(node, ancestors)) };
  } else if (continuesOptionalChain(node) && user.type === 'MemberExpression') {
    use = { kind: 'get', keys: [key] };
  } else {
    return;
  }

  use.isLate = use.kind !== 'get' && (isWrite || isCallee) && runsCodeAfter(node, user);
  const named = { ...use, name: nameOf(object) ?? '', isPrivate: context.privateLists.has(object) };
  uses.set(node, named);
  if (continuesOptionalChain(object) && !node.optional) {
    // A hook inside an optional chain would break its short circuit, so extend the previous use.
    const before = uses.get(object);
    if (before && key !== undefined) before.then = named;
  } else if (use.kind !== 'reference' && (isWrite || isCallee) && hasAwaitAfter(node, user)) {
    // The access happens after the `await`, perhaps on another thread, so record it then.
    const site = sites.add(node.property, { use: { ...named, isPast: true } });
    const last = user.type === 'CallExpression' ? user.arguments.at(-1)! : user;
    const note = `${HOOKS}.use(${FRAME}.kept[${site}],${site})`;
    editor.wrap(object, `(${FRAME}.kept[${site}]=`, ')');
    if (last === user) editor.wrap(user, '[', `,${note}][0]`);
    else editor.wrap(last, '', `,...(${note},[])`);
  } else {
    wrap(object, named, node.property, context);
  }
}

function watchArguments(call: CallExpression | NewExpression, context: Context): void {
  const { callee } = call;
  if (!context.bindings.globals.has(callee.type === 'MemberExpression' ? callee.object : callee)) {
    return;
  }
  const name = nameOf(callee) ?? '';
  call.arguments.forEach((argument, index) => {
    if (READS_ARGUMENTS.test(name)) watch(argument, { kind: 'whole' }, context);
    if (READS_DEEPLY.test(name)) watch(argument, { kind: 'deep' }, context);
    if (argument.type === 'SpreadElement') return;
    if (name === 'Object.assign') {
      const use = { kind: index === 0 ? 'assignee' : 'assigned', name: nameOf(argument) ?? '' };
      wrap(argument, use as Use, argument, context);
    } else if (name === 'Promise' && index === 0) {
      context.editor.wrap(argument, `${HOOKS}.executor(`, ')');
    }
  });
}

/** `super.set(…)`, `push.apply(list, …)` and the like. */
function watchBorrowedMethod(call: CallExpression | NewExpression, context: Context): void {
  const {
    callee,
    arguments: [receiver],
  } = call;
  if (callee.type !== 'MemberExpression') return;
  const isBorrowed = /^(call|apply)$/.test(nameOf(callee.property) ?? '');
  const method = isBorrowed ? callee.object : callee;
  const key = method.type === 'MemberExpression' && !method.computed && keyOf(method.property);
  if (!key || !COLLECTION_METHODS.test(key)) return;
  const use = { kind: 'built-in', keys: [key] } satisfies Omit<Use, 'name'>;
  if (isBorrowed && receiver) watch(receiver, use, context);
  if (callee.object.type !== 'Super') return;
  const site = context.sites.add(call, { use: { ...use, name: 'this' } });
  context.editor.wrap(call, `(${HOOKS}.use(this,${site}),`, ')');
}

/** Instruments a pattern with no initialiser to wrap: a parameter, loop variable or subpattern. */
function probePattern(pattern: ObjectPattern, parent: AnyNode, context: Context): void {
  const { bindings, editor, sites } = context;
  const isAtHand = 'init' in parent ? parent.init : parent.type === 'AssignmentExpression';
  const properties = pattern.properties.filter((part) => part.type === 'Property');
  const keys = properties.flatMap((part) => (!part.computed && nameOf(part.key)) || []);
  const watched = keys.filter((key) => bindings.mayWrite(key));
  // A proxy of the sample's would see the extra key.
  if (isAtHand || watched.length === 0 || [...bindings.globals.values()].includes('Proxy')) return;
  const site = sites.add(pattern, { use: { kind: 'get', keys: watched, name: '' } });
  editor.wrap(properties.at(-1)!, '', `,[${HOOKS}.probe(${site})]:{}=0`);
}

function watchPattern(pattern: AnyNode, value: AnyNode, context: Context): void {
  if (pattern.type !== 'ObjectPattern' && pattern.type !== 'ArrayPattern') return;
  const keys = (pattern.type === 'ObjectPattern' ? pattern.properties : [pattern]).map((part) =>
    part.type === 'Property' && !part.computed ? nameOf(part.key) : undefined,
  );
  const areKnown = keys.every((key) => key !== undefined);
  watch(value, areKnown ? { kind: 'get', keys } : { kind: 'whole' }, context);
}

function watch(node: AnyNode, use: Omit<Use, 'name'>, context: Context): void {
  wrap(node, { ...use, name: nameOf(node) ?? '' }, node, context);
}

function wrap(node: AnyNode, use: Use, at: AnyNode, { editor, sites, aliases }: Context): void {
  if (!MAY_BE_SHARED.test(node.type) && use.kind !== 'assigned' && use.kind !== 'assignee') return;
  editor.wrap(node, `(${aliases.of(textOf(node))}(`, `,${sites.add(at, { use })}))`);
}

/** An expression as an engine's error quotes it. */
function textOf(node: AnyNode): string {
  switch (node.type) {
    case 'Identifier':
      return node.name;
    case 'Literal':
      return node.raw!;
    case 'ThisExpression':
      return 'this';
    case 'MemberExpression':
      return (
        textOf(node.object) +
        (node.computed ? `[${textOf(node.property)}]` : `.${keyOf(node.property)}`)
      );
    case 'CallExpression':
      return `${textOf(node.callee)}(...)`;
    case 'ParenthesizedExpression':
    case 'ChainExpression':
      return textOf(node.expression);
    default:
      return '(…)';
  }
}

function hasAwaitAfter(node: AnyNode, user: AnyNode): boolean {
  const isPlain = user.type === 'CallExpression' || user.type === 'AssignmentExpression';
  return (
    isPlain && contains(user, ({ type, start }) => type === 'AwaitExpression' && start > node.end)
  );
}

/** Whether a call or an assignment may run other code before or during its access. */
function runsCodeAfter(node: AnyNode, user: AnyNode): boolean {
  const runs = (part: AnyNode): boolean =>
    part.start > node.end && /^(Call|New|Await)Expression$/.test(part.type);
  const first = user.type === 'CallExpression' ? user.arguments[0] : undefined;
  return contains(user, runs) || /Function|Identifier|Member/.test(first?.type ?? '');
}
