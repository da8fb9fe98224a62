import type { Paletted } from '../../data/chunk-data.js';
import { newIndices, unpackLongs } from '../binary/packed-longs.js';
import type { Indices } from '../binary/packed-longs.js';

/** A section's 4096 cells, which stay in the longs that they were stored in until somebody asks for `indices`. */
export class CellsInLongs<T> implements Paletted<T> {
  /** An own property and not one of the prototype, so that a copy made by spreading or for a thread has it too. */
  static readonly #INDICES: PropertyDescriptor = {
    enumerable: true,
    get(this: CellsInLongs<unknown>): Indices {
      return this.#indices ?? this.#unpack();
    },
  };

  declare readonly indices: Indices;
  #indices: Indices | undefined;
  #longs: Uint8Array | undefined;
  readonly #bits: number;

  /** The longs must have been checked, and must not change. */
  constructor(
    readonly palette: readonly T[],
    longs: Uint8Array,
    bits: number,
  ) {
    this.#longs = longs;
    this.#bits = bits;
    Object.defineProperty(this, 'indices', CellsInLongs.#INDICES);
  }

  #unpack(): Indices {
    this.#indices = unpackLongs(this.#longs!, this.#bits, newIndices(4096, this.palette.length));
    this.#longs = undefined;
    return this.#indices;
  }
}
