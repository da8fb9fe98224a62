import { setImmediate } from 'node:timers/promises';
import { Component } from '../core/component.js';
import { Workers } from '../core/workers.js';
import { GameRegistries } from '../data/registries.js';
import type { Codec, Framing } from './codec.js';
import { readPreparedTables } from './tables/prepared-tables.js';
import { supportedVersion } from './versions.js';

const TABLES_JOB = new URL('./tables/version-tables.js', import.meta.url);

/** The game versions of one server. None is loaded until a player of that version logs in. */
@Component()
export class Protocols {
  readonly #codecs = new Map<number, Promise<Codec>>();

  constructor(
    private readonly workers: Workers,
    private readonly registries: GameRegistries,
  ) {}

  /** The work is done once. `framing` must be the same in every call. */
  load(protocol: number, framing: Framing): Promise<Codec> {
    let codec = this.#codecs.get(protocol);
    if (!codec) {
      codec = this.#build(protocol, framing);
      this.#codecs.set(protocol, codec);
      codec.catch(() => this.#codecs.delete(protocol));
    }
    return codec;
  }

  async #build(protocol: number, framing: Framing): Promise<Codec> {
    const version = supportedVersion(protocol);
    if (!version) throw new RangeError(`Protocol ${protocol} is not supported.`);
    const job = this.workers.module<typeof import('./tables/version-tables.js')>('compute', TABLES_JOB);
    const [tables, { VersionCodec }] = await Promise.all([
      readPreparedTables(protocol).then((prepared) => prepared ?? job.buildVersionTables(version)),
      import('./version-codec.js'),
    ]);
    // In steps, between which a tick can run.
    await setImmediate();
    const codec = new VersionCodec(version, tables, this.registries, framing);
    await setImmediate();
    codec.prepareForPlay();
    return codec;
  }
}
