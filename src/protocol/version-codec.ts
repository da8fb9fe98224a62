import type { Action } from '../client/actions.js';
import type { GameRegistries } from '../data/registries.js';
import { CachingWriter, frameAll } from './caching-writer.js';
import type { Codec, Configuration, Framing } from './codec.js';
import { greetingPackets, registryPackets } from './connection/configuration-packets.js';
import { outboundPacket } from './connection/outbound-packets.js';
import type { Inbound, Outbound, VersionedState } from './messages.js';
import { PacketReader } from './packet-reader.js';
import { ClientRegistries } from './registries/client-registries.js';
import type { VersionTables } from './tables/version-tables.js';
import type { SupportedVersion } from './versions.js';
import { Wire } from './wire/wire.js';

/** What depends on the server's biomes and dimension types. Clients that were configured earlier keep their own. */
interface Edition {
  readonly revision: number;
  readonly updates: CachingWriter;
  /** By whether the client has the core pack. */
  readonly configurations: Map<boolean, Configuration>;
}

export class VersionCodec implements Codec {
  readonly greeting: Buffer;
  readonly #wire: Wire;
  readonly #readers: Readonly<Record<VersionedState, PacketReader>>;
  #edition: Edition;

  constructor(
    readonly version: SupportedVersion,
    private readonly tables: VersionTables,
    private readonly game: GameRegistries,
    private readonly framing: Framing,
  ) {
    this.#wire = new Wire(tables.wire);
    this.#readers = {
      configuration: new PacketReader('configuration', this.#wire),
      play: new PacketReader('play', this.#wire),
    };
    this.#edition = this.#newEdition();
    this.greeting = frameAll(greetingPackets(version, this.#wire), framing);
  }

  /** Compiles now what the first player's join otherwise would, on top of all else that it does. */
  prepareForPlay(): void {
    this.#wire.writersOf('play');
  }

  configure(hasCorePack: boolean): Configuration {
    if (this.#edition.revision !== this.game.revision) this.#edition = this.#newEdition();
    const { updates, configurations } = this.#edition;
    if (!configurations.has(hasCorePack)) {
      const frames = frameAll(registryPackets(hasCorePack, updates.dialect), this.framing);
      configurations.set(hasCorePack, { frames, updates });
    }
    return configurations.get(hasCorePack)!;
  }

  encode(state: VersionedState, message: Outbound): Buffer {
    return this.framing.frame(outboundPacket(state, message, this.#edition.updates.dialect));
  }

  // Entries are only ever added to a registry, so the newest edition reads an older client's ids rightly.
  decode(state: VersionedState, bytes: Buffer, start: number, end: number): Inbound | Action | undefined {
    return this.#readers[state].read(bytes, start, end, this.#edition.updates.dialect);
  }

  #newEdition(): Edition {
    const { tables, game } = this;
    const { protocol } = this.version;
    const dialect = { protocol, wire: this.#wire, tables, registries: new ClientRegistries(protocol, tables, game) };
    return { revision: game.revision, updates: new CachingWriter(dialect, this.framing), configurations: new Map() };
  }
}
