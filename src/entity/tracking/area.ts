import type { Vec3 } from '@froglight/api';
import type { Client } from '../../client/client.js';
import type { Move } from '../../client/updates/entities.js';
import type { GameEntity } from '../game-entity.js';

/** The side of an area, in blocks. */
export const AREA_SIZE = 32;
/** How far past its area's border an entity goes before it changes area, so that pacing along one costs nothing. */
export const AREA_MARGIN = 8;

/** An entity that is shown the others. */
export type Viewer = GameEntity & { readonly client: Client };

export function isViewer(entity: GameEntity): entity is Viewer {
  return entity.client !== undefined;
}

/** A square column of one world. Its entities are seen by exactly the viewers of its neighbours. */
export class Area {
  readonly entities: Set<GameEntity> = new Set();
  readonly viewers: Set<Viewer> = new Set();
  /** The areas within sight that hold anything, this one included. */
  readonly neighbours: Set<Area> = new Set([this]);
  /** This tick's moves. */
  moves: Move[] = [];
  #audience = 0;
  #countedAt = -1;

  /** `x` and `z` count areas. Area 0, 0 has the origin in its middle. */
  constructor(
    readonly x: number,
    readonly z: number,
  ) {}

  holds({ x, z }: Vec3): boolean {
    const reach = AREA_SIZE / 2 + AREA_MARGIN;
    return Math.abs(x - this.x * AREA_SIZE) <= reach && Math.abs(z - this.z * AREA_SIZE) <= reach;
  }

  /** How many see its entities. It is counted once a tick. */
  audienceAt(tick: number): number {
    if (this.#countedAt !== tick) {
      this.#countedAt = tick;
      this.#audience = 0;
      for (const { viewers } of this.neighbours) this.#audience += viewers.size;
    }
    return this.#audience;
  }

  /** In areas, along the longer axis. */
  distanceTo(other: Area): number {
    return Math.max(Math.abs(this.x - other.x), Math.abs(this.z - other.z));
  }

  add(entity: GameEntity): void {
    this.entities.add(entity);
    if (isViewer(entity)) this.viewers.add(entity);
    entity.image.area = this;
  }

  delete(entity: GameEntity): void {
    this.entities.delete(entity);
    if (isViewer(entity)) this.viewers.delete(entity);
    entity.image.area = undefined;
  }
}
