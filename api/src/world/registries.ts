import type { ParticleName } from '../blocks/index.js';
import type { Disposable } from '../core/disposable.js';
import type { HexColor } from '../text/index.js';

/** The height, sky and look of a world. */
export interface DimensionType {
  /** Namespaced, such as `minecraft:overworld`. */
  readonly name: string;
  /** The y of the lowest block, a multiple of 16. */
  readonly minY: number;
  /** How many blocks high it is, a multiple of 16. */
  readonly height: number;
  /** Whether light comes from the sky. */
  readonly hasSkyLight: boolean;
  /** How bright a place without light looks, from 0 to 1. */
  readonly ambientLight: number;
  /** Which of the game's dimensions it looks like. */
  readonly sky: 'overworld' | 'nether' | 'end';
}

/** What a plugin says of a dimension type. What is left out is as in the overworld. */
export type DimensionTypeOptions = Partial<Omit<DimensionType, 'name'>>;

/** The look and climate of a biome. Colours that are left out are as in the plains. */
export interface BiomeOptions {
  /** 0.8 by default. Below 0.15 it snows instead of raining. */
  readonly temperature?: number;
  /** From 0 to 1, and 0.4 by default. With the temperature it chooses the colour of plants. */
  readonly downfall?: number;
  /** Whether rain or snow falls here. On by default. */
  readonly precipitation?: boolean;
  /** The colour of the sky. */
  readonly skyColor?: HexColor;
  /** The colour of distant fog. */
  readonly fogColor?: HexColor;
  /** The colour of water. */
  readonly waterColor?: HexColor;
  /** The colour of the fog under water. */
  readonly waterFogColor?: HexColor;
  /** The colour of grass. */
  readonly grassColor?: HexColor;
  /** The colour of leaves. */
  readonly foliageColor?: HexColor;
  /** Particles in the air, of a kind that takes no options, with the chance for each block and frame. */
  readonly particles?: { readonly particle: ParticleName; readonly probability: number };
}

/**
 * Custom biomes and dimension types, under namespaced names. Clients learn them only while configuring, so adding or
 * changing one sends the players who are online through a loading screen: do it in `bootstrap`.
 */
export abstract class Registries {
  /** Adds a biome. Once it is disposed no more of it can be placed, and what has been placed keeps its look. */
  abstract registerBiome(name: string, options?: BiomeOptions): Disposable;
  /** Adds a dimension type. Once it is disposed no new world can have it, and those that have it keep it. */
  abstract registerDimensionType(name: string, options?: DimensionTypeOptions): Disposable;
}
