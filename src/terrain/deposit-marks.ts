/** The chunk data that says which blocks were generated as which deposit. */
export const MARKS_KEY = 'froglight:deposits';

const VERSION = 1;

/** By the name of a deposit, its blocks as {@link markAt} gives them. */
export type DepositMarks = Map<string, number[]>;

export function markAt(x: number, y: number, z: number): number {
  return (y << 8) | ((z & 15) << 4) | (x & 15);
}

/** A version byte, and for each deposit the length of its name, the name, a 24-bit count and that many 24-bit marks. */
export function encodeMarks(marks: DepositMarks): Uint8Array {
  let size = 1;
  for (const [name, cells] of marks) size += 4 + name.length + 3 * cells.length;
  const bytes = new Uint8Array(size);
  const buffer = Buffer.from(bytes.buffer);
  let at = buffer.writeUInt8(VERSION);
  for (const [name, cells] of marks) {
    at = buffer.writeUInt8(name.length, at);
    at += buffer.write(name, at, 'latin1');
    at = buffer.writeUIntBE(cells.length, at, 3);
    for (const cell of cells) at = buffer.writeIntBE(cell, at, 3);
  }
  return bytes;
}

/** Data that is missing, damaged or from a newer version marks nothing, and so is never written over. */
export function decodeMarks(bytes: Uint8Array | undefined): DepositMarks {
  const marks: DepositMarks = new Map();
  if (bytes?.[0] !== VERSION) return marks;
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = 1; at < buffer.length;) {
    const first = at + 4 + buffer[at];
    const count = first <= buffer.length ? buffer.readUIntBE(first - 3, 3) : Infinity;
    if (first + 3 * count > buffer.length) return new Map();
    const cells = Array.from({ length: count }, (_, index) => buffer.readIntBE(first + 3 * index, 3));
    marks.set(buffer.toString('latin1', at + 1, first - 3), cells);
    at = first + 3 * count;
  }
  return marks;
}
