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

/** Everything that decides what a generator makes of a world. It can cross threads. */
export interface TerrainBasis {
  readonly dimension: DimensionType;
  readonly seed: number;
  readonly version: number;
  readonly settings: Readonly<Record<string, unknown>>;
}

/** One chunk of it. */
export interface TerrainRequest extends TerrainBasis {
  readonly x: number;
  readonly z: number;
}

export interface TerrainDefaults {
  readonly seaLevel?: number;
  readonly spawn?: SpawnPoint;
  readonly borderSize?: number;
}

/** A generator as worlds see it, wherever it runs. `terrain/` registers them. */
export interface TerrainSource {
  readonly version: number;
  /** Whether it makes only air. Such chunks are not worth storing. */
  readonly empty?: boolean;
  /** The settings to record, with every default filled in. Throws for wrong ones. `seaLevel` is the world's, if it has one. */
  settle?(settings: TerrainBasis['settings'], dimension: DimensionType, seaLevel?: number): TerrainBasis['settings'];
  /** What a new world gets unless it is told otherwise. */
  defaults?(basis: TerrainBasis): TerrainDefaults;
  /** The chunk spans the dimension's height. If it is not `lit`, the world lights it. */
  generate(request: TerrainRequest): Promise<ChunkData>;
}

/** Generates a chunk, and adds what plugins' populators put in it. */
export type Populating = (
  generator: string,
  request: TerrainRequest,
  generate: (request: TerrainRequest) => Promise<ChunkData>,
) => Promise<{ readonly chunk: ChunkData; readonly populated: boolean }>;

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
  readonly defaultGenerator: string = 'overworld';
  /** `terrain/`, which lies above, sets it in a constructor. */
  populating: Populating = async (_, request, generate) => ({ chunk: await generate(request), populated: false });
  readonly #listeners: ((name: string) => void)[] = [];
  readonly #added = (name: string): void => this.#listeners.forEach((listener) => listener(name));
  readonly generators = new NamedProviders<TerrainSource>('generator', this.#added);
  readonly storages = new NamedProviders<Required<ChunkStorage>>('chunk storage', this.#added, BUILT_IN_STORAGE);
  readonly resources = new NamedProviders<ResourceStorage>('resource storage', this.#added);
  readonly types = new NamedProviders<BoundWorldType>('world type', this.#added);
  readonly spawns = new NamedProviders<BoundSpawnProvider>('spawn provider', this.#added);
  readonly gameplay = new NamedProviders<BoundGameplayProvider>('gameplay provider', this.#added);

  /** Has worlds try again for the chunks that this provider failed to make. */
  retry(name: string): void {
    this.#added(name);
  }

  onAdded(listener: (name: string) => void): void {
    this.#listeners.push(listener);
  }
}
