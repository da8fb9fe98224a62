import { Logger, PluginFiles, Plugins, PluginScope } from '@froglight/api';
import type { PluginInfo, Token } from '@froglight/api';
import { BuiltInModules } from '../core/built-in-modules.js';
import { Component } from '../core/component.js';
import { Environment } from '../core/environment.js';
import type { PluginClass } from '../core/environment.js';
import type { Feature } from '../core/feature.js';
import { OperatorError } from '../core/operator-error.js';
import { Services } from '../core/services.js';
import { StrayErrors } from '../core/stray-errors.js';
import { Workers } from '../core/workers.js';
import { Ticker } from '../scheduler/ticker.js';
import { PluginFolder } from './bundles/plugin-folder.js';
import { EditorSupport } from './editor/editor-support.js';
import { PluginEntry } from './plugin-entry.js';
import { ScopedFiles } from './plugin-files.js';
import { describePlugin } from './plugin-info.js';
import type { PluginInstance } from './plugin-instance.js';
import { PluginRunner } from './plugin-runner.js';
import { classProgram } from './program.js';
import { Supervision } from './supervision/supervision.js';

/** Takes plugins through the server's life, and makes the changes that files and operators ask for, one at a time. */
@Component()
export class PluginManager implements Feature {
  #queue: Promise<unknown> = Promise.resolve();
  #stage: 'starting' | 'running' | 'stopped' = 'starting';

  constructor(
    private readonly runner: PluginRunner,
    private readonly folder: PluginFolder,
    private readonly editor: EditorSupport,
    private readonly supervision: Supervision,
    private readonly strayErrors: StrayErrors,
    private readonly modules: BuiltInModules,
    private readonly environment: Environment,
    private readonly ticker: Ticker,
    private readonly workers: Workers,
    private readonly log: Logger,
    private readonly services: Services,
  ) {
    supervision.onHalt = () => this.#changeInBackground(() => {});
    services.borrow = (token) => this.#borrow(token);
    services.provide(PluginFiles, (scope) => new ScopedFiles(environment.dataDir, scope, workers));
    services.provide(PluginScope, (scope) => ({
      id: scope.id,
      own: (cleanup) => scope.own(scope.supervise({ kind: 'hook', name: 'cleanup' }, cleanup)),
      guard: (name, code) => scope.guard({ kind: 'callback', name }, code),
    }));
    services.provide(Plugins, () => ({
      list: () => this.list(),
      get: (id) => this.get(id),
      enable: (id) => this.enable(id),
      disable: (id) => this.disable(id),
      reload: (id) => this.reload(id),
    }));
  }

  /** The plugins that run, without the built-in modules, in starting order. */
  get running(): { id: string; version: string }[] {
    return [...this.runner.active].flatMap(({ builtIn, running }) => {
      if (builtIn || !running || running.instance.nextPhase !== undefined) return [];
      return [{ id: running.instance.id, version: running.version.program.manifest.version }];
    });
  }

  /** A service of the server, or else one that a running module or plugin offers. */
  service<T>(token: Token<T>): T {
    const service = this.services.has(token) ? this.services.get(token) : this.#borrow(token);
    if (service) return service;
    throw new Error(`Neither the server nor a running module or plugin provides ${token?.name}.`);
  }

