import { join, relative, sep } from 'node:path';
import { Logger, Server } from '@froglight/api';
import { Component } from '../../core/component.js';
import { Environment } from '../../core/environment.js';
import { OperatorError } from '../../core/operator-error.js';
import { PluginConfigFiles } from '../../core/plugin-config-files.js';
import { Services } from '../../core/services.js';
import { Settings } from '../../core/settings.js';
import { Workers } from '../../core/workers.js';
import type { CompileResult } from '../compiler/compiled.js';
import { areUnchanged } from '../compiler/file-stamp.js';
import type { PluginEntry } from '../plugin-entry.js';
import { PluginRunner } from '../plugin-runner.js';
import { pluginSettings } from '../settings.js';
import { Supervision } from '../supervision/supervision.js';
import { bundleProgram, NoPluginError } from './bundle-program.js';
import { Bundle } from './bundle.js';
import { CompileCache } from './compile-cache.js';
import type { BundleCompiler } from './compile-cache.js';
import { bundleAt, findBundles, namesIn } from './find-bundles.js';
import type { FoundBundle } from './find-bundles.js';
import { FolderWatcher } from './folder-watcher.js';
import { MemoryCompiler } from './memory-compiler.js';

/**
 * How long a bundle must stay gone, or stay broken, before that is believed. An editor that saves by renaming takes
 * the file away for a moment, and a copy that arrives in pieces is broken until its last one.
 */
const SETTLE_MS = 500;

/**
 * Keeps the runner's entries in step with `plugins/` and with the bundles that were named by path. It compares files
 * with how they were, and trusts no event.
 */
@Component()
export class PluginFolder {
  readonly #bundles = new Map<string, Bundle>();
  /** Since when a bundle has been gone or broken without the runner or the operator being told. */
  readonly #doubts = new Map<Bundle, number>();
  readonly #warned = new Set<string>();
  #cache: BundleCompiler | undefined;
  #watching: { readonly watcher: FolderWatcher; readonly changed: () => void } | undefined;
  #secondLook: NodeJS.Timeout | undefined;
  #closed = false;

  constructor(
    private readonly runner: PluginRunner,
    private readonly supervision: Supervision,
    private readonly configFiles: PluginConfigFiles,
    private readonly environment: Environment,
    private readonly settings: Settings,
    private readonly services: Services,
    private readonly workers: Workers,
    private readonly log: Logger,
  ) {}

