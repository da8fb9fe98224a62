import type { BlockState } from '../blocks/index.js';
import type { Vec3 } from '../core/geometry.js';
import type { NbtCompound } from '../nbt/index.js';

/** A box of blocks that can be pasted into a world. Positions in it count from its lowest corner. */
export interface Schematic {
  /** Its width, height and length in blocks. */
  readonly size: Vec3;
  /** Where its lowest corner goes, relative to the position it is pasted at. */
  readonly offset: Vec3;
  /** The blocks that it uses, under today's names. */
  readonly palette: readonly BlockState[];
  /** An index into the palette for each block, at `(y * size.z + z) * size.x + x`. */
  readonly blocks: Uint16Array;
  /** The NBT of its signs, chests and the like, in the newest game version's form. */
  readonly blockNbt: readonly (Vec3 & { readonly nbt: NbtCompound })[];
}

/** Reads Sponge schematics of versions 2 and 3: the `.schem` files that WorldEdit saves. */
export abstract class Schematics {
  /** Takes a file's content, or its path, which may be relative to the server's folder. Unknown blocks become air. */
  abstract load(source: string | Uint8Array): Promise<Schematic>;
}
