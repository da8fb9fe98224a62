import type { NbtCompound } from '@froglight/api';
import { state } from './canvas.js';
import type { Canvas } from './canvas.js';
import { pointIn } from './plots.js';
import type { Frame } from './plots.js';

const COMPASS = ['north', 'east', 'south', 'west'];

/** The first and the last, or just one. */
export type Span = number | readonly [number, number];

function turned(block: string, turns: number): string {
  if (turns === 0 || !block.includes('[')) return block;
  const faced = block.replace(/north|east|south|west/g, (side) => COMPASS[(COMPASS.indexOf(side) + turns) & 3]);
  return turns === 2 ? faced : faced.replace(/axis=[xz]/, (axis) => (axis === 'axis=x' ? 'axis=z' : 'axis=x'));
}

function ends(span: Span): readonly [number, number] {
  return typeof span === 'number' ? [span, span] : span;
}

/** Draws in a frame. Blocks are written as if the front faced north, and are turned with it. */
export class BuildingSite {
  constructor(
    private readonly canvas: Canvas,
    private readonly frame: Frame,
  ) {}

  put(u: number, up: number, v: number, block: string, nbt?: NbtCompound): void {
    const { x, y, z } = pointIn(this.frame, u, up, v);
    if (this.canvas.isNear(x, z, 0)) this.canvas.set(x, y, z, state(turned(block, this.frame.turns)), nbt);
  }

  /** `block` may be a function that chooses each, which is called for those outside the chunk too. */
  fill(across: Span, upwards: Span, back: Span, block: string | (() => string)): void {
    const [[firstU, lastU], [lowest, highest], [firstV, lastV]] = [ends(across), ends(upwards), ends(back)];
    for (let up = lowest; up <= highest; up++) {
      for (let v = firstV; v <= lastV; v++) {
        for (let u = firstU; u <= lastU; u++) this.put(u, up, v, typeof block === 'string' ? block : block());
      }
    }
  }

  /** The same place seen after a quarter turn clockwise around a point, which becomes the origin. */
  turnedAt(u: number, v: number): BuildingSite {
    return new BuildingSite(this.canvas, { ...pointIn(this.frame, u, 0, v), turns: (this.frame.turns + 1) & 3 });
  }
}
