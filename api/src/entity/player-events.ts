import type { Rotation, Vec3 } from '../core/geometry.js';
import { CancellableWorldEvent, WorldEvent } from '../events/event-types.js';
import type { TextLike } from '../text/index.js';
import type { GameMode, World } from '../world/index.js';
import type { GameProfile } from './game-profile.js';
import type { Player } from './player.js';

/**
 * Fired when an account has been identified, before it becomes a player. Async listeners are awaited, and one that
 * does not answer in time refuses the login.
 */
export class PlayerLoginEvent {
  /** Why the login is refused, or `undefined` to let it go on. A later listener may set this back. */
  refusal: TextLike | undefined = undefined;
  /** Lets them in although the server is full. */
  ignoresPlayerLimit: boolean = false;

  constructor(
    /** Who is logging in. */
    readonly profile: GameProfile,
    /** Their IP address. */
    readonly address: string,
    /** Whether the account was verified, here or by a trusted proxy. */
    readonly authenticated: boolean,
    /** The host name that they typed. */
    readonly hostname: string,
  ) {}

  /** Refuses the login, and shows them the reason. */
  deny(reason: TextLike): void {
    this.refusal = reason;
  }
}

/** Fired when a player has joined and is in their world. */
export class PlayerJoinEvent extends WorldEvent {
  constructor(
    /** Who joined. */
    readonly player: Player,
    /** What everybody is told, or `undefined` for nothing. */
    public message: TextLike | undefined,
    /** Whether the server had no data of them. */
    readonly firstJoin: boolean,
  ) {
    super(player.world);
  }
}

/**
 * Fired when a player has disconnected. They are still in their world, and changes to their inventory are saved. In a
 * network, the next server's `PlayerJoinEvent` waits up to five seconds for async listeners and their writes.
 */
export class PlayerQuitEvent extends WorldEvent {
  constructor(
    /** Who quit. */
    readonly player: Player,
    /** What everybody is told, or `undefined` for nothing. */
    public message: TextLike | undefined,
  ) {
    super(player.world);
  }
}

/** Fired before a chat message is shown. Async listeners are awaited, and a player's messages keep their order. */
export class PlayerChatEvent extends CancellableWorldEvent {
  /** The whole line to show. While it is `undefined`, `message` is shown in the configured format. */
  line: TextLike | undefined = undefined;
  /** Who is shown it. While it is `undefined`, everybody is. */
  recipients: readonly Player[] | undefined = undefined;

  constructor(
    /** Who wrote it. */
    readonly player: Player,
    /** What they wrote. It is shown as it is, never as markup. */
    public message: string,
  ) {
    super(player.world);
  }
}

/** Fired before a player's game mode changes. */
export class PlayerGameModeChangeEvent extends CancellableWorldEvent {
  constructor(
    /** Whose mode changes. They still have the old one. */
    readonly player: Player,
    /** The new mode. */
    readonly gameMode: GameMode,
  ) {
    super(player.world);
  }
}

/** One end of a teleport. */
export interface Location {
  /** The world. */
  readonly world: World;
  /** Where the feet are. */
  readonly position: Vec3;
  /** Where the eyes look. */
  readonly rotation: Rotation;
}

/** Fired before a player is teleported, keyed by the world they are in. Leaving a world that is removed fires none. */
export class PlayerTeleportEvent extends CancellableWorldEvent {
  constructor(
    /** Who is teleported. */
    readonly player: Player,
    /** Where they are. */
    readonly from: Location,
    /** Where they go. A listener may replace it. */
    public to: Location,
  ) {
    super(player.world);
  }
}

/** Fired before a player's own step is taken, up to 20 times a second. Looking around and teleports fire none. */
export class PlayerMoveEvent extends CancellableWorldEvent {
  constructor(
    /** Who moves. */
    readonly player: Player,
    /** Where they are. */
    readonly from: Vec3,
    /** Where they go. */
    readonly to: Vec3,
  ) {
    super(player.world);
  }
}
