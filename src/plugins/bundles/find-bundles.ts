import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { CompileRequest } from '../compiler/compiled.js';

export interface FoundBundle extends Pick<CompileRequest, 'kind' | 'path' | 'label'> {
  readonly name: string;
}

const SOURCE = /\.[cm]?[jt]s$/i;
const ARCHIVE = /\.(tgz|tar\.gz)$/i;
/** Tests, declarations and the settings of tools, such as `eslint.config.js`. */
const NOT_A_PLUGIN = /\.(test|spec|d|config)\.[cm]?[jt]s$/i;
const OTHER_FOLDERS = new Set(['node_modules', 'test', 'tests', '__tests__', '__MACOSX']);

/** The names in a folder, sorted. One that is not there is empty. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return [];
    throw error;
  }
}

export function isSource(name: string): boolean {
  return SOURCE.test(name) && !NOT_A_PLUGIN.test(name) && !/^[.#]/.test(name);
}

function kindOf(name: string, path: string): FoundBundle['kind'] | undefined {
  if (/^[.#]/.test(name) || OTHER_FOLDERS.has(name)) return undefined;
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) {
    const hasCode = namesIn(path).some((item) => isSource(item) || item === 'package.json' || item === 'src');
    return hasCode ? 'folder' : undefined;
  }
  if (!stats?.isFile()) return undefined;
  if (ARCHIVE.test(name)) return 'archive';
  return isSource(name) ? 'file' : undefined;
}

/** The bundle at a path that was named outright, if there is one. */
export function bundleAt(path: string): FoundBundle | undefined {
  const name = basename(path);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return { name, path, kind: 'folder', label: name };
  const kind = ARCHIVE.test(name) ? 'archive' : SOURCE.test(name) ? 'file' : undefined;
  return stats && kind && { name, path, kind, label: name };
}

/** What in `plugins/` may be a plugin. `unreadable` hears of each item that could not be looked at. */
export function findBundles(folder: string, unreadable: (label: string, error: Error) => void): FoundBundle[] {
  return namesIn(folder).flatMap((name) => {
    const path = join(folder, name);
    const label = `plugins/${name}`;
    try {
      const kind = kindOf(name, path);
      return kind ? [{ name, path, kind, label }] : [];
    } catch (error) {
      unreadable(label, error as Error);
      return [];
    }
  });
}
