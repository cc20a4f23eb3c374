/** Tells the build what each declaration of the library is called, and what it uses. */

import type { Declared, LibraryReader } from '../../../platform/parts.ts';
import { parseFile } from '../syntax/file.ts';
import { splitLibrary } from '../syntax/library-source.ts';
import type {
  Declaration,
  NominalNode,
  ParameterNode,
  Statement,
  TypeNode,
} from '../syntax/tree.ts';

type Piece = Statement | TypeNode;

export const reader: LibraryReader = {
  declarationsIn(file) {
    const nodes = splitLibrary(file).map(
      ({ source }) => parseFile(source).statements[0] as Declaration,
    );
    const uses = usesOf(nodes);
    return nodes.flatMap((node) =>
      node.kind === 'nominal' && node.form === 'extension'
        ? additionsOf(node, uses)
        : {
            name: node.name,
            spelling: isHidden(node)
              ? undefined
              : (node.kind === 'function' ? '^' : '') + node.name,
            uses,
          },
    );
  },

  // One space is indent enough to show that a line continues a declaration.
  compact: (file) =>
    file
      .replace(/^ *\/\/.*\n/gm, '')
      .replace(/^ +/gm, ' ')
      .replace(/\n+/g, '\n')
      .replace(/\n ?(?=\})|(?<=\{)\n /g, ' '),

  notLookedUp: [
    ...['DispatchQueue', 'RunLoop', 'Timer', 'sleep', 'exit', 'NSError', '_bridge', '_unbridge'],
    ...['Encodable', 'Decodable', '_StreamWrapper', 'Subject'],
  ],
};

/** Each conformance and each member that an extension adds. Only a program's words call for one. */
function additionsOf(node: NominalNode, uses: string[]): Declared[] {
  const { name, extended, generics, inherits, members } = node;
  const subject = [extended, ...generics.requirements.map(({ type }) => type)];
  const addition = (spelling: string | undefined, ...types: unknown[]): Declared => ({
    name: '',
    spelling,
    receiver: typesIn([subject, types]),
    uses,
  });
  return [
    ...inherits.map((type) => addition(name, type)),
    // Members that come with a conformance serve its protocol: a queue's `now` is for Combine.
    ...members.map((member) =>
      addition(
        isHidden(member) ? undefined : spellingOf(member, name),
        requiredOf(member),
        inherits,
      ),
    ),
  ];
}

function requiredOf(member: Declaration): ParameterNode[] {
  return member.kind === 'function' ? member.parameters.filter(({ fallback }) => !fallback) : [];
}

function spellingOf(member: Declaration, owner: string): string {
  const isNamed = /^\w+$/.test(member.name) && member.name !== 'subscript';
  const word = member.name === 'init' ? owner : isNamed ? member.name : [];
  // A closure may trail, and so go without its label.
  const labels = requiredOf(member).flatMap(({ label, type }) =>
    type.kind === 'function' ? [] : (label ?? []),
  );
  return [word, labels].flat().join(' ');
}

function isHidden({ name, modifiers }: Declaration): boolean {
  return name.startsWith('_') || (modifiers.has('private') && !modifiers.has('private(set)'));
}

/**
 * The names that a file uses and does not declare, at any depth. A lower-case name is nearly always
 * a member's or a variable's, so only a helper's counts.
 */
function usesOf(file: Declaration[]): string[] {
  const [uses, own] = [new Set<string>(), new Set<string>()];
  for (const piece of piecesOf(file)) {
    if ('generics' in piece) for (const name of piece.generics.names) own.add(name);
    if ('modifiers' in piece)
      for (const one of piece.modifiers) if (/^@[A-Z]/.test(one)) uses.add(one.slice(1));
    if (!('name' in piece) || !/^[A-Z_]./.test(piece.name)) continue;
    if (piece.kind === 'name' || (piece.kind === 'named' && !piece.base)) uses.add(piece.name);
    else if ('modifiers' in piece && !(piece.kind === 'nominal' && piece.form === 'extension'))
      own.add(piece.name);
  }
  return [...uses].filter((name) => !own.has(name));
}

function typesIn(types: unknown): string[] {
  return [...piecesOf(types)].flatMap((piece) =>
    piece.kind === 'named' && !piece.base ? piece.name : [],
  );
}

/** Every node and every written type in a tree. */
function* piecesOf(value: unknown): Generator<Piece, void, void> {
  if (typeof value !== 'object' || value === null) return;
  if ('kind' in value) yield value as Piece;
  for (const child of Object.values(value)) yield* piecesOf(child);
}
