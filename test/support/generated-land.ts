import { createHash } from 'node:crypto';
import { nbt } from '@froglight/api';
import { stateById } from '@froglight/api/host';
import { OVERWORLD } from '../../src/data/registries.js';
import { BUILT_IN_VEINS } from '../../src/terrain/deposit-registry.js';
import { generateOverworld } from '../../src/terrain/overworld/overworld-chunk.js';
import { overworldOf } from '../../src/terrain/overworld/overworld.js';
import { stateIn } from '../../src/world/chunks/sections.js';

export const ORIGIN = { x: 0, y: 0, z: 0 };
export const seedsUpTo = (count) => Array.from({ length: count }, (_, index) => index + 1);

/** An overworld without a server. Its chunks are generated as they are read. */
export class GeneratedLand {
  #chunks = new Map();

  constructor(seed, settings = {}) {
    this.basis = { seed, settings, version: 1, dimension: OVERWORLD };
    this.plan = overworldOf(this.basis);
  }

  chunk(x, z) {
    const key = x * 2 ** 22 + z;
    if (!this.#chunks.has(key)) this.#chunks.set(key, generateOverworld({ ...this.basis, x, z }, BUILT_IN_VEINS));
    return this.#chunks.get(key);
  }

  stateAt(x, y, z) {
    return stateIn(this.chunk(x >> 4, z >> 4), x, y, z);
  }

  nameAt(x, y, z) {
    return stateById(this.stateAt(x, y, z)).name.slice('minecraft:'.length);
  }
}

/** Of blocks, biomes, NBT and deposit marks. It goes by names, so that a new game version's ids do not change it. */
export function hashOf(...chunks) {
  const hash = createHash('sha256');
  for (const chunk of chunks) addChunk(hash, chunk);
  return hash.digest('hex').slice(0, 16);
}

function addChunk(hash, { sections, blockEntities, attachments }) {
  for (const { blocks, biomes } of sections) {
    hash.update(JSON.stringify([blocks.palette.map((state) => String(stateById(state))), biomes.palette]));
    for (const { indices } of [blocks, biomes]) if (indices) hash.update(indices);
  }
  for (const { x, y, z, nbt: data } of blockEntities) hash.update(`${x} ${y} ${z}`).update(nbt.encode(data));
  for (const [key, bytes] of attachments) hash.update(key).update(bytes);
}
