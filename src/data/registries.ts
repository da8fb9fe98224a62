import { isDeepStrictEqual } from 'node:util';
import type { BiomeOptions, DimensionType } from '@froglight/api';
import { Component } from '../core/component.js';

export const BIOME_COLORS = [
  'skyColor',
  'fogColor',
  'waterColor',
  'waterFogColor',
  'grassColor',
  'foliageColor',
] as const;

/** Each as `0xrrggbb`. */
type BiomeColors = { readonly [Key in (typeof BIOME_COLORS)[number]]?: number };

export interface CustomBiome extends Omit<BiomeOptions, keyof BiomeColors>, BiomeColors {
  /** Namespaced. */
  readonly name: string;
  readonly temperature: number;
  readonly downfall: number;
  readonly precipitation: boolean;
}

export const OVERWORLD: DimensionType = Object.freeze({
  name: 'minecraft:overworld',
  minY: -64,
  height: 384,
  hasSkyLight: true,
  ambientLight: 0,
  sky: 'overworld',
});

const NETHER: DimensionType = Object.freeze({
  name: 'minecraft:the_nether',
  minY: 0,
  height: 256,
  hasSkyLight: false,
  ambientLight: 0.1,
  sky: 'nether',
});

const END: DimensionType = Object.freeze({ ...NETHER, name: 'minecraft:the_end', ambientLight: 0, sky: 'end' });

/**
 * The dimension types and custom biomes that clients are taught, in a form that fits every game version. Entries are
 * only added or changed in place, so a position in either list holds for the life of the server.
 */
@Component()
export class GameRegistries {
  /** Rises with every change. */
  revision: number = 0;
  readonly #biomes = new Map<string, CustomBiome>();
  readonly #dimensionTypes = new Map([OVERWORLD, NETHER, END].map((type) => [type.name, type]));
  readonly #listeners: (() => void)[] = [];

  /** Those beyond the game's own. */
  get biomes(): readonly CustomBiome[] {
    return [...this.#biomes.values()];
  }

  /** The game's three, then the custom ones. */
  get dimensionTypes(): readonly DimensionType[] {
    return [...this.#dimensionTypes.values()];
  }

  dimensionType(name: string): DimensionType | undefined {
    return this.#dimensionTypes.get(name);
  }

  setBiome(biome: CustomBiome): void {
    this.#set(this.#biomes, biome);
  }

  setDimensionType(type: DimensionType): void {
    this.#set(this.#dimensionTypes, type);
  }

  /** Called at once for each change. Setting an entry to what it already is, as a reloaded plugin does, is none. */
  onChange(listener: () => void): void {
    this.#listeners.push(listener);
  }

  #set<T extends { readonly name: string }>(entries: Map<string, T>, entry: T): void {
    if (isDeepStrictEqual(entries.get(entry.name), entry)) return;
    entries.set(entry.name, Object.freeze(entry));
    this.revision++;
    for (const listener of this.#listeners) listener();
  }
}
