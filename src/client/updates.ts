import type { CommandUpdate } from './updates/commands.js';
import type { EntityUpdate } from './updates/entities.js';
import type { HudUpdate } from './updates/hud.js';
import type { InventoryUpdate } from './updates/inventory.js';
import type { PlayerUpdate } from './updates/player.js';
import type { RecipeUpdate } from './updates/recipes.js';
import type { SurvivalUpdate } from './updates/survival.js';
import type { WorldUpdate } from './updates/world.js';

/** Something the game tells a client, in blocks, items and text. `protocol/` turns it into that client's packets. */
export type Update =
  | WorldUpdate
  | PlayerUpdate
  | EntityUpdate
  | InventoryUpdate
  | RecipeUpdate
  | SurvivalUpdate
  | CommandUpdate
  | HudUpdate;

export type UpdateOf<T extends Update['type']> = Extract<Update, { readonly type: T }>;