  /** The file that each plugin begins in, by id. */
  get mainFiles(): Map<string, string> {
    const bundles = [...this.#bundles.values()].sort((a, b) => Number(!b.entry.running) - Number(!a.entry.running));
    return new Map(bundles.flatMap(({ entry, mainFile }) => (entry.program && mainFile ? [[entry.id, mainFile]] : [])));
  }

  /** Takes in every change. When `patient`, it waits for doubtful ones to settle, and asks to be called again. */
  async refresh({ patient }: { patient: boolean }): Promise<void> {
    await this.#prune();
    const found = this.#find();
    const present = new Set(found.map(({ name }) => name));
    const gone = [...this.#bundles.values()].filter((bundle) => !present.has(bundle.found.name));
    for (const bundle of gone) bundle.inputs = {};
    await Promise.all(found.map((item) => this.#update(this.#bundleFor(item), patient)));
    for (const bundle of this.#bundles.values()) {
      if (!gone.includes(bundle)) this.#reportProblem(bundle, patient);
      else if (!patient || this.#isSettled(bundle)) this.#remove(bundle);
    }
    if (!patient) await this.#prune();
    this.#watchInputs();
    clearTimeout(this.#secondLook);
    if (this.#doubts.size > 0 && this.#watching) this.#secondLook = setTimeout(this.#watching.changed, SETTLE_MS);
  }

  /** Reads bundles that are new, and leaves the others as they are. */
  async discover(): Promise<void> {
    const added = this.#find().filter(({ name }) => !this.#bundles.has(name));
    await Promise.all(added.map((item) => this.reread(this.#bundleFor(item).entry)));
  }

  /** Compiles one bundle whether it has changed or not. */
  async reread(entry: PluginEntry): Promise<void> {
    const bundle = [...this.#bundles.values()].find((candidate) => candidate.entry === entry);
    if (!bundle) return;
    if (!this.#find().some(({ name }) => name === bundle.found.name)) return this.#remove(bundle);
    this.#accept(bundle, await this.#compiler().compile(bundle.found));
    this.#reportProblem(bundle, false);
    this.#watchInputs();
  }

  /** Compiles a file that a plugin runs on worker threads. A change to what it is made of reloads the plugin. */
  async compileModule(id: string, path: string): Promise<CompileResult> {
    const label = relative(this.environment.dir, path).split(sep).join('/');
    if (this.#closed) return { inputs: {}, problem: `${label}: The server is stopping.` };
    const result = await this.#compiler().compileFile(path, label);
    for (const bundle of this.#bundles.values()) {
      if (bundle.entry.id === id) bundle.moduleInputs = { ...bundle.moduleInputs, ...result.inputs };
    }
    this.#watchInputs();
    return result;
  }

  watch(changed: () => void): void {
    if (!this.settings.get(pluginSettings).watch || this.environment.inMemory) return;
    this.#watching = { watcher: new FolderWatcher(this.environment, changed, this.log), changed };
    this.#watchInputs();
  }

  async close(): Promise<void> {
    this.#closed = true;
    const watcher = this.#watching?.watcher;
    this.#watching = undefined;
    clearTimeout(this.#secondLook);
    await Promise.all([watcher?.close(), this.#cache?.close?.()]);
  }

  #compiler(): BundleCompiler {
    const folder = join(this.environment.dataDir, 'cache', 'plugins');
    if (this.environment.inMemory) return (this.#cache ??= new MemoryCompiler(folder, this.workers));
    return (this.#cache ??= new CompileCache(folder, this.services.get(Server).version, this.log));
  }

  #find(): FoundBundle[] {
    const named = this.environment.bundles.flatMap((path, index) => {
      const bundle = bundleAt(path);
      // No bundle in plugins/ has a name that begins with a dot.
      return bundle ? [{ ...bundle, name: `.${index}-${bundle.name}` }] : [];
    });
    const inFolder = this.environment.usesPluginFolder ? this.#findInFolder() : [];
    return [...inFolder.filter(({ path }) => !this.environment.bundles.includes(path)), ...named];
  }

  #findInFolder(): FoundBundle[] {
    const folder = join(this.environment.dir, 'plugins');
    const warn = (line: string): void => {
      if (!this.#warned.has(line)) this.log.warn(line);
      this.#warned.add(line);
    };
    for (const name of namesIn(folder).filter((item) => item.endsWith('.jar'))) {
      warn(`plugins/${name} is ignored: Froglight runs plugins written in TypeScript or JavaScript, not Java.`);
    }
    return findBundles(folder, (label, error) => warn(`${label} cannot be read: ${error.message}`));
  }

  #bundleFor(found: FoundBundle): Bundle {
    const bundle = this.#bundles.get(found.name) ?? new Bundle(found, this.environment.dir, this.configFiles);
    if (!this.#bundles.has(found.name)) this.runner.entries.add(bundle.entry);
    this.#bundles.set(found.name, bundle);
    bundle.found = found;
    return bundle;
  }

  #remove(bundle: Bundle): void {
    this.#bundles.delete(bundle.found.name);
    this.#doubts.delete(bundle);
    this.runner.entries.delete(bundle.entry);
  }

  async #update(bundle: Bundle, patient: boolean): Promise<void> {
    const { found, inputs, problem } = bundle;
    if (Object.keys(inputs).length === 0 || !areUnchanged(inputs)) {
      const recalled = patient ? undefined : await this.#compiler().recall(found);
      this.#accept(bundle, recalled ?? (await this.#compiler().compile(found)));
      return;
    }
    if (problem?.retry) {
      // What was missing, such as an imported file, may have arrived.
      const result = await this.#compiler().compile(found);
      if (!('problem' in result) || result.problem !== problem.message) this.#accept(bundle, result);
    }
    if (bundle.takeResourceChanges()) bundle.entry.renew();
  }

  #accept(bundle: Bundle, result: CompileResult): void {
    if (this.#closed) return;
    const { entry, found } = bundle;
    bundle.inputs = result.inputs;
    bundle.problem = undefined;
    bundle.reported = false;
    this.#doubts.delete(bundle);
    if ('problem' in result) {
      bundle.problem = { message: result.problem, retry: found.kind !== 'archive' };
      return;
    }
    bundle.mainFile = result.entry;
    try {
      entry.renew(bundleProgram(result, found.label, this.supervision));
      this.runner.entries.add(entry);
      bundle.takeResourceChanges();
    } catch (error) {
      bundle.problem =
        error instanceof OperatorError
          ? { message: `${found.label}: ${error.message}`, definesNoPlugin: error instanceof NoPluginError }
          : { message: `${found.label}: Its code failed before its manifest could be read.`, cause: error };
    }
  }

  #reportProblem(bundle: Bundle, patient: boolean): void {
    const { entry, problem } = bundle;
    if (!problem || bundle.reported || this.#closed || (patient && !this.#isSettled(bundle))) return;
    this.#doubts.delete(bundle);
    bundle.reported = true;
    if (!entry.latest && this.#isLibrary(bundle)) {
      this.runner.entries.delete(entry);
      return;
    }
    this.runner.entries.add(entry);
    entry.recordError(problem.message, (problem.cause as Error | undefined)?.stack);
    const outcome = entry.running ? 'The previous version keeps running.' : 'It stays off.';
    this.log.error(`${problem.message} ${outcome}`, problem.cause);
  }

  /** Whether it is only something that another bundle imports. */
  #isLibrary(bundle: Bundle): boolean {
    const { path, kind } = bundle.found;
    if (kind !== 'folder' && !bundle.problem?.definesNoPlugin) return false;
    const uses = (file: string): boolean => file === path || file.startsWith(path + sep);
    return [...this.#bundles.values()].some((other) => other !== bundle && Object.keys(other.inputs).some(uses));
  }

  #isSettled(bundle: Bundle): boolean {
    const since = this.#doubts.get(bundle) ?? performance.now();
    this.#doubts.set(bundle, since);
    return performance.now() - since >= SETTLE_MS * 0.9;
  }

  #watchInputs(): void {
    const files = ({ inputs, moduleInputs }: Bundle): string[] => Object.keys({ ...inputs, ...moduleInputs });
    this.#watching?.watcher.include([...this.#bundles.values()].flatMap(files));
  }

  async #prune(): Promise<void> {
    if (this.#bundles.size === 0) return;
    const unpacked = ({ latest, good }: PluginEntry): string[] =>
      [latest, good].flatMap((version) => version?.program.origin.folder ?? []);
    const inUse = new Map([...this.#bundles].map(([name, { entry }]) => [name, unpacked(entry)]));
    await this.#compiler().prune?.(inUse);
  }
}
