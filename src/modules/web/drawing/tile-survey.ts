import type { ChunkSnapshot } from '@froglight/api';
import { lookOf, WATER } from './block-looks.js';
import { TILE } from './tile-grid.js';

const COLUMNS = TILE * TILE;
const BYTES_A_COLUMN = 10;
/** Below this, what still shows through is not worth looking for. */
const FAINT = 0.02;

/** In a provider's colours, a column with nothing in it. */
export const NO_COLOR = -1;
export const FULL_TINT = 127;

/** Numbers biomes from 1, so that 0 can stand for an empty column. */
export class BiomeNumbers {
  readonly names: string[] = [''];
  readonly #numbers = new Map<string, number>();

  numberOf(name: string): number {
    let number = this.#numbers.get(name);
    if (number === undefined) this.#numbers.set(name, (number = this.names.push(name) - 1));
    return number;
  }
}

/** What one sees from above in each column of a tile. It holds no biome's colour, so it is good for every season. */
export class TileSurvey {
  /** The part of the colour that the biome has no say in. */
  readonly color: Uint32Array;
  /** The y of the ground, which may be under water. */
  readonly height: Int16Array;
  readonly biome: Uint16Array;
  /** Bit 0 is the `Tint`, grass or foliage. The rest is how much of it is added, up to `FULL_TINT`. */
  readonly tint: Uint8Array;
  /** How many blocks of water lie on the ground. */
  readonly depth: Uint8Array;

  constructor(readonly buffer: ArrayBuffer = new ArrayBuffer(COLUMNS * BYTES_A_COLUMN)) {
    this.color = new Uint32Array(buffer, 0, COLUMNS);
    this.height = new Int16Array(buffer, COLUMNS * 4, COLUMNS);
    this.biome = new Uint16Array(buffer, COLUMNS * 6, COLUMNS);
    this.tint = new Uint8Array(buffer, COLUMNS * 8, COLUMNS);
    this.depth = new Uint8Array(buffer, COLUMNS * 9, COLUMNS);
  }

  /** With `roofed`, a ceiling of bedrock and the rock that hangs from it are seen through. */
  addTerrain(chunk: ChunkSnapshot, biomes: BiomeNumbers, roofed: boolean): void {
    forEachColumn(chunk, (at, x, z) => {
      const top = chunk.getHighestBlockY(x, z);
      this.biome[at] = 0;
      if (top === undefined || !this.#lookDown(chunk, at, x, roofed ? belowRoof(chunk, x, top, z) : top, z)) return;
      this.biome[at] = biomes.numberOf(chunk.getBiome(x, this.height[at] + this.depth[at], z));
    });
  }

  /** Takes what a provider drew, which is shown flat. */
  addColors(chunk: ChunkSnapshot, biomes: BiomeNumbers, colors: Int32Array): void {
    forEachColumn(chunk, (at, x, z) => {
      const color = colors[z * 16 + x];
      const biome = chunk.getBiome(x, chunk.getHighestBlockY(x, z) ?? 0, z);
      this.biome[at] = color === NO_COLOR ? 0 : biomes.numberOf(biome);
      this.color[at] = color;
    });
  }

  /** Mixes the blocks of a column from the top until they hide the rest. False if there is nothing to see. */
  #lookDown(chunk: ChunkSnapshot, at: number, x: number, top: number, z: number): boolean {
    let [red, green, blue, tintShare, tint, showing] = [0, 0, 0, 0, 0, 1];
    let ground = top;
    let waterTop: number | undefined;
    for (let y = top; y >= chunk.minY && showing > FAINT; y--) {
      const look = lookOf(chunk.getBlock(x, y, z));
      if (look.cover === 0) continue;
      if (look.tint === WATER) {
        waterTop ??= y;
        ground = y - 1;
        continue;
      }
      const share = showing * look.cover;
      red += (look.color >> 16) * share;
      green += ((look.color >> 8) & 255) * share;
      blue += (look.color & 255) * share;
      tintShare += (look.tintShare ?? 0) * share;
      tint = look.tint ?? tint;
      showing -= share;
      ground = y;
    }
    this.color[at] = (Math.round(red) << 16) | (Math.round(green) << 8) | Math.round(blue);
    this.tint[at] = (Math.round(tintShare * FULL_TINT) << 1) | tint;
    this.height[at] = ground;
    this.depth[at] = waterTop === undefined ? 0 : Math.min(255, waterTop - ground);
    return showing < 1 || waterTop !== undefined;
  }
}

function forEachColumn({ chunkX, chunkZ }: ChunkSnapshot, visit: (at: number, x: number, z: number) => void): void {
  const corner = (chunkZ & 15) * 16 * TILE + (chunkX & 15) * 16;
  for (let z = 0; z < 16; z++) for (let x = 0; x < 16; x++) visit(corner + z * TILE + x, x, z);
}

/** The first gap under the roof, or the roof's underside where there is no gap. */
function belowRoof(chunk: ChunkSnapshot, x: number, top: number, z: number): number {
  const roof = Math.min(top, 127);
  if (roof < 120 || !chunk.getBlock(x, roof, z).is('bedrock')) return top;
  const underside = roof - 6;
  for (let y = underside; y > chunk.minY; y--) if (chunk.getBlock(x, y, z).isAir) return y;
  return underside;
}
