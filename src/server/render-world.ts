import { existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { snapshotOf } from '@froglight/api/host';
import { writeFileAtomically } from '../core/atomic-file.js';
import { OperatorError } from '../core/operator-error.js';
import { tintsOf } from '../modules/web/drawing/biome-tints.js';
import { paintTile } from '../modules/web/drawing/paint-tile.js';
import { Picture } from '../modules/web/drawing/picture.js';
import { TILE } from '../modules/web/drawing/tile-grid.js';
import { BiomeNumbers, TileSurvey } from '../modules/web/drawing/tile-survey.js';
import { openInput } from '../storage/worlds/convert-world.js';
import type { ChunkCoordinates, GameDimension, WorldFile } from '../storage/worlds/world-file.js';
import { CUSTOM_BIOMES } from '../terrain/custom-biomes.js';

export interface RenderOptions {
  /** Pixels a block, as a power of two. By default 1, or less if the picture would be too large. */
  readonly scale?: number;
  /** In chunks from the spawn. */
  readonly radius?: number;
  readonly dimension?: GameDimension;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface RenderResult {
  readonly width: number;
  readonly height: number;
  readonly scale: number;
  /** The block in the top left corner. */
  readonly corner: { readonly x: number; readonly z: number };
  /** For each chunk or file that could not be read and was left out, a sentence that names it. */
  readonly damaged: readonly string[];
  readonly warnings: readonly string[];
}

const LONGEST_SIDE = 16_384;
const SMALLEST_SCALE = 1 / TILE;

function checkOutput(output: string): void {
  if (!/\.png$/i.test(output)) throw new OperatorError(`The picture is a PNG, so "${output}" must end in .png.`);
  const folder = dirname(output);
  if (!existsSync(folder) || !statSync(folder).isDirectory()) throw new OperatorError(`There is no folder ${folder}.`);
}

async function chunksWithin(file: WorldFile, radius: number): Promise<ChunkCoordinates[]> {
  const { x: spawnX = 0, z: spawnZ = 0 } = file.metadata.spawn ?? {};
  const near = (chunk: number, block: number): boolean => Math.abs(chunk - Math.floor(block / 16)) <= radius;
  const chunks = (await file.listChunks()).filter(({ x, z }) => near(x, spawnX) && near(z, spawnZ));
  if (chunks.length > 0) return chunks;
  throw new OperatorError(`${file.source.path} has no chunks${radius < Infinity ? ' so near its spawn' : ''} to draw.`);
}

/** The pixels that the chunks take along one axis, counted from the world's origin. */
function spanOf(
  chunks: readonly ChunkCoordinates[],
  axis: 'x' | 'z',
  scale: number,
): { start: number; length: number } {
  const first = chunks.reduce((least, chunk) => Math.min(least, chunk[axis]), Infinity);
  const last = chunks.reduce((most, chunk) => Math.max(most, chunk[axis]), -Infinity);
  const start = Math.floor(first * 16 * scale);
  return { start, length: Math.ceil((last + 1) * 16 * scale) - start };
}

function fittingScale(chunks: readonly ChunkCoordinates[], wanted: number | undefined): number {
  const side = (scale: number): number =>
    Math.max(spanOf(chunks, 'x', scale).length, spanOf(chunks, 'z', scale).length);
  let scale = wanted ?? 1;
  while (wanted === undefined && scale > SMALLEST_SCALE && side(scale) > LONGEST_SIDE / 2) scale /= 2;
  if (side(scale) <= LONGEST_SIDE) return scale;
  throw new OperatorError(
    `The picture would be ${side(scale)} pixels across, and can be at most ${LONGEST_SIDE}. Use --radius, or a smaller --scale.`,
  );
}

function byTile(chunks: readonly ChunkCoordinates[]): Iterable<ChunkCoordinates[]> {
  const tiles = new Map<string, ChunkCoordinates[]>();
  for (const chunk of chunks) {
    const key = `${chunk.x >> 4}/${chunk.z >> 4}`;
    if (!tiles.has(key)) tiles.set(key, []);
    tiles.get(key)!.push(chunk);
  }
  return tiles.values();
}

async function drawTile(file: WorldFile, chunks: readonly ChunkCoordinates[], damaged: string[]): Promise<Picture> {
  const roofed = file.source.dimension === 'the_nether' || file.metadata.dimension === 'minecraft:the_nether';
  const [survey, biomes] = [new TileSurvey(), new BiomeNumbers()];
  for (const read of await Promise.allSettled(chunks.map(({ x, z }) => file.readChunk(x, z)))) {
    if (read.status === 'rejected') damaged.push((read.reason as Error).message);
    else if (read.value) survey.addTerrain(snapshotOf(read.value), biomes, roofed);
  }
  return new Picture(
    TILE,
    TILE,
    paintTile(
      survey,
      biomes.names.map((name) => tintsOf({ name, ...CUSTOM_BIOMES[name] })),
    ),
  );
}

/** Draws a stored world from above, as the `web` module would, without a server. The world is only read. */
export async function renderWorld(input: string, output: string, options: RenderOptions = {}): Promise<RenderResult> {
  checkOutput(output);
  const [damaged, warnings]: string[][] = [[], []];
  const file = await openInput(input, options.dimension, (text, isDamage) =>
    (isDamage ? damaged : warnings).push(text),
  );
  try {
    const chunks = await chunksWithin(file, options.radius ?? Infinity);
    const scale = fittingScale(chunks, options.scale);
    const [across, down] = [spanOf(chunks, 'x', scale), spanOf(chunks, 'z', scale)];
    const picture = new Picture(across.length, down.length);
    let done = 0;
    options.onProgress?.(done, chunks.length);
    for (const ofTile of byTile(chunks)) {
      const [left, top] = [ofTile[0].x, ofTile[0].z].map((chunk) => (chunk >> 4) * TILE * scale);
      picture.drawTile(await drawTile(file, ofTile, damaged), left - across.start, top - down.start, scale);
      options.onProgress?.((done += ofTile.length), chunks.length);
    }
    write(output, picture.toPng());
    const corner = { x: across.start / scale, z: down.start / scale };
    return { width: picture.width, height: picture.height, scale, corner, damaged, warnings };
  } finally {
    await file.close();
  }
}

function write(output: string, png: Uint8Array): void {
  try {
    writeFileAtomically(output, png);
  } catch (error) {
    throw new OperatorError(`${output} cannot be written: ${(error as Error).message}.`);
  }
}
