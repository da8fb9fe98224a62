// Palette indices in big-endian longs, each filled from its lowest bit. Longs are handled as two 32-bit halves.

export type Indices = Uint8Array | Uint16Array;

export function bitsFor(paletteLength: number): number {
  return 32 - Math.clz32(paletteLength - 1);
}

/** Before 1.16 an index may straddle two longs. Since then the bits left over in each long are unused. */
export function longCount(cells: number, bits: number, straddling = false): number {
  return straddling ? Math.ceil((cells * bits) / 64) : Math.ceil(cells / Math.floor(64 / bits));
}

/** Fills `indices`, which must start at a multiple of four bytes. Throws if there are too few or too many longs. */
export function unpackLongs(bytes: Uint8Array, bits: number, indices: Indices, straddling = false): Indices {
  checkLongs(bytes, indices.length, bits, straddling);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (straddling) unpackStraddling(view, bits, indices);
  else if (indices instanceof Uint16Array || bits > 7) unpackPadded(view, bits, indices, 0);
  else if (bits === 4) unpackNibbles(view, new Int32Array(indices.buffer, indices.byteOffset, indices.length / 4));
  else unpackNarrow(view, bits, indices);
  return indices;
}

export function checkLongs(bytes: Uint8Array, cells: number, bits: number, straddling = false): void {
  const expected = longCount(cells, bits, straddling);
  if (bytes.length !== expected * 8)
    throw new RangeError(`A section has ${bytes.length / 8} longs where its palette calls for ${expected}`);
}

/**
 * Whether every index is below `limit`, without unpacking them. A margin is added to all indices of a long at once,
 * and one that is too large carries out of its top bit.
 */
export function longsAreBelow(bytes: Uint8Array, cells: number, bits: number, limit: number): boolean {
  if (limit >= 1 << bits) return true;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const perLong = Math.floor(64 / bits);
  const whole = Math.floor(cells / perLong) * 8;
  const margin = (1 << bits) - limit;
  return (
    !carries(view, 0, whole, bits, perLong, margin) &&
    !carries(view, whole, bytes.length, bits, cells % perLong, margin)
  );
}

function carries(view: DataView, start: number, end: number, bits: number, count: number, margin: number): boolean {
  let addLow = 0;
  let addHigh = 0;
  let topsLow = 0;
  let topsHigh = 0;
  for (let bit = 0; bit < count * bits; bit += bits) {
    if (bit < 32) addLow |= margin << bit;
    if (bit + bits > 32) addHigh |= bit < 32 ? margin >>> (32 - bit) : margin << (bit - 32);
    if (bit + bits > 32) topsHigh |= 1 << (bit + bits - 33);
    else topsLow |= 1 << (bit + bits - 1);
  }
  let seenLow = 0;
  let seenHigh = 0;
  for (let at = start; at < end; at += 8) {
    const high = view.getInt32(at);
    const low = view.getInt32(at + 4);
    const carried = (low & addLow) | ((low | addLow) & ~(low + addLow));
    seenLow |= carried;
    seenHigh |= (high & addHigh) | ((high | addHigh) & ~(high + addHigh + (carried >>> 31)));
  }
  return ((seenLow & topsLow) | (seenHigh & topsHigh)) !== 0;
}

export function newIndices(cells: number, paletteLength: number): Indices {
  return paletteLength > 256 ? new Uint16Array(cells) : new Uint8Array(cells);
}

/** The commonest width, four cells to a word. */
function unpackNibbles(view: DataView, words: Int32Array): void {
  for (let at = 0, word = 0, end = words.length; word < end; at += 8, word += 4) {
    const high = view.getInt32(at);
    const low = view.getInt32(at + 4);
    words[word] = spreadNibbles(low & 0xffff);
    words[word + 1] = spreadNibbles(low >>> 16);
    words[word + 2] = spreadNibbles(high & 0xffff);
    words[word + 3] = spreadNibbles(high >>> 16);
  }
}

function spreadNibbles(four: number): number {
  const pairs = (four | (four << 8)) & 0x00ff00ff;
  return (pairs | (pairs << 4)) & 0x0f0f0f0f;
}

/** Four cells at a time. What spills past a long's own cells is overwritten by the next long, and the last ones go singly. */
function unpackNarrow(view: DataView, bits: number, indices: Uint8Array): void {
  const output = new DataView(indices.buffer, indices.byteOffset, indices.length);
  const perLong = Math.floor(64 / bits);
  const pairMask = (1 << (bits * 2)) - 1;
  const cellMask = ((1 << bits) - 1) * 0x10001;
  const step = bits * 4;
  let first = 0;
  for (let at = 0, last = indices.length - perLong - 4; first <= last; at += 8, first += perLong) {
    let high = view.getInt32(at);
    let low = view.getInt32(at + 4);
    for (let cell = first, end = first + perLong; cell < end; cell += 4) {
      const pairs = (low & pairMask) | (((low >>> (bits * 2)) & pairMask) << 16);
      output.setInt32(cell, (pairs & cellMask) | (((pairs >>> bits) & cellMask) << 8), true);
      low = (low >>> step) | (high << (32 - step));
      high >>>= step;
    }
  }
  unpackPadded(view, bits, indices, first);
}

/** `firstCell` is the first of a long. */
function unpackPadded(view: DataView, bits: number, indices: Indices, firstCell: number): void {
  const mask = (1 << bits) - 1;
  const perLong = Math.floor(64 / bits);
  const cells = indices.length;
  for (let at = (firstCell / perLong) * 8, cell = firstCell; cell < cells; at += 8) {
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
