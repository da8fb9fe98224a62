import type { ItemStack, Text, Vec3 } from '@froglight/api';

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
  | { readonly type: 'cursor'; readonly item: ItemStack | undefined }
  /** `kind` is a crafting table, or a chest with that many rows, from 1 to 6. */
  | { readonly type: 'openWindow'; readonly window: number; readonly kind: number | 'crafting'; readonly title: Text }
  | { readonly type: 'closeWindow'; readonly window: number }
  /** Moves the lid of a chest or shulker box. */
  | { readonly type: 'lid'; readonly position: Vec3; readonly open: boolean }
  | { readonly type: 'heldSlot'; readonly slot: number };
