// Between a chunk as Polar stores it and today's blocks, biomes, light and block NBT.
import { isDeepStrictEqual } from 'node:util';
import type { NbtCompound } from '@froglight/api';
import type { BlockEntityData, ChunkData, Paletted, StateId } from '../../data/chunk-data.js';
import { bitsFor, checkLongs, newIndices, packLongs, unpackLongs } from '../binary/packed-longs.js';
import { blockEntityIdOf } from '../versions/block-entity-ids.js';
import {
  downgradeBlockNbt,
  upgradeBlockNbt,
  withJsonSignsUpgraded,
  withLiteralSignsMarked,
} from '../versions/block-nbt.js';
import { downgradeState, stateText, upgradeStateText } from '../versions/block-renames.js';
import { DATA_VERSION } from '../versions/data-versions.js';
import { whatIsMissing } from '../versions/refusals.js';
import { BIOME_CELLS, BLOCK_CELLS } from '../worlds/packed-chunk.js';
import type { PackableCells, PackableChunk, PackableSection } from '../worlds/packed-chunk.js';
import {
  AIR,
  ALL_AIR,
  ALL_PLAINS,
  changedBlocks,
  checkIndices,
  compact,
  compactLight,
  EMPTY_SECTION,
  mergeCells,
  namespaced,
  stateAt,
} from '../worlds/sections.js';
import type { SectionRange } from '../worlds/sections.js';
import { POLAR_USER_DATA } from '../worlds/world-file.js';
import type { PolarBlockEntity, PolarCells, PolarChunk, PolarForm, PolarSection } from './polar-reader.js';

/** 1.20.2. Readers of the versions without a data version expect its `grass`, and rename that if they need to. */
const UNVERSIONED_NAMES = 3578;

export interface ReadingContext {
  readonly dataVersion: number;
  /** The least that the result spans. */
  readonly range: SectionRange;
  readonly hasSky: boolean;
  readonly onUnknownBlock: (name: string) => void;
}

/** Writers stamp their own version on names that they never upgraded, so it says nothing about blocks. */
function stateOf(text: string): StateId | undefined {
  return upgradeStateText(text, DATA_VERSION.current);
}

function unpackCells({ palette, longs }: PolarCells, cells: number): Paletted<string> | undefined {
  if (!longs) return palette.length === 0 ? undefined : { palette, indices: undefined };
  const unpacked = { palette, indices: unpackLongs(longs, bitsFor(palette.length), newIndices(cells, palette.length)) };
  checkIndices(unpacked);
  return unpacked;
}

function packable<T>({ palette, longs }: PolarCells, cells: number, read: (entry: string) => T): PackableCells<T> {
  const bits = bitsFor(palette.length);
  if (longs) checkLongs(longs, cells, bits);
  return { palette: palette.map(read), indices: undefined, longs, bits };
}

function packCells({ palette, indices }: Paletted<string>): PolarCells {
  return { palette, longs: indices && packLongs(indices, bitsFor(palette.length)) };
}

function upgradedNbt({ id, nbt: stored = {} }: PolarBlockEntity, dataVersion: number): NbtCompound {
  const { id: _id, x: _x, y: _y, z: _z, ...data } = stored;
  return upgradeBlockNbt(id, dataVersion >= DATA_VERSION.textAsNbt ? withJsonSignsUpgraded(data) : data, dataVersion);
}

/** Many writers store light for some sections only, or darkness where they never computed any. */
function hasUsableLight({ sections }: PolarChunk, hasSky: boolean): boolean {
  const complete = sections.every((section) => section?.skyLight !== undefined && section.blockLight !== undefined);
  return complete && (!hasSky || compactLight(sections.at(-1)!.skyLight!) !== 0);
}

/** The indices stay in their longs. */
export function chunkFromPolar(chunk: PolarChunk, context: ReadingContext): PackableChunk {
  const knownState = (text: string): StateId => {
    const state = stateOf(text);
    if (state === undefined) context.onUnknownBlock(text.split('[')[0]);
    return state ?? AIR;
  };
  const min = Math.min(chunk.minSection, context.range.min);
  const max = Math.max(chunk.minSection + chunk.sections.length - 1, context.range.max);
  const lit = max - min + 1 === chunk.sections.length && hasUsableLight(chunk, context.hasSky);
  const sections: PackableSection[] = [];
  for (let y = min; y <= max; y++) {
    const section = chunk.sections[y - chunk.minSection];
    if (!section) {
      sections.push(EMPTY_SECTION);
      continue;
    }
    const { blocks, biomes } = section;
    sections.push({
      blocks: blocks.palette.length > 0 ? packable(blocks, BLOCK_CELLS, knownState) : ALL_AIR,
      biomes: biomes.palette.length > 0 ? packable(biomes, BIOME_CELLS, namespaced) : ALL_PLAINS,
      skyLight: lit ? compactLight(section.skyLight!) : 15,
      blockLight: lit ? compactLight(section.blockLight!) : 0,
    });
  }
  const blockEntities = chunk.blockEntities.map((entity) => ({
    x: chunk.x * 16 + entity.x,
    y: entity.y,
    z: chunk.z * 16 + entity.z,
    ...(entity.id !== undefined && { id: entity.id }),
    nbt: upgradedNbt(entity, context.dataVersion),
  }));
  const attachments = new Map(chunk.userData && [[POLAR_USER_DATA, new Uint8Array(chunk.userData)]]);
  return { x: chunk.x, z: chunk.z, minSection: min, sections, lit, blockEntities, attachments };
}

