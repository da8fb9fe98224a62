import type { ChunkPosition, SpawnPoint } from '@froglight/api';
import type { BlockStore } from '../block-store.js';
import { highestIn } from '../chunks/sections.js';

const CHUNKS_PER_LOOK = 64;
const UNDER_THE_NETHER_ROOF = 64;

/** For a map that names no spawn point: on top of the first block found, looking outwards from the origin. */
export async function guessSpawn(store: BlockStore): Promise<Required<SpawnPoint> | undefined> {
  const distance = ({ chunkX, chunkZ }: ChunkPosition): number => Math.hypot(chunkX + 0.49, chunkZ + 0.49);
  const ceiling = store.dimension.sky === 'nether' ? UNDER_THE_NETHER_ROOF : Infinity;
  const positions = (await store.list()).sort((a, b) => distance(a) - distance(b));
  for (let at = 0, count = 1; at < positions.length; at += count, count = Math.min(count * 4, CHUNKS_PER_LOOK)) {
    const looks = positions.slice(at, at + count).map(({ chunkX, chunkZ }) => store.peek(chunkX, chunkZ));
    // A damaged chunk is reported when somebody needs it, and is no place to spawn.
    for (const look of await Promise.allSettled(looks)) {
      const chunk = look.status === 'fulfilled' ? look.value?.chunk : undefined;
      for (let column = 0; chunk && column < 256; column++) {
        const [x, z] = [chunk.x * 16 + (column & 15), chunk.z * 16 + (column >> 4)];
        const y = highestIn(chunk, x, z);
        if (y !== undefined) return { x: x + 0.5, y: Math.min(y + 1, ceiling), z: z + 0.5, yaw: 0, pitch: 0 };
      }
    }
  }
  return undefined;
}
