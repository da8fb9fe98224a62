// From a scanned Anvil chunk of any version to today's blocks, biomes, light and block NBT.
import { nbt } from '@froglight/api';
import type { NbtCompound, NbtValue } from '@froglight/api';
import type { BlockEntityData, ChunkData, LightData, Paletted, SectionData, StateId } from '../../data/chunk-data.js';
import { bitsFor, longCount, newIndices, unpackLongs } from '../binary/packed-longs.js';
import { upgradeBlockNbt } from '../versions/block-nbt.js';
import { upgradeState } from '../versions/block-renames.js';
import { checkNotNewer, DATA_VERSION } from '../versions/data-versions.js';
import { biomeOfNumber } from '../versions/numeric-biomes.js';
import { blockEntityFromNbt, bytesFromNbt } from '../worlds/chunk-nbt.js';
import { BIOME_CELLS, BLOCK_CELLS, LIGHT_BYTES } from '../worlds/packed-chunk.js';
import {
  AIR,
  ALL_AIR,
  ALL_PLAINS,
  checkIndices,
  compactLight,
  mapCells,
  namespaced,
  paletteOf,
} from '../worlds/sections.js';
import type { SectionRange } from '../worlds/sections.js';
import type { ChunkCoordinates } from '../worlds/world-file.js';
import type { ScannedCells, ScannedChunk, ScannedSection } from './chunk-scanner.js';

export const TOO_OLD =
  'It was saved before Minecraft 1.13, when blocks were numbers. Open a copy in a newer Minecraft and choose Edit, ' +
  "Optimize World, or run the game's server on it with --forceUpgrade";

const FINISHED = /^(minecraft:)?(full|fullchunk|postprocessed)$/;
const LIGHT_LAYER_BYTES = 128;

export interface ReadingContext {
  readonly range: SectionRange;
  readonly hasSky: boolean;
  readonly onUnknownBlock: (name: string) => void;
}

/** Whether the game has finished generating it. Throws if it is too old, too new or in the wrong place. */
export function isFinished(chunk: ScannedChunk, { x, z }: ChunkCoordinates): boolean {
  if (chunk.dataVersion < DATA_VERSION.namedBlocks)
    throw new Error(chunk.x === undefined ? 'It is not a chunk' : TOO_OLD);
  checkNotNewer(chunk.dataVersion);
  if ((chunk.x ?? x) !== x || (chunk.z ?? z) !== z) throw new Error(`It says that it is chunk ${chunk.x}, ${chunk.z}`);
  return FINISHED.test(chunk.status ?? '');
}

const statesOfEntries = [new WeakMap<NbtCompound, StateId>(), new WeakMap<NbtCompound, StateId>()];

export function stateOfEntry(entry: NbtCompound, dataVersion: number): StateId | undefined {
  const cache = statesOfEntries[Number(dataVersion < DATA_VERSION.v1_14)];
  let state = cache.get(entry);
  if (state !== undefined) return state;
  if (typeof entry.Name !== 'string') throw new Error('A block in its palette has no name');
  const properties = (nbt.asCompound(entry.Properties) ?? {}) as Record<string, string>;
  state = upgradeState({ name: entry.Name, properties }, dataVersion);
  if (state !== undefined) cache.set(entry, state);
  return state;
}

function unpackCells<T>(
  { palette, longs }: ScannedCells<T>,
  cells: number,
  fewestBits: number,
  straddling: boolean,
): Paletted<T> | undefined {
  if (palette.length === 0 && !longs?.length) return undefined;
  if (palette.length === 1) return { palette, indices: undefined };
  if (palette.length === 0 || !longs) throw new Error('A section lacks its palette or its indices');
  let bits = Math.max(fewestBits, bitsFor(palette.length));
  // Some tools use more bits than the palette needs.
  while (bits < 16 && longCount(cells, bits, straddling) * 8 < longs.length) bits++;
  const unpacked = { palette, indices: unpackLongs(longs, bits, newIndices(cells, palette.length), straddling) };
  checkIndices(unpacked);
  return unpacked;
}

