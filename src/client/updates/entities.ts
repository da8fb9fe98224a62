import type {
  AttributeModifier,
  AttributeName,
  EquipmentSlot,
  Hand,
  ItemStack,
  Rotation,
  Skin,
  Text,
  Vec3,
} from '@froglight/api';
import type { StateId } from '../../data/chunk-data.js';

/** One entity's movement in one tick. */
export interface Move {
  readonly entityId: number;
  readonly x: number;
  readonly y: number;
  readonly z: number;
  /** The way from where viewers last saw it, in whole 4096ths of a block. Unused when `absolute`. */
  readonly dx: number;
  readonly dy: number;
  readonly dz: number;
  /** Set when a step does not fit 16 bits, or viewers may have missed one. */
  readonly absolute: boolean;
  readonly yaw: number;
  readonly pitch: number;
  readonly headYaw: number;
  readonly moved: boolean;
  readonly turned: boolean;
  readonly onGround: boolean;
}

/** The moves of one area in one tick. It is encoded once for each version, and every viewer gets slices of that. */
export interface MoveBatch {
  readonly moves: readonly Move[];
}

export interface AttributeState {
  readonly name: AttributeName;
  readonly base: number;
  readonly modifiers: readonly (Required<AttributeModifier> & { readonly id: string })[];
}

/** What clients that are shown a mannequin as a player cannot take from its metadata. */
export interface NpcLook {
  readonly skin: Skin | undefined;
  readonly name: Text | undefined;
}

/** What only some entities are spawned with. */
export interface SpawnDetails {
  readonly velocity: Vec3;
  /** Of a falling block. */
  readonly state?: StateId;
  /** The entity that launched a projectile. */
  readonly ownerId?: number;
  readonly npc?: NpcLook;
}

export type EntityUpdate =
  | (SpawnDetails & {
      readonly type: 'spawnEntity';
      readonly entityId: number;
      readonly uuid: string;
      /** Without a namespace, as the newest version calls it. */
      readonly entityType: string;
      readonly position: Vec3;
      readonly rotation: Rotation;
      readonly headYaw: number;
    })
  /** These two are for clients that are shown a mannequin as a player. The second follows its removal. */
  | { readonly type: 'renameNpc'; readonly entityId: number; readonly name: Text | undefined }
  | { readonly type: 'forgetNpc'; readonly entityId: number; readonly uuid: string }
  /** Only for living entities. A version that lacks an attribute leaves it out. */
  | { readonly type: 'attributes'; readonly entityId: number; readonly attributes: readonly AttributeState[] }
  | { readonly type: 'passengers'; readonly entityId: number; readonly passengerIds: readonly number[] }
  /** Shows an item flying to the one who picks it up. */
  | { readonly type: 'collect'; readonly entityId: number; readonly collectorId: number; readonly count: number }
  /** Puts back the vehicle that the client steers. */
  | { readonly type: 'vehiclePosition'; readonly position: Vec3; readonly rotation: Rotation }
  /** In blocks a tick. */
  | { readonly type: 'velocity'; readonly entityId: number; readonly velocity: Vec3 }
  | { readonly type: 'removeEntities'; readonly entityIds: readonly number[] }
  /** `except` lists, ascending, the indices of moves that this viewer must not get, such as its own. */
  | { readonly type: 'moves'; readonly batch: MoveBatch; readonly except: readonly number[] }
  /**
   * Fields are named as the newest version's `metadataKeys` name them. A version that lacks one leaves it out. Values are
   * the game's: `Text`, `ItemStack`, `StateId`, `Vec3`, `undefined` for none, and names for poses, arms, faces and variants.
   */
  | {
      readonly type: 'metadata';
      readonly entityId: number;
      readonly entityType: string;
      readonly fields: Readonly<Record<string, unknown>>;
    }
  | {
      readonly type: 'equipment';
      readonly entityId: number;
      readonly items: Readonly<Partial<Record<EquipmentSlot, ItemStack | undefined>>>;
    }
  | { readonly type: 'swing'; readonly entityId: number; readonly hand: Hand };