/** The same chunk under today's names, so that it is true to the version that we stamp on the file. */
export function upgradedPolarChunk(chunk: PolarChunk, dataVersion: number): PolarChunk {
  const renamed = (text: string): string => {
    const state = stateOf(text);
    return state === undefined ? text : stateText(state);
  };
  return {
    ...chunk,
    sections: chunk.sections.map(
      (section) =>
        section && { ...section, blocks: { ...section.blocks, palette: section.blocks.palette.map(renamed) } },
    ),
    blockEntities: chunk.blockEntities.map((entity) => ({
      ...entity,
      nbt: entity.nbt && withLiteralSignsMarked(upgradedNbt(entity, dataVersion)),
    })),
  };
}

function namesOf({ version, dataVersion }: PolarForm): number {
  return version < 6 ? UNVERSIONED_NAMES : dataVersion;
}

/** What a file of this form cannot hold of the changes since `before`, in words. */
export function missingFrom(form: PolarForm, chunk: ChunkData, before: ChunkData | undefined): string | undefined {
  if (form.version < 3 && chunk.attachments.has(POLAR_USER_DATA)) return 'user data';
  const names = namesOf(form);
  if (names >= DATA_VERSION.current) return undefined;
  const [block] = changedBlocks(chunk, before, (state) => !downgradeState(state, names));
  if (block) return stateText(block.state);
  const biomes = new Set(chunk.sections.flatMap((section) => compact(section.biomes).palette));
  for (const section of before?.sections ?? []) for (const biome of section.biomes.palette) biomes.delete(biome);
  const isNew = (entity: BlockEntityData): boolean =>
    !before?.blockEntities.some((old) => old.y === entity.y && isDeepStrictEqual(old, entity));
  const changes = [...[...biomes].map((biome) => ({ x: 0, y: 0, z: 0, biome })), ...chunk.blockEntities.filter(isNew)];
  return changes.map((change) => whatIsMissing(names, change)).find((missing) => missing !== undefined);
}

function textIn(state: StateId, dataVersion: number): string {
  const stored = dataVersion < DATA_VERSION.current ? downgradeState(state, dataVersion) : undefined;
  if (!stored) return stateText(state);
  const pairs = Object.entries(stored.properties).map((pair) => pair.join('='));
  return pairs.length > 0 ? `${stored.name}[${pairs.join()}]` : stored.name;
}

/** What is unchanged keeps the very tags that it was stored with. */
function blockEntitiesToPolar(
  chunk: ChunkData,
  stored: PolarChunk | undefined,
  dataVersion: number,
): PolarBlockEntity[] {
  const earlier = new Map(stored?.blockEntities.map((entity) => [[entity.x, entity.y, entity.z].join(), entity]));
  return chunk.blockEntities.map((entity) => {
    const [x, y, z] = [entity.x & 15, entity.y, entity.z & 15];
    const old = earlier.get([x, y, z].join());
    if (old && old.id === entity.id && isDeepStrictEqual(upgradedNbt(old, dataVersion), entity.nbt)) return old;
    const id = entity.id ?? blockEntityIdOf(stateAt(chunk, entity));
    const data = downgradeBlockNbt(id ?? '', entity.nbt, dataVersion, old?.nbt);
    return { x, y, z, id, nbt: dataVersion >= DATA_VERSION.textAsNbt ? withLiteralSignsMarked(data) : data };
  });
}

/** `stored` is the chunk that this replaces, in the same form. Blocks of it that we do not know are kept. */
export function chunkToPolar(chunk: ChunkData, stored: PolarChunk | undefined, form: PolarForm): PolarChunk {
  const textOf = (state: StateId): string => textIn(state, namesOf(form));
  const sections = chunk.sections.map((section, index): PolarSection => {
    const before = stored?.sections[chunk.minSection + index - stored.minSection];
    const entries = before && unpackCells(before.blocks, BLOCK_CELLS);
    return {
      blocks: packCells(mergeCells(section.blocks, entries, (text) => stateOf(text) ?? AIR, textOf)),
      biomes: packCells(compact(section.biomes)),
      skyLight: chunk.lit ? section.skyLight : undefined,
      blockLight: chunk.lit ? section.blockLight : undefined,
    };
  });
  const blockEntities = blockEntitiesToPolar(chunk, stored, form.dataVersion);
  const { x, z, minSection, attachments } = chunk;
  return {
    x,
    z,
    minSection,
    sections,
    blockEntities,
    heightmaps: undefined,
    userData: attachments.get(POLAR_USER_DATA),
  };
}
