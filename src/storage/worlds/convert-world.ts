import { existsSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, resolve, sep } from 'node:path';
import { OperatorError } from '../../core/operator-error.js';
import type { ChunkData } from '../../data/chunk-data.js';
import { JOB_HERE, readWorld, sourceAt } from './open-world.js';
import { RemoteWorldFile } from './remote-world-file.js';
import { formatOf, GAME_DIMENSIONS, worldsAt } from './world-catalog.js';
import type { Warn } from './world-driver.js';
import { POLAR_SIDECAR_SUFFIX } from './world-file.js';
import type { GameDimension, WorldFile, WorldMetadata, WorldSource } from './world-file.js';

/** What {@link convertWorld} takes besides its two paths. */
export interface ConvertOptions {
  /** Which chunks to take. All by default. */
  readonly select?: (chunkX: number, chunkZ: number) => boolean;
  /** Takes only the square of chunks that reaches this many from the chunk of the spawn, or from 0, 0 without one. */
  readonly radius?: number;
  /** Which dimension of an Anvil folder to take. By default the first of overworld, nether and End that has chunks. */
  readonly dimension?: GameDimension;
  /** Whether a world at the output path is replaced. Otherwise that is an error. */
  readonly overwrite?: boolean;
  /** Called as the work goes on, with numbers of chunks. */
  readonly onProgress?: (done: number, total: number) => void;
}

/** What {@link convertWorld} did. */
export interface ConvertResult {
  /** How many chunks were written. */
  readonly chunks: number;
  /** For each chunk or file that could not be read and was left out, a sentence that names it. */
  readonly damaged: readonly string[];
  /** Sentences about anything else that was not carried over. */
  readonly warnings: readonly string[];
}

const BATCH = 32;

function checkOutput(source: WorldSource, output: string, overwrite: boolean): void {
  if (!existsSync(output)) return;
  const [from, to] = [source.path, output].map((path) => realpathSync(path) + sep);
  if (from.startsWith(to)) throw new OperatorError(`${output} cannot be written, since the world is read from there.`);
  if (formatOf(output) === 'anvil' && statSync(output).isDirectory() && readdirSync(output).length === 0) return;
  if (!overwrite) throw new OperatorError(`${output} exists already. Choose another name, or use --overwrite.`);
  if (worldsAt(output).length === 0) throw new OperatorError(`${output} is not a world, so it is not overwritten.`);
}

/** A Nether map comes with an overworld that is all but empty. */
export async function openInput(input: string, dimension: GameDimension | undefined, warn: Warn): Promise<WorldFile> {
  const first = sourceAt(input, dimension);
  for (const source of dimension || worldsAt(input).length === 1 ? [] : worldsAt(input)) {
    const file = await readWorld(source, warn);
    if ((await file.listChunks()).length > 0) return file;
    await file.close();
  }
  return readWorld(first, warn);
}

function whatStaysBehind({ path, format, dimension = 'overworld' }: WorldSource): string[] {
  if (format !== 'anvil') return [];
  const notes = worldsAt(path)
    .filter((other) => other.dimension !== dimension)
    .map((other) => `${basename(path)} also has ${other.dimension}, which --dimension ${other.dimension} converts.`);
  // Said of every folder, since before 1.17 entities lie inside the chunks, and a world may mix versions.
  return [...notes, "The game's entities, such as mobs and item frames, are not converted."];
}

function outputSource(path: string, { dimension }: WorldMetadata): WorldSource {
  const format = formatOf(path);
  const name = format === 'anvil' ? basename(path) : basename(path, extname(path));
  return { name, format, path, dimension: GAME_DIMENSIONS.find((each) => `minecraft:${each}` === dimension) };
}

