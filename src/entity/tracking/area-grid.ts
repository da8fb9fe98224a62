import type { Vec3 } from '@froglight/api';
import { Area, AREA_SIZE } from './area.js';

/** A world is less than this many areas across. */
const ROW = 2 ** 22;

/** The areas of one world that hold anything. */
export class AreaGrid {
  readonly #areas = new Map<number, Area>();

  /** `sight` is how many areas away a viewer sees. */
  constructor(private readonly sight: number) {}

  /** The area of a position, made if there is none. */
  open(position: Vec3): Area {
    const x = Math.round(position.x / AREA_SIZE);
    const z = Math.round(position.z / AREA_SIZE);
    return this.#areas.get(x * ROW + z) ?? this.#create(x, z);
  }

  closeIfEmpty(area: Area): void {
    if (area.entities.size > 0) return;
    this.#areas.delete(area.x * ROW + area.z);
    for (const neighbour of area.neighbours) neighbour.neighbours.delete(area);
  }

  #create(x: number, z: number): Area {
    const area = new Area(x, z);
    for (let nearX = x - this.sight; nearX <= x + this.sight; nearX++) {
      for (let nearZ = z - this.sight; nearZ <= z + this.sight; nearZ++) {
        const neighbour = this.#areas.get(nearX * ROW + nearZ);
        if (!neighbour) continue;
        neighbour.neighbours.add(area);
        area.neighbours.add(neighbour);
      }
    }
    this.#areas.set(x * ROW + z, area);
    return area;
  }
}
