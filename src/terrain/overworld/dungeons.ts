import { Random } from '@froglight/api';
import type { Structure } from '@froglight/api';
import { CellGrid } from './cell-grid.js';
import type { Frame } from './plots.js';
import { pointIn } from './plots.js';
import type { ColumnSource } from './village-layout.js';

/** The frame's origin is the middle of the floor. A shaft in the front wall leads up to a ruin. */
export interface Dungeon extends Frame {
  readonly structure: Structure;
  /** From the middle to the walls. */
  readonly half: number;
  readonly surfaceY: number;
}

export const DUNGEON_HEIGHT = 6;
/** Nothing large grows this near the middle of a dungeon, so that its ruin stands free. */
export const DUNGEON_CLEARING = 10;

const CELL = 176;

export function dungeonGrid(seed: number, minY: number, settled: ColumnSource): CellGrid<Dungeon> {
  return new CellGrid(CELL, (cellX, cellZ) => {
    const random = new Random(seed, 40, cellX, cellZ);
    if (!random.chance(0.7)) return undefined;
    const x = cellX * CELL + random.integer(16, CELL - 16);
    const z = cellZ * CELL + random.integer(16, CELL - 16);
    const [half, turns] = [random.integer(4, 6), random.integer(0, 3)];
    const shaft = pointIn({ x, y: 0, z, turns }, 0, 0, -half);
    const surfaceY = Math.floor(settled(shaft.x, shaft.z).level);
    for (let at = 0; at < 9; at++) {
      const { level, waterY, shore, use } = settled(shaft.x + (at % 3) * 3 - 3, shaft.z + Math.floor(at / 3) * 3 - 3);
      if (level < waterY + 1 || shore || use !== 'wild' || Math.abs(level - surfaceY - 0.5) > 1.5) return undefined;
    }
    const y = Math.max(minY + 14, surfaceY - random.integer(24, 48));
    const id = `dungeon/${cellX}/${cellZ}`;
    const outside = pointIn({ x, y: surfaceY, z, turns }, 0, 1, 1 - half);
    const entrance = { x: outside.x + 0.5, y: outside.y, z: outside.z + 0.5 };
    const bounds = { min: { x: x - half, y, z: z - half }, max: { x: x + half, y: y + DUNGEON_HEIGHT, z: z + half } };
    const room = { id: `${id}/0`, type: 'dungeon', structureId: id, bounds, entrance } as const;
    const structure: Structure = { id, type: 'dungeon', position: entrance, buildings: [room] };
    return { x, y, z, turns, half, surfaceY, structure };
  });
}
