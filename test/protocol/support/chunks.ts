import { stateId } from '@froglight/api/host';
import { ByteReader } from '../../../src/protocol/wire/byte-reader.js';

export const uniform = (value) => ({ palette: [value], indices: undefined });

export function sectionOf(parts = {}) {
  return { blocks: uniform(0), biomes: uniform('minecraft:plains'), skyLight: 15, blockLight: 0, ...parts };
}

/** An overworld chunk of air, but for the sections given by their index. */
export function chunkUpdate(sections = {}, rest = {}) {
  const all = Array.from({ length: 24 }, (_, index) => sectionOf(sections[index]));
  const chunk = { x: -3, z: 7, minSection: -4, sections: all, lit: true, blockEntities: [], attachments: new Map() };
  return { type: 'chunk', hasSkyLight: true, chunk: { ...chunk, ...rest } };
}

/** Air, with blocks by cell. */
export function blocksAt(cells) {
  const indices = new Uint8Array(4096);
  Object.keys(cells).forEach((cell, index) => (indices[cell] = index + 1));
  return { palette: [0, ...Object.values(cells).map((name) => stateId(name))], indices };
}

export function unpack(longs, bits, count) {
  const perLong = Math.floor(64 / bits);
  return Array.from({ length: count }, (_, cell) =>
    Number(BigInt.asUintN(bits, longs[Math.floor(cell / perLong)] >> BigInt((cell % perLong) * bits))),
  );
}

/** The plain way, and as the game does it: the width of a direct container is the client's own, whatever it is told. */
function readContainer(reader, protocol, { cells, minBits, maxBits, directBits }) {
  const declared = reader.u8();
  const direct = declared > maxBits;
  const bits = direct ? directBits : declared && Math.max(declared, minBits);
  const palette = direct ? undefined : Array.from({ length: declared ? reader.varint() : 1 }, () => reader.varint());
  const length = bits && Math.ceil(cells / Math.floor(64 / bits));
  if (protocol === 769 && reader.varint() !== length) throw new Error('The number of longs is wrong.');
  if (bits === 0) return Array.from({ length: cells }, () => palette[0]);
  const longs = Array.from({ length }, () => reader.i64());
  return unpack(longs, bits, cells).map((value) => (palette ? palette[value] : value));
}

export function readSections(bytes, protocol, biomeBits = 7) {
  const reader = new ByteReader(bytes, 0, bytes.length);
  const sections = [];
  while (reader.remaining > 0) {
    sections.push({
      filled: reader.i16(),
      wet: protocol >= 775 ? reader.i16() : undefined,
      blocks: readContainer(reader, protocol, { cells: 4096, minBits: 4, maxBits: 8, directBits: 15 }),
      biomes: readContainer(reader, protocol, { cells: 64, minBits: 1, maxBits: 3, directBits: biomeBits }),
    });
  }
  return sections;
}

/** From the library's pair of halves. */
export const toBigInt = ([high, low]) => (BigInt(high) << 32n) | BigInt(low >>> 0);
