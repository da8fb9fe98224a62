import { join } from 'node:path';
import type { Workers } from '../../core/workers.js';
import type { Compiled, CompileResult } from '../compiler/compiled.js';
import { areUnchanged } from '../compiler/file-stamp.js';
import type { BundleCompiler } from './compile-cache.js';
import type { FoundBundle } from './find-bundles.js';

/** By path. Compiled code is immutable text, which every server evaluates for itself. */
const compiledSources = new Map<string, Compiled>();

/** The test kit's compiler. It runs in this process, and compiles a plugin once for all the servers of a test run. */
export class MemoryCompiler implements BundleCompiler {
  constructor(
    private readonly unpackFolder: string,
    private readonly workers: Workers,
  ) {}

  async recall({ path }: FoundBundle): Promise<Compiled | undefined> {
    const compiled = compiledSources.get(path);
    return compiled && areUnchanged(compiled.inputs) ? compiled : undefined;
  }

  async compile({ name, path, kind, label }: FoundBundle): Promise<CompileResult> {
    const request = { kind, path, label, unpackTo: join(this.unpackFolder, name) };
    const compiling = import('../compiler/compile-bundle.js').then(({ compileBundle }) => compileBundle(request));
    const result = await this.workers.track(compiling);
    // An archive's files are removed with the server that unpacked them.
    if (!('problem' in result) && kind !== 'archive') compiledSources.set(path, result);
    return result;
  }

  async compileFile(path: string, label: string): Promise<CompileResult> {
    const file = { name: label, path, kind: 'file', label } as const;
    return (await this.recall(file)) ?? this.compile(file);
  }
}
