import { Component } from '../core/component.js';
import { BIOME_NAMES } from '../data/generated/name-lists.js';

const GAME_BIOMES: ReadonlySet<string> = new Set(BIOME_NAMES.map((name) => `minecraft:${name}`));

export function namespaced(name: string): string {
  return typeof name === 'string' && !name.includes(':') ? `minecraft:${name}` : name;
}

/** The biomes that can be placed now. */
@Component()
export class BiomeNames {
  /** Each custom biome, with the id of the plugin that has it registered. */
  readonly custom = new Map<string, string>();

  /** The namespaced name. Throws for one that is unknown. */
  resolve(biome: string): string {
    const name = namespaced(biome);
    if (GAME_BIOMES.has(name) || this.custom.has(name)) return name;
    throw new RangeError(`There is no biome called "${biome}".`);
  }
}
