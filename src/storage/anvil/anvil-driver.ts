import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { nbt } from '@froglight/api';
import type { NbtCompound } from '@froglight/api';
import { writeFileAtomically } from '../../core/atomic-file.js';
import type { ChunkData } from '../../data/chunk-data.js';
import { encodeGzippedNbt } from '../binary/gzipped-nbt.js';
import { DATA_VERSION } from '../versions/data-versions.js';
import { refusalIn } from '../versions/refusals.js';
import { packChunk, unpackChunk } from '../worlds/packed-chunk.js';
import type { PackedChunk } from '../worlds/packed-chunk.js';
import { changedBlocks, compact, sameContent, sectionAt, usualRange } from '../worlds/sections.js';
import { Sidecar } from '../worlds/sidecar.js';
import { dimensionFolder } from '../worlds/world-catalog.js';
import { isNew, unknownBlockWarning } from '../worlds/world-driver.js';
import type { OpenOptions, Warn, WorldDriver } from '../worlds/world-driver.js';
import type { ChunkCoordinates, WorldMetadata, WorldSource } from '../worlds/world-file.js';
import { isFinished, readAnvilChunk, TOO_OLD } from './anvil-reader.js';
import { writeAnvilChunk } from './anvil-writer.js';
import type { StoredChunk } from './anvil-writer.js';
import { scanChunk } from './chunk-scanner.js';
import type { ScannedChunk } from './chunk-scanner.js';
import { metadataIn, newLevel, readDataFile, sameBlock, spawnIn, withSpawn } from './level-dat.js';
import { RegionFolder } from './region-folder.js';

const SIDECAR = 'froglight.dat';
/** How many chunks are looked at to learn the version of a world that has no level.dat. */
const VERSION_SAMPLES = 32;

/** One dimension of a world in the game's own format. */
export class AnvilDriver implements WorldDriver {
  pristine: boolean;
  readonly dataVersion: number;
  metadata: WorldMetadata;
  readonly #folder: string;
  readonly #regions: RegionFolder;
  readonly #sidecar: Sidecar;
  readonly #levelPath: string;
  /** The root of level.dat. */
  #levelFile: NbtCompound | undefined;
  #spawnMoved = false;

