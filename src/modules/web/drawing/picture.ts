import { PNG } from 'pngjs';
import { TILE } from './tile-grid.js';

/** RGBA pixels that tiles are put together in. */
export class Picture {
  constructor(
    readonly width: number = TILE,
    readonly height: number = TILE,
    readonly pixels: Uint8Array | Uint8ClampedArray = new Uint8ClampedArray(width * height * 4),
  ) {}

  static fromPng(png: Uint8Array): Picture {
    const { width, height, data } = PNG.sync.read(Buffer.from(png));
    return new Picture(width, height, data);
  }

  /** Draws a tile with its corner at a pixel. `scale` is a power of two, and what falls outside is cut off. */
  drawTile({ pixels: tile }: Picture, left: number, top: number, scale: number): void {
    const span = Math.max(1, 1 / scale);
    for (let y = Math.max(0, top); y < Math.min(this.height, top + TILE * scale); y++) {
      for (let x = Math.max(0, left); x < Math.min(this.width, left + TILE * scale); x++) {
        const corner = Math.floor((y - top) / scale) * TILE + Math.floor((x - left) / scale);
        this.#setToAverage((y * this.width + x) * 4, tile, corner, span);
      }
    }
  }

  toPng(): Uint8Array {
    const { width, height, pixels } = this;
    const data = Buffer.from(pixels.buffer, pixels.byteOffset, pixels.length);
    // A map repeats a few exact colours, which plain matching packs better and faster than PNG's filters do.
    return PNG.sync.write({ width, height, data } as PNG, { filterType: 0, deflateLevel: 4, deflateStrategy: 0 });
  }

  /** Empty pixels are left out of the average, so that a thin bridge in the void stays visible. */
  #setToAverage(to: number, tile: Picture['pixels'], corner: number, span: number): void {
    let red = 0;
    let green = 0;
    let blue = 0;
    let count = 0;
    for (let row = corner; row < corner + span * TILE; row += TILE) {
      for (let from = row * 4; from < (row + span) * 4; from += 4) {
        if (tile[from + 3] === 0) continue;
        red += tile[from];
        green += tile[from + 1];
        blue += tile[from + 2];
        count++;
      }
    }
    if (count === 0) return;
    this.pixels[to] = red / count;
    this.pixels[to + 1] = green / count;
    this.pixels[to + 2] = blue / count;
    this.pixels[to + 3] = 255;
  }
}
