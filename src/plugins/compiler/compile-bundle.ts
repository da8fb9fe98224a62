import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, posix, relative, resolve, sep } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { rolldown } from 'rolldown';
import type { Plugin, RolldownLog } from 'rolldown';
import { parseSync } from 'rolldown/utils';
import { adaptScript } from './adapt-script.js';
import { findEntry } from './bundle-entry.js';
import { TIMER_NAMES, TIMERS } from './compiled.js';
import type { Compiled, CompileRequest, CompileResult, Inputs } from './compiled.js';
import { stampOf } from './file-stamp.js';
import { neededImports, writtenImports } from './named-imports.js';
import type { WrittenImport } from './named-imports.js';
import { readStaticManifest } from './static-manifest.js';

/** Where the sources of a bundle lie, and what messages call that place. */
interface Home {
  readonly path: string;
  readonly label: string;
}

/** `globalThis.setTimeout` and the like are the plugin's own too. */
const GLOBAL_TIMERS = Object.fromEntries(
  ['globalThis', 'global'].flatMap((global) => TIMER_NAMES.map((name) => [`${global}.${name}`, `${TIMERS}.${name}`])),
);

function labelOf(file: string, home: Home): string {
  const way = relative(home.path, resolve(home.path, file));
  return isAbsolute(way) ? way : posix.join(home.label, way.split(sep).join('/'));
}

function describe(log: RolldownLog, home: Home, fallback: string): string {
  const file = log.loc?.file ?? log.id;
  const place = `${file ? labelOf(file, home) : fallback}${log.loc ? `:${log.loc.line}:${log.loc.column + 1}` : ''}`;
  const [headline] = stripVTControlCharacters(log.message).trim().split('\n');
  const message = headline.replace(/^\[[A-Z_]+\] (Error: |Warning: )?/, '').replace(/\.$/, '');
  if (/top-level await/i.test(message)) return `${place}: A plugin cannot use top-level await. Move it into a hook.`;
  if (log.exporter === 'froglight') return `${place}: Plugins import "@froglight/api", not "froglight".`;
  return `${place}: ${message}.`;
}

/** Leaves out what the server supplies, and notes every file that is read. */
function serverPlugin(inputs: Inputs, imports: Set<string>): Plugin {
  return {
    name: 'froglight',
    resolveId: {
      filter: { id: /^(@froglight\/api(\/|$)|plugin:|reflect-metadata$)|\.node$/ },
      handler(id, importer) {
        if (id.startsWith('plugin:')) imports.add(id.slice('plugin:'.length));
        const isAddon = id.startsWith('.') && importer !== undefined;
        if (isAddon && !existsSync(resolve(dirname(importer), id))) return null;
        return isAddon ? { id: resolve(dirname(importer), id), external: 'absolute' } : { id, external: true };
      },
    },
    load(id) {
      if (!isAbsolute(id)) return null;
      inputs[id] = stampOf(id);
      // A built bundle brings the map back to the sources that its author wrote.
      if (!/\.[cm]?js$/.test(id) || id.includes('node_modules') || !existsSync(`${id}.map`)) return null;
      return { code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') };
    },
  };
}

function importLister(written: WrittenImport[], home: Home): Plugin {
  return {
    name: 'froglight-imports',
    transform: {
      // A library may know of exports that only a later server has.
      filter: { id: { include: /\.[cm]?[jt]s$/, exclude: /node_modules/ }, code: /@froglight\/api|plugin:/ },
      handler: (source, id) => void written.push(...writtenImports(id, source, labelOf(id, home))),
    },
  };
}

async function bundle(entry: string, home: Home, inputs: Inputs): Promise<Omit<Compiled, 'folder'>> {
  const imports = new Set<string>();
  const written: WrittenImport[] = [];
  const unresolved: RolldownLog[] = [];
  const build = await rolldown({
    input: entry,
    cwd: home.path,
    platform: 'node',
    tsconfig: false,
    treeshake: false,
    transform: { target: 'node20.19', decorator: { legacy: true, emitDecoratorMetadata: true }, define: GLOBAL_TIMERS },
    plugins: [serverPlugin(inputs, imports), importLister(written, home)],
    onLog(_level, log) {
      // Libraries often try packages that they can do without.
      if (log.code === 'UNRESOLVED_IMPORT' && !log.id?.includes('node_modules')) unresolved.push(log);
    },
  });
  try {
    const { output } = await build.generate({
      dir: home.path,
      format: 'cjs',
      exports: 'named',
      esModule: true,
      strict: true,
      minify: false,
      codeSplitting: false,
      dynamicImportInCjs: false,
      sourcemap: 'hidden',
      sourcemapExcludeSources: true,
      sourcemapPathTransform: (source) => labelOf(source, home),
    });
    if (unresolved.length > 0) throw new AggregateError(unresolved);
    const [{ code, map }] = output;
    const { program } = parseSync('bundle.cjs', code, { sourceType: 'script', preserveParens: false });
    const manifest = readStaticManifest(program);
    const namedImports = neededImports(written, program);
    return {
      inputs,
      entry,
      code: adaptScript(code, program),
      map: String(map),
      imports: [...imports],
      namedImports,
      manifest,
    };
  } finally {
    await build.close();
  }
}

/** Turns a file, folder or archive into one script. It runs none of it, and never rejects. */
export async function compileBundle({ kind, path, label, unpackTo }: CompileRequest): Promise<CompileResult> {
  const inputs: Inputs = kind === 'folder' ? {} : { [path]: stampOf(path) };
  let home: Home = { path, label };
  try {
    if (kind === 'file') {
      home = { path: dirname(realpathSync(path)), label: posix.dirname(label) };
      return { ...(await bundle(realpathSync(path), home, inputs)), folder: undefined };
    }
    const folder = kind === 'folder' ? path : await (await import('./unpack-archive.js')).unpackArchive(path, unpackTo);
    home = { path: realpathSync(folder), label };
    return { ...(await bundle(realpathSync(findEntry(folder, inputs)), home, inputs)), folder };
  } catch (error) {
    const [first, ...others] = (error as { errors?: RolldownLog[] }).errors ?? [];
    const more =
      others.length > 0 ? ` There ${others.length > 1 ? `are ${others.length} more errors` : 'is 1 more error'}.` : '';
    return { inputs, problem: first ? describe(first, home, label) + more : `${label}: ${(error as Error).message}` };
  }
}
