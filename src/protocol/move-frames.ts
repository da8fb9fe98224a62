// Movement is most of what a crowded server sends, so it is written by hand, straight into frames.
import type { Move, MoveBatch } from '../client/updates/entities.js';
import type { FrameSink, Framing } from './codec.js';
import { angleByte } from './wire/angle.js';
import { ByteWriter } from './wire/byte-writer.js';
import type { Wire } from './wire/wire.js';

/** An absolute position with the longest ids. Its frame's length still fits one byte. */
const LARGEST_PACKET = 64;
const USUAL_MOVE_SIZE = 24;

/** The frames of one batch. */
export class MoveFrames {
  constructor(
    readonly bytes: Buffer,
    /** Where each move's frames begin, and then where the last one's end. */
    readonly offsets: Uint32Array,
  ) {}

  /** Writes all but the moves at those indices, which ascend. */
  writeTo(sink: FrameSink, except: readonly number[]): void {
    const { bytes, offsets } = this;
    let start = 0;
    for (const index of except) {
      if (offsets[index] > start) sink.write(bytes, start, offsets[index]);
      start = offsets[index + 1];
    }
    if (start < bytes.length) sink.write(bytes, start, bytes.length);
  }
}

export class MoveEncoder {
  readonly #ids: Readonly<Record<'absolute' | 'step' | 'stepAndTurn' | 'turn' | 'head', number>>;
  readonly #framing: Framing;

  constructor(wire: Wire, framing: Framing) {
    this.#framing = framing;
    this.#ids = {
      absolute: wire.playId('sync_entity_position'),
      step: wire.playId('rel_entity_move'),
      stepAndTurn: wire.playId('entity_move_look'),
      turn: wire.playId('entity_look'),
      head: wire.playId('entity_head_rotation'),
    };
  }

  encode({ moves }: MoveBatch): MoveFrames {
    const writer = new ByteWriter(moves.length * USUAL_MOVE_SIZE);
    const offsets = new Uint32Array(moves.length + 1);
    for (let index = 0; index < moves.length; index++) {
      const move = moves[index];
      this.#writeBody(writer, move);
      if (move.turned || move.absolute) {
        const start = this.#begin(writer, this.#ids.head, move);
        writer.u8(angleByte(move.headYaw));
        this.#end(writer, start);
      }
      offsets[index + 1] = writer.offset;
    }
    return new MoveFrames(writer.finish(), offsets);
  }

  #writeBody(writer: ByteWriter, move: Move): void {
    const ids = this.#ids;
    let start: number;
    if (move.absolute) {
      start = this.#begin(writer, ids.absolute, move);
      writer.f64(move.x).f64(move.y).f64(move.z).f64(0).f64(0).f64(0).f32(move.yaw).f32(move.pitch);
    } else {
      const steps = move.moved || !move.turned;
      start = this.#begin(writer, move.turned ? (steps ? ids.stepAndTurn : ids.turn) : ids.step, move);
      if (steps) writer.i16(move.dx).i16(move.dy).i16(move.dz);
      if (move.turned) writer.u8(angleByte(move.yaw)).u8(angleByte(move.pitch));
    }
    writer.bool(move.onGround);
    this.#end(writer, start);
  }

  /** Leaves a byte for the frame's length, and gives its offset. */
  #begin(writer: ByteWriter, id: number, { entityId }: Move): number {
    const start = writer.reserve(1);
    if (this.#framing.threshold >= 0) writer.u8(0);
    writer.varint(id).varint(entityId);
    return start;
  }

  #end(writer: ByteWriter, start: number): void {
    const { threshold } = this.#framing;
    if (threshold < 0 || threshold > LARGEST_PACKET) {
      writer.bytes[start] = writer.offset - start - 1;
      return;
    }
    const frame = this.#framing.frame(Buffer.from(writer.bytes.subarray(start + 2, writer.offset)));
    writer.offset = start;
    writer.raw(frame);
  }
}
