import type { Paletted, StateId } from '../../data/chunk-data.js';
import { CELLS, compact } from './sections.js';

/** A palette fuller than this after compacting gets wide indices, so that it is not compacted at every write. */
const CROWDED = 224;

/** A private copy of a section's blocks, which may be written until a snapshot takes it. */
export interface EditableBlocks {
  palette: StateId[];
  indices: Uint8Array | Uint16Array;
}

export function editableCopy({ palette, indices }: Paletted<StateId>): EditableBlocks {
  if (indices === undefined) return { palette: [palette[0]], indices: new Uint8Array(CELLS) };
  const copy = indices instanceof Uint16Array ? new Uint16Array(indices) : new Uint8Array(indices);
  return { palette: palette.slice(), indices: copy };
}

/** The palette index of a state, added if need be. This may replace both `palette` and `indices`. */
export function paletteIndex(blocks: EditableBlocks, state: StateId): number {
  const known = blocks.palette.indexOf(state);
  if (known >= 0) return known;
  if (blocks.palette.length >= (blocks.indices instanceof Uint16Array ? 2 * CELLS : 256)) {
    const { palette, indices } = editableCopy(compact(blocks));
    blocks.palette = palette;
    blocks.indices = palette.length > CROWDED ? new Uint16Array(indices) : indices;
  }
  return blocks.palette.push(state) - 1;
}
