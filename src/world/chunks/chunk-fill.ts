import type { Box } from '@froglight/api';
import { stateById } from '@froglight/api/host';
import type { StateId } from '../../data/chunk-data.js';
import type { Chunk } from './chunk.js';
import { paletteIndex } from './editable-blocks.js';
import { CELLS, compact, stateIn, valueAt } from './sections.js';

export type StateFilter = (state: StateId) => boolean;

export function isSameBlock(first: StateId, second: StateId): boolean {
  return stateById(first).name === stateById(second).name;
}

/** Calls `visit` with the part of a box, in world coordinates, that lies in each section, in that section's own. */
function forEachPart(chunk: Chunk, { min, max }: Box, visit: (index: number, part: Box) => void): void {
  const [minX, maxX] = [Math.max(0, min.x - chunk.x * 16), Math.min(15, max.x - chunk.x * 16)];
  const [minZ, maxZ] = [Math.max(0, min.z - chunk.z * 16), Math.min(15, max.z - chunk.z * 16)];
  if (minX > maxX || minZ > maxZ) return;
  const last = Math.min(chunk.sections.length - 1, Math.floor(max.y / 16) - chunk.minSection);
  for (let index = Math.max(0, Math.floor(min.y / 16) - chunk.minSection); index <= last; index++) {
    const bottom = (chunk.minSection + index) * 16;
    visit(index, {
      min: { x: minX, y: Math.max(0, min.y - bottom), z: minZ },
      max: { x: maxX, y: Math.min(15, max.y - bottom), z: maxZ },
    });
  }
}

/** Fills the part of a box that lies in a chunk, and returns how many blocks changed. Light is the caller's. */
export function fillChunk(chunk: Chunk, box: Box, state: StateId, filter?: StateFilter): number {
  const carriers = [...chunk.blockEntities()].map(({ x, y, z }) => ({ x, y, z, before: stateIn(chunk, x, y, z) }));
  let changed = 0;
  forEachPart(chunk, box, (index, part) => (changed += fillSection(chunk, index, part, state, filter)));
  for (const { x, y, z, before } of carriers) {
    if (!isSameBlock(before, stateIn(chunk, x, y, z))) chunk.setBlockEntity(x, y, z, undefined);
  }
  return changed;
}

function fillSection(chunk: Chunk, index: number, { min, max }: Box, state: StateId, filter?: StateFilter): number {
  const changes = (present: StateId): boolean => present !== state && (filter?.(present) ?? true);
  const before = chunk.sections[index].blocks;
  if (!before.palette.some(changes)) return 0;
  const whole = (max.x - min.x + 1) * (max.y - min.y + 1) * (max.z - min.z + 1) === CELLS;
  if (whole && before.indices === undefined) {
    if (!changes(before.palette[0])) return 0;
    chunk.replaceBlocks(index, { palette: [state], indices: undefined });
    return CELLS;
  }
  const blocks = chunk.editBlocks(index);
  const entry = paletteIndex(blocks, state);
  const { palette, indices } = blocks;
  const affected = palette.map(changes);
  let changed = 0;
  for (let y = min.y; y <= max.y; y++) {
    for (let z = min.z; z <= max.z; z++) {
      const row = (y << 8) | (z << 4);
      for (let cell = row + min.x; cell <= row + max.x; cell++) {
        if (!affected[indices[cell]]) continue;
        indices[cell] = entry;
        changed++;
      }
    }
  }
  if (whole) chunk.replaceBlocks(index, compact(blocks));
  return changed;
}

/** Sets the biome of every cube of four blocks that a box touches in a chunk, and says whether any changed. */
export function fillChunkBiome(chunk: Chunk, box: Box, biome: string): boolean {
  let changed = false;
  forEachPart(chunk, box, (index, { min, max }) => {
    const before = chunk.sections[index].biomes;
    const palette = before.palette.includes(biome) ? before.palette : [...before.palette, biome];
    const indices = before.indices ? Uint8Array.from(before.indices) : new Uint8Array(64);
    let differs = false;
    for (let y = min.y >> 2; y <= max.y >> 2; y++) {
      for (let z = min.z >> 2; z <= max.z >> 2; z++) {
        for (let x = min.x >> 2; x <= max.x >> 2; x++) {
          const cell = (y << 4) | (z << 2) | x;
          differs ||= valueAt(before, cell) !== biome;
          indices[cell] = palette.indexOf(biome);
        }
      }
    }
    if (differs) chunk.replaceBiomes(index, compact({ palette, indices }));
    changed ||= differs;
  });
  return changed;
}
