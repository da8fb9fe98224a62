import { Logger, Server } from '@froglight/api';
import { Component } from '../core/component.js';
import { OperatorError } from '../core/operator-error.js';
import { PluginConfigFiles } from '../core/plugin-config-files.js';
import { Services } from '../core/services.js';
import { Settings } from '../core/settings.js';
import type { HandOver } from './hand-over.js';
import { declares } from './manifest.js';
import type { PluginEntry } from './plugin-entry.js';
import { PHASES, PluginInstance } from './plugin-instance.js';
import type { Phase } from './plugin-instance.js';
import { makePlan } from './plugin-plan.js';
import type { Plan, Step } from './plugin-plan.js';
import { pluginSettings } from './settings.js';
import { Supervision } from './supervision/supervision.js';

/** The message of an error whose stack would tell the operator nothing, such as that of a port which is taken. */
function plainReason(error: unknown): string | undefined {
  if (error instanceof OperatorError) return error.message;
  const cannotListen = error instanceof Error && (error as NodeJS.ErrnoException).syscall === 'listen';
  return cannotListen ? error.message.replace(/\.?$/, '.') : undefined;
}

type HandOvers = Map<string, HandOver>;

/** Stops and starts plugins until what runs is what should. Its caller runs one thing at a time. */
@Component()
export class PluginRunner {
  /** Modules first, then plugins passed in code, then bundles. */
  readonly entries: Set<PluginEntry> = new Set();
  /** Ids that the operator has switched off. */
  readonly disabled: Set<string> = new Set();
  /** Entries with an instance, in the order they began. */
  readonly active: Set<PluginEntry> = new Set();

  constructor(
    private readonly services: Services,
    private readonly settings: Settings,
    private readonly supervision: Supervision,
    private readonly configFiles: PluginConfigFiles,
    private readonly log: Logger,
  ) {}

  /** Brings every plugin that can run through the phases up to `last`. */
  async reconcile(last: Phase): Promise<void> {
    const handOvers: HandOvers = new Map();
    this.#retryDependents();
    let plan: Plan;
    do {
      for (const entry of this.active) if (entry.running?.instance.supervisor.halted) entry.attempt = 'none';
      plan = makePlan([...this.entries], this.disabled, this.services.get(Server).apiVersion);
      await this.#stopStale(plan, handOvers);
    } while (!(await this.#startMissing(plan, last, handOvers)));
    for (const handOver of handOvers.values()) handOver.dispose();
    for (const entry of this.entries) if (!entry.running) entry.good = undefined;
    if (last === 'enable') this.#reportRefusals(plan);
  }

  async stopAll(): Promise<void> {
    for (const entry of [...this.active].reverse()) await this.#stop(entry);
  }

  /** A new version of a dependency may be just what a plugin that failed was waiting for. */
  #retryDependents(): void {
    const renewed = [...this.entries].flatMap(({ attempt, latest, running, refusal }) =>
      attempt === 'latest' && latest && latest !== running?.version && !refusal ? [latest.program.manifest.id] : [],
    );
    for (const entry of this.entries) {
      const manifest = entry.attempt === 'latest' ? undefined : entry.latest?.program.manifest;
      if (manifest && renewed.some((id) => !this.disabled.has(id) && declares(manifest, id))) entry.renew();
    }
  }

  async #stopStale({ steps }: Plan, handOvers: HandOvers): Promise<void> {
    const stale = new Map<PluginInstance, PluginEntry>();
    for (const entry of this.active) {
      const { instance, version } = entry.running!;
      const step = steps.get(instance.id);
      const current =
        step?.version === version &&
        step.dependencies.length === instance.dependencies.length &&
        instance.dependencies.every((other) => step.dependencies.includes(other.id) && !stale.has(other));
      if (!current || instance.dependencies.some(({ scope }) => scope.disposed)) stale.set(instance, entry);
    }
    // A plugin that a dependency's new version shuts out comes back if that version is rolled back.
    const comesBack = ({ id, dependencies }: PluginInstance): boolean =>
      steps.has(id) || dependencies.some((other) => stale.has(other) && comesBack(other));
    for (const [instance, entry] of [...stale].reverse()) {
      const handOver = comesBack(instance) && !instance.supervisor.halted ? await instance.handOver() : undefined;
      if (handOver) handOvers.set(instance.id, handOver);
      await this.#stop(entry);
    }
  }

