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
  /** Saves everything and stops. Resolves when that is done, so a `disable` hook must not await it. */
  abstract stop(): Promise<void>;
}
