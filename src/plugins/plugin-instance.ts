import type { PluginHooks } from '@froglight/api';
import { methodBindingsOf } from '@froglight/api/host';
import { OperatorError } from '../core/operator-error.js';
import type { Scope } from '../core/scope.js';
import type { Services } from '../core/services.js';
import { HandOver } from './hand-over.js';
import { declares } from './manifest.js';
import { PluginContainer } from './plugin-container.js';
import type { Program } from './program.js';
import type { PluginSupervisor } from './supervision/plugin-supervisor.js';

export const PHASES = ['bootstrap', 'load', 'enable'] as const;
export type Phase = (typeof PHASES)[number];

const BUKKIT_HOOKS = { onLoad: 'load', onEnable: 'enable', onDisable: 'disable' } as const;

export interface InstanceOptions {
  readonly program: Program;
  readonly supervisor: PluginSupervisor;
  readonly services: Services;
  /** The declared dependencies that are present. */
  readonly dependencies: readonly PluginInstance[];
  readonly hookTimeoutSeconds: number;
}

/** One run of one version of a plugin, from evaluating its code to disposing its scope. */
export class PluginInstance {
  readonly id: string;
  readonly program: Program;
  readonly supervisor: PluginSupervisor;
  readonly scope: Scope;
  readonly dependencies: readonly PluginInstance[];
  #phasesDone = 0;
  #built: { exports: object; container: PluginContainer; hooks: PluginHooks } | undefined;

  constructor(private readonly options: InstanceOptions) {
    this.id = options.program.manifest.id;
    this.program = options.program;
    this.supervisor = options.supervisor;
    this.scope = options.supervisor.scope;
    this.dependencies = options.dependencies;
  }

  /** The phase that comes next, or `undefined` once it is enabled. */
  get nextPhase(): Phase | undefined {
    return PHASES[this.#phasesDone];
  }

  /** Whether its code has been evaluated and its classes made. */
  get isBuilt(): boolean {
    return this.#built !== undefined;
  }

  /** What its code exports, once that has been evaluated. */
  get exports(): object | undefined {
    return this.#built?.exports;
  }

  /** Its classes, once they have been made. */
  get container(): PluginContainer | undefined {
    return this.#built?.container;
  }

  /** Runs the next phase. After a rejection the instance can only be stopped. */
  async advance(handOver: HandOver | undefined): Promise<void> {
    const phase = PHASES[this.#phasesDone];
    const { container } = (this.#built ??= this.scope.supervise({ kind: 'hook', name: 'start' }, () =>
      this.#build(),
    )());
    if (phase === 'enable') await this.#runHook('enable', handOver?.state());
    else await this.#runHook(phase);
    if (phase !== 'bootstrap') container.bindMethods(phase === 'enable');
    if (phase === 'enable') handOver?.complete(this.scope);
    this.#phasesDone++;
  }

  /** Asks for state for the next version. A failure is reported, and the next version then starts afresh. */
  async handOver(): Promise<HandOver | undefined> {
    if (this.nextPhase !== undefined || !this.#built?.hooks.handOver) return undefined;
    try {
      return new HandOver(await this.#runHook('handOver'), this.scope, (type) => this.#defines(type));
    } catch (error) {
      this.scope.report({ kind: 'hook', name: 'handOver' }, error);
      return undefined;
    }
  }

  /** Never rejects. */
  async stop(): Promise<void> {
    try {
      if (this.nextPhase === undefined) await this.#runHook('disable');
    } catch (error) {
      this.scope.report({ kind: 'hook', name: 'disable' }, error);
    }
    this.scope.dispose();
    this.#built = undefined;
  }

  #build(): { exports: object; container: PluginContainer; hooks: PluginHooks } {
    const { scope, program, dependencies } = this;
    const {
      main,
      exports,
      services,
      suspicions = [],
    } = program.evaluate({
      scope,
      loops: this.supervisor.loops,
      importPlugin: (id) => this.#importPlugin(id),
    });
    const container = new PluginContainer({
      scope,
      services: this.options.services,
      dependencies: dependencies.flatMap((dependency) => dependency.#built?.container ?? []),
      lacksSoftDependency: Object.keys(program.manifest.softDepends).some((id) => !this.#dependency(id)),
      isBundle: program.code !== undefined,
    });
    try {
      const hooks = container.build(main, services);
      this.#warnOfForeignHooks(hooks);
      return { exports, container, hooks };
    } catch (error) {
      if (error instanceof OperatorError) error.message = [...suspicions, error.message].join(' ');
      throw error;
    }
  }

  #warnOfForeignHooks(hooks: object): void {
    for (const [foreign, own] of Object.entries(BUKKIT_HOOKS)) {
      // A listener may have such a name too.
      if (!(foreign in hooks) || own in hooks || methodBindingsOf(hooks).some(({ key }) => key === foreign)) continue;
      this.scope.log.warn(`The server never calls ${foreign}. The hook is named ${own}.`);
    }
  }

  #dependency(id: string): PluginInstance | undefined {
    return this.dependencies.find((dependency) => dependency.id === id);
  }

  #importPlugin(id: string): object {
    if (!declares(this.program.manifest, id)) {
      throw new OperatorError(
        `It imports "plugin:${id}", so its manifest must have "${id}" in depends or softDepends.`,
      );
    }
    const dependency = this.#dependency(id);
    return (dependency && dependency.#built?.exports) ?? { __esModule: true };
  }

  /** Whether a class comes from this bundle or from one that it depends on. Only its source text can tell. */
  #defines(type: object): boolean {
    if (typeof type !== 'function') return false;
    if (this.program.code?.includes(Function.prototype.toString.call(type))) return true;
    return this.dependencies.some((dependency) => dependency.#defines(type));
  }

  async #runHook(name: keyof PluginHooks, ...args: unknown[]): Promise<unknown> {
    const hooks = this.#built?.hooks;
    const hook = hooks?.[name] as ((...args: unknown[]) => unknown) | undefined;
    if (typeof hook !== 'function') return undefined;
    const result = this.scope.supervise({ kind: 'hook', name }, hook.bind(hooks))(...args);
    if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function') return result;
    const seconds = this.options.hookTimeoutSeconds;
    let timer: NodeJS.Timeout | undefined;
    const timeout = new Promise<never>((_, reject) => {
      const message = `Its ${name} hook timed out after ${seconds} seconds (plugins.hook-timeout-seconds).`;
      timer = setTimeout(() => reject(new OperatorError(message)), seconds * 1000);
    });
    try {
      return await Promise.race([result, timeout]);
    } finally {
      clearTimeout(timer);
    }
  }
}
