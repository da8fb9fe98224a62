import type { Update } from '../client/updates.js';
import type { MoveBatch } from '../client/updates/entities.js';
import type { FrameSink, Framing, UpdateWriter } from './codec.js';
import type { Dialect } from './dialect.js';
import { ENCODERS } from './encoders/index.js';
import { PacketOutput } from './encoders/packet-output.js';
import { MoveEncoder } from './move-frames.js';
import type { MoveFrames } from './move-frames.js';

/** Clients choose their locale, so an update that lives long must not keep a packet for every one they think of. */
const MAX_LANGUAGES = 48;

/** The frames of several packets as one buffer. */
export function frameAll(bodies: readonly Buffer[], framing: Framing): Buffer {
  return bodies.length === 1 ? framing.frame(bodies[0]) : Buffer.concat(bodies.map((body) => framing.frame(body)));
}

/** Encodes each update once. Its frames are kept for as long as the update object itself, and no longer. */
export class CachingWriter implements UpdateWriter {
  readonly #frames = new WeakMap<Update, Buffer>();
  readonly #framesByLocale = new WeakMap<Update, Map<string, Buffer>>();
  readonly #batches = new WeakMap<MoveBatch, MoveFrames>();
  readonly #moves: MoveEncoder;

  constructor(
    readonly dialect: Dialect,
    private readonly framing: Framing,
  ) {
    this.#moves = new MoveEncoder(dialect.wire, framing);
  }

  write(update: Update, locale: string, sink: FrameSink): void {
    if (update.type === 'moves') {
      let frames = this.#batches.get(update.batch);
      if (!frames) this.#batches.set(update.batch, (frames = this.#moves.encode(update.batch)));
      frames.writeTo(sink, update.except);
      return;
    }
    const frames =
      this.#frames.get(update) ?? this.#framesByLocale.get(update)?.get(locale) ?? this.#encode(update, locale);
    if (frames.length > 0) sink.write(frames, 0, frames.length);
  }

  #encode(update: Exclude<Update, { type: 'moves' }>, locale: string): Buffer {
    const out = new PacketOutput(this.dialect, locale);
    const encode = ENCODERS[update.type] as (update: Update, out: PacketOutput) => void;
    encode(update, out);
    const frames = frameAll(out.bodies, this.framing);
    if (out.localized) {
      const byLocale = this.#framesByLocale.get(update) ?? new Map<string, Buffer>();
      if (byLocale.size === MAX_LANGUAGES) byLocale.clear();
      this.#framesByLocale.set(update, byLocale.set(locale, frames));
    } else {
      this.#frames.set(update, frames);
    }
    return frames;
  }
}
