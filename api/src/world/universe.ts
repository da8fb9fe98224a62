import type { Disposable } from '../core/disposable.js';
import type { Player } from '../entity/index.js';
import type { TextLike } from '../text/index.js';
import type { GameplayRules } from './gameplay.js';
import type { SpawnPoint } from './world-state.js';
import type { World } from './world.js';

/** What a shared or copied world may have of its own. What is left out is as in the source. */
export interface DerivedWorldOptions {
  /** A point, or the name of a {@link SpawnProvider}. */
  readonly spawn?: SpawnPoint | string;
  /** Rules, or the name of a {@link GameplayProvider}. */
  readonly gameplay?: Partial<GameplayRules> | string;
  /** The name of the provider that draws its map. */
  readonly worldMap?: string;
}

/** How a new world is made. Providers are given by name, so that a world outlives a reload of their plugin. */
export interface WorldOptions extends DerivedWorldOptions {
  /** `overworld` (the default), `flat`, `void` or a name from {@link Generators}. */
  readonly generator?: string;
  /** JSON values for the generator, which are kept with the world. */
  readonly generatorSettings?: Readonly<Record<string, unknown>>;
  /** A whole number, or any text to derive one from. Random by default. */
  readonly seed?: number | string;
  /** `frog` (the default), `polar`, `anvil`, `memory` or the name of a {@link ChunkStorage}. */
  readonly storage?: string;
  /** The name of a {@link ResourceStorage}. By default resources are kept in the world's file, or else in memory. */
  readonly resources?: string;
  /** `overworld` (the default), `the_nether`, `the_end` or a name from {@link Registries}. */
  readonly dimension?: string;
  /** 63 by default, and -63 with the `flat` generator. */
  readonly seaLevel?: number;
  /** The name of a {@link WorldType}, which takes the place of both generator and storage. */
  readonly type?: string;
}

/** Options of {@link Universe.addTicket}. */
export interface TicketOptions {
  /** Also holds the chunks this far around, as a square. 0 by default, and at most 32. */
  readonly radius?: number;
}

/** Keeps chunks loaded until it is disposed. */
export interface ChunkTicket extends Disposable {
  /** Resolves when all its chunks are loaded. */
  readonly loaded: Promise<void>;
}

/** Every world and every player. A world that is not stored is removed with the plugin that made it. */
export abstract class Universe {
  /** Where new players arrive. It exists from the `enable` hook on, and cannot be removed. */
  abstract readonly defaultWorld: World;
  /** The loaded worlds. */
  abstract readonly worlds: readonly World[];
  /** The players who are online. */
  abstract readonly players: readonly Player[];
  /** The loaded world of this name. */
  abstract getWorld(name: string): World | undefined;
  /** The online player with this name, in any case, or this UUID. */
  abstract getPlayer(nameOrUuid: string): Player | undefined;
  /** Shows a message to every player on this server, each in their language, and to the console. */
  abstract broadcast(message: TextLike): void;
  /**
   * Makes a world. If this plugin made a stored world of that name before, it gets that one back, as it was left.
   * A name has up to 64 letters, digits, `_`, `-` and `.`, and does not begin or end with a dot.
   *
   * @example
   * ```ts
   * const arena = await universe.createWorld('arena', { generator: 'void', storage: 'memory' });
   * ```
   */
  abstract createWorld(name: string, options?: WorldOptions): Promise<World>;
  /** Loads a world from `worlds/` or a registered {@link ChunkStorage}, or returns it if it is loaded. */
  abstract loadWorld(name: string): Promise<World>;
  /** Makes a world with the same blocks as `source`, changed from either side, and its own entities, time and weather. */
  abstract shareWorld(source: World, name: string, options?: DerivedWorldOptions): Promise<World>;
  /** Makes a world in memory with the blocks that `source` has now. It is writable, and costs nothing until written. */
  abstract copyWorld(source: World, name: string, options?: DerivedWorldOptions): Promise<World>;
  /**
   * Puts a stored world away until {@link loadWorld}. It is {@link removeWorld} for when nothing may be lost: it rejects,
   * and the world stays, if the world is only in memory or cannot be saved.
   */
  abstract unloadWorld(name: string): Promise<void>;
  /**
   * Ends any world but the default, as after a match: its players go to the default world, and what is only in memory is
   * gone. A stored world is saved, and its files stay. Its shares and copies work on. See also {@link unloadWorld}.
   */
  abstract removeWorld(name: string): Promise<void>;
  /** Loads chunks and keeps them loaded. */
  abstract addTicket(world: World, chunkX: number, chunkZ: number, options?: TicketOptions): ChunkTicket;
}
