import type { Disposable } from '../core/disposable.js';
import { WorldEvent } from '../events/event-types.js';
import type { BiomeOptions } from './registries.js';
import type { BiomeLike } from './world-blocks.js';
import type { World } from './world.js';

/** What players see of a biome. For one of the game's own only `name` is set, since the game knows its colours. */
export interface BiomeLook extends BiomeOptions {
  /** The namespaced name of the biome that they are shown. */
  readonly name: string;
}

/** Shows one biome as another. Nothing stored changes, and `getBiome` answers as before. */
export abstract class BiomeLooks {
  /**
   * Shows each key as its value in one world, until the result is disposed or the plugin ends. Players see the change
   * within moments. Where two calls name the same biome, the later wins.
   *
   * @example
   * ```ts
   * looks.show(world, { plains: 'snowy_plains', forest: 'spooky:dead_forest' });
   * ```
   */
  abstract show(world: World, biomes: Readonly<Partial<Record<BiomeLike, BiomeLike>>>): Disposable;
  /** How a biome, as `getBiome` names it, looks in a world now. */
  abstract get(world: World, biome: string): BiomeLook;
}

/** Fired at the end of a tick in which the look of some biome changed in a world, as it does with the season. */
export class BiomeLookChangeEvent extends WorldEvent {}
