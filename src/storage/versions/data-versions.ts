/** The game's data versions at which something that we store changed. */
export const DATA_VERSION = {
  /** Early in the snapshots of 1.13. */
  namedBlocks: 1451,
  v1_14: 1952,
  /** Before 1.15. */
  biomesInCubes: 2203,
  /** Before 1.16. */
  paddedLongs: 2529,
  v1_16: 2566,
  v1_17: 2724,
  /** Before 1.18: taller worlds, and biomes by name. */
  palettedBiomes: 2832,
  noLevelTag: 2844,
  /** Before 1.20. */
  twoSidedSigns: 3442,
  v1_20: 3463,
  /** Before 1.20.5. */
  itemComponents: 3819,
  v1_21_4: 4189,
  /** Before 1.21.5. */
  textAsNbt: 4298,
  v1_21_11: 4671,
  /** 26.1, whose names and forms the server uses. */
  current: 4786,
  /** 26.1.2. */
  newestKnown: 4790,
} as const;

export function checkNotNewer(dataVersion: number): void {
  if (dataVersion <= DATA_VERSION.newestKnown) return;
  throw new Error(
    `It was saved by a Minecraft newer than 26.1 (data version ${dataVersion}), and needs a newer Froglight`,
  );
}
