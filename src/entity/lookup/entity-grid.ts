import type { Box, EntityName, Vec3 } from '@froglight/api';
import { chunkKey } from '../../world/chunks/chunk-key.js';
import type { GameEntity } from '../game-entity.js';

const NONE: ReadonlySet<GameEntity> = new Set();

/** Entities filed by type, so that a search for players does not wade through items. */
class ByType {
  readonly #sets = new Map<EntityName, Set<GameEntity>>();

  get isEmpty(): boolean {
    return this.#sets.size === 0;
  }

  ofType(type: EntityName): ReadonlySet<GameEntity> {
    return this.#sets.get(type) ?? NONE;
  }

  /** Adds to `found` those of a type, or of any, that pass the test and have not been removed. */
  collect(found: GameEntity[], type: EntityName | undefined, test?: (entity: GameEntity) => boolean): GameEntity[] {
    for (const set of type === undefined ? this.#sets.values() : [this.ofType(type)]) {
      for (const entity of set) if (!entity.removed && (!test || test(entity))) found.push(entity);
    }
    return found;
  }

  add(entity: GameEntity): void {
    const set = this.#sets.get(entity.type);
    if (set) set.add(entity);
    else this.#sets.set(entity.type, new Set([entity]));
  }

  delete(entity: GameEntity): void {
    const set = this.#sets.get(entity.type);
    if (set?.delete(entity) && set.size === 0) this.#sets.delete(entity.type);
  }
}

/** The entities whose positions are in one chunk. */
export class Cell extends ByType {
  constructor(
    readonly grid: EntityGrid,
    readonly x: number,
    readonly z: number,
  ) {
    super();
  }

  holds({ x, z }: Vec3): boolean {
    return Math.floor(x) >> 4 === this.x && Math.floor(z) >> 4 === this.z;
  }
}

/** The spatial index of one world. */
export class EntityGrid {
  readonly all: ByType = new ByType();
  readonly #cells = new Map<number, Cell>();
  /** How far the widest entity so far reaches from its position, and so into other cells. */
  #overhang = 0;

  cellAt(chunkX: number, chunkZ: number): Cell | undefined {
    return this.#cells.get(chunkKey(chunkX, chunkZ));
  }

  add(entity: GameEntity): void {
    this.all.add(entity);
    this.#file(entity);
    this.resized(entity);
  }

  delete(entity: GameEntity): void {
    this.all.delete(entity);
    this.#unfile(entity);
  }

  /** For an entity that has left its cell. */
  refile(entity: GameEntity): void {
    this.#unfile(entity);
    this.#file(entity);
  }

  resized(entity: GameEntity): void {
    this.#overhang = Math.max(this.#overhang, entity.width / 2);
  }

  /** Those whose bounding boxes touch the box. */
  inBox(box: Box, type?: EntityName): GameEntity[] {
    const { min, max } = box;
    const pad = this.#overhang;
    return this.#search(min.x - pad, min.z - pad, max.x + pad, max.z + pad, type, (entity) => touches(entity, box));
  }

  /** Those whose positions are within the radius. */
  around(centre: Vec3, radius: number, type?: EntityName): GameEntity[] {
    const { x, z } = centre;
    const isNear = ({ position }: GameEntity): boolean => distanceSquared(position, centre) <= radius * radius;
    return this.#search(x - radius, z - radius, x + radius, z + radius, type, isNear);
  }

  #search(
    minX: number,
    minZ: number,
    maxX: number,
    maxZ: number,
    type: EntityName | undefined,
    test: (entity: GameEntity) => boolean,
  ): GameEntity[] {
    const fromX = Math.floor(minX / 16);
    const fromZ = Math.floor(minZ / 16);
    const toX = Math.floor(maxX / 16);
    const toZ = Math.floor(maxZ / 16);
    const found: GameEntity[] = [];
    if ((toX - fromX + 1) * (toZ - fromZ + 1) > this.#cells.size) {
      for (const cell of this.#cells.values()) {
        if (cell.x >= fromX && cell.x <= toX && cell.z >= fromZ && cell.z <= toZ) cell.collect(found, type, test);
      }
      return found;
    }
    for (let x = fromX; x <= toX; x++) {
      for (let z = fromZ; z <= toZ; z++) this.cellAt(x, z)?.collect(found, type, test);
    }
    return found;
  }

  #file(entity: GameEntity): void {
    const x = Math.floor(entity.position.x) >> 4;
    const z = Math.floor(entity.position.z) >> 4;
    let cell = this.cellAt(x, z);
    if (!cell) this.#cells.set(chunkKey(x, z), (cell = new Cell(this, x, z)));
    cell.add(entity);
    entity.cell = cell;
  }

  #unfile(entity: GameEntity): void {
    const { cell } = entity;
    if (!cell) return;
    cell.delete(entity);
    entity.cell = undefined;
    if (cell.isEmpty) this.#cells.delete(chunkKey(cell.x, cell.z));
  }
}

export function distanceSquared(a: Vec3, b: Vec3): number {
  return (a.x - b.x) ** 2 + (a.y - b.y) ** 2 + (a.z - b.z) ** 2;
}

export function touches({ position: { x, y, z }, width, height }: GameEntity, { min, max }: Box): boolean {
  const half = width / 2;
  const acrossX = x + half >= min.x && x - half <= max.x;
  return acrossX && z + half >= min.z && z - half <= max.z && y + height >= min.y && y <= max.y;
}

export function grown({ min, max }: Box, across: number, upright: number = across): Box {
  return {
    min: { x: min.x - across, y: min.y - upright, z: min.z - across },
    max: { x: max.x + across, y: max.y + upright, z: max.z + across },
  };
}
