import { plainText } from '@froglight/api/host';
import type { Login } from '../../client/client.js';
import { Gateway } from '../../client/gateway.js';
import { Component } from '../../core/component.js';
import { Settings } from '../../core/settings.js';
import { ServerMessages } from '../../i18n/server-messages.js';
import type { Framing } from '../../protocol/codec.js';
import { Protocols } from '../../protocol/protocols.js';
import { GAME_VERSIONS, supportedVersion } from '../../protocol/versions.js';
import type { SupportedVersion } from '../../protocol/versions.js';
import type { Connection } from '../connection.js';
import { OpenConnections } from '../open-connections.js';
import { SocketClient } from '../play/socket-client.js';
import { SocketClients } from '../play/socket-clients.js';
import { authSettings, listenerSettings } from '../settings.js';
import { framePacket } from '../wire/frame-packet.js';
import { Authenticator, LoginRefusal } from './authenticator.js';
import { LoginPhase } from './login-phase.js';
import type { LoginRequest } from './login-phase.js';

/** Takes a connection from its handshake to the game's door. */
@Component()
export class Logins {
  readonly #framing: Framing;

  constructor(
    private readonly authenticator: Authenticator,
    private readonly protocols: Protocols,
    private readonly gateway: Gateway,
    private readonly connections: OpenConnections,
    private readonly clients: SocketClients,
    private readonly messages: ServerMessages,
    private readonly settings: Settings,
  ) {
    const threshold = settings.get(listenerSettings).compressionThreshold;
    this.#framing = { threshold, frame: (body) => framePacket(body, threshold) };
  }

  begin(connection: Connection, request: LoginRequest): void {
    const phase = new LoginPhase(connection, request, this.messages.defaultLocale);
    connection.phase = phase;
    this.#run(phase).catch((error: unknown) => {
      if (!(error instanceof LoginRefusal)) return connection.fail(error);
      if (connection.closed) return;
      const who = connection.name === undefined ? '' : ` as ${connection.name}`;
      const level = error.key.startsWith('auth-') ? 'warn' : 'info';
      this.connections.log.write(level, `Refused a login${who} from ${connection.address}: ${error.message}.`);
      connection.close(this.messages.t(`network.${error.key}`));
    });
  }

  async #run(phase: LoginPhase): Promise<void> {
    const { connection, request } = phase;
    const version = supportedVersion(request.protocolVersion);
    if (!version) {
      // Said before reading on, because another version's login packet has another layout.
      const values = { oldest: GAME_VERSIONS[0], newest: GAME_VERSIONS.at(-1)! };
      return connection.close(this.messages.t('network.unsupported-version', values));
    }
    const { name } = await phase.next('loginStart');
    if (request.transferred && !this.settings.get(listenerSettings).acceptTransfers) {
      throw new LoginRefusal('no-transfers', 'it is a transfer, and server.accept-transfers is off');
    }
    const identity = await this.authenticator.identify(phase, name);
    if (connection.closed) return;
    this.connections.loggedIn(connection);
    await this.#admit(phase, version, {
      ...identity,
      hybrid: this.settings.get(authSettings).mode === 'hybrid',
      address: connection.address,
      hostname: request.hostname,
      gameVersion: version.releases.at(-1)!,
      protocolVersion: version.protocol,
    });
  }

  async #admit(phase: LoginPhase, version: SupportedVersion, login: Login): Promise<void> {
    const { connection } = phase;
    const codec = await this.protocols.load(version.protocol, this.#framing);
    if (connection.closed) return;
    const verdict = await this.gateway.admit(login);
    if ('refusal' in verdict) {
      const reason = plainText(verdict.refusal, this.messages.defaultLocale).replace(/\s+/g, ' ');
      this.connections.log.write('info', `Refused a login as ${login.profile.name} from ${login.address}: ${reason}`);
      return connection.close(verdict.refusal);
    }
    const { admission } = verdict;
    if (connection.closed) return admission.abandon();
    phase.admission = admission;

    const { threshold } = this.#framing;
    if (threshold >= 0) connection.sendEarly({ type: 'compression', threshold });
    connection.reader.threshold = threshold;
    const { uuid, name, skin } = login.profile;
    connection.sendEarly({ type: 'loginSuccess', uuid, name, properties: skin ? [{ name: 'textures', ...skin }] : [] });
    phase.codec = codec;
    phase.expect('loginAcknowledged', () => {
      const client = new SocketClient(login, phase.request.transferred, connection, codec, this.clients);
      client.begin(admission);
    });
  }
}
