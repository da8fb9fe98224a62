import { AllWorldsLoadedEvent } from '@froglight/api';
import { Component } from '../core/component.js';
import type { Feature } from '../core/feature.js';
import { OperatorError } from '../core/operator-error.js';
import { Settings } from '../core/settings.js';
import { BlockStores } from './block-stores.js';
import { meantWorld } from './meant-world.js';
import { WorldConfigs } from './world-configs.js';
import { WorldContext } from './world-context.js';
import { worldServerSettings } from './world-settings.js';
import { Worlds } from './worlds.js';

const STAND_IN = 'unavailable';

/** Brings up the worlds that a server starts with, and saves them all when it stops. */
@Component()
export class WorldStartUp implements Feature {
  constructor(
    private readonly context: WorldContext,
    private readonly settings: Settings,
    private readonly worlds: Worlds,
    private readonly stores: BlockStores,
    private readonly configs: WorldConfigs,
  ) {}

  async start(): Promise<void> {
    const { worlds, context } = this;
    const { defaultWorld } = this.settings.get(worldServerSettings);
    const stored = new Set(this.stores.sources().map(({ name }) => name));
    this.#warnOfSlips(defaultWorld, [...stored]);
    for (const name of new Set([defaultWorld, ...stored, ...this.configs.generated])) {
      try {
        if (!worlds.get(name)) await (stored.has(name) ? worlds.load(name) : worlds.create(name));
      } catch (error) {
        if (name === defaultWorld && !stored.has(name)) throw error;
        const explained = error instanceof OperatorError;
        context.log.error(
          `The world "${name}" was not loaded. ${explained ? error.message : ''}`,
          explained ? undefined : error,
        );
      }
      if (name === defaultWorld) await this.#chooseDefault(name);
    }
    for (const { name, generator } of worlds.all) {
      if (context.providers.generators.get(generator)) continue;
      const known = context.providers.generators.names.join(', ');
      context.log.warn(
        `The world "${name}" makes no new chunks until its generator "${generator}" is registered. There are: ${known}.`,
      );
    }
    context.events.emit(new AllWorldsLoadedEvent(worlds.all));
  }

  stop(): Promise<void> {
    this.context.budget.stop();
    return this.worlds.stop();
  }

  /** Settings may name a world that a plugin makes later, so only a near miss is worth a word. */
  #warnOfSlips(defaultWorld: string, stored: readonly string[]): void {
    const { configs, context } = this;
    const existing = new Set([...stored, ...configs.generated]);
    for (const name of new Set([defaultWorld, ...configs.named])) {
      const meant = existing.has(name) ? undefined : meantWorld(name, stored);
      if (meant === undefined) continue;
      const slip =
        name === defaultWorld
          ? `server.default-world is "${name}", which does not exist and is created`
          : `worlds.${name} names no world that exists`;
      context.log.warn(`${slip}. Did you mean "${meant}"?`);
    }
  }

  /** Nothing may take the place of a default world that cannot be read, and nobody should build in what stands in. */
  async #chooseDefault(name: string): Promise<void> {
    const options = { generator: 'flat', storage: 'memory', gameplay: { readOnly: true } };
    const world = this.worlds.get(name) ?? (await this.worlds.create(STAND_IN, options));
    if (world.name !== name) {
      this.context.log.warn(`Until the default world "${name}" is mended, players arrive in an empty, read-only one.`);
    }
    this.worlds.defaultWorld = world;
  }
}
