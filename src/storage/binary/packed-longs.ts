// Palette indices in big-endian longs, each filled from its lowest bit. Longs are handled as two 32-bit halves.

export type Indices = Uint8Array | Uint16Array;

export function bitsFor(paletteLength: number): number {
  return 32 - Math.clz32(paletteLength - 1);
}

/** Before 1.16 an index may straddle two longs. Since then the bits left over in each long are unused. */
export function longCount(cells: number, bits: number, straddling = false): number {
  return straddling ? Math.ceil((cells * bits) / 64) : Math.ceil(cells / Math.floor(64 / bits));
}

/** Throws if there are more or fewer longs than the cells take. */
export function unpackLongs(bytes: Uint8Array, cells: number, bits: number, straddling = false): Indices {
  const expected = longCount(cells, bits, straddling);
  if (bytes.length !== expected * 8)
    throw new RangeError(`A section has ${bytes.length / 8} longs where its palette calls for ${expected}`);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bits === 4) return unpackNibbles(view, cells);
  const indices = bits > 8 ? new Uint16Array(cells) : new Uint8Array(cells);
  if (straddling) unpackStraddling(view, bits, indices);
  else unpackPadded(view, bits, indices);
  return indices;
}

/** The commonest width, four cells at a time. */
function unpackNibbles(view: DataView, cells: number): Uint8Array {
  const words = new Int32Array(cells / 4);
  for (let at = 0, word = 0; word < words.length; at += 8, word += 4) {
    const high = view.getInt32(at);
    const low = view.getInt32(at + 4);
    words[word] = spreadNibbles(low & 0xffff);
    words[word + 1] = spreadNibbles(low >>> 16);
    words[word + 2] = spreadNibbles(high & 0xffff);
    words[word + 3] = spreadNibbles(high >>> 16);
  }
  return new Uint8Array(words.buffer);
}

function spreadNibbles(four: number): number {
  const pairs = (four | (four << 8)) & 0x00ff00ff;
  return (pairs | (pairs << 4)) & 0x0f0f0f0f;
}

function unpackPadded(view: DataView, bits: number, indices: Indices): void {
  const mask = (1 << bits) - 1;
  const perLong = Math.floor(64 / bits);
  const cells = indices.length;
  for (let at = 0, cell = 0; cell < cells; at += 8) {
    let high = view.getInt32(at);
    let low = view.getInt32(at + 4);
    for (const end = Math.min(cells, cell + perLong); cell < end; cell++) {
      indices[cell] = low & mask;
      low = (low >>> bits) | (high << (32 - bits));
      high >>>= bits;
    }
  }
}

/** Counting halves from the lowest bit of the first long, where each lies in the bytes. */
function offsetOfHalf(half: number): number {
  return (half ^ 1) * 4;
}

function unpackStraddling(view: DataView, bits: number, indices: Indices): void {
  const mask = (1 << bits) - 1;
  for (let cell = 0, bit = 0; cell < indices.length; cell++, bit += bits) {
    const shift = bit & 31;
    let value = view.getInt32(offsetOfHalf(bit >> 5)) >>> shift;
    if (shift + bits > 32) value |= view.getInt32(offsetOfHalf((bit >> 5) + 1)) << (32 - shift);
    indices[cell] = value & mask;
  }
}

export function packLongs(indices: Indices, bits: number, straddling = false): Buffer {
  const halves = new Int32Array(longCount(indices.length, bits, straddling) * 2);
  for (let cell = 0, bit = 0; cell < indices.length; cell++, bit += bits) {
    if (!straddling && (bit & 63) + bits > 64) bit = (bit | 63) + 1;
    const shift = bit & 31;
    halves[bit >> 5] |= indices[cell] << shift;
    if (shift + bits > 32) halves[(bit >> 5) + 1] |= indices[cell] >>> (32 - shift);
  }
  return Buffer.from(halves.buffer).swap64();
}

/** The same, as the value of an NBT long array. */
export function packLongArray(indices: Indices, bits: number, straddling = false): BigInt64Array {
  return new BigInt64Array(packLongs(indices, bits, straddling).swap64().buffer);
}
