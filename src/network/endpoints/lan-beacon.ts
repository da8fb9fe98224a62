import { createSocket } from 'node:dgram';
import { isIPv4 } from 'node:net';
import { legacyText } from '@froglight/api/host';
import { Component } from '../../core/component.js';
import { Settings } from '../../core/settings.js';
import { GameListener } from '../game-listener.js';
import { OpenConnections } from '../open-connections.js';
import { lanSettings, listenerSettings } from '../settings.js';
import { ServerList } from '../status/server-list.js';
import { listening } from '../wire/listen.js';
import type { Opened } from './switchable-endpoint.js';

/** The game reads 1,024 bytes of an announcement, and a character takes up to three. */
const MAX_MOTD_LENGTH = 300;

/** Tells games on the local network where the server is. */
@Component()
export class LanBeacon {
  constructor(
    private readonly settings: Settings,
    private readonly list: ServerList,
    private readonly game: GameListener,
    private readonly connections: OpenConnections,
  ) {}

  async open(): Promise<Opened> {
    const { host, port, intervalSeconds, refreshSeconds } = this.settings.get(lanSettings);
    const socket = createSocket('udp4');
    // Games join the address that an announcement comes from.
    const gameHost = this.settings.get(listenerSettings).host;
    const from = isIPv4(gameHost) ? gameHost : '0.0.0.0';
    const bound = listening(socket, { host: from, port: 0, hostKey: 'server.host', portKey: 'server.port' });
    socket.bind(0, from);
    await bound.catch((error: unknown) => {
      socket.close();
      throw error;
    });

    let failing = false;
    const report = (error: Error | null): void => {
      if (error && !failing)
        this.connections.log.write('warn', `LAN announcements are not going out: ${error.message}`);
      failing = Boolean(error);
    };
    let text: string | undefined;
    let refreshedAt = -Infinity;
    const announce = (): void => {
      const gamePort = this.game.address?.port;
      if (gamePort === undefined) return;
      try {
        if (performance.now() - refreshedAt >= refreshSeconds * 1000) {
          refreshedAt = performance.now();
          text = this.#text(gamePort);
        }
        if (text !== undefined) socket.send(text, port, host, report);
      } catch (error) {
        report(error as Error);
      }
    };
    socket.on('error', report);
    const timer = setInterval(announce, intervalSeconds * 1000);
    announce();
    const close = (): Promise<void> => {
      clearInterval(timer);
      return new Promise((resolve) => socket.close(resolve));
    };
    return { host, port, close };
  }

  #text(gamePort: number): string | undefined {
    const status = this.list.describe({
      kind: 'lan',
      address: undefined,
      hostname: undefined,
      protocolVersion: undefined,
    });
    if (!status) return undefined;
    const line = legacyText(status.motd).replace(/\p{Cc}/gu, ' ');
    const motd = line.replace(/\[(\/?(?:MOTD|AD))\]/g, '($1)').slice(0, MAX_MOTD_LENGTH);
    return `[MOTD]${motd}[/MOTD][AD]${gamePort}[/AD]`;
  }
}
