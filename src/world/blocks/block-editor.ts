import { BlockChangeEvent } from '@froglight/api';
import type { Box, NbtCompound, Vec3 } from '@froglight/api';
import { stateById } from '@froglight/api/host';
import type { SectionData, StateId } from '../../data/chunk-data.js';
import type { ProposedChange } from '../../storage/worlds/world-file.js';
import { OperatorError } from '../../core/operator-error.js';
import type { BlockStore } from '../block-store.js';
import { checkCoordinates } from '../checks.js';
import { isSameBlock } from '../chunks/chunk-fill.js';
import { MAX_COORDINATE } from '../chunks/chunk-key.js';
import type { ChunkSlot } from '../chunks/chunk-slot.js';
import type { Chunk } from '../chunks/chunk.js';
import { forEachDifference, stateIn } from '../chunks/sections.js';
import type { RuledWorld } from '../neighbor-rules.js';
import type { WorldContext } from '../world-context.js';

/** The one way that blocks change in a world: it tells copies, storage, light, viewers and listeners. */
export class BlockEditor {
  constructor(
    readonly context: WorldContext,
    readonly world: RuledWorld,
    readonly store: BlockStore,
  ) {}

  outside(x: number, y: number, z: number): string | undefined {
    const { minY, height } = this.store.dimension;
    const inHeight = y >= minY && y < minY + height;
    if (inHeight && Math.abs(x) <= MAX_COORDINATE && Math.abs(z) <= MAX_COORDINATE) return undefined;
    const limit = inHeight
      ? `x and z go from -${MAX_COORDINATE} to ${MAX_COORDINATE}`
      : `y goes from ${minY} to ${minY + height - 1}`;
    return `${x}, ${y}, ${z} is outside the world "${this.world.name}", where ${limit}.`;
  }

  notLoaded(x: number, y: number, z: number): string {
    const call = `loadChunk(${x >> 4}, ${z >> 4})`;
    return `${x}, ${y}, ${z} is in a chunk that is not loaded in the world "${this.world.name}". Await ${call} first.`;
  }

  checkInside({ min, max }: Box): void {
    const outside = this.outside(min.x, min.y, min.z) ?? this.outside(max.x, max.y, max.z);
    if (outside) throw new RangeError(outside);
  }

  /** Throws for a position that cannot be written. */
  slotFor(x: number, y: number, z: number): ChunkSlot {
    checkCoordinates(x, y, z);
    const outside = this.outside(x, y, z);
    if (outside) throw new RangeError(outside);
    const slot = this.store.chunks.at(x >> 4, z >> 4);
    if (!slot) throw new Error(this.notLoaded(x, y, z));
    return slot;
  }

  checkAccepted(change: ProposedChange): void {
    const refusal = this.store.refusal(change);
    if (refusal) throw new OperatorError(refusal);
  }

  setState(
    x: number,
    y: number,
    z: number,
    state: StateId,
    nbt: NbtCompound | undefined,
    updateNeighbors: boolean,
  ): void {
    const slot = this.slotFor(x, y, z);
    const chunk = slot.chunk!;
    const previous = stateIn(chunk, x, y, z);
    if (previous === state && !nbt) return;
    this.checkAccepted({ x, y, z, state, nbt });
    this.store.beforeChange(slot);
    const carried = chunk.blockEntityAt(x, y, z);
    const kept = carried && isSameBlock(previous, state) ? carried : undefined;
    if (nbt || carried) chunk.setBlockEntity(x, y, z, nbt ? { ...kept, x, y, z, nbt } : kept);
    this.store.afterChange(slot);
    if (previous === state) return;
    chunk.setState(x, y, z, state);
    this.store.chunks.light.blockChanged(chunk, x, y, z, previous, state);
    this.store.chunks.announceChange(slot);
    if (this.#isObserved()) this.#tell({ x, y, z }, previous, state);
    if (updateNeighbors) this.context.neighbors.changed(this.world, x, y, z);
  }

  setNbt(x: number, y: number, z: number, nbt: NbtCompound | undefined): void {
    const slot = this.slotFor(x, y, z);
    const carried = slot.chunk!.blockEntityAt(x, y, z);
    if (!nbt && !carried) return;
    this.checkAccepted({ x, y, z, nbt });
    this.change(slot, (chunk) => chunk.setBlockEntity(x, y, z, nbt && { ...carried, x, y, z, nbt }));
  }

  /** A change that touches neither blocks nor biomes. */
  change(slot: ChunkSlot, edit: (chunk: Chunk) => void): void {
    this.store.beforeChange(slot);
    edit(slot.chunk!);
    this.store.afterChange(slot);
  }

  /**
   * Many changes in one chunk. `edit` returns how many it made. With `fromType` they are the world type's own, which
   * is not told of them.
   */
  changeBlocks(slot: ChunkSlot, edit: (chunk: Chunk) => number, fromType: boolean = false): number {
    const chunk = slot.chunk!;
    this.store.beforeChange(slot);
    const before = this.#isObserved() ? chunk.version().chunk.sections : undefined;
    const count = edit(chunk);
    if (count === 0) return 0;
    this.store.afterChange(slot);
    this.store.chunks.light.chunkChanged(chunk);
    this.store.chunks.announceChange(slot);
    if (before) this.#tellDifferences(chunk, before, fromType);
    return count;
  }

  #isObserved(): boolean {
    return this.store.type !== undefined || this.context.events.hasListeners(BlockChangeEvent, this.store.names);
  }

  #tellDifferences(chunk: Chunk, before: readonly SectionData[], fromType: boolean): void {
    chunk.version().chunk.sections.forEach(({ blocks }, index) => {
      const bottom = (chunk.minSection + index) * 16;
      forEachDifference(before[index].blocks, blocks, (cell, previous, state) => {
        const position = {
          x: chunk.x * 16 + (cell & 15),
          y: bottom + (cell >> 8),
          z: chunk.z * 16 + ((cell >> 4) & 15),
        };
        this.#tell(position, previous, state, fromType);
      });
    });
  }

  #tell(position: Vec3, previous: StateId, state: StateId, fromType: boolean = false): void {
    const { type, typedWorld } = this.store;
    if (type !== undefined && !fromType) {
      this.context.providers.types
        .get(type)
        ?.setBlock?.(typedWorld!, position.x, position.y, position.z, stateById(state));
    }
    this.context.events.emit(new BlockChangeEvent(this.world, position, stateById(previous), stateById(state)));
  }
}
