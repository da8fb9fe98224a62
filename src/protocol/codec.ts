import type { Action } from '../client/actions.js';
import type { Update } from '../client/updates.js';
import type { Inbound, Outbound, VersionedState } from './messages.js';
import type { SupportedVersion } from './versions.js';

/** How a server puts packets on the wire once a client has logged in. */
export interface Framing {
  /** The size from which packets are compressed, or -1 when none are. */
  readonly threshold: number;
  /** A packet's id and fields with the length before them, compressed if need be. The result is kept and reused. */
  frame(body: Buffer): Buffer;
}

export interface FrameSink {
  /** The range holds whole frames. The bytes are shared between clients and never change. */
  write(bytes: Buffer, start: number, end: number): void;
}

/** Encodes for the clients of one version that were sent the same registries. */
export interface UpdateWriter {
  /** One update object is encoded and framed once, or once a language if it holds localized text. */
  write(update: Update, locale: string, sink: FrameSink): void;
}

export interface Configuration {
  /** Framed: the registries, the tags and the end of configuration. */
  readonly frames: Buffer;
  /** For this client until it is configured again, since ids are positions in those registries. */
  readonly updates: UpdateWriter;
}

/** One version's configuration and play states. All that it writes is framed. */
export interface Codec {
  readonly version: SupportedVersion;
  /** Opens every configuration. The client answers with `knownPacks`. */
  readonly greeting: Buffer;
  /** The answer to `knownPacks`, with the biomes and dimension types as they are now. */
  configure(hasCorePack: boolean): Configuration;
  encode(state: VersionedState, message: Outbound): Buffer;
  /**
   * Reads one packet's id and fields, and keeps nothing of `bytes`. Gives `undefined` for a packet that we have no use
   * for, and throws `BadPacketError` for a bad one. Only the play state gives actions.
   */
  decode(state: VersionedState, bytes: Buffer, start: number, end: number): Inbound | Action | undefined;
}
