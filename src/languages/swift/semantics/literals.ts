import { CompileError, UnsupportedError } from '../../../platform/compile-error.ts';
import { constantCode, withValues } from '../../interpreter/operands.ts';
import { type Result, type Value } from '../../interpreter/result.ts';
import { describe } from '../runtime/describe.ts';
import { Metatype } from '../runtime/generics.ts';
import { character, DOUBLE, INT, NUMBER_KINDS, numberOf } from '../runtime/numbers.ts';
import { invoke, type Activation, type Code } from '../runtime/routine.ts';
import { Table } from '../runtime/table.ts';
import { graphemes } from '../runtime/text.ts';
import { List, Tuple } from '../runtime/values.ts';
import { callNode, memberNode } from '../syntax/build.ts';
import type { Argument, Expression } from '../syntax/tree.ts';
import type { Func } from '../types/declarations.ts';
import { membersNamed } from '../types/lookup.ts';
import { Mismatch } from '../types/solver.ts';
import {
  ANY,
  argsOf,
  infoOf,
  isAbstract,
  isExistential,
  isOpen,
  resolve,
  typeText,
  unwrapped,
  VOID,
  wrappedOf,
  type Type,
} from '../types/types.ts';
import { constant, checkedNode, settled, withValue, typeExpr, type Expr } from './expr.ts';
import { check, checkAs } from './expressions.ts';
import { convert } from './conversions.ts';
import { bind, localExpr } from './locals.ts';
import { newLocal, type Scope } from './scope.ts';

type Node<Kind> = Expression & { kind: Kind };

export function checkLiteral(
  node: Node<'number' | 'string' | 'bool' | 'nil'>,
  scope: Scope,
  hint?: Type,
): Expr {
  const { solver } = scope;
  const { world } = solver;
  if (node.kind === 'string') return checkString(node, scope);
  if (node.kind === 'bool') return { ...constant(world.type('Bool'), node.value), role: 'literal' };
  if (node.kind !== 'number')
    return constant(
      wrappedOf(hint) ? resolve(hint!) : world.type('Optional', solver.fresh()),
      null,
    );
  const text = node.text.replaceAll('_', '');
  const isFloat = !/^-?0[xob]/.test(text) && /[.e]/i.test(text);
  if (!isFloat && /[.p]/i.test(text))
    throw new UnsupportedError('A hexadecimal fraction is not supported.', node.line);
  if (!/^-?(0x[\da-fA-F]+|0o[0-7]+|0b[01]+|\d+(\.\d+)?([eE][-+]?\d+)?)$/.test(text))
    throw new CompileError(`${text} is not a number.`, node.line);
  const exact = isFloat
    ? Number(text)
    : BigInt(text.replace('-', '')) * (text[0] === '-' ? -1n : 1n);
  const type = solver.literal(isFloat ? 'float' : 'integer');
  const make = (known: Type): Value => {
    const kind = NUMBER_KINDS.get(infoOf(known)?.builtIn ?? '') ?? (isFloat ? DOUBLE : INT);
    const value = numberOf(kind, !kind.bits && text === '-0' ? -0 : exact);
    if (value === undefined)
      throw new CompileError(`${text} does not fit in ${kind.name}.`, node.line);
    return value;
  };
  return {
    type,
    role: 'literal',
    emit: () => literalCode(type, isFloat ? /^float/ : /^(integer|float)/, make),
  };
}

/** @param make gives the literal as a value of one of the language's own types */
function literalCode(type: Type, label: RegExp, make: (type: Type) => Value): Code {
  if (isOpen(type) || isPrimitive(type)) return constantCode(make(type));
  return withValue(typeExpr(type).emit(), (meta, frame) =>
    fromLiteral(frame, meta as Metatype, label, make),
  );
}

function isPrimitive(type: Type): boolean {
  const name = infoOf(type)?.builtIn ?? '';
  return NUMBER_KINDS.has(name) || name === 'String' || name === 'Character';
}

function fromLiteral(
  { vm }: Activation,
  meta: Metatype,
  label: RegExp,
  make: (type: Type) => Value,
): Result {
  if (isPrimitive(meta.type)) return make(meta.type);
  const init = literalInit(meta.type, label);
  if (!init) return vm.refuse(`A literal of the type ${typeText(meta.type)} is not supported.`);
  return invoke(vm, init, [meta, make(init.signature.parameters[0]!.type)]);
}

function literalInit(type: Type, label: RegExp): Func | undefined {
  return membersNamed(type, 'init', [])
    .map(({ member }) => member as Func)
    .find(({ node, isRequirement }) => {
      const first = node.parameters[0]?.label ?? '';
      return !isRequirement && label.test(first) && first.endsWith('Literal');
    });
}

function checkString({ parts, line }: Node<'string'>, scope: Scope): Expr {
  const { solver } = scope;
  const label = /^(string|extendedGrapheme|unicodeScalar)/;
  if (parts.every((part) => typeof part === 'string')) {
    const text = parts.join('');
    const type = solver.literal(
      text.length < 32 && graphemes(text).length === 1 ? 'character' : 'string',
    );
    const make = (known: Type): Value => (argsOf(known, 'Character') ? character(text) : text);
    return { type, role: 'literal', emit: () => literalCode(type, label, make) };
  }
  const pieces = parts.map((part) => {
    if (typeof part === 'string') return constant(ANY, part);
    const isPlain = part.length === 1 && !part[0]!.label && !hasOwnInterpolation(scope);
    return isPlain ? check(part[0]!.value, scope) : checkInterpolation(part, scope, line);
  });
  const type = solver.literal('string');
  return {
    type,
    emit() {
      const codes = pieces.map((piece) =>
        settled(withValue(piece.emit(), (value, { vm }) => describe(vm, value))),
      );
      const text: Code = withValues(codes, (texts, { vm }) =>
        vm.text((texts as string[]).join('')),
      );
      if (isOpen(type) || isPrimitive(type)) return text;
      return withValue(text, (made, frame) => literalCode(type, label, () => made)(frame));
    },
  };
}

