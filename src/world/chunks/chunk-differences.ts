import type { Update } from '../../client/updates.js';
import type { ChunkData, LightData, StateId } from '../../data/chunk-data.js';
import type { ChunkVersion } from './chunk.js';
import { CELLS, forEachDifference, stateIn } from './sections.js';

/**
 * The updates that take a client from one version of a chunk to a later one. Parts that were not written are the same
 * objects in both, so only the written ones are compared.
 */
export function updatesBetween(before: ChunkData, version: ChunkVersion): Update[] {
  const after = version.chunk;
  if (after.sections.some(({ biomes }, index) => biomes !== before.sections[index].biomes)) return [version];
  return [...blockUpdates(before, after), ...blockEntityUpdates(before, after), ...lightUpdates(before, after)];
}

/** Filled afresh for each section, and copied out. */
const [cells, states] = [new Uint16Array(CELLS), new Uint16Array(CELLS)];

function blockUpdates(before: ChunkData, after: ChunkData): Update[] {
  const updates: Update[] = [];
  after.sections.forEach(({ blocks }, index) => {
    if (blocks === before.sections[index].blocks) return;
    let count = 0;
    forEachDifference(before.sections[index].blocks, blocks, (cell, _previous, state: StateId) => {
      cells[count] = cell;
      states[count++] = state;
    });
    const section = { x: after.x, y: after.minSection + index, z: after.z };
    if (count > 1) {
      updates.push({ type: 'sectionBlocks', section, cells: cells.slice(0, count), states: states.slice(0, count) });
    } else if (count === 1) {
      const [x, y, z] = [cells[0] & 15, cells[0] >> 8, (cells[0] >> 4) & 15];
      const position = { x: section.x * 16 + x, y: section.y * 16 + y, z: section.z * 16 + z };
      updates.push({ type: 'block', position, state: states[0] });
    }
  });
  return updates;
}

function blockEntityUpdates(before: ChunkData, after: ChunkData): Update[] {
  if (before.blockEntities === after.blockEntities) return [];
  const [old, present] = [new Set(before.blockEntities), new Set(after.blockEntities)];
  // A client keeps what it was told of a block that stays, so removed NBT is sent as empty.
  const emptied = before.blockEntities
    .filter((data) => !present.has(data))
    .filter(({ x, y, z }) => stateIn(before, x, y, z) === stateIn(after, x, y, z))
    .filter(({ x, y, z }) => !after.blockEntities.some((data) => data.x === x && data.y === y && data.z === z))
    .map((data) => ({ ...data, nbt: {} }));
  return [...emptied, ...after.blockEntities.filter((data) => !old.has(data))].map((data) => ({
    type: 'blockEntity',
    state: stateIn(after, data.x, data.y, data.z),
    data,
  }));
}

function lightUpdates(before: ChunkData, after: ChunkData): Update[] {
  const sky = after.sections.map(({ skyLight }, index) => ifChanged(before.sections[index].skyLight, skyLight));
  const block = after.sections.map(({ blockLight }, index) => ifChanged(before.sections[index].blockLight, blockLight));
  if ([...sky, ...block].every((light) => light === undefined)) return [];
  return [{ type: 'light', x: after.x, z: after.z, sky, block }];
}

function ifChanged(before: LightData, after: LightData): LightData | undefined {
  if (before === after) return undefined;
  if (typeof before === 'number' || typeof after === 'number') return after;
  return Buffer.compare(before, after) === 0 ? undefined : after;
}
