import { createServer } from 'node:net';
import type { AddressInfo, Server } from 'node:net';
import { Component } from '../core/component.js';
import { Environment } from '../core/environment.js';
import type { Feature } from '../core/feature.js';
import { Settings } from '../core/settings.js';
import { ServerMessages } from '../i18n/server-messages.js';
import { OpenConnections } from './open-connections.js';
import { Handshakes } from './phases/handshakes.js';
import { listenerSettings } from './settings.js';
import { listening } from './wire/listen.js';

const BACKLOG = 2048;

/** The port that players join. */
@Component()
export class GameListener implements Feature {
  /** Where it listens, with the real port when 0 was asked for. */
  address: { readonly host: string; readonly port: number } | undefined;
  #server: Server | undefined;

  constructor(
    private readonly environment: Environment,
    private readonly settings: Settings,
    private readonly messages: ServerMessages,
    private readonly connections: OpenConnections,
    private readonly handshakes: Handshakes,
  ) {}

  async start(): Promise<void> {
    if (this.environment.inMemory) return;
    const { host, port } = this.settings.get(listenerSettings);
    const server = createServer({ noDelay: true }, (socket) => {
      const connection = this.connections.accept(socket);
      if (connection) this.handshakes.begin(connection);
    });
    server.listen({ host, port, backlog: BACKLOG });
    await listening(server, { host, port, hostKey: 'server.host', portKey: 'server.port' });
    server.on('error', (error) =>
      this.connections.log.write('warn', `A connection was not accepted: ${error.message}`),
    );
    this.#server = server;
    this.address = { host, port: (server.address() as AddressInfo).port };
  }

  async stop(): Promise<void> {
    const server = this.#server;
    if (!server) return;
    this.#server = undefined;
    this.address = undefined;
    const closed = new Promise((resolve) => server.close(resolve));
    this.connections.closeAll(this.messages.t('network.server-closed'));
    await closed;
  }
}
