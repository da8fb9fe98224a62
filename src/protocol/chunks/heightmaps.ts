import { nbt } from '@froglight/api';
import { FLUID, IS_AIR, IS_SOLID } from '../../data/block-facts.js';
import type { SectionData, StateId } from '../../data/chunk-data.js';
import { ByteWriter } from '../wire/byte-writer.js';
import { bitsFor, longsFor, writePacked } from './paletted-container.js';

const COLUMNS = 256;
const EVERY_COLUMN = Uint8Array.from({ length: COLUMNS }, (_, column) => column);

/** The client stops rain and snow at the second. */
const HEIGHTMAPS = [
  { id: 1, name: 'WORLD_SURFACE', stops: (state: StateId): boolean => IS_AIR[state] === 0 },
  { id: 4, name: 'MOTION_BLOCKING', stops: (state: StateId): boolean => IS_SOLID[state] + FLUID[state] > 0 },
];

/** For each column, how many blocks from the world's floor reach to the top of the highest that `stops`. */
function heightsOf(sections: readonly SectionData[], stops: (state: StateId) => boolean): Uint16Array {
  const heights = new Uint16Array(COLUMNS);
  let unknown = COLUMNS;
  for (let section = sections.length - 1; section >= 0 && unknown > 0; section--) {
    const { palette, indices } = sections[section].blocks;
    const stopping = palette.map(stops);
    if (!stopping.includes(true)) continue;
    for (let column = 0; column < COLUMNS; column++) {
      for (let y = 15; y >= 0 && heights[column] === 0; y--) {
        if (!stopping[indices ? indices[y * COLUMNS + column] : 0]) continue;
        heights[column] = section * 16 + y + 1;
        unknown--;
      }
    }
  }
  return heights;
}

export function writeHeightmaps(writer: ByteWriter, sections: readonly SectionData[], protocol: number): void {
  const bits = bitsFor(sections.length * 16 + 1);
  const length = longsFor(COLUMNS, bits);
  if (protocol >= 770) {
    writer.varint(HEIGHTMAPS.length);
    for (const { id, stops } of HEIGHTMAPS) {
      writePacked(writer.varint(id).varint(length), EVERY_COLUMN, heightsOf(sections, stops), bits);
    }
    return;
  }
  const entries = HEIGHTMAPS.map(({ name, stops }) => {
    const packed = new ByteWriter(length * 8);
    writePacked(packed, EVERY_COLUMN, heightsOf(sections, stops), bits);
    const longs = new BigInt64Array(length);
    const bytes = Buffer.from(longs.buffer);
    bytes.set(packed.finish());
    bytes.swap64();
    return [name, longs];
  });
  writer.raw(nbt.encode(Object.fromEntries(entries), { nameless: true }));
}
