import { mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Logger } from '@froglight/api';
import { COMPILED_FORMAT } from '../compiler/compiled.js';
import type { Compiled, CompileResult } from '../compiler/compiled.js';
import { CompilerProcess } from '../compiler/compiler-process.js';
import { areUnchanged } from '../compiler/file-stamp.js';
import type { FoundBundle } from './find-bundles.js';

interface Stored {
  readonly format: number;
  readonly server: string;
  readonly path: string;
  readonly compiled: Compiled;
}

/** Turns bundles into scripts, and remembers them. */
export interface BundleCompiler {
  /** What was compiled earlier, if it is still right. */
  recall(bundle: FoundBundle): Promise<Compiled | undefined>;
  compile(bundle: FoundBundle): Promise<CompileResult>;
  /** One file with what it imports. Nothing is written. */
  compileFile(path: string, label: string): Promise<CompileResult>;
  prune?(inUse: ReadonlyMap<string, readonly string[]>): Promise<void>;
  close?(): Promise<void>;
}

const FILE = 'compiled.json';

/** Compiles bundles, and keeps the results in a folder each, so that a start without changes needs no compiler. */
export class CompileCache implements BundleCompiler {
  readonly #compiler = new CompilerProcess();

  constructor(
    private readonly folder: string,
    private readonly serverVersion: string,
    private readonly log: Logger,
  ) {}

  async recall({ name, path }: FoundBundle): Promise<Compiled | undefined> {
    try {
      const stored: Stored = JSON.parse(await readFile(join(this.folder, name, FILE), 'utf8'));
      const fits = stored.format === COMPILED_FORMAT && stored.server === this.serverVersion && stored.path === path;
      return fits && areUnchanged(stored.compiled.inputs) ? stored.compiled : undefined;
    } catch {
      return undefined;
    }
  }

  async compile({ name, path, kind, label }: FoundBundle): Promise<CompileResult> {
    const folder = join(this.folder, name);
    const compiled = await this.#compiler.compile({ kind, path, label, unpackTo: folder });
    if ('problem' in compiled) return compiled;
    const stored: Stored = { format: COMPILED_FORMAT, server: this.serverVersion, path, compiled };
    try {
      await mkdir(folder, { recursive: true });
      await writeFile(join(folder, `${FILE}.partial`), JSON.stringify(stored));
      await rename(join(folder, `${FILE}.partial`), join(folder, FILE));
    } catch (error) {
      this.log.debug(`The compiled ${label} could not be kept for the next start: ${(error as Error).message}`);
    }
    return compiled;
  }

  compileFile(path: string, label: string): Promise<CompileResult> {
    return this.#compiler.compile({ kind: 'file', path, label, unpackTo: this.folder });
  }

  /** Removes what belongs to no bundle, and the unpacked archives that are not in use. It is never worth an error. */
  async prune(inUse: ReadonlyMap<string, readonly string[]>): Promise<void> {
    const namesIn = (folder: string): Promise<string[]> => readdir(folder).catch(() => []);
    const remove = (path: string): Promise<void> => rm(path, { recursive: true, force: true }).catch(() => {});
    for (const name of await namesIn(this.folder)) {
      const folder = join(this.folder, name);
      const kept = inUse.get(name)?.map((unpacked) => basename(unpacked));
      if (!kept) await remove(folder);
      else
        for (const item of await namesIn(folder))
          if (item !== FILE && !kept.includes(item)) await remove(join(folder, item));
    }
  }

  close(): Promise<void> {
    return this.#compiler.close();
  }
}