async function copyChunks(from: WorldFile, to: WorldFile, options: ConvertOptions, damaged: string[]): Promise<number> {
  const { select = () => true, radius = Infinity, onProgress } = options;
  const { x: spawnX = 0, z: spawnZ = 0 } = from.metadata.spawn ?? {};
  const [centreX, centreZ] = [spawnX, spawnZ].map((coordinate) => Math.floor(coordinate / 16));
  const positions = (await from.listChunks())
    .filter(({ x, z }) => Math.max(Math.abs(x - centreX), Math.abs(z - centreZ)) <= radius && select(x, z))
    .sort((a, b) => (a.x >> 5) - (b.x >> 5) || (a.z >> 5) - (b.z >> 5) || a.x - b.x || a.z - b.z);
  let written = 0;
  onProgress?.(0, positions.length);
  for (let done = 0; done < positions.length; done += BATCH) {
    const batch = positions.slice(done, done + BATCH);
    const chunks: ChunkData[] = [];
    for (const read of await Promise.allSettled(batch.map(({ x, z }) => from.readChunk(x, z)))) {
      if (read.status === 'rejected') damaged.push((read.reason as Error).message);
      else if (read.value) chunks.push(read.value);
    }
    await to.writeChunks(chunks);
    written += chunks.length;
    onProgress?.(done + batch.length, positions.length);
    // Lets timers and sockets of the calling program have their turn.
    await new Promise(setImmediate);
  }
  return written;
}

/** A file replaces the old one in one step. A folder that is replaced is removed only once the new one is in place. */
function moveIntoPlace(made: string, output: string): void {
  const format = formatOf(output);
  if (format === 'anvil' && existsSync(output)) renameSync(output, `${made}.replaced`);
  if (format === 'frog') rmSync(`${output}-journal`, { force: true });
  renameSync(made, output);
  if (format !== 'polar') return;
  if (existsSync(made + POLAR_SIDECAR_SUFFIX)) renameSync(made + POLAR_SIDECAR_SUFFIX, output + POLAR_SIDECAR_SUFFIX);
  else rmSync(output + POLAR_SIDECAR_SUFFIX, { force: true });
}

/**
 * Copies a world into another format. A path that ends in `.frog` or `.polar` is such a file, and any other is an Anvil
 * folder. The input is not changed, and the output appears only once it is complete.
 *
 * @example
 * ```ts
 * await convertWorld('downloads/castle', 'worlds/castle.frog', { select: (chunkX) => chunkX >= 0 });
 * ```
 */
export async function convertWorld(
  input: string,
  output: string,
  options: ConvertOptions = {},
): Promise<ConvertResult> {
  if (options.radius !== undefined && !(options.radius >= 0))
    throw new RangeError(`The radius must be 0 or more, not ${options.radius}.`);
  const target = resolve(output);
  const damaged: string[] = [];
  const warnings: string[] = [];
  const warn: Warn = (warning, isDamage) => void (isDamage ? damaged : warnings).push(warning);
  const from = await openInput(input, options.dimension, warn);
  let scratch: string | undefined;
  try {
    checkOutput(from.source, target, options.overwrite ?? false);
    mkdirSync(dirname(target), { recursive: true });
    scratch = mkdtempSync(join(dirname(target), '.converting-'));
    const made = outputSource(join(scratch, basename(target)), from.metadata);
    const to = await RemoteWorldFile.open(JOB_HERE, made, { mode: 'export', metadata: from.metadata }, warn);
    let chunks: number;
    try {
      chunks = await copyChunks(from, to, options, damaged);
      for (const name of await from.listResources()) await to.writeResource(name, await from.readResource(name));
    } finally {
      await to.close();
    }
    if (chunks === 0 && options.radius !== undefined && damaged.length === 0) {
      const { x = 0, z = 0 } = from.metadata.spawn ?? {};
      throw new OperatorError(
        `No finished chunk lies in a radius of ${options.radius} around x ${x}, z ${z}, so nothing was written. Try a larger one.`,
      );
    }
    if (chunks === 0 && damaged.length > 0)
      throw new OperatorError(`No chunk could be read, so nothing was written. ${damaged[0]}`);
    moveIntoPlace(made.path, target);
    return { chunks, damaged, warnings: [...warnings, ...whatStaysBehind(from.source)] };
  } finally {
    await from.close();
    if (scratch) rmSync(scratch, { recursive: true, force: true });
  }
}
