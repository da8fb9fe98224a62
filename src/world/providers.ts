import type {
  ChunkStorage,
  DimensionType,
  GameProfile,
  GameplayRules,
  ResourceStorage,
  SpawnPoint,
  World,
  WorldType,
} from '@froglight/api';
import { Component } from '../core/component.js';
import type { ChunkData } from '../data/chunk-data.js';
import { NamedProviders } from './named-providers.js';

/** Everything that decides what a generator makes of one chunk. It can cross threads. */
export interface TerrainRequest {
  readonly x: number;
  readonly z: number;
  readonly dimension: DimensionType;
  readonly seed: number;
  readonly version: number;
  readonly settings: Readonly<Record<string, unknown>>;
}

/** A generator as worlds see it, wherever it runs. `terrain/` registers them. */
export interface TerrainSource {
  readonly version: number;
  /** Whether it makes only air. Such chunks are not worth storing. */
  readonly empty?: boolean;
  /** What a new world gets unless it is told otherwise. */
  defaults?(dimension: DimensionType): { readonly seaLevel?: number; readonly spawn?: SpawnPoint };
  /** The chunk spans the dimension's height. If it is not `lit`, the world lights it. */
  generate(request: TerrainRequest): Promise<ChunkData>;
}

export interface BoundWorldType {
  /** Rejects with what the plugin threw. */
  build(world: World, x: number, z: number): Promise<ChunkData>;
  readonly setBlock: WorldType['setBlock'];
}

/** These two give `undefined` if the plugin failed, which has been reported. */
export type BoundSpawnProvider = (world: World, player: GameProfile) => Promise<Required<SpawnPoint> | undefined>;
export type BoundGameplayProvider = (world: World) => Partial<GameplayRules> | undefined;

export const BUILT_IN_STORAGE: readonly string[] = ['frog', 'polar', 'anvil', 'memory'];

/** What worlds can name. Each entry calls into its plugin through that plugin's scope. */
@Component()
export class Providers {
  /** For worlds that name none. */
  defaultGenerator: string = 'flat';
  readonly #listeners: ((name: string) => void)[] = [];
  readonly #added = (name: string): void => this.#listeners.forEach((listener) => listener(name));
  readonly generators = new NamedProviders<TerrainSource>('generator', this.#added);
  readonly storages = new NamedProviders<Required<ChunkStorage>>('chunk storage', this.#added, BUILT_IN_STORAGE);
  readonly resources = new NamedProviders<ResourceStorage>('resource storage', this.#added);
  readonly types = new NamedProviders<BoundWorldType>('world type', this.#added);
  readonly spawns = new NamedProviders<BoundSpawnProvider>('spawn provider', this.#added);
  readonly gameplay = new NamedProviders<BoundGameplayProvider>('gameplay provider', this.#added);

  onAdded(listener: (name: string) => void): void {
    this.#listeners.push(listener);
  }
}
