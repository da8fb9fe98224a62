import { Plugin } from '@froglight/api';
import { Crops } from './crops.js';
import { FallingBlocks } from './falling-blocks.js';
import { Farmland } from './farmland.js';
import { Fluids } from './fluids.js';
import { Grass } from './grass.js';
import { Meadows } from './meadows.js';
import { Saplings } from './saplings.js';
import { Stalks } from './stalks.js';

/** Things flow, fall and grow, in worlds whose `nature` rule is on. Each service attaches its own block behaviours. */
export default Plugin({
  id: 'nature',
  version: '1.0.0',
  services: [Fluids, FallingBlocks, Grass, Meadows, Farmland, Crops, Stalks, Saplings],
})(class NatureModule {});