  /** Says whether all went well. If not, the plan is out of date. */
  async #startMissing({ steps }: Plan, last: Phase, handOvers: HandOvers): Promise<boolean> {
    const instanceOf = (id: string): PluginInstance | undefined => steps.get(id)?.entry.running?.instance;
    for (const phase of PHASES.slice(0, PHASES.indexOf(last) + 1)) {
      for (const step of steps.values()) {
        const instance =
          instanceOf(step.id) ??
          this.#begin(
            step,
            step.dependencies.flatMap((id) => instanceOf(id) ?? []),
          );
        if (instance.nextPhase !== phase) continue;
        try {
          await instance.advance(handOvers.get(step.id));
        } catch (error) {
          await this.#giveUp(step, instance, error);
          return false;
        }
        if (phase !== 'enable') continue;
        step.entry.good = step.version;
        handOvers.delete(step.id);
      }
    }
    return true;
  }

  #begin({ id, entry, version }: Step, dependencies: readonly PluginInstance[]): PluginInstance {
    const { program, config } = version;
    const supervisor = this.supervision.supervise(id, program, entry);
    if (config && version !== entry.latest) this.configFiles.pin(supervisor.scope, config);
    const { hookTimeoutSeconds } = this.settings.get(pluginSettings);
    const instance = new PluginInstance({
      program,
      supervisor,
      dependencies,
      services: this.services,
      hookTimeoutSeconds,
    });
    entry.running = { version, instance };
    this.active.add(entry);
    return instance;
  }

  async #giveUp({ id, entry, version }: Step, instance: PluginInstance, error: unknown): Promise<void> {
    const rollsBack = entry.good !== undefined && entry.good !== version;
    entry.attempt = rollsBack ? 'good' : 'none';
    const outcome = rollsBack ? 'The previous version runs again.' : `"${id}" stays off.`;
    const what = `"${id}" ${instance.isBuilt ? `failed in its ${instance.nextPhase} phase` : 'could not be loaded'}.`;
    const reason = plainReason(error);
    if (reason !== undefined) instance.supervisor.fault(`${what} ${reason} ${outcome}`, error, false);
    else instance.supervisor.fault(`${what} ${outcome}`, error);
    await this.#stop(entry);
  }

  async #stop(entry: PluginEntry): Promise<void> {
    const { instance, version } = entry.running!;
    if (instance.nextPhase === undefined) version.config = this.configFiles.readBy(instance.scope);
    await instance.stop();
    entry.running = undefined;
    this.active.delete(entry);
  }

  #reportRefusals({ refusals }: Plan): void {
    const count = [...this.active].filter((entry) => !entry.builtIn).length;
    const others = count === 1 ? '1 other plugin is' : `${count} other plugins are`;
    for (const entry of this.entries) {
      const refusal = refusals.get(entry);
      if (refusal === entry.refusal) continue;
      entry.refusal = refusal;
      if (refusal === undefined) {
        if (entry.running) entry.lastError = undefined;
        continue;
      }
      const namesake = [...this.active].some(({ id }) => id === entry.id);
      const outcome = entry.running
        ? 'The previous version keeps running.'
        : `${namesake ? 'This one' : `"${entry.id}"`} stays off; ${others} running.`;
      entry.recordError(`${entry.label}: ${refusal}`);
      this.log.error(`${entry.label}: ${refusal} ${outcome}`);
    }
  }
}
