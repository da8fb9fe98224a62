import { randomBytes, timingSafeEqual } from 'node:crypto';
import { Logger } from '@froglight/api';
import type { GameProfile } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { OperatorError } from '../../core/operator-error.js';
import { Settings } from '../../core/settings.js';
import { LoginKey } from '../identity/login-key.js';
import { isAccountUuid, offlineUuid, PLAYER_NAME } from '../identity/offline-uuids.js';
import { AuthFailure, SessionService } from '../identity/session-service.js';
import { AddressLimits } from '../limits/address-limits.js';
import { OpenConnections } from '../open-connections.js';
import {
  readBungeeForwarding,
  readVelocityForwarding,
  VELOCITY_CHANNEL,
  VELOCITY_VERSION,
} from '../proxy/forwarding.js';
import type { Forwarded } from '../proxy/forwarding.js';
import { authSettings, proxySettings } from '../settings.js';
import type { AuthSettings, ProxySettings } from '../settings.js';
import { BadInput } from '../wire/bad-input.js';
import type { LoginPhase } from './login-phase.js';

export interface Identity {
  readonly profile: GameProfile;
  readonly authenticated: boolean;
}

/** Ends a login. The player reads the message under `network.KEY`, and the log gets `why`. */
export class LoginRefusal extends Error {
  constructor(
    readonly key: string,
    why: string,
  ) {
    super(why);
  }
}

const SECRET_BYTES = 16;
const TOKEN_BYTES = 4;
const VELOCITY_REQUEST_ID = 1;

/** Finds out who is logging in: from a proxy, from the authentication service, or by taking their word. */
@Component()
export class Authenticator implements Feature {
  readonly #auth: AuthSettings;
  readonly #proxy: ProxySettings;
  readonly #offlineHosts: ReadonlySet<string>;
  #key: Promise<LoginKey> | undefined;

  constructor(
    private readonly sessions: SessionService,
    private readonly addresses: AddressLimits,
    private readonly connections: OpenConnections,
    private readonly log: Logger,
    settings: Settings,
  ) {
    this.#auth = settings.get(authSettings);
    this.#proxy = settings.get(proxySettings);
    this.#offlineHosts = new Set(this.#auth.offlineHosts.map((host) => host.toLowerCase().replace(/\.$/, '')));
  }

  prepare(): void {
    const { forwarding, secret } = this.#proxy;
    if (forwarding !== 'none' && secret === '') {
      const what = forwarding === 'velocity' ? "the content of Velocity's forwarding.secret" : 'the BungeeGuard token';
      throw new OperatorError(`With proxy.forwarding on, set proxy.secret to ${what}. Else anyone could be anyone.`);
    }
    if (forwarding === 'none' && this.#auth.mode === 'hybrid' && this.#offlineHosts.size === 0) {
      this.log.warn('auth.mode is hybrid, but auth.offline-hosts is empty, so every login is an online one.');
    }
  }

  /** Rejects with {@link LoginRefusal}. */
  async identify(login: LoginPhase, name: string): Promise<Identity> {
    const { forwarding, secret } = this.#proxy;
    const { host, hostname } = login.request;
    if (forwarding === 'velocity') return this.#believe(login, await this.#askVelocity(login));
    if (forwarding === 'bungeecord') return this.#believe(login, readBungeeForwarding(host, name, secret));
    this.#throttle(login);
    if (/^[^\0]*\0[^\0]+\0[\da-f]{32}(\0|$)/.test(host)) {
      throw new LoginRefusal('proxy-mismatch', 'it came through BungeeCord, but proxy.forwarding is "none"');
    }
    if (!PLAYER_NAME.test(name)) throw new LoginRefusal('invalid-name', 'the name is not a legal one');
    login.connection.name = name;
    const { mode, offlineUuids } = this.#auth;
    if (mode === 'offline' || (mode === 'hybrid' && this.#offlineHosts.has(hostname))) {
      return { profile: { uuid: offlineUuid(name, offlineUuids), name }, authenticated: false };
    }
    return { profile: await this.#verify(login, name), authenticated: true };
  }

  #throttle({ connection }: LoginPhase): void {
    if (!this.addresses.allowsLogin(connection.address, performance.now())) {
      throw new LoginRefusal('too-many-logins', `over ${this.connections.limits.loginsPerMinute} logins a minute`);
    }
  }

  async #verify(login: LoginPhase, name: string): Promise<GameProfile> {
    const { connection } = login;
    const key = await (this.#key ??= LoginKey.generate());
    const verifyToken = randomBytes(TOKEN_BYTES);
    connection.sendEarly({ type: 'encryptionRequest', publicKey: key.publicKey, verifyToken });
    const response = await login.next('encryptionResponse');
    const secret = key.decrypt(response.sharedSecret, SECRET_BYTES);
    connection.encrypt(secret);
    if (!timingSafeEqual(key.decrypt(response.verifyToken, TOKEN_BYTES), verifyToken)) {
      throw new BadInput('it did not return the token of the encryption request');
    }
    try {
      const profile = await this.sessions.hasJoined(name, key.serverId(secret), connection.address);
      if (!profile) throw new LoginRefusal('unverified', 'the authentication service does not vouch for them');
      return profile;
    } catch (error) {
      if (!(error instanceof AuthFailure)) throw error;
      throw new LoginRefusal(`auth-${error.fault}`, error.message.replace('The', 'the').replace(/\.$/, ''));
    }
  }

  async #askVelocity(login: LoginPhase): Promise<Forwarded> {
    const data = Uint8Array.of(VELOCITY_VERSION);
    login.connection.sendEarly({
      type: 'loginPluginRequest',
      id: VELOCITY_REQUEST_ID,
      channel: VELOCITY_CHANNEL,
      data,
    });
    const response = await login.next('loginPluginResponse');
    if (response.id !== VELOCITY_REQUEST_ID) throw new BadInput('it answered a question that was not asked');
    return readVelocityForwarding(response.data, this.#proxy.secret);
  }

  #believe(login: LoginPhase, forwarded: Forwarded): Identity {
    if (forwarded === 'direct') {
      throw new LoginRefusal('proxy-required', `it did not come through ${this.#proxy.forwarding} with forwarding on`);
    }
    if (forwarded === 'wrong-secret') throw new LoginRefusal('proxy-mismatch', 'it did not show proxy.secret');
    const { connection } = login;
    const { profile, address } = forwarded;
    this.addresses.trustProxy(connection.address);
    connection.name = profile.name;
    if (!connection.closed && this.connections.admit(connection, address)) this.#throttle(login);
    return { profile, authenticated: isAccountUuid(profile.uuid) };
  }
}
