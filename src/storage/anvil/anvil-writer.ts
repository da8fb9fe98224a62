// A chunk as Anvil NBT of a given version. It starts from the stored tags, and replaces only those that have changed.
import { nbt } from '@froglight/api';
import type { NbtCompound } from '@froglight/api';
import type { ChunkData, Paletted, SectionData, StateId } from '../../data/chunk-data.js';
import { bitsFor, packLongArray } from '../binary/packed-longs.js';
import { downgradeState } from '../versions/block-renames.js';
import { DATA_VERSION } from '../versions/data-versions.js';
import { compoundsIn } from '../versions/nbt-edits.js';
import type { Draft } from '../versions/nbt-edits.js';
import { numberOfBiome } from '../versions/numeric-biomes.js';
import { bytesToNbt, signed } from '../worlds/chunk-nbt.js';
import { BIOME_CELLS, BLOCK_CELLS } from '../worlds/packed-chunk.js';
import {
  AIR,
  cellAt,
  compact,
  isEmpty,
  lightBytes,
  mergeCells,
  sameCells,
  sectionAt,
  SHORT,
} from '../worlds/sections.js';
import { numericBiomeIndex, stateOfEntry, storedBlocks } from './anvil-reader.js';
import { blockEntityTags } from './block-entity-tags.js';
import { ATTACHMENTS_TAG, LOOSE_NBT_TAG } from './chunk-scanner.js';
import type { ScannedChunk } from './chunk-scanner.js';

/** The chunk that is being replaced, in each of its forms. */
export interface StoredChunk {
  readonly root: NbtCompound;
  readonly scanned: ScannedChunk;
  readonly data: ChunkData;
}

export interface WritingContext {
  readonly dataVersion: number;
  readonly hasSky: boolean;
  /** Whether a block that needs a block entity and has no NBT gets an empty one. */
  readonly addsBlockEntities: boolean;
}

function paletteEntry(state: StateId, dataVersion: number): NbtCompound {
  const { name, properties } = downgradeState(state, dataVersion)!;
  return Object.keys(properties).length > 0 ? { Name: name, Properties: { ...properties } } : { Name: name };
}

function putBlocks(tag: Draft, { palette, indices }: Paletted<NbtCompound>, dataVersion: number): void {
  const bits = Math.max(4, bitsFor(palette.length));
  if (dataVersion >= DATA_VERSION.palettedBiomes) {
    tag.block_states = { ...nbt.asCompound(tag.block_states), palette, data: indices && packLongArray(indices, bits) };
    return;
  }
  tag.Palette = palette;
  tag.BlockStates = packLongArray(indices ?? new Uint8Array(BLOCK_CELLS), bits, dataVersion < DATA_VERSION.paddedLongs);
}

function putBiomes(tag: Draft, biomes: Paletted<string>): void {
  const { palette, indices } = compact(biomes);
  tag.biomes = {
    ...nbt.asCompound(tag.biomes),
    palette,
    data: indices && packLongArray(indices, bitsFor(palette.length)),
  };
}

/** 1.13 requires both arrays. Later versions light a chunk again when `isLightOn` is off. */
function putLight(tag: Draft, section: SectionData, lit: boolean, { dataVersion, hasSky }: WritingContext): void {
  const required = dataVersion < DATA_VERSION.v1_14;
  if (required && !lit && tag.BlockLight) return;
  const stored = required || (lit && dataVersion >= DATA_VERSION.palettedBiomes);
  tag.SkyLight = stored && hasSky ? signed(lightBytes(section.skyLight)) : undefined;
  tag.BlockLight =
    required || (stored && section.blockLight !== 0) ? signed(lightBytes(section.blockLight)) : undefined;
}

