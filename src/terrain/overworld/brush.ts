import type { Random } from '@froglight/api';
import type { StateId } from '../../data/chunk-data.js';
import { state } from './canvas.js';
import { roll } from './curves.js';
import type { Survey } from './survey.js';

/** No feature reaches farther from where it stands. */
export const FEATURE_REACH = 6;

const RAGGEDNESS = 0.45;

/** Something that stands on the ground. What it draws must not depend on which chunk it is drawn into. */
export type Feature = (brush: Brush) => void;

/** Draws a feature, in coordinates from the block of ground that it stands on. */
export class Brush {
  constructor(
    private readonly survey: Survey,
    private readonly x: number,
    private readonly y: number,
    private readonly z: number,
    readonly random: Random,
  ) {}

  set(dx: number, dy: number, dz: number, block: StateId): void {
    this.survey.canvas.set(this.x + dx, this.y + dy, this.z + dz, block);
  }

  setIfAir(dx: number, dy: number, dz: number, block: StateId): void {
    this.survey.canvas.setIfAir(this.x + dx, this.y + dy, this.z + dz, block);
  }

  /** Whether another column has wild, whole ground at the same height. */
  isLevel(dx: number, dz: number): boolean {
    const [x, z] = [this.x + dx, this.z + dz];
    const { survey } = this;
    return survey.groundY(x, z) === this.y && survey.at(x, z).use === 'wild' && !survey.isCaveMouth(x, z);
  }

  /** From one block above the ground, which turns to dirt under it. */
  trunk(height: number, log: StateId): void {
    this.set(0, 0, 0, state('dirt'));
    for (let dy = 1; dy <= height; dy++) this.set(0, dy, 0, log);
  }

  /** A limb from the trunk whose blocks each touch the last by a face. */
  limb(fromY: number, toX: number, toY: number, toZ: number, wood: StateId): void {
    let [dx, dy, dz] = [0, fromY, 0];
    while (dx !== toX || dy !== toY || dz !== toZ) {
      const [leftX, leftY, leftZ] = [Math.abs(toX - dx), Math.abs(toY - dy), Math.abs(toZ - dz)];
      if (leftY > leftX && leftY > leftZ) dy += Math.sign(toY - dy);
      else if (leftX >= leftZ) dx += Math.sign(toX - dx);
      else dz += Math.sign(toZ - dz);
      this.set(dx, dy, dz, wood);
    }
  }

  /** One round layer, in air only, with a ragged rim. */
  disc(cx: number, dy: number, cz: number, radius: number, block: StateId): void {
    const { canvas, world } = this.survey;
    const reach = radius | 0;
    const x = this.x + cx - canvas.minX;
    const y = this.y + dy;
    const z = this.z + cz - canvas.minZ;
    const core = radius > 1.5 ? radius - RAGGEDNESS : radius;
    for (let dz = Math.max(-reach, -z); dz <= Math.min(reach, 15 - z); dz++) {
      for (let dx = Math.max(-reach, -x); dx <= Math.min(reach, 15 - x); dx++) {
        const squared = dx * dx + dz * dz;
        if (squared > radius * radius) continue;
        const atX = canvas.minX + x + dx;
        const atZ = canvas.minZ + z + dz;
        const rim = squared <= core * core ? radius : radius - RAGGEDNESS * roll(world.salt, atX, y, atZ);
        if (squared <= rim * rim) canvas.setIfAir(atX, y, atZ, block);
      }
    }
  }

  /** Discs from `dy` upwards. */
  crown(cx: number, dy: number, cz: number, radii: readonly number[], block: StateId): void {
    radii.forEach((radius, layer) => this.disc(cx, dy + layer, cz, radius, block));
  }
}
