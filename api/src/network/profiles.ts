import type { GameProfile } from '../entity/index.js';

/** Options of {@link Profiles.find}. */
export interface FindProfileOptions {
  /** Finds only players whom this server has met, and asks no service. */
  readonly cachedOnly?: boolean;
}

/** Finds players who may be absent, or may never have joined. No login is ever checked against it. */
export abstract class Profiles {
  /** The setting `auth.mode`. Behind a proxy, it says how the proxy logs players in. */
  abstract readonly authMode: 'online' | 'offline' | 'hybrid';
  /**
   * The profile with this name or UUID, or `undefined` if there is none. It comes from the cache on disk, and otherwise
   * from the authentication service; in offline mode it is worked out from the name. In hybrid mode `Steve` is the
   * online account and `-Steve` the offline one. Rejects if the service is needed and does not answer.
   */
  abstract find(nameOrUuid: string, options?: FindProfileOptions): Promise<GameProfile | undefined>;
  /** The name to show for a player who may be absent: in hybrid mode, that of an offline account begins with `-`. */
  abstract shownName(profile: GameProfile): string;
  /** The UUID that this server gives to an offline player of this name. Case matters. */
  abstract offlineUuid(name: string): string;
  /** The name packed into a reversible offline UUID (see `auth.offline-uuids`), or `undefined` for any other UUID. */
  abstract offlineName(uuid: string): string | undefined;
}
