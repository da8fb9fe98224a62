import { Random } from '@froglight/api';
import type {
  BiomeLike,
  BlockLike,
  BlockState,
  Box,
  ChunkWriter,
  DimensionType,
  SetBlockOptions,
} from '@froglight/api';
import { stateById, stateId } from '@froglight/api/host';
import type { ChunkData } from '../data/chunk-data.js';
import { checkBlockNbt, checkBox, checkCoordinates, checkOptions } from '../world/checks.js';
import { finishDraft, startDraft } from '../world/chunks/chunk-draft.js';
import { fillChunk, fillChunkBiome } from '../world/chunks/chunk-fill.js';
import type { Chunk } from '../world/chunks/chunk.js';
import { stateIn, VOID_AIR } from '../world/chunks/sections.js';
import type { TerrainRequest } from '../world/providers.js';

const { floor } = Math;

/** The `ChunkWriter` that generators get, on whichever thread they run. */
export class DraftWriter implements ChunkWriter {
  readonly chunkX: number;
  readonly chunkZ: number;
  readonly bounds: Box;
  readonly dimension: DimensionType;
  readonly seed: number;
  readonly settings: Readonly<Record<string, unknown>>;
  readonly version: number;
  readonly random: Random;
  readonly #draft: Chunk;
  readonly #resolveBiome: (biome: string) => string;

  constructor(
    { x, z, dimension, seed, settings, version }: TerrainRequest,
    resolveBiome: (biome: string) => string,
    draft: Chunk = startDraft(x, z, dimension),
  ) {
    this.chunkX = x;
    this.chunkZ = z;
    this.bounds = {
      min: { x: x * 16, y: dimension.minY, z: z * 16 },
      max: { x: x * 16 + 15, y: dimension.minY + dimension.height - 1, z: z * 16 + 15 },
    };
    this.dimension = dimension;
    this.seed = seed;
    this.settings = settings;
    this.version = version;
    this.random = new Random(seed, x, z);
    this.#draft = draft;
    this.#resolveBiome = resolveBiome;
  }

  getBlock(x: number, y: number, z: number): BlockState {
    return stateById(this.#contains(x, y, z) ? stateIn(this.#draft, floor(x), floor(y), floor(z)) : VOID_AIR);
  }

  setBlock(x: number, y: number, z: number, block: BlockLike, options?: SetBlockOptions): void {
    if (options) checkOptions("A generated block's options", options, ['nbt']);
    const nbt = options?.nbt;
    const state = stateId(block);
    if (!this.#contains(x, y, z)) return;
    this.#draft.setState(floor(x), floor(y), floor(z), state);
    const data = nbt && { x: floor(x), y: floor(y), z: floor(z), nbt: checkBlockNbt(nbt) };
    this.#draft.setBlockEntity(floor(x), floor(y), floor(z), data);
  }

  fill(box: Box, block: BlockLike): void {
    fillChunk(this.#draft, checkBox(box), stateId(block));
  }

  fillLayers(fromY: number, toY: number, block: BlockLike): void {
    checkCoordinates(0, fromY, toY);
    const { min, max } = this.bounds;
    if (fromY <= toY) this.fill({ min: { ...min, y: fromY }, max: { ...max, y: toY } }, block);
  }

  fillColumn(x: number, z: number, fromY: number, toY: number, block: BlockLike): void {
    const state = stateId(block);
    const { min, max } = this.bounds;
    checkCoordinates(x, fromY, toY);
    if (!this.#contains(x, min.y, z)) return;
    for (let y = Math.max(min.y, floor(fromY)); y <= Math.min(max.y, toY); y++) {
      this.#draft.setState(floor(x), y, floor(z), state);
      this.#draft.setBlockEntity(floor(x), y, floor(z), undefined);
    }
  }

  fillBiome(box: Box, biome: BiomeLike): void {
    fillChunkBiome(this.#draft, checkBox(box), this.#resolveBiome(biome));
  }

  /** Without light. */
  finish(): ChunkData {
    return finishDraft(this.#draft);
  }

  #contains(x: number, y: number, z: number): boolean {
    const { min, max } = this.bounds;
    if (x >= min.x && x < max.x + 1 && y >= min.y && y < max.y + 1 && z >= min.z && z < max.z + 1) return true;
    checkCoordinates(x, y, z);
    return false;
  }
}
