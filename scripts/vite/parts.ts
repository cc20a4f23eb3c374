/**
 * Builds a runner whose library is in parts. A part's script defines a function that is handed the
 * modules of the runner and of earlier parts, and that returns the part and modules of its own.
 * The host puts the scripts of some parts before the runner's, and starts them as one.
 */

import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { BuildOptions, Plugin } from 'esbuild';
import type { AbsentPart, LibraryReader, Parts } from '../../src/platform/parts.ts';
import { bundle, CLASSIC, shortenAllNames } from './bundle.ts';
import { indexParts, type PartContents } from './part-index.ts';

const INDEX = /[\\/]parts[\\/]index\.ts$/;
const IMPORT = /^(?:import|export) ([^;'()=]*?) from '([^']+)';/gm;

export interface PartedRunner {
  runner: string;
  parts: Record<string, string>;
  /** What the runner is told of each of those. */
  absent: Record<string, AbsentPart>;
  /** The project's own files in it. */
  inputs: string[];
}

/** Which part holds each module: the first that imports it. */
type Owners = Map<string, string>;

interface Building {
  built: ReturnType<typeof bundle>;
  /** Once it is built, the parts whose modules it imports. */
  imports: Set<string>;
}

export async function bundleInParts(entry: string): Promise<PartedRunner> {
  const { inputs } = await bundle(entry, CLASSIC);
  const index = inputs.find((path) => INDEX.test(path));
  if (!index) throw new Error(`${entry} imports no parts/index.ts.`);
  const { loaded, reader } = await evaluate(index);
  const [first, ...rest] = Object.keys(loaded) as [string, ...string[]];
  const fileOf = (name: string): string => JSON.stringify(join(dirname(index), `${name}.ts`));
  const owners: Owners = new Map();
  /** The modules that one part imports from another, each known by its place in this list. */
  const shared: { path: string; names: Set<string> }[] = [];

  /** Builds a part, or the runner, around the module `contents`. */
  const build = (name: string, contents: string, sources = reader.compact): Building => {
    const imports = new Set<string>();
    const sharing = importShared(name, owners, (path, names) => {
      imports.add(owners.get(path)!);
      let id = shared.findIndex((one) => one.path === path);
      if (id < 0) id = shared.push({ path, names: new Set() }) - 1;
      for (const one of names) shared[id]!.names.add(one);
      return id;
    });
    const options = name === first ? CLASSIC : partFormat(name);
    const plugins = [replace(index, contents), compacted(sources), sharing];
    return { imports, built: bundle(name === first ? entry : index, options, plugins) };
  };

  // The first pass finds what each part holds and shares, and the second exports what is shared.
  const contents: PartContents[] = [];
  for (const name of [first, ...rest]) {
    const { built, imports } = build(name, `export { default } from ${fileOf(name)};`, () => '');
    const { text, inputs: held } = await built;
    for (const path of held) if (path !== index) owners.set(path, name);
    contents.push({ name, sources: loaded[name]!.sources, code: text, imports: [...imports] });
  }
  const absent = indexParts(contents, reader);
  const finish = async (name: string, body: string): Promise<string> => {
    const own = shared.flatMap(({ path, names }, id) => {
      if (owners.get(path) !== name) return [];
      const getters = [...names].sort().map((one) => `get ${one}() { return m${id}.${one}; }`);
      return { id, path, exports: `${id}: { ${getters.join()} }` };
    });
    const module = `
      import part from ${fileOf(name)};
      ${own.map(({ id, path }) => `import * as m${id} from ${JSON.stringify(path)};`).join('\n')}
      const modules = { ${own.map(({ exports }) => exports).join()} };
      ${body}`;
    return shortenAllNames((await build(name, module).built).text);
  };

  const parts: Record<string, string> = {};
  for (const name of rest) parts[name] = await finish(name, 'made = { part, modules };');
  const runner = await finish(
    first,
    `const loaded = { ${JSON.stringify(first)}: part };
    const absent = ${JSON.stringify(absent)};
    for (const name of Object.keys(absent)) {
      const made = globalThis.libraryParts?.[name]?.((id) => modules[id]);
      if (!made) continue;
      loaded[name] = made.part;
      Object.assign(modules, made.modules);
      delete absent[name];
    }
    export default { loaded, absent };`,
  );
  return { runner, parts, absent, inputs };
}

async function evaluate(index: string): Promise<Parts & { reader: LibraryReader }> {
  const { text } = await bundle(index, { format: 'iife', globalName: 'exported' });
  // eslint-disable-next-line @typescript-eslint/no-implied-eval
  const run = new Function(`${text}; return exported;`) as () => {
    default: Parts;
    reader: LibraryReader;
  };
  const { default: parts, reader } = run();
  return { ...parts, reader };
}

/** The part sets `made`. To export it would add the bundler's helpers to each script. */
function partFormat(name: string): BuildOptions {
  return {
    format: 'cjs',
    banner: {
      js: `(globalThis.libraryParts??={})["${name}"]=(require)=>{"use strict";let made;`,
    },
    footer: { js: 'return made};' },
  };
}

function replace(file: string, contents: string): Plugin {
  return {
    name: 'replace',
    setup: (plugin) =>
      plugin.onLoad({ filter: INDEX }, ({ path }) => (path === file ? { contents } : undefined)),
  };
}

function compacted(compact: (source: string) => string): Plugin {
  return {
    name: 'compacted',
    setup: (plugin) =>
      plugin.onLoad({ filter: /./ }, ({ path, suffix }) =>
        suffix === '?raw'
          ? { contents: compact(readFileSync(path, 'utf8')), loader: 'text' }
          : undefined,
      ),
  };
}

/** Leaves out the modules that another part holds, so that each exists once. */
function importShared(
  part: string,
  owners: Owners,
  idOf: (path: string, names: string[]) => number,
): Plugin {
  return {
    name: 'import-shared',
    setup: (plugin) =>
      plugin.onResolve({ filter: /^\..*\.ts$/ }, ({ path, resolveDir, importer }) => {
        const file = resolve(resolveDir, path);
        const isOwn = (owners.get(file) ?? part) === part;
        if (isOwn) return undefined;
        return { path: String(idOf(file, namesImported(importer, path))), external: true };
      }),
  };
}

/** Only these are shared, so that a module's other names can be shortened, or left out. */
function namesImported(importer: string, from: string): string[] {
  const statements = [...readFileSync(importer, 'utf8').matchAll(IMPORT)];
  return statements.flatMap(([, clause, path]) => {
    if (path !== from || clause!.startsWith('type ')) return [];
    const list = /^\{([^}]*)\}$/.exec(clause!)?.[1];
    if (list === undefined) throw new Error(`${importer} must name what it imports from ${from}.`);
    const names = list.split(',').map((item) => item.trim().split(' ')[0]!);
    return names.filter((name) => name !== '' && name !== 'type');
  });
}
