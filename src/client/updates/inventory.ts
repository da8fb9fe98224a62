import type { ItemStack } from '@froglight/api';

/** Window 0 is the player's own. Slots are numbered as the game's screens number them, and `undefined` is empty. */
export type InventoryUpdate =
  | {
      readonly type: 'windowItems';
      readonly window: number;
      readonly revision: number;
      readonly items: readonly (ItemStack | undefined)[];
      readonly cursor: ItemStack | undefined;
    }
  | {
      readonly type: 'windowSlot';
      readonly window: number;
      readonly revision: number;
      readonly slot: number;
      readonly item: ItemStack | undefined;
    }
  | { readonly type: 'heldSlot'; readonly slot: number };
