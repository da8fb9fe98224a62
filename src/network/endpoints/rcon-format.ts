import { BadInput } from '../wire/bad-input.js';

export interface RconPacket {
  readonly id: number;
  readonly type: number;
  readonly body: string;
}

export const RCON_TYPE = { output: 0, command: 2, loginResult: 2, login: 3 } as const;
export const MAX_RCON_BODY_BYTES = 4096;
/** The id, the type and two closing NULs. */
const OVERHEAD_BYTES = 10;

/** Takes one packet from the start of `bytes`, and says how long it was. `undefined` means that more are needed. */
export function readRconPacket(bytes: Buffer): { readonly packet: RconPacket; readonly length: number } | undefined {
  if (bytes.length < 4) return undefined;
  const declared = bytes.readInt32LE(0);
  if (declared < OVERHEAD_BYTES || declared > OVERHEAD_BYTES + MAX_RCON_BODY_BYTES) {
    throw new BadInput(`a packet that declares ${declared} bytes`);
  }
  const length = declared + 4;
  if (bytes.length < length) return undefined;
  if (bytes.readUInt16LE(length - 2) !== 0) throw new BadInput('a packet that does not end in two NULs');
  const body = bytes.toString('utf8', 12, length - 2);
  return { packet: { id: bytes.readInt32LE(4), type: bytes.readInt32LE(8), body }, length };
}

/** One packet, or several for a long body, which is never cut inside a character. */
export function writeRconPackets({ id, type, body }: RconPacket): Buffer {
  const text = Buffer.from(body.replaceAll('\0', ''));
  const packets: Buffer[] = [];
  let start = 0;
  do {
    let end = Math.min(start + MAX_RCON_BODY_BYTES, text.length);
    while (end < text.length && (text[end] & 0xc0) === 0x80) end--;
    const packet = Buffer.alloc(4 + OVERHEAD_BYTES + end - start);
    packet.writeInt32LE(packet.length - 4, 0);
    packet.writeInt32LE(id, 4);
    packet.writeInt32LE(type, 8);
    text.copy(packet, 12, start, end);
    packets.push(packet);
    start = end;
  } while (start < text.length);
  return Buffer.concat(packets);
}
