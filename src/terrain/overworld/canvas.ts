import type { BlockLike, DimensionType, NbtCompound } from '@froglight/api';
import { STATE_COUNT, stateId } from '@froglight/api/host';
import type { BlockEntityData, ChunkData, Paletted, StateId } from '../../data/chunk-data.js';
import { AIR, CELLS, NO_ATTACHMENTS, withLight } from '../../world/chunks/sections.js';
import { lightOfCanvas } from './canvas-light.js';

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
  readonly #hasSkyLight: boolean;
  readonly #blockEntities: BlockEntityData[] = [];

  constructor(chunkX: number, chunkZ: number, { minY, height, hasSkyLight }: DimensionType) {
    this.minX = chunkX * 16;
    this.minY = minY;
    this.#hasSkyLight = hasSkyLight;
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

  /** With light. Every section gets the same biomes. */
  finish(biomes: Paletted<string>): ChunkData {
    const bytes = Buffer.from(this.blocks.buffer);
    const pairs = new Int32Array(this.blocks.buffer);
    const all: Paletted<StateId>[] = [];
    for (let first = 0; first < this.blocks.length; first += CELLS) {
      const [start, end] = [2 * first, 2 * (first + CELLS)];
      // Equal to itself moved by one cell means the same throughout, and this is far faster than a loop.
      const uniform = bytes.compare(bytes, start + 2, end, start, end - 2) === 0;
      all.push(uniform ? { palette: [this.blocks[first]], indices: undefined } : paletted(pairs, first / 2));
    }
    const { sky, block } = lightOfCanvas(this.blocks, all, this.#hasSkyLight);
    return {
      x: this.minX >> 4,
      z: this.minZ >> 4,
      minSection: this.minY >> 4,
      sections: all.map((blocks, at) => withLight({ blocks, biomes, skyLight: 0, blockLight: 0 }, sky[at], block[at])),
      lit: true,
      blockEntities: this.#blockEntities,
      attachments: NO_ATTACHMENTS,
    };
  }
}

function slotOf(palette: StateId[], block: StateId): number {
  const slot = paletteSlots[block];
  return slot >= 0 ? slot : (paletteSlots[block] = palette.push(block) - 1);
}

/** Goes four cells at a time, since most are like the four before them. */
function paletted(pairs: Int32Array, start: number): Paletted<StateId> {
  const palette: StateId[] = [];
  const fours = new Int32Array(CELLS / 4);
  for (let at = 0, left = -1, right = -1, four = 0; at < CELLS / 4; at++) {
    if (pairs[start + 2 * at] !== left || pairs[start + 2 * at + 1] !== right) {
      left = pairs[start + 2 * at];
      right = pairs[start + 2 * at + 1];
      four = slotOf(palette, left & 0xffff) | (slotOf(palette, left >>> 16) << 8);
      four |= (slotOf(palette, right & 0xffff) << 16) | (slotOf(palette, right >>> 16) << 24);
    }
    fours[at] = four;
  }
  const indices =
    palette.length > 256
      ? new Uint16Array(pairs.buffer, 4 * start, CELLS).map((block) => paletteSlots[block])
      : new Uint8Array(fours.buffer);
  for (const block of palette) paletteSlots[block] = -1;
  return { palette, indices };
}
