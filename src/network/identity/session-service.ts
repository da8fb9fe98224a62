import type { GameProfile } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { OperatorError } from '../../core/operator-error.js';
import { Settings } from '../../core/settings.js';
import { authSettings } from '../settings.js';
import type { AuthSettings } from '../settings.js';
import { isAccountUuid } from './offline-uuids.js';
import { readProfile } from './read-profile.js';

const FAULTS = {
  slow: 'did not answer in time',
  down: 'cannot be reached',
  busy: 'is limiting how often this server may ask',
  nonsense: 'gave an answer that makes no sense',
} as const;
const MAX_ANSWER_BYTES = 65_536;

/** The authentication service gave no usable answer. */
export class AuthFailure extends Error {
  constructor(
    readonly fault: keyof typeof FAULTS,
    detail: string,
  ) {
    super(`The authentication service ${FAULTS[fault]} (${detail}).`);
  }
}

/** The client of Mojang's services, or of those that `auth.url` names. Every call rejects with {@link AuthFailure}. */
@Component()
export class SessionService implements Feature {
  readonly #auth: AuthSettings;
  readonly #hasJoined: URL;
  readonly #lookup: URL;
  readonly #requests = new Set<AbortController>();

  constructor(settings: Settings) {
    this.#auth = settings.get(authSettings);
    this.#hasJoined = parseUrl(this.#auth.url, 'auth.url');
    if (this.#hasJoined.pathname === '/') this.#hasJoined.pathname = '/session/minecraft/hasJoined';
    const { hostname, origin } = this.#hasJoined;
    const lookupOrigin = hostname === 'sessionserver.mojang.com' ? 'https://api.mojang.com' : origin;
    const lookup = this.#auth.lookupUrl ?? `${lookupOrigin}/users/profiles/minecraft`;
    this.#lookup = parseUrl(lookup.replace(/\/?$/, '/'), 'auth.lookup-url');
  }

  /** The account that told the service it is joining `serverId`, or `undefined` if none of this name did. */
  hasJoined(name: string, serverId: string, address: string): Promise<GameProfile | undefined> {
    const url = new URL(this.#hasJoined);
    url.searchParams.set('username', name);
    url.searchParams.set('serverId', serverId);
    if (this.#auth.checkIp) url.searchParams.set('ip', address);
    return this.#ask(url, [204, 403], (profile) => sameName(profile.name, name));
  }

  /** The answer has no skin. */
  findByName(name: string): Promise<GameProfile | undefined> {
    const url = new URL(encodeURIComponent(name), this.#lookup);
    return this.#ask(url, [204, 404], (profile) => sameName(profile.name, name));
  }

  findByUuid(uuid: string): Promise<GameProfile | undefined> {
    const url = new URL(`profile/${uuid.replaceAll('-', '')}?unsigned=false`, this.#hasJoined);
    return this.#ask(url, [204, 404], (profile) => profile.uuid === uuid);
  }

  stop(): void {
    for (const request of this.#requests) request.abort();
  }

  /** `absent` lists the statuses that mean "no such profile". */
  async #ask(url: URL, absent: number[], fits: (profile: GameProfile) => boolean): Promise<GameProfile | undefined> {
    const request = new AbortController();
    const timer = setTimeout(() => request.abort(), this.#auth.timeoutSeconds * 1000);
    this.#requests.add(request);
    try {
      const response = await fetch(url, { signal: request.signal, redirect: 'manual' });
      const { status } = response;
      if (absent.includes(status)) return undefined;
      if (status === 429) throw new AuthFailure('busy', 'status 429');
      if (status !== 200) throw new AuthFailure(status >= 500 ? 'down' : 'nonsense', `status ${status}`);
      const profile = parseProfile(await readBody(response));
      if (!profile || !fits(profile)) throw new AuthFailure('nonsense', 'not the profile that was asked for');
      if (this.#auth.mode === 'hybrid' && !isAccountUuid(profile.uuid)) {
        throw new AuthFailure('nonsense', "a UUID that could be an offline player's");
      }
      return profile;
    } catch (error) {
      if (error instanceof AuthFailure) throw error;
      if (request.signal.aborted) throw new AuthFailure('slow', `${this.#auth.timeoutSeconds} s`);
      const cause = (error as Error).cause as NodeJS.ErrnoException | undefined;
      throw new AuthFailure('down', cause?.code ?? cause?.message ?? 'no connection');
    } finally {
      clearTimeout(timer);
      this.#requests.delete(request);
      request.abort();
    }
  }
}

function parseUrl(text: string, key: string): URL {
  if (!URL.canParse(text)) throw new OperatorError(`${key} must be an http or https URL, not "${text}".`);
  return new URL(text);
}

function sameName(one: string, other: string): boolean {
  return one.toLowerCase() === other.toLowerCase();
}

async function readBody(response: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MAX_ANSWER_BYTES) throw new AuthFailure('nonsense', `over ${MAX_ANSWER_BYTES} bytes`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

function parseProfile(json: string): GameProfile | undefined {
  try {
    const { id, name, properties } = JSON.parse(json) as Record<string, unknown>;
    return readProfile(id, name, properties);
  } catch {
    return undefined;
  }
}
