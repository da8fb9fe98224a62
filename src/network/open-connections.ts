import type { Socket } from 'node:net';
import { Logger } from '@froglight/api';
import type { Text } from '@froglight/api';
import { Component } from '../core/component.js';
import { Settings } from '../core/settings.js';
import { ServerMessages } from '../i18n/server-messages.js';
import { normalAddress } from '../permissions/addresses.js';
import { Ticker } from '../scheduler/ticker.js';
import { Connection } from './connection.js';
import type { Complaint, ConnectionHost } from './connection.js';
import { AddressLimits } from './limits/address-limits.js';
import { ThrottledLog } from './limits/throttled-log.js';
import { limitSettings } from './settings.js';
import type { LimitSettings } from './settings.js';
import { Scratch } from './wire/output-queue.js';

const SWEEP_TICKS = 1200;

/** Every socket on the game port, and the limits on how many there may be. */
@Component()
export class OpenConnections implements ConnectionHost {
  readonly scratch: Scratch = new Scratch();
  readonly log: ThrottledLog;
  readonly limits: LimitSettings;
  /** With the address that each is counted under, once that is known. */
  readonly #all = new Map<Connection, string | undefined>();
  /** Oldest first. */
  readonly #pending = new Set<Connection>();

  constructor(
    private readonly addresses: AddressLimits,
    private readonly messages: ServerMessages,
    settings: Settings,
    ticker: Ticker,
    log: Logger,
  ) {
    this.log = new ThrottledLog(log);
    this.limits = settings.get(limitSettings);
    ticker.on('input', () => {
      if (ticker.current % SWEEP_TICKS === 0) addresses.sweep(performance.now());
    });
  }

  explain(complaint: Complaint): Text {
    return this.messages.t(`network.${complaint}`);
  }

  /** `undefined` if the socket is already gone. */
  accept(socket: Socket): Connection | undefined {
    const address = normalAddress(socket.remoteAddress ?? '');
    if (address === undefined) return void socket.destroy();
    const connection = new Connection(socket, address, this);
    this.#all.set(connection, undefined);
    this.#pending.add(connection);
    socket.on('close', () => {
      this.#uncount(connection);
      this.#all.delete(connection);
      this.#pending.delete(connection);
    });
    connection.setDeadline(this.limits.loginSeconds, 'log in');
    return connection;
  }

  /** Counts a connection under this address from now on. If that is over a limit, drops it and returns false. */
  admit(connection: Connection, address: string): boolean {
    this.#uncount(connection);
    connection.address = address;
    const refusal = this.addresses.open(address, performance.now());
    if (refusal !== undefined) {
      this.#pending.delete(connection);
      connection.drop(refusal);
      return false;
    }
    this.#all.set(connection, address);
    // Closing the oldest lets a player, who needs only a moment, get in past a crowd of idle sockets.
    for (const oldest of this.#pending) {
      if (this.#pending.size <= this.limits.pendingConnections) break;
      this.#pending.delete(oldest);
      oldest.drop(`over ${this.limits.pendingConnections} connections have not logged in`);
    }
    return !connection.closed;
  }

  loggedIn(connection: Connection): void {
    this.#pending.delete(connection);
  }

  closeAll(reason: Text): void {
    for (const connection of this.#all.keys()) {
      if (connection.phase?.sayGoodbye) connection.close(reason);
      else if (!connection.closed) connection.destroy();
    }
  }

  #uncount(connection: Connection): void {
    const address = this.#all.get(connection);
    if (address === undefined) return;
    this.addresses.release(address);
    this.#all.set(connection, undefined);
  }
}
