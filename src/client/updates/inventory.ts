import type { ItemStack, Text, Vec3 } from '@froglight/api';

export type FurnaceKind = 'furnace' | 'smoker' | 'blast_furnace';

/** A number is a chest with that many rows, from 1 to 6. */
export type WindowKind = number | 'crafting' | FurnaceKind;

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
  | { readonly type: 'openWindow'; readonly window: number; readonly kind: WindowKind; readonly title: Text }
  /** One of the numbers from which a furnace's flame and arrow are drawn. */
  | { readonly type: 'windowGauge'; readonly window: number; readonly gauge: number; readonly value: number }
  | { readonly type: 'closeWindow'; readonly window: number }
  /** Moves the lid of a chest or shulker box. */
  | { readonly type: 'lid'; readonly position: Vec3; readonly open: boolean }
  | { readonly type: 'heldSlot'; readonly slot: number };