export function storedBlocks(
  section: ScannedSection | undefined,
  dataVersion: number,
): Paletted<NbtCompound> | undefined {
  return section && unpackCells(section.blocks, BLOCK_CELLS, 4, dataVersion < DATA_VERSION.paddedLongs);
}

/** Where the biome of a cell lies in the numbers of a chunk from before 1.18: one for each column, or for each cube. */
export function numericBiomeIndex(count: number, sectionY: number, cell: number): number {
  if (count === 256) return ((cell >> 2) & 3) * 64 + (cell & 3) * 4;
  return Math.min(Math.max(sectionY * 4 + (cell >> 4), 0), (count >> 4) - 1) * 16 + (cell & 15);
}

function numericBiomes(numbers: NbtValue | undefined, sectionY: number): Paletted<string> | undefined {
  if (!(numbers instanceof Int32Array || numbers instanceof Int8Array) || numbers.length < 256) return undefined;
  return paletteOf(BIOME_CELLS, (cell) =>
    biomeOfNumber(numbers[numericBiomeIndex(numbers.length, sectionY, cell)] & 0xff),
  );
}

/** The game leaves out sky light that only continues what comes down from the section above. */
function skyLightBelow(above: LightData): LightData {
  if (typeof above === 'number') return above;
  const light = new Uint8Array(LIGHT_BYTES);
  for (let at = 0; at < LIGHT_BYTES; at += LIGHT_LAYER_BYTES) light.set(above.subarray(0, LIGHT_LAYER_BYTES), at);
  return compactLight(light);
}

export function upgradedBlockEntity(tag: NbtCompound, dataVersion: number): BlockEntityData | undefined {
  const stored = blockEntityFromNbt(tag);
  return stored && { ...stored, nbt: upgradeBlockNbt(stored.id, stored.nbt, dataVersion) };
}

export function readAnvilChunk(chunk: ScannedChunk, { x, z }: ChunkCoordinates, context: ReadingContext): ChunkData {
  const { dataVersion } = chunk;
  const stateOf = (entry: NbtCompound): StateId => {
    const state = stateOfEntry(entry, dataVersion);
    if (state === undefined) context.onUnknownBlock(entry.Name as string);
    return state ?? AIR;
  };
  const byHeight = new Map<number, ScannedSection>();
  let { min, max } = context.range;
  for (const section of chunk.sections) {
    if (section.y === undefined || Math.abs(section.y) > 128) throw new Error(`A section has the height ${section.y}`);
    byHeight.set(section.y, section);
    if (section.blocks.palette.every((entry) => stateOf(entry) === AIR)) continue;
    min = Math.min(min, section.y);
    max = Math.max(max, section.y);
  }

  const sections: SectionData[] = [];
  let skyLight: LightData = context.hasSky ? 15 : 0;
  for (let y = max; y >= min; y--) {
    const section = byHeight.get(y);
    const blocks = storedBlocks(section, dataVersion);
    const biomes = section && unpackCells(section.biomes, BIOME_CELLS, 1, false);
    skyLight = section?.skyLight ? compactLight(section.skyLight) : skyLightBelow(skyLight);
    sections.push({
      blocks: blocks ? mapCells(blocks, stateOf) : ALL_AIR,
      biomes: biomes ? mapCells(biomes, namespaced) : (numericBiomes(chunk.numericBiomes, y) ?? ALL_PLAINS),
      skyLight,
      blockLight: compactLight(section?.blockLight ?? 0),
    });
  }
  // Light from before 1.18 knows nothing of the space that the world has gained since.
  const lightIsCurrent = chunk.lightOn && dataVersion >= DATA_VERSION.palettedBiomes;
  return {
    x,
    z,
    minSection: min,
    sections: sections.reverse(),
    lit: lightIsCurrent && (!context.hasSky || chunk.sections.some((section) => section.skyLight)),
    blockEntities: chunk.blockEntities.flatMap((tag) => upgradedBlockEntity(tag, dataVersion) ?? []),
    attachments: bytesFromNbt(chunk.attachments),
  };
}
