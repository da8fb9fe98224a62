import { existsSync, readFileSync, rmSync } from 'node:fs';
import { writeFileAtomically } from '../../core/atomic-file.js';
import type { ChunkData } from '../../data/chunk-data.js';
import type { Zstd } from '../binary/zstd.js';
import { DATA_VERSION } from '../versions/data-versions.js';
import { packChunk, unpackChunk } from '../worlds/packed-chunk.js';
import type { PackedChunk } from '../worlds/packed-chunk.js';
import { isEmpty, sameContent, usualRange } from '../worlds/sections.js';
import type { SectionRange } from '../worlds/sections.js';
import { Sidecar } from '../worlds/sidecar.js';
import { chunkKey, isNew, positionOfKey, unknownBlockWarning } from '../worlds/world-driver.js';
import type { OpenOptions, Warn, WorldDriver } from '../worlds/world-driver.js';
import { POLAR_SIDECAR_SUFFIX, POLAR_USER_DATA } from '../worlds/world-file.js';
import type { ChunkCoordinates, WorldMetadata } from '../worlds/world-file.js';
import { chunkFromPolar, chunkToPolar, missingFrom, upgradedPolarChunk } from './polar-chunks.js';
import { POLAR_VERSION, readPolarChunk, readPolarWorld } from './polar-reader.js';
import type { PolarChunk, PolarForm, PolarWorld } from './polar-reader.js';
import { writePolarChunk, writePolarWorld } from './polar-writer.js';

function currentForm(range: SectionRange): PolarForm {
  return { version: POLAR_VERSION, dataVersion: DATA_VERSION.current, range };
}

/**
 * A Polar file is one compressed run of chunks, so it is held in memory and written whole. It keeps its version and its
 * names, for the server that it came from, until it is given something that they cannot hold.
 */
export class PolarDriver implements WorldDriver {
  pristine: boolean;
  /** A flush frees nothing. */
  readonly unflushedBytes = 0;
  readonly #sidecar: Sidecar;
  readonly damage: string | undefined;
  /** The chunks as they were read, but for those in `#written`. */
  readonly #stored: Pick<PolarWorld, 'body' | 'chunks'>;
  readonly #written = new Map<number, Uint8Array>();
  #form: PolarForm;
  #userData: Uint8Array;
  #changed = false;
  /** The file as we last read or wrote it, to tell when somebody has put another in its place. */
  #onDisk: Uint8Array | undefined;

