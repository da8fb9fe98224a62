import {
  constants,
  copyFileSync,
  closeSync,
  existsSync,
  fsyncSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { nbt } from '@froglight/api';
import type { NbtCompound } from '@froglight/api';
import { writeFileAtomically } from '../../core/atomic-file.js';
import { decodeGzippedNbt, encodeGzippedNbt } from '../binary/gzipped-nbt.js';
import { asBuffer, bytesFromNbt, bytesToNbt, signed } from './chunk-nbt.js';
import { causeOf } from './world-driver.js';
import type { WorldMetadata } from './world-file.js';

const FORMAT_VERSION = 1;

/** A file of ours beside an Anvil or Polar world, for what that format has no place for. */
export class Sidecar {
  #metadata: WorldMetadata = {};
  readonly #resources: Map<string, Uint8Array>;
  readonly #attachments: Map<string, ReadonlyMap<string, Uint8Array>>;
  /** The names of files that the server made, which have no original to keep. */
  readonly #ownFiles: Set<string>;
  #changed = false;

  constructor(readonly path: string) {
    let root: NbtCompound = {};
    try {
      if (existsSync(path)) root = decodeGzippedNbt(readFileSync(path));
      if (root.metadata instanceof Int8Array) this.#metadata = JSON.parse(asBuffer(root.metadata).toString());
    } catch (error) {
      throw new Error(`${basename(path)} is damaged: ${causeOf(error)}`, { cause: error });
    }
    const version = nbt.asNumber(root.version) ?? FORMAT_VERSION;
    if (version > FORMAT_VERSION)
      throw new Error(`${basename(path)} has format version ${version}, and needs a newer Froglight`);
    const chunks = Object.entries(nbt.asCompound(root.attachments) ?? {});
    this.#resources = bytesFromNbt(root.resources);
    this.#attachments = new Map(chunks.map(([position, entries]) => [position, bytesFromNbt(entries)]));
    this.#ownFiles = new Set(nbt.asList(root.own_files)?.map(String));
  }

  get metadata(): WorldMetadata {
    return this.#metadata;
  }

  set metadata(metadata: WorldMetadata) {
    this.#changed ||= JSON.stringify(metadata) !== JSON.stringify(this.#metadata);
    this.#metadata = metadata;
  }

  get resources(): ReadonlyMap<string, Uint8Array> {
    return this.#resources;
  }

  setResource(name: string, data: Uint8Array | undefined): void {
    if (data) this.#resources.set(name, data);
    else if (!this.#resources.delete(name)) return;
    this.#changed = true;
  }

  attachmentsOf(x: number, z: number): ReadonlyMap<string, Uint8Array> | undefined {
    return this.#attachments.size > 0 ? this.#attachments.get(`${x},${z}`) : undefined;
  }

  setAttachments(x: number, z: number, attachments: ReadonlyMap<string, Uint8Array>): void {
    if (attachments.size > 0) this.#attachments.set(`${x},${z}`, attachments);
    else if (!this.#attachments.delete(`${x},${z}`)) return;
    this.#changed = true;
  }

  /** Comes before each write to a file of the world. The first write to one that was imported keeps it as `FILE.orig`. */
  beforeWriting(path: string): void {
    if (this.#ownFiles.has(basename(path))) return;
    if (existsSync(path)) return keepOriginal(path);
    this.#ownFiles.add(basename(path));
    this.#changed = true;
    this.flush();
  }

  flush(): void {
    if (!this.#changed) return;
    const root = {
      version: FORMAT_VERSION,
      metadata: signed(Buffer.from(JSON.stringify(this.#metadata))),
      resources: bytesToNbt(this.#resources),
      attachments: Object.fromEntries([...this.#attachments].map(([position, each]) => [position, bytesToNbt(each)])),
      own_files: [...this.#ownFiles],
    };
    writeFileAtomically(this.path, encodeGzippedNbt(root));
    this.#changed = false;
  }
}

function keepOriginal(path: string): void {
  if (existsSync(`${path}.orig`)) return;
  const temporary = join(dirname(path), `.${basename(path)}.orig.tmp`);
  try {
    rmSync(temporary, { force: true });
    copyFileSync(path, temporary, constants.COPYFILE_FICLONE);
    const file = openSync(temporary, process.platform === 'win32' ? 'r+' : 'r');
    try {
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renameSync(temporary, `${path}.orig`);
  } finally {
    rmSync(temporary, { force: true });
  }
}
