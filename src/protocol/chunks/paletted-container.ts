import type { ByteWriter } from '../wire/byte-writer.js';

/** How the client reads the blocks or the biomes of a section. */
export interface ContainerKind {
  readonly cells: number;
  readonly minBits: number;
  /** Above this the client expects no palette. */
  readonly maxBits: number;
  readonly directBits: number;
  /** Whether the number of longs comes before them. */
  readonly sized: boolean;
}

export function bitsFor(values: number): number {
  return 32 - Math.clz32(values - 1);
}

export function longsFor(cells: number, bits: number): number {
  return Math.ceil(cells / Math.floor(64 / bits));
}

/** Big-endian longs, each filled from its low bits, with no value spanning two. Cell `i` holds `values[indices[i]]`. */
export function writePacked(
  writer: ByteWriter,
  indices: ArrayLike<number>,
  values: ArrayLike<number>,
  bits: number,
): void {
  const cells = indices.length;
  let offset = writer.reserve(longsFor(cells, bits) * 8);
  const { bytes } = writer;
  for (let cell = 0; cell < cells; offset += 8) {
    let low = 0;
    let high = 0;
    for (let shift = 0; shift + bits <= 64 && cell < cells; shift += bits) {
      const value = values[indices[cell++]];
      if (shift >= 32) {
        high |= value << (shift - 32);
      } else {
        low |= value << shift;
        if (shift + bits > 32) high |= value >>> (32 - shift);
      }
    }
    bytes.writeInt32BE(high, offset);
    bytes.writeInt32BE(low, offset + 4);
  }
}

/** As `writePacked` with four bits, which nearly every section has. Runs of one block are packed only once. */
function writeNibbles(writer: ByteWriter, fours: Int32Array, values: Uint16Array): void {
  const offset = writer.reserve(fours.length * 2);
  const { buffer, byteOffset } = writer.bytes;
  const view = new DataView(buffer, byteOffset + offset);
  for (let at = 0, four = ~fours[0], packed = 0; at < fours.length; at++) {
    if (fours[at] !== four) {
      four = fours[at];
      packed = values[four & 255] | (values[(four >> 8) & 255] << 4);
      packed |= (values[(four >> 16) & 255] << 8) | (values[four >>> 24] << 12);
    }
    view.setUint16((at ^ 3) * 2, packed);
  }
}

/** The same cells four at a time, where the array allows it. */
function foursOf(indices: Uint8Array | Uint16Array): Int32Array | undefined {
  const fits = indices instanceof Uint8Array && indices.byteOffset % 4 === 0 && indices.length >= 4096;
  return fits ? new Int32Array(indices.buffer, indices.byteOffset, indices.length / 4) : undefined;
}

function countFours(fours: Int32Array, uses: Uint16Array): void {
  for (let at = 0; at < fours.length;) {
    const four = fours[at];
    const start = at++;
    while (at < fours.length && fours[at] === four) at++;
    for (let shift = 0; shift < 32; shift += 8) uses[(four >> shift) & 255] += at - start;
  }
}

/** How many cells use each entry of a palette. */
export function countUses(
  paletteSize: number,
  indices: Uint8Array | Uint16Array | undefined,
  cells: number,
): Uint16Array {
  const uses = new Uint16Array(paletteSize);
  const fours = indices && foursOf(indices);
  if (fours) countFours(fours, uses);
  else if (indices) for (let cell = 0; cell < cells; cell++) uses[indices[cell]]++;
  else uses[0] = cells;
  return uses;
}

/** `ids` is the palette in the client's ids. Entries that no cell uses, and repeated ones, are not sent. */
export function writeContainer(
  writer: ByteWriter,
  kind: ContainerKind,
  ids: readonly number[],
  uses: Uint16Array,
  indices: Uint8Array | Uint16Array | undefined,
): void {
  const positions = new Map<number, number>();
  const compacted = new Uint16Array(ids.length);
  ids.forEach((id, index) => {
    if (uses[index] === 0) return;
    if (!positions.has(id)) positions.set(id, positions.size);
    compacted[index] = positions.get(id)!;
  });

  if (!indices || positions.size === 1) {
    writer.u8(0).varint(positions.keys().next().value!);
    if (kind.sized) writer.varint(0);
    return;
  }
  const direct = bitsFor(positions.size) > kind.maxBits;
  const bits = direct ? kind.directBits : Math.max(bitsFor(positions.size), kind.minBits);
  writer.u8(bits);
  if (!direct) {
    writer.varint(positions.size);
    for (const id of positions.keys()) writer.varint(id);
  }
  if (kind.sized) writer.varint(longsFor(kind.cells, bits));
  const fours = bits === 4 && !direct && foursOf(indices);
  if (fours) writeNibbles(writer, fours, compacted);
  else writePacked(writer, indices, direct ? Uint16Array.from(ids) : compacted, bits);
}
