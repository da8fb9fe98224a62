import type {
  BiomeLike,
  BlockLike,
  BlockState,
  Box,
  FillOptions,
  LightLayer,
  NbtCompound,
  PasteOptions,
  RaycastHit,
  RaycastOptions,
  Schematic,
  SetBlockOptions,
  Vec3,
  WorldBlocks,
} from '@froglight/api';
import { stateById, stateId } from '@froglight/api/host';
import type { StateId } from '../data/chunk-data.js';
import type { BlockEditor } from './blocks/block-editor.js';
import { fillBox, fillBoxBiome, fillBoxOverTicks } from './blocks/box-edits.js';
import { raycast } from './blocks/raycast.js';
import { pasteSchematic } from './blocks/schematic-paste.js';
import { checkBlockNbt, checkBox, checkChoice, checkCoordinates, checkInteger, checkVector } from './checks.js';
import { ChunkAccess } from './chunk-access.js';
import { MAX_COORDINATE } from './chunks/chunk-key.js';
import type { ChunkSlot } from './chunks/chunk-slot.js';
import { biomeIn, cellIndex, highestIn, levelAt, stateIn, VOID_AIR } from './chunks/sections.js';
import { DOWN, levelAfterStep, OPTICS } from './light/light-rules.js';
import type { Viewer } from './viewer.js';

const { floor } = Math;
const LAYERS: readonly LightLayer[] = ['sky', 'block'];

/** The part of a world that deals in blocks, biomes and light. */
export abstract class BlockAccess extends ChunkAccess implements WorldBlocks {
  /** Throws once the world has been removed. */
  abstract readonly editor: BlockEditor;

  /** For whole numbers, which it does not check. */
  stateAt(x: number, y: number, z: number): StateId {
    const slot = this.slotAt(x >> 4, z >> 4);
    return slot ? stateIn(slot.chunk!, x, y, z) : VOID_AIR;
  }

  setState(x: number, y: number, z: number, state: StateId, options?: SetBlockOptions): void {
    checkCoordinates(x, y, z);
    const nbt = options?.nbt === undefined ? undefined : checkBlockNbt(options.nbt);
    this.editor.setState(floor(x), floor(y), floor(z), state, nbt, options?.updateNeighbors !== false);
  }

  /** Why `setState` would throw. */
  refusal(x: number, y: number, z: number, state: StateId): string | undefined {
    const outside = this.editor.outside(x, y, z);
    if (outside) return outside;
    return this.slotAt(x >> 4, z >> 4) ? this.store.refusal({ x, y, z, state }) : this.editor.notLoaded(x, y, z);
  }

  /** Undoes what a client predicted. */
  resendBlock(viewer: Viewer, x: number, y: number, z: number): void {
    const chunk = this.#slotOf(x, y, z)?.chunk;
    if (!chunk || this.editor.outside(x, y, z)) return;
    const state = stateIn(chunk, x, y, z);
    viewer.send({ type: 'block', position: { x, y, z }, state });
    const data = chunk.blockEntityAt(x, y, z);
    if (data) viewer.send({ type: 'blockEntity', state, data });
  }

  getBlock(x: number, y: number, z: number): BlockState {
    const chunk = this.#slotOf(x, y, z)?.chunk;
    return stateById(chunk ? stateIn(chunk, floor(x), floor(y), floor(z)) : VOID_AIR);
  }

  setBlock(x: number, y: number, z: number, block: BlockLike, options?: SetBlockOptions): void {
    this.setState(x, y, z, stateId(block), options);
  }

