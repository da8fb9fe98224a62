// Written by hand: the library takes milliseconds for a chunk, and prismarine-chunk writes what the game cannot read.
import { nbt } from '@froglight/api';
import type { UpdateOf } from '../../client/updates.js';
import { FLUID, IS_AIR } from '../../data/block-facts.js';
import type { BlockEntityData, ChunkData, Paletted, SectionData } from '../../data/chunk-data.js';
import type { Dialect } from '../dialect.js';
import { ByteWriter } from '../wire/byte-writer.js';
import { blockEntityOf } from './block-entities.js';
import { writeHeightmaps } from './heightmaps.js';
import { lightSize, writeLight } from './light.js';
import { bitsFor, countUses, writeContainer } from './paletted-container.js';

const BLOCK_CELLS = 4096;
const BIOME_CELLS = 64;
const DIRECT_BLOCK_BITS = 15;
const FULL_LIGHT = 15;
/** Data beyond this is left out, so that a chunk full of signs cannot grow too large to send. */
const MAX_BLOCK_ENTITY_BYTES = 1024 * 1024;

function writeBiomes(writer: ByteWriter, { palette, indices }: Paletted<string>, dialect: Dialect): void {
  const { protocol, registries } = dialect;
  const directBits = bitsFor(registries.biomeCount);
  const kind = { cells: BIOME_CELLS, minBits: 1, maxBits: 3, directBits, sized: protocol < 770 };
  const ids = palette.map((name) => registries.biomeId(name));
  writeContainer(writer, kind, ids, countUses(ids.length, indices, BIOME_CELLS), indices);
}

function encodeSections(sections: readonly SectionData[], dialect: Dialect): Buffer {
  const { protocol, tables } = dialect;
  const sized = protocol < 770;
  const blockKind = { cells: BLOCK_CELLS, minBits: 4, maxBits: 8, directBits: DIRECT_BLOCK_BITS, sized };
  const writer = new ByteWriter(sections.reduce((size, { blocks }) => size + (blocks.indices ? 3072 : 48), 0));
  for (const { blocks, biomes } of sections) {
    const uses = countUses(blocks.palette.length, blocks.indices, BLOCK_CELLS);
    let filled = 0;
    let wet = 0;
    blocks.palette.forEach((state, index) => {
      if (!IS_AIR[state]) filled += uses[index];
      if (FLUID[state]) wet += uses[index];
    });
    writer.i16(filled);
    if (protocol >= 775) writer.i16(wet);
    const states = blocks.palette.map((state) => tables.states[state]);
    writeContainer(writer, blockKind, states, uses, blocks.indices);
    writeBiomes(writer, biomes, dialect);
  }
  return writer.finish();
}

/** Goes by the blocks, not by the stored data: a chest that has no entry here is invisible. */
function writeBlockEntities(writer: ByteWriter, chunk: ChunkData, dialect: Dialect): void {
  const types = dialect.tables.blockEntities;
  const stored = new Map<number, BlockEntityData>();
  for (const data of chunk.blockEntities) stored.set((data.y << 8) | ((data.z & 15) << 4) | (data.x & 15), data);
  const entries = new ByteWriter();
  let count = 0;
  chunk.sections.forEach(({ blocks: { palette, indices } }, section) => {
    if (palette.every((state) => types[state] < 0)) return;
    for (let cell = 0; cell < BLOCK_CELLS; cell++) {
      const state = palette[indices ? indices[cell] : 0];
      if (types[state] < 0) continue;
      const place = (chunk.minSection + section) * BLOCK_CELLS + cell;
      const data = entries.offset < MAX_BLOCK_ENTITY_BYTES ? stored.get(place) : undefined;
      entries
        .u8(((cell & 15) << 4) | ((cell >> 4) & 15))
        .i16(place >> 8)
        .varint(types[state]);
      if (data) entries.raw(nbt.encode(blockEntityOf(state, data, dialect)!.nbt, { nameless: true }));
      else entries.u8(0);
      count++;
    }
  });
  writer.varint(count).raw(entries.finish());
}

/** All of a chunk's packet that follows its position. */
function contentOf(chunk: ChunkData, hasSkyLight: boolean, dialect: Dialect): Buffer {
  const sections = encodeSections(chunk.sections, dialect);
  const sky = hasSkyLight ? [undefined, ...chunk.sections.map(({ skyLight }) => skyLight), FULL_LIGHT] : [];
  const block = [undefined, ...chunk.sections.map(({ blockLight }) => blockLight)];
  const writer = new ByteWriter(1024 + sections.length + lightSize(sky, block));
  writeHeightmaps(writer, chunk.sections, dialect.protocol);
  writer.sized(sections);
  writeBlockEntities(writer, chunk, dialect);
  writeLight(writer, sky, block);
  return writer.finish();
}

/** In flat and void worlds, one chunk after another has the very same sections. The keys are dialects' registries. */
const lastEncoded = new WeakMap<object, { chunk: ChunkData; hasSkyLight: boolean; content: Buffer }>();

function areAlike(first: ChunkData, second: ChunkData): boolean {
  if (first.blockEntities.length > 0 || second.blockEntities.length > 0) return false;
  if (first.minSection !== second.minSection || first.sections.length !== second.sections.length) return false;
  return first.sections.every((section, index) => section === second.sections[index]);
}

export function chunkPacket(chunk: ChunkData, hasSkyLight: boolean, dialect: Dialect): Buffer {
  const last = lastEncoded.get(dialect.registries);
  const isRepeat = last?.hasSkyLight === hasSkyLight && areAlike(last.chunk, chunk);
  const content = isRepeat ? last.content : contentOf(chunk, hasSkyLight, dialect);
  lastEncoded.set(dialect.registries, { chunk, hasSkyLight, content });
  const writer = new ByteWriter(16 + content.length);
  writer.varint(dialect.wire.playId('map_chunk')).i32(chunk.x).i32(chunk.z).raw(content);
  return writer.finish();
}

export function biomesPacket({ x, z, sections }: UpdateOf<'biomes'>, dialect: Dialect): Buffer {
  const containers = new ByteWriter(sections.length * 8);
  for (const biomes of sections) writeBiomes(containers, biomes, dialect);
  const writer = new ByteWriter(32 + containers.offset);
  // A list of one chunk, whose position is a long with z in its upper half.
  writer.varint(dialect.wire.playId('chunk_biomes')).varint(1).i32(z).i32(x);
  writer.sized(containers.finish());
  return writer.finish();
}

export function lightPacket({ x, z, sky, block }: UpdateOf<'light'>, { wire }: Dialect): Buffer {
  const writer = new ByteWriter(lightSize(sky, block));
  writer.varint(wire.playId('update_light')).varint(x).varint(z);
  writeLight(writer, [undefined, ...sky], [undefined, ...block]);
  return writer.finish();
}

export function sectionBlocksPacket({ section, cells, states }: UpdateOf<'sectionBlocks'>, dialect: Dialect): Buffer {
  const writer = new ByteWriter(16 + cells.length * 4);
  writer.varint(dialect.wire.playId('multi_block_change'));
  // 22 bits of x, 22 of z and 20 of y.
  writer.i32((section.x << 10) | ((section.z >> 12) & 0x3ff)).i32((section.z << 20) | (section.y & 0xfffff));
  writer.varint(cells.length);
  for (let index = 0; index < cells.length; index++) {
    const cell = cells[index];
    writer.varint((dialect.tables.states[states[index]] << 12) | ((cell & 15) << 8) | (cell & 0xf0) | (cell >> 8));
  }
  return writer.finish();
}
