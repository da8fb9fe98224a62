/** The pixels along a tile's side. At zoom 0 each is a block, and each zoom below it halves the scale. */
export const TILE = 256;
export const LOWEST_ZOOM = -3;

/** The place of a chunk among the 256 of its tile. */
export function chunkSlot(chunkX: number, chunkZ: number): number {
  return ((chunkZ & 15) << 4) | (chunkX & 15);
}
