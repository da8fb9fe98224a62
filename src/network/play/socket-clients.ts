import type { Client } from '../../client/client.js';
import { OutputPace } from '../../client/output-pace.js';
import { Component } from '../../core/component.js';
import { Players } from '../../entity/players.js';
import { ServerMessages } from '../../i18n/server-messages.js';
import { PermissionChecks } from '../../permissions/permission-checks.js';
import { Ticker } from '../../scheduler/ticker.js';
import type { ThrottledLog } from '../limits/throttled-log.js';
import { OpenConnections } from '../open-connections.js';
import type { LimitSettings } from '../settings.js';
import type { ClientHost, Flushable } from './client-host.js';
import { PlayerConnections } from './player-connections.js';

/** The clients that have logged in. Each gets its one write at the end of the tick. */
@Component()
export class SocketClients implements ClientHost {
  readonly limits: LimitSettings;
  readonly log: ThrottledLog;
  readonly clients: Set<Flushable> = new Set();

  constructor(
    private readonly players: Players,
    private readonly permissions: PermissionChecks,
    private readonly channels: PlayerConnections,
    private readonly messages: ServerMessages,
    readonly pace: OutputPace,
    connections: OpenConnections,
    ticker: Ticker,
  ) {
    this.limits = connections.limits;
    this.log = connections.log;
    ticker.on('flush', () => {
      const began = performance.now();
      for (const client of this.clients) client.flush(performance.now());
      pace.record(performance.now() - began);
    });
  }

  get defaultLocale(): string {
    return this.messages.defaultLocale;
  }

  isOperator(client: Client): boolean {
    const player = this.players.get(client.profile.uuid);
    return player !== undefined && this.permissions.isOperator(player);
  }

  pluginMessage(client: Client, channel: string, data: Buffer): void {
    const player = this.players.get(client.profile.uuid);
    if (player?.client === client) this.channels.deliver(player, channel, data);
  }
}
