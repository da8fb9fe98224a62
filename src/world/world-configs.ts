import { Logger } from '@froglight/api';
import type { DerivedWorldOptions, GameplayRules, WorldOptions } from '@froglight/api';
import { Component } from '../core/component.js';
import { OperatorError } from '../core/operator-error.js';
import { Settings } from '../core/settings.js';
import { GameRegistries } from '../data/registries.js';
import { Ticker } from '../scheduler/ticker.js';
import type { WorldMetadata } from '../storage/worlds/world-file.js';
import { namespaced } from './biome-names.js';
import { checkInteger, checkKey, checkOptions, checkRules, checkSettings, checkSpawn } from './checks.js';
import { CustomRegistries } from './custom-registries.js';
import type { GameWorld } from './game-world.js';
import { Providers } from './providers.js';
import { readRecord, seedFrom } from './state/world-record.js';
import type { WorldMoment, WorldRecord } from './state/world-record.js';
import { WorldState } from './state/world-state.js';
import { perWorldSettings } from './world-settings.js';

const DERIVED_OPTIONS = ['spawn', 'gameplay', 'worldMap'];
const OPTIONS = [
  ...DERIVED_OPTIONS,
  'generator',
  'generatorSettings',
  'seed',
  'storage',
  'resources',
  'dimension',
  'seaLevel',
  'type',
];

/** Works out a world's configuration from what a plugin asks for, what the world remembers and `server.toml`. */
@Component()
export class WorldConfigs {
  readonly #configured;

  constructor(
    settings: Settings,
    private readonly ticker: Ticker,
    private readonly providers: Providers,
    private readonly registries: GameRegistries,
    private readonly custom: CustomRegistries,
    private readonly log: Logger,
  ) {
    this.#configured = new Map(Object.entries(settings.get(perWorldSettings).worlds));
  }

  /** The worlds that `server.toml` has settings for. */
  get named(): string[] {
    return [...this.#configured.keys()];
  }

  /** The worlds that `server.toml` gives a generator, which are created if they are missing. */
  get generated(): string[] {
    return [...this.#configured].filter(([, { generator }]) => generator !== undefined).map(([name]) => name);
  }

  isReadOnly(name: string): boolean {
    return this.#configured.get(name)?.readOnly === true;
  }

  /** Throws for options that are wrong or name a provider that is missing. */
  forNew(name: string, options: WorldOptions, creator: string | undefined): WorldState {
    checkOptions("A world's options", options, OPTIONS);
    const { generators, resources, types } = this.providers;
    if (options.generator !== undefined) generators.require(options.generator);
    if (options.resources !== undefined) resources.require(options.resources);
    if (options.type !== undefined) types.require(options.type);
    const configured = this.#configured.get(name);
    const fallback = options.type === undefined ? this.providers.defaultGenerator : 'void';
    const generator = configured?.generator ?? options.generator ?? fallback;
    const dimension = this.custom.dimensionType(namespaced(options.dimension ?? 'overworld'));
    const source = generators.get(generator);
    const seed = seedFrom(configured?.seed ?? options.seed);
    const given = { ...checkSettings(options.generatorSettings), ...this.#generatorSettings(name) };
    const settings = this.#blamingSettings(name, () => source?.settle?.(given, dimension, options.seaLevel)) ?? given;
    const defaults = source?.defaults?.({ dimension, seed, version: source.version, settings });
    const record: WorldRecord = {
      creator,
      dimension,
      seed,
      seaLevel: checkInteger('The sea level', options.seaLevel ?? defaults?.seaLevel ?? 63, -2032, 2031),
      generator: { name: generator, version: source?.version, settings },
      resources: options.resources,
      spawn: defaults?.spawn && checkSpawn(defaults.spawn),
      gameplay: {},
    };
    const state = this.#stateOf(name, this.#withOptions(record, options), {});
    if (defaults?.borderSize) state.border.set({ size: defaults.borderSize }, 0);
    return state;
  }

  forStored(name: string, metadata: WorldMetadata): WorldState {
    const configured = this.#configured.get(name);
    const { record, moment } = readRecord(name, metadata, this.registries, configured?.seed);
    if (configured?.seed !== undefined && seedFrom(configured.seed) !== record.seed) {
      this.log.warn(`worlds.${name}.seed is ignored: "${name}" keeps the seed that it was made with, ${record.seed}.`);
    }
    const generator = configured?.generator ?? record.generator.name;
    if (generator !== record.generator.name) {
      const given = this.#generatorSettings(name);
      const source = this.providers.generators.get(generator);
      const settings = this.#blamingSettings(name, () => source?.settle?.(given, record.dimension)) ?? given;
      record.generator = { name: generator, settings };
    }
    return this.#stateOf(name, record, moment);
  }

  /** For a share or a copy. Whether a share is read-only follows its source, and a copy is not. */
  forDerived(name: string, source: GameWorld, options: DerivedWorldOptions): WorldState {
    checkOptions('The options of a shared or copied world', options, DERIVED_OPTIONS);
    const { record, rules, moment } = source.state;
    const inherited: WorldRecord = {
      ...record,
      generator: source.store.generator,
      creator: undefined,
      resources: undefined,
      gameplayProvider: undefined,
      gameplay: typeof options.gameplay === 'string' ? {} : { ...rules, readOnly: false },
    };
    return this.#stateOf(name, this.#withOptions(inherited, options), { ...moment, tickCount: 0 });
  }

  /** Those of `server.toml`, whose keys are kebab-case there. */
  #generatorSettings(name: string): Record<string, unknown> {
    const written = Object.entries(this.#configured.get(name)?.generatorSettings ?? {});
    const camelCase = (key: string): string => key.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    return Object.fromEntries(written.map(([key, value]) => [camelCase(key), value]));
  }

  /** A generator names its settings in camel case, which is not what the operator wrote. */
  #blamingSettings<T>(name: string, settle: () => T): T {
    try {
      return settle();
    } catch (error) {
      if (!(error instanceof RangeError) || Object.keys(this.#generatorSettings(name)).length === 0) throw error;
      const message = error.message.replace(/(?<=[a-z])[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
      throw new OperatorError(`worlds.${name}.generator-settings: ${message}`);
    }
  }

  #withOptions(record: WorldRecord, { spawn, gameplay, worldMap }: DerivedWorldOptions): WorldRecord {
    const result = { ...record };
    if (worldMap !== undefined) result.worldMap = checkKey(worldMap);
    if (typeof spawn === 'string') {
      this.providers.spawns.require(spawn);
      result.spawnProvider = spawn;
    } else if (spawn !== undefined) {
      result.spawn = checkSpawn(spawn);
      result.spawnProvider = undefined;
    }
    if (typeof gameplay === 'string') {
      this.providers.gameplay.require(gameplay);
      result.gameplayProvider = gameplay;
    } else if (gameplay !== undefined) result.gameplay = { ...record.gameplay, ...checkRules(gameplay) };
    return result;
  }

  #stateOf(name: string, record: WorldRecord, moment: WorldMoment): WorldState {
    const { gamemode, generator: _generator, seed: _seed, ...others } = this.#configured.get(name) ?? {};
    const all = { gameMode: gamemode, ...others };
    const rules: Partial<GameplayRules> = Object.fromEntries(
      Object.entries(all).filter(([, value]) => value !== undefined),
    );
    return new WorldState(this.ticker, record, moment, rules);
  }
}