  constructor(
    private readonly path: string,
    private readonly options: OpenOptions,
    private readonly warn: Warn,
    private readonly zstd: Zstd,
  ) {
    if (isNew(options)) rmSync(path + POLAR_SIDECAR_SUFFIX, { force: true });
    this.#sidecar = new Sidecar(path + POLAR_SIDECAR_SUFFIX);
    if (isNew(options)) {
      this.#sidecar.metadata = options.metadata ?? {};
      this.#writeFile(writePolarWorld(currentForm(usualRange(this.metadata.dimension)), new Uint8Array(), [], zstd));
      this.#sidecar.flush();
    }
    this.pristine = !existsSync(this.#sidecar.path);
    this.#onDisk = readFileSync(path);
    const { body, chunks, damage, userData, ...form } = readPolarWorld(this.#onDisk, zstd);
    this.#stored = { body, chunks };
    this.#form = form;
    this.#userData = userData;
    this.damage = damage;
    if (damage) warn(`${path} can be read only in part, and is left as it is. ${damage}.`, true);
  }

  get metadata(): WorldMetadata {
    return this.#sidecar.metadata;
  }

  listChunks(): ChunkCoordinates[] {
    return this.#keys().map(positionOfKey);
  }

  fileOf(): string {
    return this.path;
  }

  readChunk(x: number, z: number): PackedChunk | undefined {
    const stored = this.#polarChunk(chunkKey(x, z));
    return stored && this.#packed(stored);
  }

  writeChunk(packed: PackedChunk): undefined {
    if (this.damage) throw new Error(this.damage);
    const chunk = unpackChunk(packed);
    const key = chunkKey(chunk.x, chunk.z);
    const stored = this.readChunk(chunk.x, chunk.z);
    const before = stored && unpackChunk(stored);
    if (before && sameContent(chunk, before)) return;
    const missing = missingFrom(this.#form, chunk, before);
    if (missing) this.#modernise(missing);
    this.#widenFor(chunk);
    this.#written.set(key, writePolarChunk(chunkToPolar(chunk, this.#polarChunk(key), this.#form), this.#form));
    const ours = [...chunk.attachments].filter(([name]) => name !== POLAR_USER_DATA);
    this.#sidecar.setAttachments(chunk.x, chunk.z, new Map(ours));
    this.pristine = false;
    this.#changed = true;
  }

  writeMetadata(metadata: WorldMetadata): void {
    this.#sidecar.metadata = metadata;
  }

  listResources(): string[] {
    return [...this.#sidecar.resources.keys(), ...(this.#userData.length > 0 ? [POLAR_USER_DATA] : [])];
  }

  readResource(name: string): Uint8Array | undefined {
    if (name !== POLAR_USER_DATA) return this.#sidecar.resources.get(name);
    return this.#userData.length > 0 ? this.#userData : undefined;
  }

  writeResource(name: string, data: Uint8Array | undefined): void {
    if (name !== POLAR_USER_DATA) return this.#sidecar.setResource(name, data);
    if (this.damage) throw new Error(`${this.path} cannot be changed. ${this.damage}.`);
    if (data?.length && this.#form.version < 5) this.#modernise('user data');
    this.#userData = data ?? new Uint8Array();
    this.#changed = true;
  }

  flush(): void {
    if (this.#changed) {
      const chunks = this.#keys().map((key) => this.#bytesOf(key)!);
      this.#writeFile(writePolarWorld(this.#form, this.#userData, chunks, this.zstd));
      this.#changed = false;
    }
    this.#sidecar.flush();
  }

  close(): void {
    this.#written.clear();
    this.#stored.body.release();
  }

  #writeFile(bytes: Uint8Array): void {
    if (this.#onDisk && existsSync(this.path) && !readFileSync(this.path).equals(this.#onDisk))
      throw new Error('It was replaced while the world was loaded. Restart the server to load the new one');
    if (this.options.mode !== 'export') this.#sidecar.beforeWriting(this.path);
    writeFileAtomically(this.path, bytes);
    this.#onDisk = bytes;
  }

  #keys(): number[] {
    return [...new Set([...this.#stored.chunks.keys(), ...this.#written.keys()])];
  }

  /** Valid until zstd is next used. */
  #bytesOf(key: number): Uint8Array | undefined {
    const span = this.#stored.chunks.get(key);
    return this.#written.get(key) ?? (span && this.#stored.body.view(...span));
  }

  #polarChunk(key: number): PolarChunk | undefined {
    const bytes = this.#bytesOf(key);
    return bytes && readPolarChunk(bytes, this.#form);
  }

  #packed(stored: PolarChunk): PackedChunk {
    const chunk = chunkFromPolar(stored, {
      dataVersion: this.#form.dataVersion,
      range: usualRange(this.metadata.dimension),
      hasSky: this.metadata.dimension !== 'minecraft:the_nether',
      onUnknownBlock: (name) => this.warn(unknownBlockWarning(this.path, name)),
    });
    const ours = this.#sidecar.attachmentsOf(chunk.x, chunk.z);
    return packChunk(ours ? { ...chunk, attachments: new Map([...chunk.attachments, ...ours]) } : chunk);
  }

  /** The file's range grows only as far as the chunk has blocks. */
  #widenFor(chunk: ChunkData): void {
    const { range } = this.#form;
    let { min, max } = range;
    chunk.sections.forEach(({ blocks }, index) => {
      const y = chunk.minSection + index;
      if ((y < min || y > max) && !isEmpty(blocks)) [min, max] = [Math.min(min, y), Math.max(max, y)];
    });
    if (min < range.min || max > range.max) this.#rewrite({ ...this.#form, range: { min, max } }, (each) => each);
  }

  #modernise(missing: string): void {
    const { dataVersion, range } = this.#form;
    this.#rewrite(currentForm(range), (chunk) => upgradedPolarChunk(chunk, dataVersion));
    this.warn(
      `${this.path} was made for an older version, which cannot hold ${missing}. It becomes Polar ${POLAR_VERSION} with ` +
        `the names of Minecraft 26.1, which an older server may not read. The original is kept as ${this.path}.orig.`,
    );
  }

  /** All chunks of a file have one form. */
  #rewrite(form: PolarForm, convert: (chunk: PolarChunk) => PolarChunk): void {
    const rewritten = this.#keys().map((key) => [key, writePolarChunk(convert(this.#polarChunk(key)!), form)] as const);
    for (const [key, bytes] of rewritten) this.#written.set(key, bytes);
    this.#stored.chunks.clear();
    this.#stored.body.release();
    this.#form = form;
  }
}
