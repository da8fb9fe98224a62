import type { GameWorld } from '../../world/game-world.js';
import type { EntityGrid } from '../lookup/entity-grid.js';
import type { Spawned } from './spawned.js';

/** The spawned entities of one world, and which of them need time. It exists only while there are any. */
export class Stage {
  /** Those that move or have goals. The rest cost nothing. */
  readonly awake: Set<Spawned> = new Set();
  /** Counts ticks, but not while the world is paused. */
  now: number = 0;
  count: number = 0;
  readonly #expiring = new Map<number, Set<Spawned>>();

  constructor(
    readonly world: GameWorld,
    readonly grid: EntityGrid,
  ) {}

  add(entity: Spawned, lifetime: number, pickupDelay: number): void {
    this.count++;
    entity.stage = this;
    entity.collectableAt = this.now + pickupDelay;
    this.setExpiry(entity, this.now + Math.max(1, lifetime));
    entity.wake();
  }

  delete(entity: Spawned): void {
    this.count--;
    this.setExpiry(entity, Infinity);
    this.awake.delete(entity);
    entity.stage = undefined;
  }

  setExpiry(entity: Spawned, tick: number): void {
    const before = this.#expiring.get(entity.expiresAt);
    if (before?.delete(entity) && before.size === 0) this.#expiring.delete(entity.expiresAt);
    entity.expiresAt = tick;
    if (tick !== Infinity) this.#expiring.set(tick, (this.#expiring.get(tick) ?? new Set()).add(entity));
  }

  advance(): void {
    const due = this.#expiring.get(++this.now);
    if (due) for (const entity of due) entity.discard('expired');
  }

  /** Wakes what a change in a chunk may have set moving: its entities, and those that overhang it. */
  wakeChunk(chunkX: number, chunkZ: number): void {
    const min = { x: chunkX * 16 - 0.1, y: -Infinity, z: chunkZ * 16 - 0.1 };
    const max = { x: min.x + 16.2, y: Infinity, z: min.z + 16.2 };
    for (const entity of this.grid.inBox({ min, max })) if (!entity.client) (entity as Spawned).wake();
  }
}
