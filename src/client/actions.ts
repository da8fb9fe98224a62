import type { BlockFace, GameMode, Hand, ItemStack, ResourcePackStatus, Rotation, Vec3 } from '@froglight/api';
import type { ClientSettings } from './client.js';
import type { SurvivalAction } from './updates/survival.js';

/** What a client believes a slot to hold. `plain` says that it has no components. */
export type PredictedItem = { readonly type: string; readonly count: number; readonly plain: boolean } | undefined;

/** What a client has made of its own click. It only tells the server which slots need correcting. */
export interface Prediction {
  readonly slots: ReadonlyMap<number, PredictedItem>;
  readonly cursor: PredictedItem;
}

/**
 * Something a player did, the same on every game version. Numbers are finite, slots in range and text legal by the time
 * it gets here. Whether the player may do it is for the game to decide.
 */
export type Action =
  | SurvivalAction
  | {
      readonly type: 'move';
      readonly position: Vec3 | undefined;
      readonly rotation: Rotation | undefined;
      readonly onGround: boolean;
    }
  | { readonly type: 'confirmTeleport'; readonly id: number }
  | { readonly type: 'chunkBatchReceived'; readonly chunksPerTick: number }
  | { readonly type: 'settings'; readonly settings: ClientSettings }
  /** It may repeat the state that the player is already in. */
  | { readonly type: 'sneak' | 'sprint' | 'fly'; readonly active: boolean }
  /** The player has spread an elytra. Only the server ends a glide. */
  | { readonly type: 'glide' }
  | { readonly type: 'swing'; readonly hand: Hand }
  /** `point` is measured from the entity's position. */
  | { readonly type: 'clickEntity'; readonly entityId: number; readonly hand: Hand; readonly point: Vec3 }
  | { readonly type: 'attackEntity'; readonly entityId: number }
  | { readonly type: 'moveVehicle'; readonly position: Vec3; readonly rotation: Rotation; readonly onGround: boolean }
  | { readonly type: 'resourcePackStatus'; readonly uuid: string; readonly status: ResourcePackStatus }
  | { readonly type: 'chat'; readonly message: string }
  /** Without the slash. */
  | { readonly type: 'command'; readonly line: string }
  /** `text` begins with the slash. */
  | { readonly type: 'complete'; readonly id: number; readonly text: string }
  /** The F3+F4 switcher of newer clients. Older ones send `/gamemode`. */
  | { readonly type: 'switchGameMode'; readonly gameMode: GameMode }
  | {
      readonly type: 'dig';
      readonly stage: 'start' | 'cancel' | 'finish';
      readonly position: Vec3;
      readonly face: BlockFace;
      readonly sequence: number;
    }
  | {
      readonly type: 'useOnBlock';
      readonly hand: Hand;
      readonly position: Vec3;
      readonly face: BlockFace;
      /** Where on the block, each from 0 to 1. */
      readonly cursor: Vec3;
      readonly sequence: number;
    }
  | { readonly type: 'useItem'; readonly hand: Hand; readonly rotation: Rotation; readonly sequence: number }
  | { readonly type: 'releaseItem' | 'swapHands' }
  | { readonly type: 'drop'; readonly wholeStack: boolean }
  | { readonly type: 'heldSlot'; readonly slot: number }
  /** A slot of window 0, or -1 to throw the item away. An item that had components comes with its `mark`, or an empty one. */
  | {
      readonly type: 'creativeSlot';
      readonly slot: number;
      readonly item: ItemStack | undefined;
      readonly mark?: string;
    }
  /** In a slot of the hotbar or in the off hand. A title signs the book. No text has formatting codes. */
  | {
      readonly type: 'writeBook';
      readonly slot: number | 'off_hand';
      readonly pages: readonly string[];
      readonly title: string | undefined;
    }
  | { readonly type: 'pickBlock'; readonly position: Vec3 }
  | {
      readonly type: 'clickWindow';
      readonly window: number;
      readonly revision: number;
      /** -999 is outside the window. */
      readonly slot: number;
      readonly mode: 'pickUp' | 'quickMove' | 'swap' | 'clone' | 'throw' | 'drag' | 'collect';
      readonly button: number;
      readonly prediction?: Prediction;
    }
  /** The one beside a crafting grid. It may be open already. */
  | { readonly type: 'openRecipeBook' }
  /** A click in the recipe book. `all` asks for as many sets of ingredients as there are. */
  | { readonly type: 'placeRecipe'; readonly window: number; readonly recipe: number; readonly all: boolean }
  | { readonly type: 'closeWindow'; readonly window: number };

export type ActionOf<T extends Action['type']> = Action & { readonly type: T };