  constructor(
    private readonly source: WorldSource,
    private readonly options: OpenOptions,
    private readonly warn: Warn,
  ) {
    const dimension = `minecraft:${source.dimension ?? 'overworld'}`;
    this.#folder = dimensionFolder(source.path, source.dimension ?? 'overworld');
    this.#regions = new RegionFolder(join(this.#folder, 'region'));
    this.#sidecar = new Sidecar(join(this.#folder, SIDECAR));
    this.#levelPath = join(source.path, 'level.dat');
    if (isNew(options)) this.#create(options.metadata ?? {});
    this.pristine = !existsSync(this.#sidecar.path);
    this.#levelFile = readDataFile(this.#levelPath, warn);
    const level = nbt.asCompound(this.#levelFile?.Data) ?? {};
    this.dataVersion = this.#usualVersion(nbt.asNumber(level.DataVersion));

    const fromGame = metadataIn(source.path, level, dimension, warn);
    this.metadata = { ...fromGame, ...this.#sidecar.metadata };
    // Ours is the more exact, unless the game has moved the spawn since.
    const { spawn } = this.metadata;
    if (spawn && fromGame.spawn && this.#ownsSpawn && !sameBlock(fromGame.spawn, spawn))
      this.metadata = { ...this.metadata, spawn: fromGame.spawn };
  }

  get unflushedBytes(): number {
    return this.#regions.unflushedBytes;
  }

  listChunks(): ChunkCoordinates[] {
    return [...this.#regions.positions(this.warn)];
  }

  fileOf(x: number, z: number): string {
    return this.#regions.fileOf({ x, z });
  }

  readChunk(x: number, z: number): PackedChunk | undefined {
    const bytes = this.#regions.read({ x, z });
    const scanned = bytes && scanChunk(bytes);
    if (!scanned || !isFinished(scanned, { x, z })) return undefined;
    return { ...packChunk(this.#dataOf(scanned, { x, z })), dataVersion: scanned.dataVersion };
  }

  writeChunk(packed: PackedChunk): number {
    const chunk = unpackChunk(packed);
    const stored = this.#stored(chunk);
    let dataVersion = stored?.scanned.dataVersion ?? this.dataVersion;
    if (stored && sameContent(chunk, stored.data)) return dataVersion;
    const refusal = this.#refusal(chunk, stored?.data, dataVersion);
    if (refusal && stored) throw new Error(refusal);
    // A chunk that a generator made has no version of its own to keep.
    if (refusal) dataVersion = DATA_VERSION.current;
    const context = { dataVersion, hasSky: this.#hasSky, addsBlockEntities: this.options.mode !== 'export' };
    this.#regions.write(chunk, nbt.encode(writeAnvilChunk(chunk, stored, context)));
    this.pristine = false;
    return dataVersion;
  }

  writeMetadata(metadata: WorldMetadata): void {
    if (JSON.stringify(metadata) === JSON.stringify(this.metadata)) return;
    this.#spawnMoved ||= JSON.stringify(metadata.spawn) !== JSON.stringify(this.metadata.spawn);
    this.metadata = this.#sidecar.metadata = metadata;
  }

  listResources(): string[] {
    return [...this.#sidecar.resources.keys()];
  }

  readResource(name: string): Uint8Array | undefined {
    return this.#sidecar.resources.get(name);
  }

  writeResource(name: string, data: Uint8Array | undefined): void {
    this.#sidecar.setResource(name, data);
  }

  flush(): void {
    this.#regions.flush((path) => this.#sidecar.beforeWriting(path));
    if (this.#spawnMoved) this.#writeSpawn();
    this.#spawnMoved = false;
    this.#sidecar.flush();
  }

  close(): void {
    this.#regions.close();
  }

  get #hasSky(): boolean {
    return this.metadata.dimension !== 'minecraft:the_nether';
  }

  /** level.dat has one spawn for all dimensions, which we take to be the overworld's. */
  get #ownsSpawn(): boolean {
    return (this.source.dimension ?? 'overworld') === 'overworld';
  }

  #create(metadata: WorldMetadata): void {
    const level = newLevel(this.source.name, this.#ownsSpawn ? metadata : { ...metadata, spawn: undefined });
    mkdirSync(this.#regions.path, { recursive: true });
    this.#sidecar.metadata = metadata;
    if (this.options.mode === 'create') this.#sidecar.beforeWriting(this.#levelPath);
    writeFileAtomically(this.#levelPath, encodeGzippedNbt({ Data: { ...level, 'froglight:made': true } }));
    this.#sidecar.flush();
  }

  #writeSpawn(): void {
    const { spawn } = this.metadata;
    const level = nbt.asCompound(this.#levelFile?.Data);
    if (!spawn || !level || !this.#ownsSpawn) return;
    const stored = spawnIn(level, 'minecraft:overworld');
    if (stored && sameBlock(stored, spawn)) return;
    const root = { ...this.#levelFile, Data: withSpawn(level, spawn) };
    this.#sidecar.beforeWriting(this.#levelPath);
    writeFileAtomically(this.#levelPath, encodeGzippedNbt(root));
    this.#levelFile = root;
  }

  /** The version that new chunks are written in. Throws for a world that is too old throughout. */
  #usualVersion(ofLevel: number | undefined): number {
    if (nbt.asCompound(this.#levelFile?.Data)?.['froglight:made']) return DATA_VERSION.current;
    if (ofLevel !== undefined && ofLevel >= DATA_VERSION.namedBlocks) return Math.min(ofLevel, DATA_VERSION.current);
    const versions: number[] = [];
    let tried = 0;
    for (const position of this.#regions.positions(this.warn)) {
      try {
        const scanned = scanChunk(this.#regions.read(position)!);
        if (scanned.x !== undefined) versions.push(scanned.dataVersion);
      } catch {
        // A damaged chunk is reported when it is read.
      }
      if (++tried === VERSION_SAMPLES) break;
    }
    const olderStill = this.#regions.fileNames().some((name) => name.endsWith('.mcr'));
    const newest = versions.length > 0 ? Math.max(...versions) : (ofLevel ?? (olderStill ? 0 : DATA_VERSION.current));
    if (newest >= DATA_VERSION.namedBlocks) return Math.min(newest, DATA_VERSION.current);
    this.close();
    throw new Error(TOO_OLD);
  }

  #dataOf(scanned: ScannedChunk, position: ChunkCoordinates): ChunkData {
    return readAnvilChunk(scanned, position, {
      range: usualRange(this.metadata.dimension),
      hasSky: this.#hasSky,
      onUnknownBlock: (name) => this.warn(unknownBlockWarning(this.source.path, name)),
    });
  }

  #stored(position: ChunkCoordinates): StoredChunk | undefined {
    const bytes = this.#regions.read(position);
    const scanned = bytes && scanChunk(bytes);
    if (!scanned || !isFinished(scanned, position)) return undefined;
    return { root: nbt.decode(bytes), scanned, data: this.#dataOf(scanned, position) };
  }

  #refusal(chunk: ChunkData, before: ChunkData | undefined, dataVersion: number): string | undefined {
    const corner = { x: chunk.x * 16, z: chunk.z * 16 };
    const refusalAt = (sectionY: number, change: { state?: number; biome?: string }): string | undefined =>
      refusalIn(this.source, dataVersion, { ...corner, y: sectionY * 16, ...change });
    const [refused] = changedBlocks(chunk, before, (state, sectionY) => refusalAt(sectionY, { state }) !== undefined);
    if (refused) return refusalIn(this.source, dataVersion, refused);
    for (const [index, { biomes }] of chunk.sections.entries()) {
      const sectionY = chunk.minSection + index;
      const earlier = (before && sectionAt(before, sectionY)?.biomes.palette) ?? [];
      const added = compact(biomes).palette.filter((biome) => !earlier.includes(biome));
      const refusal = added.map((biome) => refusalAt(sectionY, { biome })).find(Boolean);
      if (refusal) return refusal;
    }
    return undefined;
  }
}
