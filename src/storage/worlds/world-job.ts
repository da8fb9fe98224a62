// What runs on the storage thread: the worlds that are open, each behind its format's driver.
import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { OperatorError } from '../../core/operator-error.js';
import { Transfer } from '../../core/worker-calls.js';
import { loadZstd } from '../binary/zstd.js';
import type { PackedChunk } from './packed-chunk.js';
import { causeOf, isNew, unreadableChunk } from './world-driver.js';
import type { OpenOptions, Warn, WorldDriver } from './world-driver.js';
import type { ChunkCoordinates, WorldMetadata, WorldSource } from './world-file.js';
import { isPaused, outsidePause } from './write-pause.js';

type Warning = Parameters<Warn>;

export interface OpenedWorld {
  readonly handle: string;
  readonly metadata: WorldMetadata;
  readonly pristine: boolean;
  readonly dataVersion: number | undefined;
  readonly damage: string | undefined;
  readonly warnings: Warning[];
}

export interface ReadChunks {
  /** For each position: the chunk, nothing, or why it cannot be read. */
  readonly results: (PackedChunk | undefined | string)[];
  readonly warnings: Warning[];
}

export interface WrittenChunks {
  readonly versions: (ChunkCoordinates & { readonly dataVersion: number })[];
  readonly faults: string[];
  /** Still true if the world was, and every chunk is as it was stored. */
  readonly pristine: boolean;
  readonly warnings: Warning[];
}

interface OpenWorld {
  readonly source: WorldSource;
  readonly driver: WorldDriver;
  readonly readOnly: boolean;
  /** Those that the caller has not been given yet. */
  readonly warnings: Warning[];
}

const MOST_UNFLUSHED_BYTES = 16 * 1024 * 1024;
const MOST_WARNINGS = 50;

/** Handles are random, so servers that share this module in one thread still share no world. */
const openWorlds = new Map<string, OpenWorld>();

async function driverFor(source: WorldSource, options: OpenOptions, warn: Warn): Promise<WorldDriver> {
  const creating = isNew(options);
  if (existsSync(source.path) === creating) throw new Error(creating ? 'It exists already' : 'It does not exist');
  const inTime = (make: () => WorldDriver): WorldDriver | Promise<WorldDriver> =>
    creating ? outsidePause(make) : make();
  if (source.format === 'anvil') {
    const { AnvilDriver } = await import('../anvil/anvil-driver.js');
    return inTime(() => new AnvilDriver(source, options, warn));
  }
  if (source.format === 'polar') {
    const [{ PolarDriver }, zstd] = await Promise.all([import('../polar/polar-driver.js'), loadZstd()]);
    return inTime(() => new PolarDriver(source.path, options, warn, zstd));
  }
  const [{ FrogDriver }, zstd] = await Promise.all([import('../frog/frog-driver.js'), loadZstd()]);
  return inTime(() => new FrogDriver(source.path, options, zstd));
}

export async function open(source: WorldSource, options: OpenOptions): Promise<OpenedWorld> {
  const warnings: Warning[] = [];
  const given = new Set<string>();
  const warn: Warn = (warning, isDamage) => {
    if ((given.size >= MOST_WARNINGS && !isDamage) || given.has(warning)) return;
    given.add(warning);
    warnings.push([warning, isDamage]);
  };
  try {
    const driver = await driverFor(source, options, warn);
    const handle = randomUUID();
    openWorlds.set(handle, { source, driver, readOnly: options.mode === 'read', warnings });
    const { metadata, pristine, dataVersion, damage } = driver;
    return { handle, metadata, pristine, dataVersion, damage, warnings: warnings.splice(0) };
  } catch (error) {
    if (isNew(options)) throw new OperatorError(`${source.path} cannot be created. ${causeOf(error)}.`);
    throw new OperatorError(`${source.path} cannot be opened, and is left as it is. ${causeOf(error)}.`);
  }
}

function worldOf(handle: string): OpenWorld {
  const world = openWorlds.get(handle);
  if (!world) throw new Error('The world file is closed.');
  return world;
}

function writable(handle: string): WorldDriver {
  const { source, driver, readOnly } = worldOf(handle);
  if (readOnly) throw new OperatorError(`The world "${source.name}" is read-only.`);
  return driver;
}

export function listChunks(handle: string): { positions: ChunkCoordinates[]; warnings: Warning[] } {
  const { source, driver, warnings } = worldOf(handle);
  try {
    return { positions: driver.listChunks(), warnings: warnings.splice(0) };
  } catch (error) {
    throw new OperatorError(`The chunks of ${source.path} cannot be listed. ${causeOf(error)}.`);
  }
}

export function readChunks(handle: string, positions: readonly ChunkCoordinates[]): Transfer<ReadChunks> {
  const { driver, warnings } = worldOf(handle);
  const buffers: ArrayBuffer[] = [];
  const read = ({ x, z }: ChunkCoordinates): ReadChunks['results'][0] => {
    try {
      const chunk = driver.readChunk(x, z);
      if (chunk) buffers.push(chunk.sections.buffer as ArrayBuffer);
      return chunk;
    } catch (error) {
      return unreadableChunk(driver.fileOf(x, z), { x, z }, error);
    }
  };
  const results = driver.readTogether?.(() => positions.map(read)) ?? positions.map(read);
  return new Transfer({ results, warnings: warnings.splice(0) }, buffers);
}

export function writeChunks(handle: string, chunks: readonly PackedChunk[]): WrittenChunks {
  const driver = writable(handle);
  const written: Pick<WrittenChunks, 'versions' | 'faults'> = { versions: [], faults: [] };
  for (const chunk of chunks) {
    const { x, z } = chunk;
    try {
      const dataVersion = driver.writeChunk(chunk);
      if (dataVersion !== undefined) written.versions.push({ x, z, dataVersion });
    } catch (error) {
      written.faults.push(`Chunk ${x}, ${z} in ${driver.fileOf(x, z)} was not saved. ${causeOf(error)}.`);
    }
  }
  if (driver.unflushedBytes > MOST_UNFLUSHED_BYTES && !isPaused()) flushNow(handle);
  return { ...written, pristine: driver.pristine, warnings: worldOf(handle).warnings.splice(0) };
}

export function writeMetadata(handle: string, metadata: WorldMetadata): void {
  // Through JSON now, so that what cannot be stored fails this call and not every later flush.
  writable(handle).writeMetadata(JSON.parse(JSON.stringify(metadata)) as WorldMetadata);
}

export function listResources(handle: string): string[] {
  return worldOf(handle).driver.listResources().sort();
}

export function readResource(handle: string, name: string): Uint8Array | undefined {
  return worldOf(handle).driver.readResource(name);
}

export function writeResource(handle: string, name: string, data: Uint8Array | undefined): void {
  if (!/^[^\p{Cc}\p{Cs}]{1,256}$/u.test(name))
    throw new RangeError(`The name of a resource is 1 to 256 printable characters, not ${JSON.stringify(name)}.`);
  writable(handle).writeResource(name, data);
}

export function flush(handle: string): Promise<void> {
  return outsidePause(() => flushNow(handle));
}

function flushNow(handle: string): void {
  const { source, driver } = worldOf(handle);
  try {
    driver.flush();
  } catch (error) {
    throw new OperatorError(`${source.path} cannot be written, so its changes are kept in memory. ${causeOf(error)}.`);
  }
}

export function close(handle: string): Promise<void> {
  return outsidePause(() => {
    if (!openWorlds.has(handle)) return;
    flushNow(handle);
    worldOf(handle).driver.close();
    openWorlds.delete(handle);
  });
}
