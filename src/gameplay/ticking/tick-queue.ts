import type { Vec3 } from '@froglight/api';
import type { ChunkSlot } from '../../world/chunks/chunk-slot.js';
import type { StoredTick } from './stored-ticks.js';

export interface BlockTick extends Vec3 {
  readonly slot: ChunkSlot;
  readonly block: string;
  readonly due: number;
  /** How often it was put off because nothing was there to take it. */
  readonly retries: number;
}

/** The scheduled ticks of one block store, on a clock of their own that stands still while the store does. */
export class TickQueue {
  now: number = 0;
  readonly #byChunk = new Map<ChunkSlot, Map<number, BlockTick>>();
  readonly #byTime = new Map<number, Set<BlockTick>>();
  /** Those whose time has come, oldest first. */
  readonly #ready = new Set<BlockTick>();
  /** Kept between calls, since a new one would first walk past every entry that was deleted. */
  #cursor: Iterator<BlockTick> | undefined;

  get isEmpty(): boolean {
    return this.#byChunk.size === 0;
  }

  get readyCount(): number {
    return this.#ready.size;
  }

  get slots(): Iterable<ChunkSlot> {
    return this.#byChunk.keys();
  }

  /** Says whether it was added, which it is not if that block has an earlier one. */
  add(slot: ChunkSlot, { x, y, z, block, delay }: StoredTick, retries: number = 0): boolean {
    const due = this.now + Math.max(1, delay);
    const cell = cellOf(x, y, z);
    const earlier = this.#byChunk.get(slot)?.get(cell);
    if (earlier?.block === block && earlier.due <= due) return false;
    if (earlier) this.#remove(earlier);
    const tick: BlockTick = { slot, x, y, z, block, due, retries };
    if (!this.#byChunk.has(slot)) this.#byChunk.set(slot, new Map());
    if (!this.#byTime.has(due)) this.#byTime.set(due, new Set());
    this.#byChunk.get(slot)!.set(cell, tick);
    this.#byTime.get(due)!.add(tick);
    return true;
  }

  advance(): void {
    for (const tick of this.#byTime.get(++this.now) ?? []) this.#ready.add(tick);
    this.#byTime.delete(this.now);
  }

  takeReady(): BlockTick | undefined {
    if (this.#ready.size === 0) return (this.#cursor = undefined);
    const tick = (this.#cursor ??= this.#ready.values()).next().value as BlockTick;
    this.#remove(tick);
    return tick;
  }

  ticksOf(slot: ChunkSlot): StoredTick[] {
    const ticks = [...(this.#byChunk.get(slot)?.values() ?? [])];
    return ticks.map(({ x, y, z, block, due }) => ({ x, y, z, block, delay: due - this.now }));
  }

  forget(slot: ChunkSlot): void {
    for (const tick of this.#byChunk.get(slot)?.values() ?? []) this.#remove(tick);
  }

  #remove(tick: BlockTick): void {
    const ofChunk = this.#byChunk.get(tick.slot)!;
    ofChunk.delete(cellOf(tick.x, tick.y, tick.z));
    if (ofChunk.size === 0) this.#byChunk.delete(tick.slot);
    const ofTime = this.#byTime.get(tick.due);
    if (ofTime?.delete(tick) && ofTime.size === 0) this.#byTime.delete(tick.due);
    this.#ready.delete(tick);
  }
}

function cellOf(x: number, y: number, z: number): number {
  return (y << 8) | ((z & 15) << 4) | (x & 15);
}
