import type { BlockLike, DimensionType, NbtCompound } from '@froglight/api';
import { STATE_COUNT, stateId } from '@froglight/api/host';
import type { BlockEntityData, ChunkData, Paletted, StateId } from '../../data/chunk-data.js';
import { AIR, CELLS, NO_ATTACHMENTS } from '../../world/chunks/sections.js';

export const LAYER = 256;

const states = new Map<string, StateId>();

/** Like `stateId`, but parses each name once. */
export function state(name: string): StateId {
  let id = states.get(name);
  if (id === undefined) states.set(name, (id = stateId(name as BlockLike)));
  return id;
}

/** Scratch space. A thread draws one chunk at a time, from start to finish. */
let scratch = new Uint16Array(0);
const paletteSlots = new Int16Array(STATE_COUNT).fill(-1);

/** One chunk as a flat array of states, ordered by y, z and x. It ignores what is drawn outside it. */
export class Canvas {
  readonly minX: number;
  readonly minY: number;
  readonly minZ: number;
  readonly blocks: Uint16Array;
  readonly #blockEntities: BlockEntityData[] = [];

  constructor(chunkX: number, chunkZ: number, { minY, height }: DimensionType) {
    this.minX = chunkX * 16;
    this.minY = minY;
    this.minZ = chunkZ * 16;
    if (scratch.length !== height * LAYER) scratch = new Uint16Array(height * LAYER);
    this.blocks = scratch.fill(AIR);
  }

  /** -1 outside the chunk. */
  indexOf(x: number, y: number, z: number): number {
    const across = x - this.minX;
    const down = z - this.minZ;
    if (((across | down) & ~15) !== 0) return -1;
    const index = ((y - this.minY) << 8) | (down << 4) | across;
    return index >= 0 && index < this.blocks.length ? index : -1;
  }

  /** Whether any column within `reach` of a position is in the chunk. */
  isNear(x: number, z: number, reach: number): boolean {
    return x + reach >= this.minX && x - reach < this.minX + 16 && z + reach >= this.minZ && z - reach < this.minZ + 16;
  }

  /** -1 outside the chunk. */
  get(x: number, y: number, z: number): StateId {
    const index = this.indexOf(x, y, z);
    return index < 0 ? -1 : this.blocks[index];
  }

  set(x: number, y: number, z: number, block: StateId, nbt?: NbtCompound): void {
    const index = this.indexOf(x, y, z);
    if (index < 0) return;
    this.blocks[index] = block;
    if (nbt) this.#blockEntities.push({ x, y, z, nbt });
  }

  setIfAir(x: number, y: number, z: number, block: StateId): void {
    const index = this.indexOf(x, y, z);
    if (index >= 0 && this.blocks[index] === AIR) this.blocks[index] = block;
  }

  /** Without light. Every section gets the same biomes. */
  finish(biomes: Paletted<string>): ChunkData {
    const sections = Array.from({ length: this.blocks.length / CELLS }, (_, index) => {
      const blocks = paletted(this.blocks.subarray(index * CELLS, (index + 1) * CELLS));
      return { blocks, biomes, skyLight: 0, blockLight: 0 };
    });
    const position = { x: this.minX >> 4, z: this.minZ >> 4, minSection: this.minY >> 4 };
    return { ...position, sections, lit: false, blockEntities: this.#blockEntities, attachments: NO_ATTACHMENTS };
  }
}

function paletted(cells: Uint16Array): Paletted<StateId> {
  const bytes = Buffer.from(cells.buffer, cells.byteOffset, cells.byteLength);
  // Equal to itself moved by one cell means the same throughout, and this is far faster than a loop.
  if (bytes.compare(bytes, 2, bytes.length, 0, bytes.length - 2) === 0)
    return { palette: [cells[0]], indices: undefined };
  const palette: StateId[] = [];
  for (let cell = 0; cell < CELLS; cell++) {
    const block = cells[cell];
    if (paletteSlots[block] < 0) paletteSlots[block] = palette.push(block) - 1;
    cells[cell] = paletteSlots[block];
  }
  for (const block of palette) paletteSlots[block] = -1;
  return { palette, indices: palette.length > 256 ? cells.slice() : new Uint8Array(cells) };
}