  getBlockNbt(x: number, y: number, z: number): NbtCompound | undefined {
    return structuredClone(this.#slotOf(x, y, z)?.chunk!.blockEntityAt(floor(x), floor(y), floor(z))?.nbt);
  }

  setBlockNbt(x: number, y: number, z: number, nbt: NbtCompound | undefined): void {
    checkCoordinates(x, y, z);
    this.editor.setNbt(floor(x), floor(y), floor(z), nbt === undefined ? undefined : checkBlockNbt(nbt));
  }

  fill(box: Box, block: BlockLike, options: FillOptions = {}): number {
    return fillBox(this.editor, checkBox(box), stateId(block), options);
  }

  async fillAsync(box: Box, block: BlockLike, options: FillOptions = {}): Promise<number> {
    return fillBoxOverTicks(this.editor, checkBox(box), stateId(block), options);
  }

  async paste(schematic: Schematic, position: Vec3, options: PasteOptions = {}): Promise<number> {
    return pasteSchematic(this.editor, schematic, checkVector('The position to paste at', position), options);
  }

  getHighestBlockY(x: number, z: number): number | undefined {
    const chunk = this.#slotOf(x, 0, z)?.chunk;
    return chunk && highestIn(chunk, floor(x), floor(z));
  }

  canSeeSky(x: number, y: number, z: number): boolean {
    const chunk = this.#slotOf(x, y, z)?.chunk;
    if (!chunk?.hasSkyLight) return false;
    const bottom = Math.max(floor(y), chunk.minSection * 16);
    let above = 0;
    for (let height = highestIn(chunk, floor(x), floor(z)) ?? -Infinity; height >= bottom; height--) {
      const optics = OPTICS[stateIn(chunk, floor(x), height, floor(z))];
      if (levelAfterStep(15, above, optics, DOWN, true) < 15) return false;
      above = optics;
    }
    return true;
  }

  getBiome(x: number, y: number, z: number): string {
    const chunk = this.#slotOf(x, y, z)?.chunk;
    return chunk ? biomeIn(chunk, floor(x), floor(y), floor(z)) : 'minecraft:the_void';
  }

  fillBiome(box: Box, biome: BiomeLike): void {
    fillBoxBiome(this.editor, checkBox(box), this.editor.context.biomes.resolve(biome));
  }

  raycast(origin: Vec3, direction: Vec3, options: RaycastOptions = {}): RaycastHit | undefined {
    return this.removed ? undefined : raycast(this.editor.world, origin, direction, options);
  }

  getLight(x: number, y: number, z: number, layer?: LightLayer): number {
    if (layer !== undefined) checkChoice('A layer of light', layer, LAYERS);
    const slot = this.#slotOf(x, y, z);
    if (!slot) return 0;
    this.store.chunks.settle(slot);
    const { sections, minSection, hasSkyLight } = slot.chunk!;
    const index = floor(y / 16) - minSection;
    if (index < 0) return 0;
    if (index >= sections.length) return hasSkyLight && layer !== 'block' ? 15 : 0;
    const cell = cellIndex(floor(x), floor(y), floor(z));
    const sky = layer === 'block' || !hasSkyLight ? 0 : levelAt(sections[index].skyLight, cell);
    return Math.max(sky, layer === 'sky' ? 0 : levelAt(sections[index].blockLight, cell));
  }

  setLight(x: number, y: number, z: number, layer: LightLayer, level: number): void {
    checkCoordinates(x, y, z);
    checkChoice('A layer of light', layer, this.store.dimension.hasSkyLight ? LAYERS : ['block']);
    checkInteger('A light level', level, 0, 15);
    const slot = this.editor.slotFor(floor(x), floor(y), floor(z));
    const cell = cellIndex(floor(x), floor(y), floor(z));
    this.store.chunks.settle(slot);
    this.editor.change(slot, (chunk) => chunk.setLevel(floor(y / 16) - chunk.minSection, cell, layer, level));
  }

  relightChunk(chunkX: number, chunkZ: number): void {
    const { light } = this.store.chunks;
    this.editor.change(this.requireSlot(chunkX, chunkZ), (chunk) => light.chunkChanged(chunk));
    light.settleChanges();
  }

  #slotOf(x: number, y: number, z: number): ChunkSlot | undefined {
    if (typeof x === 'number' && typeof y === 'number' && typeof z === 'number') {
      const near = Math.abs(x) <= MAX_COORDINATE && Math.abs(y) <= MAX_COORDINATE && Math.abs(z) <= MAX_COORDINATE;
      if (near) return this.slotAt(floor(x) >> 4, floor(z) >> 4);
    }
    checkCoordinates(x, y, z);
    return undefined;
  }
}
