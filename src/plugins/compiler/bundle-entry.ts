import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { OperatorError } from '../../core/operator-error.js';
import type { Inputs } from './compiled.js';
import { stampOf } from './file-stamp.js';

/** The newest `froglight.format` in a bundle's package.json that this server understands. */
export const BUNDLE_FORMAT = 1;

const USUAL_ENTRIES = ['index', 'src/index'].flatMap((name) =>
  ['ts', 'mts', 'js', 'mjs', 'cjs'].map((end) => `${name}.${end}`),
);

interface PackageJson {
  readonly main?: unknown;
  readonly module?: unknown;
  readonly exports?: unknown;
  readonly froglight?: { readonly format?: unknown };
}

function mainExport(exports: unknown): unknown {
  if (typeof exports !== 'object' || exports === null) return exports;
  const conditions = exports as Record<string, unknown>;
  const key = ['.', 'node', 'import', 'require', 'default'].find((name) => name in conditions);
  return key && mainExport(conditions[key]);
}

function readPackage(path: string): PackageJson {
  if (!existsSync(path)) return {};
  try {
    return JSON.parse(new TextDecoder().decode(readFileSync(path))) ?? {};
  } catch (error) {
    throw new OperatorError(`Its package.json cannot be read: ${(error as Error).message}.`);
  }
}

/** The file that a folder's plugin begins in. Each file that the choice rests on is added to `inputs`. */
export function findEntry(folder: string, inputs: Inputs): string {
  const packagePath = join(folder, 'package.json');
  inputs[packagePath] = stampOf(packagePath);
  const { main, module, exports, froglight } = readPackage(packagePath);
  if (Number(froglight?.format) > BUNDLE_FORMAT) {
    throw new OperatorError(
      `It has bundle format ${String(froglight?.format)}, and this server reads up to ${BUNDLE_FORMAT}. Update Froglight.`,
    );
  }
  const named = [mainExport(exports), module, main].filter((name) => typeof name === 'string');
  const spellings = named.flatMap((name) => [name, name.replace(/\.js$/, '.ts'), `${name}.ts`, `${name}.js`]);
  for (const name of [...spellings, ...USUAL_ENTRIES]) {
    const path = join(folder, name);
    inputs[path] = stampOf(path);
    if (existsSync(path) && statSync(path).isFile()) return path;
  }
  throw new OperatorError(
    named.length > 0
      ? `Its package.json names "${named[0]}" as the entry, but there is no such file.`
      : 'It has no index.ts or index.js, and no package.json that names an entry.',
  );
}
