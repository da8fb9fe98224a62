import type { GameMode, GameProfile, Rotation, Text, Vec3 } from '@froglight/api';

/** The world that a player is put in. */
export interface WorldEntry {
  /** Any text. The protocol makes a distinct, valid identifier of it. */
  readonly world: string;
  readonly dimensionType: string;
  readonly seaLevel: number;
  readonly flat: boolean;
  readonly gameMode: GameMode;
}

export interface TabEntry {
  readonly profile: GameProfile;
  readonly gameMode: GameMode;
  readonly listed: boolean;
  readonly ping: number;
  readonly displayName: Text | undefined;
  readonly showHat: boolean;
}

export type PlayerUpdate =
  | ({ readonly type: 'join'; readonly entityId: number; readonly viewDistance: number } & WorldEntry)
  /** Another world, or the same one after death. */
  | ({ readonly type: 'respawn'; readonly keepData: boolean } & WorldEntry)
  /** Follows `join` and `respawn`: the loading screen then ends with the chunk underfoot. */
  | { readonly type: 'awaitChunks' }
  | { readonly type: 'teleport'; readonly id: number; readonly position: Vec3; readonly rotation: Rotation }
  | { readonly type: 'gameMode'; readonly gameMode: GameMode }
  | {
      readonly type: 'abilities';
      readonly invulnerable: boolean;
      readonly flying: boolean;
      readonly canFly: boolean;
      readonly instantBuild: boolean;
      readonly flySpeed: number;
      readonly walkSpeed: number;
    }
  /** In half hearts and half drumsticks. Health of 0 shows the death screen. */
  | { readonly type: 'health'; readonly health: number; readonly food: number; readonly saturation: number }
  /** `progress` is from 0 to 1. */
  | { readonly type: 'experience'; readonly level: number; readonly progress: number }
  /** From 2 up the client offers its game mode switcher. */
  | { readonly type: 'permissionLevel'; readonly entityId: number; readonly level: 0 | 1 | 2 | 3 | 4 }
  | { readonly type: 'message'; readonly text: Text; readonly actionBar: boolean }
  /** Ends the client's own prediction of the actions up to `sequence`. Block changes must come first. */
  | { readonly type: 'acknowledge'; readonly sequence: number }
  | { readonly type: 'tabAdd'; readonly entries: readonly TabEntry[] }
  | {
      readonly type: 'tabChange';
      readonly field: 'gameMode' | 'listed' | 'ping' | 'displayName' | 'showHat';
      readonly entries: readonly TabEntry[];
    }
  | { readonly type: 'tabRemove'; readonly uuids: readonly string[] };
