import type { Vec3 } from '@froglight/api';

const LENGTH = 20;
const STRIDE = 4;

/** The places that an entity has lately moved away from, as its viewers were told. It makes no garbage. */
export class Trail {
  /** A ring of time, x, y and z. */
  readonly #entries = new Float64Array(LENGTH * STRIDE);
  #count = 0;

  /** Notes that viewers saw the entity at `position` until `time`. */
  leave(position: Vec3, time: number): void {
    const at = (this.#count++ % LENGTH) * STRIDE;
    this.#entries[at] = time;
    this.#entries[at + 1] = position.x;
    this.#entries[at + 2] = position.y;
    this.#entries[at + 3] = position.z;
  }

  /** The places that it left at `time` or later, newest first. */
  since(time: number): Vec3[] {
    const entries = this.#entries;
    const places: Vec3[] = [];
    for (let index = this.#count - 1; index >= Math.max(0, this.#count - LENGTH); index--) {
      const at = (index % LENGTH) * STRIDE;
      if (entries[at] < time) break;
      places.push({ x: entries[at + 1], y: entries[at + 2], z: entries[at + 3] });
    }
    return places;
  }
}