  #borrow<T>(token: Token<T>): T | undefined {
    for (const { container } of this.#instances().values()) {
      const service = container?.lend(token, this.services.serverScope);
      if (service) return service as T;
    }
    return undefined;
  }

  exportsOf(id: string): object {
    const exports = this.#instances().get(id)?.exports;
    if (!exports) throw new RangeError(`No plugin "${id}" is running.`);
    return exports;
  }

  async prepare(): Promise<void> {
    this.editor.begin();
    await this.#enqueue(async () => {
      for (const module of await this.workers.track(this.modules.load())) this.#addClass(module, true);
      for (const plugin of this.environment.plugins) this.#addClass(plugin, false);
      if (this.#hasBundles()) await this.folder.refresh({ patient: false });
      await this.runner.reconcile('load');
    });
  }

  async start(): Promise<void> {
    await this.#enqueue(() => this.runner.reconcile('enable'));
    await this.editor.update(this.folder.mainFiles);
    if (this.#stage === 'stopped') return;
    this.#stage = 'running';
    if (!this.#hasBundles()) return;
    this.folder.watch(() => this.#changeInBackground(() => this.folder.refresh({ patient: true })));
  }

  async stop(): Promise<void> {
    this.#stage = 'stopped';
    await this.folder.close();
    await this.editor.close();
    await this.#enqueue(() => this.runner.stopAll());
    // What a disable hook left unhandled comes to light only once the event loop has turned.
    if (this.#hasBundles() || this.environment.plugins.length > 0) await new Promise(setImmediate);
    this.strayErrors.close();
    this.supervision.close();
  }

  list(): PluginInfo[] {
    return [...this.runner.entries].map((entry) => this.#describe(entry)).sort((a, b) => a.id.localeCompare(b.id));
  }

  get(id: string): PluginInfo | undefined {
    const entry = this.#find(id);
    return entry && this.#describe(entry);
  }

  enable(id: string): Promise<PluginInfo> {
    return this.#changeOne(id, async (entry) => {
      this.runner.disabled.delete(id);
      if (!entry.running) await this.#readAgain(entry);
    });
  }

  disable(id: string): Promise<PluginInfo> {
    return this.#changeOne(id, () => this.runner.disabled.add(id));
  }

  reload(id: string): Promise<PluginInfo> {
    return this.#changeOne(id, (entry) => this.#readAgain(entry));
  }

  #addClass(plugin: PluginClass, builtIn: boolean): void {
    const entry = new PluginEntry(plugin?.name || 'unnamed', undefined, builtIn);
    this.runner.entries.add(entry);
    try {
      entry.renew(classProgram(plugin, builtIn));
    } catch (error) {
      if (!(error instanceof OperatorError)) throw error;
      entry.recordError(`${entry.label}: ${error.message}`);
      this.log.error(`${entry.label}: ${error.message} It stays off.`);
    }
  }

  async #readAgain(entry: PluginEntry): Promise<void> {
    if (entry.file === undefined) entry.renew();
    else await this.folder.reread(entry);
  }

  /** Of two bundles with one id, the one that runs. */
  #find(id: string): PluginEntry | undefined {
    const entries = [...this.runner.entries].filter((entry) => entry.id === id);
    return entries.find(({ running }) => running) ?? entries.find(({ refusal }) => !refusal) ?? entries[0];
  }

  #describe(entry: PluginEntry): PluginInfo {
    return describePlugin(entry, this.runner.disabled.has(entry.id), this.ticker.current);
  }

  async #changeOne(id: string, change: (entry: PluginEntry) => unknown): Promise<PluginInfo> {
    let entry: PluginEntry | undefined;
    await this.#change(async () => {
      // Without watching, this is how a bundle that was added since the start is found.
      if (!this.#find(id) && this.environment.usesPluginFolder) await this.folder.discover();
      entry = this.#find(id);
      if (entry) await change(entry);
    });
    if (this.#stage === 'stopped') throw new Error(`"${id}" cannot be changed, since the server is stopping.`);
    if (!entry) throw new RangeError(`There is no plugin "${id}".`);
    return this.#describe(entry);
  }

  #changeInBackground(change: () => unknown): void {
    this.#change(change).catch((error) => this.log.error('Plugins could not be brought up to date.', error));
  }

  #change(change: () => unknown): Promise<void> {
    return this.#enqueue(async () => {
      if (this.#stopped()) return;
      await change();
      if (this.#stopped()) return;
      const before = this.#instances();
      await this.runner.reconcile(this.#stage === 'running' ? 'enable' : 'load');
      this.#announce(before, this.#instances());
      await this.editor.update(this.folder.mainFiles);
    });
  }

  #hasBundles(): boolean {
    return this.environment.usesPluginFolder || this.environment.bundles.length > 0;
  }

  #stopped(): boolean {
    return this.#stage === 'stopped';
  }

  #instances(): Map<string, PluginInstance> {
    return new Map([...this.runner.active].map(({ id, running }) => [id, running!.instance]));
  }

  #announce(before: Map<string, PluginInstance>, after: Map<string, PluginInstance>): void {
    for (const id of before.keys()) if (!after.has(id)) this.log.info(`Unloaded ${id}.`);
    for (const { id, running, latest } of this.runner.active) {
      if (before.get(id) === running?.instance) continue;
      const verb = running?.version !== latest ? 'Restored' : before.has(id) ? 'Reloaded' : 'Loaded';
      this.log.info(`${verb} ${id} ${running?.version.program.manifest.version}.`);
    }
  }

  #enqueue(work: () => Promise<void>): Promise<void> {
    // A plugin may ask for a change. What the server then does is not that plugin's doing.
    const done = this.supervision.outside(() => this.#queue.then(work));
    this.#queue = done.catch(() => {});
    return done;
  }
}
