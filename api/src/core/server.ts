/** How the game's clock has kept up. Times are the milliseconds that one tick took, of the 50 it has. */
export interface TickStats {
  /** 20 when all is well. */
  readonly ticksPerSecond: number;
  /** The average tick. */
  readonly mean: number;
  /** One tick in a hundred took longer. */
  readonly p99: number;
  /** The longest tick. */
  readonly max: number;
}

/** The server that a plugin runs in. */
export abstract class Server {
  /** Froglight's version. */
  abstract readonly version: string;
  /** The version of `@froglight/api`, which a manifest's `api` range is held against. */
  abstract readonly apiVersion: string;
  /** The game versions that can join, oldest first. */
  abstract readonly gameVersions: readonly string[];
  /** How many players may be online at once. */
  abstract readonly maxPlayers: number;
  /** The ticks of the last `seconds`, of which at most 300 are kept. */
  abstract tickStats(seconds: number): TickStats;
  /** Saves everything and stops. Resolves when that is done, so a `disable` hook must not await it. */
  abstract stop(): Promise<void>;
}
