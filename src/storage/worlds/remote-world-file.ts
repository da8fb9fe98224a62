import { OperatorError } from '../../core/operator-error.js';
import type { Remote } from '../../core/workers.js';
import type { ChunkData } from '../../data/chunk-data.js';
import { refusalIn } from '../versions/refusals.js';
import { packChunk, unpackChunk } from './packed-chunk.js';
import { chunkKey, unreadableChunk } from './world-driver.js';
import type { OpenOptions, Warn } from './world-driver.js';
import type { ChunkCoordinates, ProposedChange, WorldFile, WorldMetadata, WorldSource } from './world-file.js';
import type { OpenedWorld } from './world-job.js';

export type WorldJob = Remote<typeof import('./world-job.js')>;
export const WORLD_JOB = new URL('./world-job.js', import.meta.url);

/** Few enough that taking in one reply never holds up a tick. */
const CHUNKS_PER_CALL = 32;

interface PendingRead extends ChunkCoordinates {
  resolve(chunk: ChunkData | undefined): void;
  reject(error: unknown): void;
}

/** The caller's side of a world that is open on another thread. */
export class RemoteWorldFile implements WorldFile {
  metadata: WorldMetadata;
  pristine: boolean;
  readonly #handle: string;
  readonly #damage: string | undefined;
  readonly #usualVersion: number | undefined;
  /** The Anvil chunks whose data version is not the world's usual one. */
  readonly #unusualVersions = new Map<number, number>();
  #reads: PendingRead[] = [];

  private constructor(
    private readonly job: WorldJob,
    readonly source: WorldSource,
    opened: OpenedWorld,
    private readonly warn: Warn,
  ) {
    this.#handle = opened.handle;
    this.#damage = opened.damage;
    this.#usualVersion = opened.dataVersion;
    this.metadata = opened.metadata;
    this.pristine = opened.pristine;
    opened.warnings.forEach((warning) => warn(...warning));
  }

  static async open(job: WorldJob, source: WorldSource, options: OpenOptions, warn: Warn): Promise<WorldFile> {
    return new RemoteWorldFile(job, source, await job.open(source, options), warn);
  }

  async listChunks(): Promise<ChunkCoordinates[]> {
    const { positions, warnings } = await this.job.listChunks(this.#inTurn());
    warnings.forEach((warning) => this.warn(...warning));
    return positions;
  }

  readChunk(x: number, z: number): Promise<ChunkData | undefined> {
    return new Promise((resolve, reject) => {
      const waiting = this.#reads.push({ x, z, resolve, reject });
      if (waiting === CHUNKS_PER_CALL) this.#inTurn();
      else if (waiting === 1) queueMicrotask(() => this.#inTurn());
    });
  }

  refusal(change: ProposedChange): string | undefined {
    if (this.#damage)
      return `${this.source.path} cannot be changed. ${this.#damage}. "froglight convert" rescues what can be read.`;
    if (this.#usualVersion === undefined) return undefined;
    const version = this.#unusualVersions.get(chunkKey(change.x >> 4, change.z >> 4)) ?? this.#usualVersion;
    return refusalIn(this.source, version, change);
  }

  async writeChunks(chunks: readonly ChunkData[]): Promise<void> {
    if (chunks.length === 0) return;
    const { versions, faults, pristine, warnings } = await this.job.writeChunks(this.#inTurn(), chunks.map(packChunk));
    warnings.forEach((warning) => this.warn(...warning));
    this.pristine &&= pristine;
    for (const { x, z, dataVersion } of versions) this.#noteVersion(x, z, dataVersion);
    if (faults.length === 0) return;
    throw new OperatorError(faults[0] + (faults.length > 1 ? ` ${faults.length - 1} more chunks were not saved.` : ''));
  }

  async writeMetadata(metadata: WorldMetadata): Promise<void> {
    await this.job.writeMetadata(this.#inTurn(), metadata);
    this.metadata = metadata;
    this.pristine = false;
  }

  listResources(): Promise<string[]> {
    return this.job.listResources(this.#inTurn());
  }

  readResource(name: string): Promise<Uint8Array | undefined> {
    return this.job.readResource(this.#inTurn(), name);
  }

  async writeResource(name: string, data: Uint8Array | undefined): Promise<void> {
    // A view would take its whole buffer across.
    await this.job.writeResource(this.#inTurn(), name, data && new Uint8Array(data));
    this.pristine = false;
  }

  flush(): Promise<void> {
    return this.job.flush(this.#inTurn());
  }

  close(): Promise<void> {
    return this.job.close(this.#inTurn());
  }

  /** The handle for a call, once the reads that were asked for earlier are on their way. */
  #inTurn(): string {
    if (this.#reads.length > 0) void this.#read(this.#reads.splice(0));
    return this.#handle;
  }

  async #read(reads: readonly PendingRead[]): Promise<void> {
    try {
      const positions = reads.map(({ x, z }) => ({ x, z }));
      const { results, warnings } = await this.job.readChunks(this.#handle, positions);
      warnings.forEach((warning) => this.warn(...warning));
      results.forEach((result, index) => {
        const read = reads[index];
        if (typeof result === 'string') return read.reject(new OperatorError(result));
        if (result?.dataVersion !== undefined) this.#noteVersion(read.x, read.z, result.dataVersion);
        try {
          read.resolve(result && unpackChunk(result));
        } catch (error) {
          read.reject(new OperatorError(unreadableChunk(this.source.path, read, error)));
        }
      });
    } catch (error) {
      for (const read of reads) read.reject(error);
    }
  }

  #noteVersion(x: number, z: number, dataVersion: number): void {
    if (dataVersion === this.#usualVersion) this.#unusualVersions.delete(chunkKey(x, z));
    else this.#unusualVersions.set(chunkKey(x, z), dataVersion);
  }
}
