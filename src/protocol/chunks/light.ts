import type { LightData } from '../../data/chunk-data.js';
import type { ByteWriter } from '../wire/byte-writer.js';

const LAYER_SIZE = 2048;

/** The section below the world, every section of it, and the one above. `undefined` leaves one as the client has it. */
export type LightLayers = readonly (LightData | undefined)[];

const isLit = (layer: LightData | undefined): boolean => layer !== undefined && layer !== 0;
const isDark = (layer: LightData | undefined): boolean => layer === 0;

function writeMask(writer: ByteWriter, layers: LightLayers, isSet: (layer: LightData | undefined) => boolean): void {
  const longs = Math.ceil((layers.findLastIndex(isSet) + 1) / 64);
  const start = writer.varint(longs).reserve(longs * 8);
  writer.bytes.fill(0, start, writer.offset);
  layers.forEach((layer, bit) => {
    // Byte 7 of a big-endian long holds its lowest bits.
    if (isSet(layer)) writer.bytes[start + ((bit >> 3) ^ 7)] |= 1 << (bit & 7);
  });
}

function writeArrays(writer: ByteWriter, layers: LightLayers): void {
  const lit = layers.filter(isLit) as LightData[];
  writer.varint(lit.length);
  for (const layer of lit) {
    if (typeof layer === 'number') {
      const start = writer.varint(LAYER_SIZE).reserve(LAYER_SIZE);
      writer.bytes.fill(layer * 0x11, start, writer.offset);
    } else {
      writer.sized(layer);
    }
  }
}

export function writeLight(writer: ByteWriter, sky: LightLayers, block: LightLayers): void {
  writeMask(writer, sky, isLit);
  writeMask(writer, block, isLit);
  writeMask(writer, sky, isDark);
  writeMask(writer, block, isDark);
  writeArrays(writer, sky);
  writeArrays(writer, block);
}

/** Enough for a writer never to grow. */
export function lightSize(sky: LightLayers, block: LightLayers): number {
  return 256 + (sky.filter(isLit).length + block.filter(isLit).length) * (LAYER_SIZE + 2);
}
