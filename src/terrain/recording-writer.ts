import type { BlockLike, Box, NbtCompound, PopulatorWriter, SetBlockOptions } from '@froglight/api';
import { stateId } from '@froglight/api/host';
import { IS_AIR } from '../data/block-facts.js';
import type { ChunkData, StateId } from '../data/chunk-data.js';
import { checkBlockNbt, checkBox, checkCoordinates } from '../world/checks.js';
import { finishDraft } from '../world/chunks/chunk-draft.js';
import { chunkKey } from '../world/chunks/chunk-key.js';
import { Chunk } from '../world/chunks/chunk.js';
import { biomeIn, highestIn, stateIn } from '../world/chunks/sections.js';
import type { TerrainRequest } from '../world/providers.js';
import { markAt } from './deposit-marks.js';
import { DraftWriter } from './draft-writer.js';

/** What one call of a populator wrote into one chunk, in order. */
export interface Writes {
  /** Pairs of a cell and a state. A state that goes only into air is inverted. */
  readonly pairs: number[];
  /** By the index of the pair. */
  readonly nbt: Map<number, NbtCompound>;
}

/** By the key of the chunk that they are for. */
export type WritesByChunk = Map<number, Writes>;

function draftOf(chunk: ChunkData): Chunk {
  return new Chunk({ type: 'chunk', chunk, hasSkyLight: false });
}

function noBiomes(): never {
  throw new Error('A populator cannot change biomes.');
}

/** The `PopulatorWriter`. It sees one chunk as generated, so what it records does not depend on any other. */
export class RecordingWriter extends DraftWriter implements PopulatorWriter {
  readonly #writes: WritesByChunk = new Map();
  readonly #draft: Chunk;
  readonly #reach: number;

  constructor(request: TerrainRequest, generated: ChunkData, reach: number) {
    const draft = draftOf(generated);
    super(request, noBiomes, draft);
    this.#draft = draft;
    this.#reach = reach;
  }

  get writes(): WritesByChunk {
    return this.#writes;
  }

  getHighestBlockY(x: number, z: number): number | undefined {
    return this.#isOwn(x, 0, z) ? highestIn(this.#draft, Math.floor(x), Math.floor(z)) : undefined;
  }

  getBiome(x: number, y: number, z: number): string | undefined {
    return this.#isOwn(x, y, z) ? biomeIn(this.#draft, Math.floor(x), Math.floor(y), Math.floor(z)) : undefined;
  }

  override setBlock(x: number, y: number, z: number, block: BlockLike, options?: SetBlockOptions): void {
    super.setBlock(x, y, z, block, options);
    const nbt = options?.nbt;
    this.#record(Math.floor(x), Math.floor(y), Math.floor(z), stateId(block), nbt && checkBlockNbt(nbt));
  }

  setBlockIfAir(x: number, y: number, z: number, block: BlockLike): void {
    if (this.getBlock(x, y, z).isAir) super.setBlock(x, y, z, block);
    this.#record(Math.floor(x), Math.floor(y), Math.floor(z), ~stateId(block));
  }

  override fill(box: Box, block: BlockLike): void {
    const { min, max } = checkBox(box);
    const state = stateId(block);
    for (let y = Math.max(min.y, this.bounds.min.y); y <= Math.min(max.y, this.bounds.max.y); y++) {
      for (let z = min.z; z <= max.z; z++) for (let x = min.x; x <= max.x; x++) this.#record(x, y, z, state);
    }
    super.fill(box, block);
  }

  override fillColumn(x: number, z: number, fromY: number, toY: number, block: BlockLike): void {
    checkCoordinates(x, fromY, toY);
    if (fromY <= toY) this.fill({ min: { x, y: fromY, z }, max: { x, y: toY, z } }, block);
  }

  #isOwn(x: number, y: number, z: number): boolean {
    checkCoordinates(x, y, z);
    return Math.floor(x / 16) === this.chunkX && Math.floor(z / 16) === this.chunkZ;
  }

  #record(x: number, y: number, z: number, state: StateId, nbt?: NbtCompound): void {
    const { min, max } = this.bounds;
    const outside = Math.max(min.x - x, x - max.x, min.z - z, z - max.z);
    if (outside > this.#reach) {
      throw new RangeError(`It wrote ${outside} blocks outside its chunk, but its reach is ${this.#reach}.`);
    }
    if (y < min.y || y > max.y) return;
    const key = chunkKey(x >> 4, z >> 4);
    let writes = this.#writes.get(key);
    if (!writes) this.#writes.set(key, (writes = { pairs: [], nbt: new Map() }));
    if (nbt) writes.nbt.set(writes.pairs.length, nbt);
    writes.pairs.push(markAt(x, y, z), state);
  }
}

/** The result has no light yet. */
export function applyWrites(chunk: ChunkData, all: readonly Writes[]): ChunkData {
  const draft = draftOf(chunk);
  for (const { pairs, nbt } of all) {
    for (let at = 0; at < pairs.length; at += 2) {
      const [cell, state] = [pairs[at], pairs[at + 1]];
      const [x, y, z] = [chunk.x * 16 + (cell & 15), cell >> 8, chunk.z * 16 + ((cell >> 4) & 15)];
      if (state < 0 && !IS_AIR[stateIn(draft, x, y, z)]) continue;
      draft.setState(x, y, z, state < 0 ? ~state : state);
      draft.setBlockEntity(x, y, z, nbt.has(at) ? { x, y, z, nbt: nbt.get(at)! } : undefined);
    }
  }
  return finishDraft(draft);
}
