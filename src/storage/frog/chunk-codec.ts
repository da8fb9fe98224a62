// A chunk as bytes that carry their own version: a row of a .frog file, and what a plugin's chunk storage keeps.
import { nbt } from '@froglight/api';
import type { NbtCompound, NbtValue } from '@froglight/api';
import type { SectionData } from '../../data/chunk-data.js';
import { packLongs } from '../binary/packed-longs.js';
import type { Zstd } from '../binary/zstd.js';
import { stateText, upgradeStateText } from '../versions/block-renames.js';
import { checkNotNewer, DATA_VERSION } from '../versions/data-versions.js';
import { blockEntityFromNbt, blockEntityToNbt, bytesFromNbt, bytesToNbt } from '../worlds/chunk-nbt.js';
import { packChunk, unpackChunk } from '../worlds/packed-chunk.js';
import type { PackableSection, PackedChunk } from '../worlds/packed-chunk.js';

const CHUNK_VERSION = 1;
/** A tenth smaller than the usual 3, and quicker to read. Higher levels gain little. */
const ZSTD_LEVEL = 7;
const HEADER_BYTES = 8;
const LARGEST_CHUNK = 64 * 1024 * 1024;

/** Other widths compress badly, since equal runs of blocks then differ in their bytes. */
function inNibbles(section: SectionData): PackableSection {
  const { palette, indices } = section.blocks;
  if (!indices || palette.length > 16) return section;
  return { ...section, blocks: { palette, indices: undefined, longs: packLongs(indices, 4), bits: 4 } };
}

export function encodeChunk(packed: PackedChunk, zstd: Zstd): Uint8Array {
  const data = unpackChunk(packed);
  const chunk = packChunk({ ...data, sections: data.sections.map(inNibbles) });
  const tail = nbt.encode({
    data_version: DATA_VERSION.current,
    states: bytesOfLines(chunk.states.map(stateText)),
    biomes: chunk.biomes,
    block_entities: chunk.blockEntities.map(blockEntityToNbt),
    attachments: bytesToNbt(chunk.attachments),
  });
  const body = Buffer.alloc(HEADER_BYTES + chunk.sections.length + tail.length);
  if (body.length > LARGEST_CHUNK) throw new Error(`It takes ${body.length} bytes, and the limit is ${LARGEST_CHUNK}`);
  body.writeUint8(CHUNK_VERSION, 0);
  body.writeUint8(Number(chunk.lit), 1);
  body.writeInt16LE(chunk.minSection, 2);
  body.writeUint32LE(chunk.sections.length, 4);
  body.set(chunk.sections, HEADER_BYTES);
  body.set(tail, HEADER_BYTES + chunk.sections.length);
  return zstd.compress(body, ZSTD_LEVEL);
}

/** Throws the cause if the bytes are damaged or from a newer version. The sections are checked when they are unpacked. */
export function decodeChunk(bytes: Uint8Array, x: number, z: number, zstd: Zstd): PackedChunk {
  const body = zstd.decompress(bytes, LARGEST_CHUNK);
  if (body[0] > CHUNK_VERSION) throw new Error(`It has format version ${body[0]}, and needs a newer Froglight`);
  if (body.length < HEADER_BYTES) throw new Error('It is cut short');
  const header = new DataView(body.buffer, body.byteOffset);
  const sectionsEnd = HEADER_BYTES + header.getUint32(4, true);
  const tail = nbt.decode(body.subarray(sectionsEnd));
  const dataVersion = nbt.asNumber(tail.data_version) ?? DATA_VERSION.current;
  checkNotNewer(dataVersion);
  return {
    x,
    z,
    minSection: header.getInt16(2, true),
    lit: body[1] === 1,
    states: linesOfBytes(tail.states).map((text) => upgradeStateText(text, dataVersion) ?? unknownBlock(text)),
    biomes: (nbt.asList(tail.biomes) ?? []).map(String),
    sections: body.subarray(HEADER_BYTES, sectionsEnd),
    blockEntities: (nbt.asList(tail.block_entities) ?? []).flatMap(
      (tag) => blockEntityFromNbt(tag as NbtCompound) ?? [],
    ),
    attachments: bytesFromNbt(tail.attachments),
  };
}

function unknownBlock(text: string): never {
  throw new Error(`It holds ${JSON.stringify(text)}, which is no block`);
}

function bytesOfLines(lines: readonly string[]): Int8Array {
  return new Int8Array(Buffer.from(lines.join('\n'), 'latin1'));
}

function linesOfBytes(tag: NbtValue | undefined): string[] {
  if (!(tag instanceof Int8Array) || tag.length === 0) return [];
  return Buffer.from(tag.buffer, tag.byteOffset, tag.length).toString('latin1').split('\n');
}
