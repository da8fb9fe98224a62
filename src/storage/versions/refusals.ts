// What an Anvil chunk cannot hold while it keeps the data version that it was saved with.
import { basename } from 'node:path';
import { nbt } from '@froglight/api';
import type { NbtCompound } from '@froglight/api';
import { AIR, SHORT } from '../worlds/sections.js';
import type { ProposedChange, WorldSource } from '../worlds/world-file.js';
import { downgradeState, stateText, withoutNamespace } from './block-renames.js';
import { DATA_VERSION } from './data-versions.js';
import { releaseOf } from './game-releases.js';
import { downgradeItemName } from './item-renames.js';
import { numberOfBiome } from './numeric-biomes.js';

function holdsBiome(biome: string, dataVersion: number): boolean {
  if (dataVersion < DATA_VERSION.palettedBiomes) return numberOfBiome(biome, dataVersion) !== undefined;
  return !biome.startsWith('minecraft:') || releaseOf(dataVersion).hasBiome(withoutNamespace(biome));
}

function missingItem(data: NbtCompound, dataVersion: number): string | undefined {
  const ids = (nbt.asList(data.Items) ?? []).map((item) => nbt.asString(nbt.asCompound(item)?.id));
  return ids.find((id) => id?.startsWith('minecraft:') && !downgradeItemName(id, dataVersion));
}

/** What of a change the game version lacks, in words. */
export function whatIsMissing(dataVersion: number, { y, state, biome, nbt: data }: ProposedChange): string | undefined {
  if (dataVersion >= DATA_VERSION.current) return undefined;
  if (state !== undefined && state !== AIR) {
    if (dataVersion < DATA_VERSION.palettedBiomes && (y >> 4 < SHORT.min || y >> 4 > SHORT.max))
      return `blocks at y ${y}`;
    if (!downgradeState(state, dataVersion)) return stateText(state);
  }
  if (biome !== undefined && !holdsBiome(biome, dataVersion)) return `the biome ${biome}`;
  const item = data && missingItem(data, dataVersion);
  return item && `the item ${item}`;
}

/** The reason, with what to do about it, or `undefined` if the chunk can hold the change. */
export function refusalIn(source: WorldSource, dataVersion: number, change: ProposedChange): string | undefined {
  const missing = whatIsMissing(dataVersion, change);
  if (missing === undefined) return undefined;
  const dimension = source.dimension && source.dimension !== 'overworld' ? ` --dimension ${source.dimension}` : '';
  return (
    `Chunk ${change.x >> 4}, ${change.z >> 4} of "${source.name}" is stored for Minecraft ` +
    `${releaseOf(dataVersion).name}, which cannot hold ${missing}. To lift that limit, stop the server and run ` +
    `"froglight convert worlds/${basename(source.path)} worlds/${source.name}.frog${dimension}".`
  );
}