function hasOwnInterpolation({ context }: Scope): boolean {
  return (
    context.isProgram &&
    context.world.extensions.some(({ name }) => name.endsWith('StringInterpolation'))
  );
}

/** Calls one of the program's own `appendInterpolation` methods. */
function checkInterpolation(args: Argument[], scope: Scope, line: number): Expr {
  const type = scope.solver.world.type('DefaultStringInterpolation');
  const local = newLocal(scope.layout, 'interpolation ', type, { kind: 'box' });
  const self = checkedNode(localExpr(local, scope), line);
  const [empty, append, text] = [
    callNode(checkedNode(typeExpr(type), line)),
    callNode(memberNode(self, 'appendInterpolation'), ...args),
    memberNode(self, 'description'),
  ].map((node) => check(node, scope)) as [Expr, Expr, Expr];
  function emit(): Code {
    const [fill, read] = [append.emit(), text.emit()];
    return withValue(
      withValue(empty.emit(), (made, frame) => (bind(local, frame, made), fill(frame))),
      (_, frame) => read(frame),
    );
  }
  return { type: text.type, emit };
}

/** The type that a collection's literal is to have, if `hint` names one. */
function wantedBy(hint: Type | undefined): Type | undefined {
  const type = hint && unwrapped(hint);
  return type && !isOpen(type) && !isExistential(type) && !isAbstract(type) ? type : undefined;
}

/** Items of several types are `Any`. */
function checkItems(nodes: Expression[], scope: Scope, type: Type | undefined): [Expr[], Type] {
  const { solver } = scope;
  const all = (as: Type): [Expr[], Type] => [nodes.map((node) => checkAs(node, scope, as)), as];
  if (type) return all(type);
  const result = solver.attempt(() => all(solver.fresh()));
  if (result instanceof Mismatch && (result.kind === 'missing' || nodes.length < 2)) throw result;
  return result instanceof Mismatch ? all(ANY) : result;
}

function collect(items: Expr[], make: (values: Value[], frame: Activation) => Value): Code {
  const codes = items.map((item) => item.emit());
  return withValues(codes, make);
}

/** A call of the initialiser that takes this kind of literal. */
function initialised(
  type: Type,
  label: string,
  items: Expression[],
  scope: Scope,
  line: number,
): Expr {
  const args = items.map((value, i) => ({ value, label: i === 0 ? label : undefined }));
  const callee = checkedNode(typeExpr(type), line);
  return check({ kind: 'call', callee, args, line, variadicLabel: label }, scope);
}

export function checkArray({ items, line }: Node<'array'>, scope: Scope, hint?: Type): Expr {
  const { world } = scope.solver;
  const wanted = wantedBy(hint);
  const isSet = argsOf(wanted, 'Set') !== undefined;
  const given = argsOf(wanted, isSet ? 'Set' : 'Array')?.[0];
  if (wanted && !given && literalInit(wanted, /^array/))
    return initialised(wanted, 'arrayLiteral', items, scope, line);
  const [exprs, element] = checkItems(items, scope, given);
  return {
    type: world.type(isSet ? 'Set' : 'Array', element),
    emit: () =>
      collect(exprs, (values, { vm }) => {
        if (!isSet) return new List(values);
        const table = new Table(true);
        for (const value of values) if (!table.find(vm, value)) table.add(vm, value);
        return table;
      }),
  };
}

export function checkDictionary(
  { keys, values, line }: Node<'dictionary'>,
  scope: Scope,
  hint?: Type,
): Expr {
  const wanted = wantedBy(hint);
  const given = argsOf(wanted, 'Dictionary');
  if (wanted && !given && literalInit(wanted, /^dictionary/)) {
    const pairs = keys.map((key, i): Expression => ({
      kind: 'tuple',
      items: [{ value: key }, { value: values[i]! }],
      line,
    }));
    return initialised(wanted, 'dictionaryLiteral', pairs, scope, line);
  }
  const [keyExprs, keyType] = checkItems(keys, scope, given?.[0]);
  const [valueExprs, valueType] = checkItems(values, scope, given?.[1]);
  return {
    type: scope.solver.world.type('Dictionary', keyType, valueType),
    emit: () =>
      collect(
        keyExprs.flatMap((key, i) => [key, valueExprs[i]!]),
        (parts, { vm }) => {
          const table = new Table(false);
          for (let at = 0; at < parts.length; at += 2) {
            if (table.find(vm, parts[at])) vm.trap('Dictionary literal contains duplicate keys');
            table.add(vm, parts[at], parts[at + 1]);
          }
          return table;
        },
      ),
  };
}

export function checkTuple({ items }: Node<'tuple'>, scope: Scope, hint?: Type): Expr {
  const { solver } = scope;
  if (items.length === 0) return constant(VOID, undefined);
  if (items.length === 1) return check(items[0]!.value, scope, hint);
  const wanted = wantedBy(hint);
  const hints =
    wanted?.kind === 'tuple' && wanted.items.length === items.length ? wanted.items : [];
  const exprs = items.map(({ value }, i) => {
    const expr = check(value, scope, hints[i]);
    const converted = hints[i] && solver.attempt(() => convert(solver, expr, hints[i]!));
    return converted && !(converted instanceof Mismatch) ? converted : expr;
  });
  const labels = items.map(({ label }) => label);
  return {
    type: { kind: 'tuple', items: exprs.map(({ type }) => type), labels },
    emit: () => collect(exprs, (values) => new Tuple(values, labels)),
  };
}
