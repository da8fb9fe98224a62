import { Blocks, Service } from '@froglight/api';
import type { World } from '@froglight/api';
import type { Place } from './active-rule.js';

const DAY = 24_000;
const MIDNIGHT = 18_000;
/** Sky light starts to fade this many ticks from midnight, and has faded fully a twilight later. */
const DUSK = 6000;
const TWILIGHT = 1600;
const NIGHT_DIMMING = 11;

/** Finds ground with room above it. */
@Service()
export class Places {
  constructor(private readonly blocks: Blocks) {}

  /** The first place in a column, from `top` down to `bottom`. Nothing stands on leaves or under water. */
  find(world: World, x: number, z: number, top: number, bottom: number): Place | undefined {
    const highest = world.getHighestBlockY(x, z);
    if (highest === undefined) return undefined;
    let room = 0;
    for (let y = Math.min(top, highest + 1) + 1; y >= Math.max(bottom - 1, world.dimension.minY); y--) {
      const state = world.getBlock(x, y, z);
      const { solid, fullCube, fluid } = this.blocks.factsOf(state);
      if (room >= 2 && fullCube && !state.name.endsWith('_leaves')) return placeAt(world, x, y + 1, z);
      room = solid || fluid ? 0 : room + 1;
    }
    return undefined;
  }
}

function placeAt(world: World, x: number, y: number, z: number): Place {
  const fromMidnight = Math.abs(((world.time + DAY / 2 - MIDNIGHT + DAY) % DAY) - DAY / 2);
  const dimming = Math.round(NIGHT_DIMMING * Math.min(1, Math.max(0, (DUSK - fromMidnight) / TWILIGHT)));
  const light = Math.max(world.getLight(x, y, z, 'block'), world.getLight(x, y, z, 'sky') - dimming);
  return { position: { x: x + 0.5, y, z: z + 0.5 }, biome: world.getBiome(x, y, z), light };
}