function sectionTags(
  chunk: ChunkData,
  stored: StoredChunk | undefined,
  tags: NbtCompound[],
  context: WritingContext,
): Draft[] {
  const { dataVersion } = context;
  const paletted = dataVersion >= DATA_VERSION.palettedBiomes;
  const byHeight = new Map(tags.map((tag) => [nbt.asNumber(tag.Y)!, { ...tag } as Draft]));
  chunk.sections.forEach((section, index) => {
    const y = chunk.minSection + index;
    if (!paletted && (y < SHORT.min || y > SHORT.max || (!byHeight.has(y) && isEmpty(section.blocks)))) return;
    const tag = byHeight.get(y) ?? { Y: nbt.byte(y) };
    byHeight.set(y, tag);
    const before = stored && sectionAt(stored.data, y);
    if (!before || !sameCells(before.blocks, section.blocks) || (paletted && !tag.block_states)) {
      const entries = storedBlocks(
        stored?.scanned.sections.findLast((each) => each.y === y),
        dataVersion,
      );
      const read = (entry: NbtCompound): StateId => stateOfEntry(entry, dataVersion) ?? AIR;
      putBlocks(
        tag,
        mergeCells(section.blocks, entries, read, (state) => paletteEntry(state, dataVersion)),
        dataVersion,
      );
    }
    if (paletted && !(before && tag.biomes && sameCells(before.biomes, section.biomes))) putBiomes(tag, section.biomes);
    putLight(tag, section, chunk.lit, context);
  });
  return [...byHeight].sort(([a], [b]) => a - b).map(([, tag]) => tag);
}

function putNumericBiomes(level: Draft, chunk: ChunkData, before: ChunkData | undefined, dataVersion: number): void {
  const stored = level.Biomes instanceof Int32Array && level.Biomes.length >= 256 ? level.Biomes : undefined;
  const numbers = stored?.slice() ?? new Int32Array(dataVersion < DATA_VERSION.biomesInCubes ? 256 : 1024).fill(1);
  let changed = !before;
  for (let y = SHORT.min; y <= SHORT.max; y++) {
    const [now, then] = [sectionAt(chunk, y), before && sectionAt(before, y)];
    for (let cell = 0; now && cell < BIOME_CELLS; cell++) {
      const biome = cellAt(now.biomes, cell);
      if (then && cellAt(then.biomes, cell) === biome) continue;
      const number = numberOfBiome(biome, dataVersion)!;
      const first = numericBiomeIndex(numbers.length, y, cell);
      if (numbers.length > 256) numbers[first] = number;
      else for (let row = 0; row < 4; row++) numbers.fill(number, first + row * 16, first + row * 16 + 4);
      changed = true;
    }
  }
  if (changed) level.Biomes = numbers;
}

function newLevel({ x, z, minSection }: ChunkData, dataVersion: number): NbtCompound {
  const full = dataVersion < DATA_VERSION.v1_20 ? 'full' : 'minecraft:full';
  return {
    xPos: x,
    yPos: dataVersion >= DATA_VERSION.noLevelTag ? minSection : undefined,
    zPos: z,
    Status: dataVersion < DATA_VERSION.v1_14 ? 'postprocessed' : full,
    LastUpdate: 0n,
    InhabitedTime: 0n,
  };
}

/** The version must be able to hold every block and biome that has changed. */
export function writeAnvilChunk(
  chunk: ChunkData,
  stored: StoredChunk | undefined,
  context: WritingContext,
): NbtCompound {
  const { dataVersion } = context;
  const wrapped = stored ? stored.root.Level !== undefined : dataVersion < DATA_VERSION.noLevelTag;
  const [sectionsKey, entitiesKey] = wrapped ? ['Sections', 'TileEntities'] : ['sections', 'block_entities'];
  const level: Draft = {
    ...(stored ? (nbt.asCompound(stored.root.Level) ?? stored.root) : newLevel(chunk, dataVersion)),
  };

  level[sectionsKey] = sectionTags(chunk, stored, compoundsIn(level[sectionsKey]), context);
  if (dataVersion < DATA_VERSION.palettedBiomes) putNumericBiomes(level, chunk, stored?.data, dataVersion);
  const { forGame, loose } = blockEntityTags(chunk, stored?.data, stored?.scanned.blockEntities ?? [], context);
  level[entitiesKey] = forGame;
  level[LOOSE_NBT_TAG] = loose.length > 0 ? loose : undefined;
  level[ATTACHMENTS_TAG] = chunk.attachments.size > 0 ? bytesToNbt(chunk.attachments) : undefined;
  if (dataVersion >= DATA_VERSION.v1_14) {
    // From 1.14 on, the game works out the heightmaps that a chunk lacks.
    level.Heightmaps = {};
    level.isLightOn = nbt.byte(Number(chunk.lit && dataVersion >= DATA_VERSION.palettedBiomes));
  }
  return wrapped ? { ...stored?.root, DataVersion: dataVersion, Level: level } : { ...level, DataVersion: dataVersion };
}
