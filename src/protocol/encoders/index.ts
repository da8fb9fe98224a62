import type { Update } from '../../client/updates.js';
import { commandEncoders } from './commands.js';
import { entityEncoders } from './entities.js';
import { hudEncoders } from './hud.js';
import { inventoryEncoders } from './inventory.js';
import type { Encoders } from './packet-output.js';
import { playerEncoders } from './player.js';
import { recipeEncoders } from './recipes.js';
import { survivalEncoders } from './survival.js';
import { worldEncoders } from './world.js';

/** The compiler refuses this table while a type of update has no encoder. */
export const ENCODERS: Encoders<Exclude<Update, { type: 'moves' }>> = {
  ...commandEncoders,
  ...entityEncoders,
  ...hudEncoders,
  ...inventoryEncoders,
  ...playerEncoders,
  ...recipeEncoders,
  ...survivalEncoders,
  ...worldEncoders,
};
