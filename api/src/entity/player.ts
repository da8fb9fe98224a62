import type { CommandSender } from '../commands/index.js';
import type { PlayerInventory } from '../items/index.js';
import type { Text, TextLike } from '../text/index.js';
import type { GameMode } from '../world/index.js';
import type { Entity, TeleportOptions } from './entity.js';
import type { GameProfile, Skin } from './game-profile.js';

/**
 * A connected player. Each join makes a new one; after they quit it can still be read, and sends nothing. Titles,
 * sounds and bars are in {@link Hud}, health and hunger in {@link Vitals}, and chest screens in {@link Menus}.
 */
export interface Player extends Entity, CommandSender {
  /** Tells a player from a spawned entity, for the compiler too. */
  readonly type: 'player';
  /**
   * Names this player and no other who is connected, in chat, the tab list and commands. It is the name of the profile,
   * except that where online and offline accounts mix, an offline one begins with `-`. Store data under `uuid`.
   */
  readonly name: string;
  /** The account, with the skin now shown. */
  readonly profile: GameProfile;
  /** Whether the account was verified, here or by a trusted proxy. */
  readonly authenticated: boolean;
  /** False once they have quit. */
  readonly connected: boolean;
  /** Their IP address. */
  readonly address: string;
  /** The host name that they typed. */
  readonly hostname: string;
  /** Their game's version, such as `1.21.4`. */
  readonly gameVersion: string;
  /** What their game calls itself, such as `vanilla`. */
  readonly brand: string | undefined;
  /** The round trip in milliseconds. */
  readonly ping: number;
  /** Whether they hold the sneak key. */
  readonly sneaking: boolean;
  /** Whether they sprint. */
  readonly sprinting: boolean;
  /** Whether they swim, which is to sprint under water. */
  readonly swimming: boolean;
  /** Whether they glide with an elytra. */
  readonly gliding: boolean;
  /** How many blocks they have fallen since they last stood, swam, climbed or flew. */
  readonly fallDistance: number;
  /** Whether they have died and not yet respawned. The dead can chat and run commands, and nothing else. */
  readonly dead: boolean;
  /** What they carry and wear. */
  readonly inventory: PlayerInventory;
  /** How chat and the tab list show them. */
  readonly displayName: Text;
  /** Their game mode. */
  readonly gameMode: GameMode;
  /** Whether they may fly. A change of game mode resets it. */
  canFly: boolean;
  /** Whether they fly. Setting it also sets `canFly`. */
  flying: boolean;
  /** A multiple of the usual speed of flight, from 0 to 20. */
  flySpeed: number;
  /** The number above their experience bar, a whole one from 0. It is saved, and only plugins change it. */
  level: number;
  /** How full their experience bar is, from 0 to 1. It is saved, and only plugins change it. */
  levelProgress: number;
  /** Like `teleport`, to where they spawn in a world, or to the nearest safe spot if that is not one. */
  teleportToSpawn(options?: TeleportOptions): Promise<boolean>;
  /** Changes the game mode and its abilities. False if a listener cancelled that. */
  setGameMode(gameMode: GameMode): boolean;
  /** Changes how chat and the tab list show them until they quit. `undefined` brings their name back. */
  setDisplayName(displayName: TextLike | undefined): void;
  /** Shows everybody another skin until they quit. `undefined` brings their own back. */
  setSkin(skin: Skin | undefined): void;
  /** Disconnects them, with a reason to show. */
  kick(reason?: TextLike): void;
}
