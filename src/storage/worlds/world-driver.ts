import type { PackedChunk } from './packed-chunk.js';
import type { ChunkCoordinates, WorldMetadata } from './world-file.js';

export interface OpenOptions {
  /** `export` creates a world that a server will later treat as imported. */
  readonly mode: 'read' | 'write' | 'create' | 'export';
  /** For a world that is being made. */
  readonly metadata?: WorldMetadata;
}

/** Takes a sentence for the operator about something that does not stop the work. Damage hides chunks. */
export type Warn = (warning: string, isDamage?: boolean) => void;

/** One format's side of an open world. Writes wait in memory until `flush`, and stay there if it throws. */
export interface WorldDriver {
  readonly metadata: WorldMetadata;
  readonly pristine: boolean;
  /** The data version that limits what new chunks may hold, in a format that has such limits. */
  readonly dataVersion?: number;
  /** Why no chunk can be written, if the file is damaged in a way that allows none. */
  readonly damage?: string;
  /** How much memory a flush would free. */
  readonly unflushedBytes: number;
  listChunks(): ChunkCoordinates[];
  /** The file that a chunk is kept in, for messages. */
  fileOf(x: number, z: number): string;
  /** Throws the cause if the chunk cannot be read. */
  readChunk(x: number, z: number): PackedChunk | undefined;
  /** For a format in which several reads cost less together. */
  readTogether?<T>(reads: () => T): T;
  /** Throws the cause if the chunk is refused, or would replace one that cannot be read. Returns its data version. */
  writeChunk(chunk: PackedChunk): number | undefined;
  writeMetadata(metadata: WorldMetadata): void;
  listResources(): string[];
  readResource(name: string): Uint8Array | undefined;
  writeResource(name: string, data: Uint8Array | undefined): void;
  flush(): void;
  close(): void;
}

const CHUNKS_A_SIDE = 2 ** 26;

/** One number for a chunk's position, for maps. */
export function chunkKey(x: number, z: number): number {
  return x * CHUNKS_A_SIDE + z;
}

export function positionOfKey(key: number): ChunkCoordinates {
  const x = Math.round(key / CHUNKS_A_SIDE) + 0;
  return { x, z: key - x * CHUNKS_A_SIDE };
}

export function causeOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/\.$/, '');
}

export function unreadableChunk(file: string, { x, z }: ChunkCoordinates, error: unknown): string {
  return `Chunk ${x}, ${z} in ${file} cannot be read, and is left as it is. ${causeOf(error)}.`;
}

export function isNew({ mode }: OpenOptions): boolean {
  return mode === 'create' || mode === 'export';
}

export function unknownBlockWarning(path: string, name: string): string {
  return `${path} holds ${JSON.stringify(name)}, which is no block of Minecraft 26.1. It is read as air.`;
}
