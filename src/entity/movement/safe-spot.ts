import type { Vec3 } from '@froglight/api';
import { collisionBoxes, FLUID, IS_SOLID, LAVA, WATER } from '../../data/block-facts.js';
import type { GameWorld } from '../../world/game-world.js';
import { hitsBlock, statesNamed } from './block-probes.js';
import type { Body } from './block-probes.js';

const STANDING: Body = { half: 0.3, height: 1.8 };
const HURTS = statesNamed(/fire$|^(magma_block|cactus|sweet_berry_bush|wither_rose|powder_snow|pointed_dripstone)$/);
/** A fall that does no harm, in blocks. */
const SHORT_FALL = 3;
/** How many chunks around the wanted spot are searched, and how many stored ones if those hold nothing. */
const NEAR_RINGS = 2;
const FAR_CHUNKS = 256;
/** Dry land this many blocks further off is preferred to open water. */
const WATER_PENALTY = 32;
/** The y of the bedrock that covers the nether. */
const NETHER_ROOF = 127;

interface Candidate {
  readonly position: Vec3;
  readonly distance: number;
}

/** The spot itself if a player is safe there, else the nearest where one is. A world without ground keeps the spot. */
export async function safeSpot(world: GameWorld, wanted: Vec3): Promise<Vec3> {
  const chunkX = Math.floor(wanted.x / 16);
  const chunkZ = Math.floor(wanted.z / 16);
  const landing = (await tryLoad(world, chunkX, chunkZ)) ? landingBelow(world, wanted) : undefined;
  if (landing) return wanted.y - landing.y <= SHORT_FALL ? wanted : landing;

  let best: Candidate | undefined;
  for (let ring = 0; ring <= NEAR_RINGS; ring++) {
    const chunks = chunkRing(chunkX, chunkZ, ring).filter(
      ({ x, z }) => gapTo(wanted, x, z) < (best?.distance ?? Infinity),
    );
    await Promise.all(chunks.map(({ x, z }) => tryLoad(world, x, z)));
    for (const { x, z } of chunks) best = searchChunk(world, x, z, wanted, best);
  }
  if (best) return best.position;

  const stored = await world.listChunks().catch(() => []);
  stored.sort((a, b) => gapTo(wanted, a.chunkX, a.chunkZ) - gapTo(wanted, b.chunkX, b.chunkZ));
  for (const { chunkX: x, chunkZ: z } of stored.slice(0, FAR_CHUNKS)) {
    await tryLoad(world, x, z);
    best = searchChunk(world, x, z, wanted, undefined);
    if (best) return best.position;
  }
  return wanted;
}

/** The world reports a chunk that does not load. Here it is only no place to stand. */
export function tryLoad(world: GameWorld, chunkX: number, chunkZ: number): Promise<boolean> {
  return world.loadChunk(chunkX, chunkZ).then(
    () => true,
    () => false,
  );
}

function landingBelow(world: GameWorld, from: Vec3): Vec3 | undefined {
  const { minY, height } = world.dimension;
  if (hitsBlock(world, from, from, STANDING)) return undefined;
  const x = Math.floor(from.x);
  const z = Math.floor(from.z);
  for (let y = Math.min(Math.floor(from.y), minY + height); y >= minY; y--) {
    const state = world.stateAt(x, y, z);
    if (!IS_SOLID[state] && !FLUID[state]) continue;
    // Whoever puts a spawn into water means it.
    if (FLUID[state] === WATER && from.y - y <= SHORT_FALL) return from;
    return IS_SOLID[state] ? spotOn(world, from.x, y, from.z) : undefined;
  }
  return undefined;
}

/** Where a player would stand on the block at height `y`, if that is safe. */
function spotOn(world: GameWorld, x: number, y: number, z: number): Vec3 | undefined {
  const stateAt = (up: number): number => world.stateAt(Math.floor(x), y + up, Math.floor(z));
  const floor = stateAt(0);
  if (HURTS[floor] || FLUID[floor] === LAVA || (!IS_SOLID[floor] && !FLUID[floor])) return undefined;
  if (HURTS[stateAt(1)] || FLUID[stateAt(1)] || HURTS[stateAt(2)] || FLUID[stateAt(2)]) return undefined;
  const top = IS_SOLID[floor] ? Math.max(...collisionBoxes(floor).map((box) => box[4])) : 1;
  const position = { x, y: y + top, z };
  return hitsBlock(world, position, position, STANDING) ? undefined : position;
}

function searchChunk(
  world: GameWorld,
  chunkX: number,
  chunkZ: number,
  wanted: Vec3,
  known: Candidate | undefined,
): Candidate | undefined {
  if (!world.isChunkLoaded(chunkX, chunkZ)) return known;
  const { minY, sky } = world.dimension;
  let best = known;
  for (let column = 0; column < 256; column++) {
    const x = chunkX * 16 + (column & 15);
    const z = chunkZ * 16 + (column >> 4);
    for (let y = world.getHighestBlockY(x, z) ?? -Infinity; y >= minY; y--) {
      const bare = Math.hypot(x + 0.5 - wanted.x, y + 1 - wanted.y, z + 0.5 - wanted.z);
      if (best && bare >= best.distance) {
        if (y < wanted.y) break;
        continue;
      }
      const position = sky === 'nether' && y === NETHER_ROOF ? undefined : spotOn(world, x + 0.5, y, z + 0.5);
      if (!position) continue;
      const distance = IS_SOLID[world.stateAt(x, y, z)] ? bare : bare + WATER_PENALTY;
      if (!best || distance < best.distance) best = { position, distance };
    }
  }
  return best;
}

/** The distance on the map from a point to the nearest edge of a chunk. */
function gapTo({ x, z }: Vec3, chunkX: number, chunkZ: number): number {
  return Math.hypot(Math.max(0, Math.abs(chunkX * 16 + 8 - x) - 8), Math.max(0, Math.abs(chunkZ * 16 + 8 - z) - 8));
}

function chunkRing(centreX: number, centreZ: number, ring: number): { x: number; z: number }[] {
  const chunks: { x: number; z: number }[] = [];
  for (let x = -ring; x <= ring; x++) {
    for (let z = -ring; z <= ring; z++) {
      if (Math.max(Math.abs(x), Math.abs(z)) === ring) chunks.push({ x: centreX + x, z: centreZ + z });
    }
  }
  return chunks;
}
