import type { GameProfile, KeyValueStore } from '@froglight/api';
import { Component } from '../../core/component.js';
import { PROFILES_NAMESPACE } from '../../storage/store/namespaces.js';
import { ServerStore } from '../../storage/store/server-store.js';

export interface CachedProfile {
  readonly profile: GameProfile;
  readonly authenticated: boolean;
  /** When it was last known to be right, in milliseconds since 1970. */
  readonly confirmedAt: number;
}

/** How the cache and all other stored data were written. */
export interface IdentityFormat {
  readonly version: number;
  readonly offlineUuids: string;
  /** Set while players' data is being moved to this scheme. */
  readonly migratingTo?: string;
}

export const IDENTITY_FORMAT_VERSION = 1;

function nameKey(name: string, authenticated: boolean): string {
  return `${authenticated ? 'account' : 'offline'}/${name.toLowerCase()}`;
}

/** The profiles that the server has met, on disk. Accounts and offline players each have names of their own. */
@Component()
export class ProfileCache {
  constructor(private readonly stores: ServerStore) {}

  byUuid(uuid: string): Promise<CachedProfile | undefined> {
    return this.#store.get(`uuid/${uuid}`);
  }

  /** Ignores case. An account that has since taken another name is not found under its old one. */
  async byName(name: string, authenticated: boolean): Promise<CachedProfile | undefined> {
    const uuid = await this.#store.get<string>(nameKey(name, authenticated));
    const cached = uuid === undefined ? undefined : await this.byUuid(uuid);
    return cached?.profile.name.toLowerCase() === name.toLowerCase() ? cached : undefined;
  }

  async put(profile: GameProfile, authenticated: boolean): Promise<void> {
    await Promise.all([
      this.#store.set<CachedProfile>(`uuid/${profile.uuid}`, { profile, authenticated, confirmedAt: Date.now() }),
      this.#store.set(nameKey(profile.name, authenticated), profile.uuid),
    ]);
  }

  async offlinePlayers(): Promise<GameProfile[]> {
    const entries = await this.#store.list<CachedProfile>('uuid/');
    return entries.filter(({ value }) => !value.authenticated).map(({ value }) => value.profile);
  }

  format(): Promise<IdentityFormat | undefined> {
    return this.#store.get('format');
  }

  setFormat(format: Omit<IdentityFormat, 'version'>): Promise<void> {
    return this.#store.set('format', { version: IDENTITY_FORMAT_VERSION, ...format });
  }

  get #store(): KeyValueStore {
    return this.stores.local(PROFILES_NAMESPACE);
  }
}
