import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { PluginConfigFiles } from '../../core/plugin-config-files.js';
import type { Inputs } from '../compiler/compiled.js';
import { areUnchanged, stampOf } from '../compiler/file-stamp.js';
import { PluginEntry } from '../plugin-entry.js';
import { namesIn } from './find-bundles.js';
import type { FoundBundle } from './find-bundles.js';

function languageStamps(folder: string): string[] {
  const names = namesIn(folder).filter((name) => /^[^.].*\.properties$/i.test(name));
  return names.map((name) => `${join(folder, name)} ${stampOf(join(folder, name))}`);
}

function contentOf(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}

export interface Problem {
  readonly message: string;
  readonly cause?: unknown;
  /** Whether a change to a file that it did not read could mend it. */
  readonly retry?: boolean;
  readonly definesNoPlugin?: boolean;
}

/** One item of `plugins/`, with how its files were when it was last read. */
export class Bundle {
  readonly entry: PluginEntry;
  /** What its last compilation read, whether that worked or not. */
  inputs: Inputs = {};
  /** The file that it begins in, as of the last compilation that worked. */
  mainFile: string | undefined;
  /** What was read for the modules that its running code has on worker threads. */
  moduleInputs: Inputs = {};
  /** Why its newest code gave no program. */
  problem: Problem | undefined;
  /** Whether the operator has been told of that. */
  reported: boolean = false;
  #languages = '';
  #config: string | undefined;

  constructor(
    public found: FoundBundle,
    private readonly serverDir: string,
    private readonly configFiles: PluginConfigFiles,
  ) {
    this.entry = new PluginEntry(basename(found.path), found.label);
  }

  /** Whether its settings, worker modules, language files or the operator's overrides have changed since the last call. */
  takeResourceChanges(): boolean {
    const program = this.entry.latest?.program;
    if (!program) return false;
    const { id } = program.manifest;
    const { folder } = program.origin;
    const folders = [join(this.serverDir, 'lang', id), ...(folder === undefined ? [] : [join(folder, 'lang')])];
    const languages = folders.flatMap(languageStamps).join('\n');
    const config = contentOf(this.configFiles.pathOf(id));
    const firstWrite = this.#config === undefined && this.configFiles.isOwnWrite(id, config);
    const changed = languages !== this.#languages || (config !== this.#config && !firstWrite);
    this.#languages = languages;
    this.#config = config;
    if (areUnchanged(this.moduleInputs)) return changed;
    this.moduleInputs = {};
    return true;
  }
}
