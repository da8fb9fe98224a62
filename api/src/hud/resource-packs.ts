import type { Player } from '../entity/index.js';
import { WorldEvent } from '../events/event-types.js';
import type { TextLike } from '../text/index.js';
import type { HudElement } from './hud-elements.js';

/** Where a resource pack is, and how players are asked. */
export interface ResourcePackOptions {
  /** The `http` or `https` address of its zip file. The players' games download it, not the server. */
  readonly url: string;
  /** The file's SHA-1, in hex. With it, a game checks the file, and keeps it for the next visit. */
  readonly hash?: string;
  /** Disconnects players who decline it. */
  readonly required?: boolean;
  /** Added to the game's question. */
  readonly prompt?: TextLike;
}

/** How far a player's game is with a pack. All but `accepted` and `downloaded` are final. */
export type ResourcePackStatus =
  'accepted' | 'downloaded' | 'loaded' | 'declined' | 'download_failed' | 'invalid_url' | 'reload_failed' | 'discarded';

/** A pack that its viewers are offered, and lose again when it is hidden. Later packs lie on top of earlier ones. */
export interface ResourcePack extends HudElement {
  /** Its address. */
  readonly url: string;
  /** A viewer's last answer, if they have given one. */
  statusOf(player: Player): ResourcePackStatus | undefined;
}

/** Fired when a player's game answers about a resource pack that it was offered. */
export class ResourcePackStatusEvent extends WorldEvent {
  constructor(
    /** Who answered. */
    readonly player: Player,
    /** The pack, which may be another plugin's. */
    readonly pack: ResourcePack,
    /** The answer. The server cannot check it. */
    readonly status: ResourcePackStatus,
  ) {
    super(player.world);
  }
}
