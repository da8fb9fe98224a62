import { Logger, PlayerJoinEvent, Profiles } from '@froglight/api';
import type { GameProfile } from '@froglight/api';
import { Component } from '../../core/component.js';
import { Environment } from '../../core/environment.js';
import { Services } from '../../core/services.js';
import { Settings } from '../../core/settings.js';
import { EventBus } from '../../events/event-bus.js';
import { BoundedMap } from '../limits/bounded-map.js';
import { TokenBucket } from '../limits/token-bucket.js';
import { authSettings } from '../settings.js';
import type { AuthSettings } from '../settings.js';
import { isAccountUuid, offlineName, offlineUuid, parseUuid, PLAYER_NAME } from './offline-uuids.js';
import { ProfileCache } from './profile-cache.js';
import type { CachedProfile } from './profile-cache.js';
import { AuthFailure, SessionService } from './session-service.js';

type Lookup = Promise<GameProfile | undefined>;

const DAY_MILLISECONDS = 86_400_000;
/** How long a question is not asked again, which matters for names that do not exist. */
const REPEAT_MILLISECONDS = 60_000;
/** What the game puts before the name of an offline player in hybrid mode. */
const OFFLINE_MARK = '-';

/** Provides `Profiles`. */
@Component()
export class ProfileFinder {
  readonly #auth: AuthSettings;
  readonly #asked = new BoundedMap<string, { readonly at: number; readonly answer: Lookup }>(1000);
  /** Players can cause look-ups, and must not use up what the service allows this server. */
  readonly #allowance = new TokenBucket(0.5, 100);

  constructor(
    private readonly cache: ProfileCache,
    private readonly sessions: SessionService,
    private readonly environment: Environment,
    settings: Settings,
    services: Services,
    events: EventBus,
    log: Logger,
  ) {
    this.#auth = settings.get(authSettings);
    services.provide(Profiles, () => ({
      authMode: this.#auth.mode,
      find: (nameOrUuid, options) => this.#find(nameOrUuid, options?.cachedOnly ?? false),
      shownName: ({ uuid, name }) => {
        const needsMark = this.#auth.mode === 'hybrid' && !isAccountUuid(uuid) && !name.startsWith(OFFLINE_MARK);
        return needsMark ? OFFLINE_MARK + name : name;
      },
      offlineUuid: (name) => offlineUuid(name, this.#auth.offlineUuids),
      offlineName,
    }));
    const remember = ({ player: { profile, authenticated } }: PlayerJoinEvent): void => {
      cache.put(profile, authenticated).catch((error) => log.warn(`${profile.name}'s profile was not cached.`, error));
    };
    events.on(PlayerJoinEvent, remember, { priority: 'first' });
  }

  async #find(query: string, cachedOnly: boolean): Lookup {
    if (typeof query !== 'string') throw new TypeError(`A name or UUID must be a string, not ${typeof query}.`);
    const { mode } = this.#auth;
    const mayAsk = !cachedOnly && mode !== 'offline' && !this.environment.inMemory;
    const uuid = parseUuid(query);
    if (uuid) return this.#byUuid(uuid, mayAsk);
    if (!/^[!-~]{1,17}$/.test(query)) return undefined;
    if (mode === 'hybrid' && query.startsWith(OFFLINE_MARK)) return this.#offline(query.slice(1), cachedOnly);
    // The test kit has players of both kinds, whatever the mode, and no service to ask.
    if (mode === 'offline' || (this.environment.inMemory && mode === 'online')) {
      const known = (await this.#offline(query, true)) ?? (await this.cache.byName(query, true))?.profile;
      return known ?? this.#offline(query, cachedOnly);
    }
    const cached = await this.cache.byName(query, true);
    // An expired name may be someone else's by now, so it is no answer even when the service is down.
    if (cached && this.#isFresh(cached)) return cached.profile;
    if (!mayAsk || !PLAYER_NAME.test(query)) return undefined;
    return this.#ask(query.toLowerCase(), async () => {
      const found = await this.sessions.findByName(query);
      return found && ((await this.sessions.findByUuid(found.uuid).catch(() => undefined)) ?? found);
    });
  }

  async #byUuid(uuid: string, mayAsk: boolean): Lookup {
    const cached = await this.cache.byUuid(uuid);
    if (cached && (!cached.authenticated || !mayAsk || this.#isFresh(cached))) return cached.profile;
    const name = offlineName(uuid);
    if (name !== undefined) return { uuid, name };
    if (!mayAsk || !isAccountUuid(uuid)) return undefined;
    return this.#ask(uuid, () => this.sessions.findByUuid(uuid)).catch((error: unknown) => {
      if (cached && error instanceof AuthFailure) return cached.profile;
      throw error;
    });
  }

  /** `steve` is another player than `Steve`, and stands for him only if no `steve` has joined. */
  async #offline(name: string, cachedOnly: boolean): Lookup {
    const uuid = PLAYER_NAME.test(name) ? offlineUuid(name, this.#auth.offlineUuids) : undefined;
    const cached = (uuid ? await this.cache.byUuid(uuid) : undefined) ?? (await this.cache.byName(name, false));
    return cached?.profile ?? (uuid === undefined || cachedOnly ? undefined : { uuid, name });
  }

  #isFresh({ confirmedAt }: CachedProfile): boolean {
    return Date.now() - confirmedAt < this.#auth.cacheDays * DAY_MILLISECONDS;
  }

  async #ask(key: string, question: () => Lookup): Lookup {
    const now = performance.now();
    const earlier = this.#asked.get(key);
    if (earlier && now - earlier.at < REPEAT_MILLISECONDS) return earlier.answer;
    if (!this.#allowance.take(now)) throw new AuthFailure('busy', 'too many look-ups of absent players');
    const answer = question();
    this.#asked.set(key, { at: now, answer });
    try {
      const profile = await answer;
      if (!profile) return undefined;
      await this.cache.put(profile, true);
      this.#asked.delete(key);
      return profile;
    } catch (error) {
      this.#asked.delete(key);
      throw error;
    }
  }
}
