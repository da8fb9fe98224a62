// Writes the structure of a Polar file, versions 1 to 7.
import { nbt } from '@froglight/api';
import type { LightData } from '../../data/chunk-data.js';
import type { Zstd } from '../binary/zstd.js';
import { compactLight, lightBytes } from '../worlds/sections.js';
import { LARGEST_BODY, POLAR_MAGIC } from './polar-reader.js';
import type { PolarBlockEntity, PolarCells, PolarChunk, PolarForm, PolarSection } from './polar-reader.js';

const ZSTD = 1;
const ZSTD_LEVEL = 7;

class PolarOutput {
  #bytes = Buffer.allocUnsafe(2048);
  #length = 0;

  raw(bytes: Uint8Array): void {
    this.#room(bytes.length).set(bytes, this.#length);
    this.#length += bytes.length;
  }

  byte(value: number | boolean): void {
    this.#room(1)[this.#length++] = Number(value);
  }

  int(value: number): void {
    this.#length = this.#room(4).writeInt32BE(value, this.#length);
  }

  varint(value: number): void {
    let rest = value >>> 0;
    for (; rest >= 0x80; rest >>>= 7) this.byte((rest & 0x7f) | 0x80);
    this.byte(rest);
  }

  counted(bytes: Uint8Array, elementSize = 1): void {
    this.varint(bytes.length / elementSize);
    this.raw(bytes);
  }

  string(text: string): void {
    const length = Buffer.byteLength(text);
    this.varint(length);
    this.#length += this.#room(length).write(text, this.#length);
  }

  finish(): Uint8Array {
    return new Uint8Array(this.#bytes.subarray(0, this.#length));
  }

  #room(count: number): Buffer {
    if (this.#length + count > this.#bytes.length)
      this.#bytes = Buffer.concat([this.#bytes], (this.#length + count) * 2);
    return this.#bytes;
  }
}

function writeCells(output: PolarOutput, { palette, longs }: PolarCells): void {
  output.varint(palette.length);
  for (const entry of palette) output.string(entry);
  if (longs) output.counted(longs, 8);
}

function writeLayer(output: PolarOutput, stored: LightData | undefined, version: number): void {
  const light = stored && compactLight(stored);
  if (light === undefined) return output.byte(0);
  if (version >= 7 && (light === 0 || light === 15)) return output.byte(light === 0 ? 1 : 2);
  output.byte(version >= 7 ? 3 : 1);
  output.raw(lightBytes(light));
}

function writeLight(output: PolarOutput, { blockLight, skyLight }: PolarSection, version: number): void {
  if (version > 1) {
    writeLayer(output, blockLight, version);
    writeLayer(output, skyLight, version);
    return;
  }
  const hasBoth = blockLight !== undefined && skyLight !== undefined;
  output.byte(hasBoth);
  if (hasBoth) for (const light of [blockLight, skyLight]) output.raw(lightBytes(light));
}

function writeBlockEntity(output: PolarOutput, { x, y, z, id, nbt: data }: PolarBlockEntity, version: number): void {
  output.int(x | (Math.abs(y) << 4) | (Number(y < 0) << 27) | (z << 28));
  output.byte(id !== undefined);
  if (id !== undefined) output.string(id);
  // Before version 3 there is no flag, and an end tag stands for no NBT. It is the same byte.
  if (version >= 3 || !data) output.byte(data !== undefined);
  if (data) output.raw(nbt.encode(data, { nameless: version >= 4 }));
}

/** Sections that the chunk lacks within the range are written as empty. */
export function writePolarChunk(chunk: PolarChunk, { version, range }: PolarForm): Uint8Array {
  const output = new PolarOutput();
  output.varint(chunk.x);
  output.varint(chunk.z);
  for (let y = range.min; y <= range.max; y++) {
    const section = chunk.sections[y - chunk.minSection];
    output.byte(!section);
    if (!section) continue;
    writeCells(output, section.blocks);
    writeCells(output, section.biomes);
    writeLight(output, section, version);
  }
  output.varint(chunk.blockEntities.length);
  for (const blockEntity of chunk.blockEntities) writeBlockEntity(output, blockEntity, version);
  // Heightmaps count from the lowest section, in as many bits as the height needs.
  const sameHeight = chunk.minSection === range.min && chunk.sections.length === range.max - range.min + 1;
  if (chunk.heightmaps && sameHeight) output.raw(chunk.heightmaps);
  else output.int(0);
  if (version >= 3) output.counted(chunk.userData ?? new Uint8Array());
  return output.finish();
}

export function writePolarWorld(
  { version, dataVersion, range }: PolarForm,
  userData: Uint8Array,
  chunks: readonly Uint8Array[],
  zstd: Zstd,
): Uint8Array {
  const start = new PolarOutput();
  start.byte(range.min);
  start.byte(range.max);
  if (version >= 5) start.counted(userData);
  start.varint(chunks.length);
  const parts = [start.finish(), ...chunks];
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  if (length > LARGEST_BODY) throw new Error(`It would take ${length} bytes, more than Polar holds. Use .frog`);

  const file = new PolarOutput();
  file.int(POLAR_MAGIC);
  file.raw(Uint8Array.of(0, version));
  if (version >= 6) file.varint(dataVersion);
  file.byte(ZSTD);
  file.varint(length);
  file.raw(zstd.compress(Buffer.concat(parts, length), ZSTD_LEVEL));
  return file.finish();
}
