import { Component } from '../../core/component.js';
import { Settings } from '../../core/settings.js';
import { decodeEarly } from '../../protocol/early-packets.js';
import { legacyPingIn } from '../../protocol/legacy-ping.js';
import type { EarlyInbound } from '../../protocol/messages.js';
import type { Connection } from '../connection.js';
import { AddressList } from '../limits/addresses.js';
import { OpenConnections } from '../open-connections.js';
import { readProxyHeader } from '../proxy/proxy-header.js';
import { proxySettings } from '../settings.js';
import { ServerList } from '../status/server-list.js';
import { BadInput } from '../wire/bad-input.js';
import { Logins } from './logins.js';
import { StatusPhase } from './status-phase.js';

type Handshake = Extract<EarlyInbound, { type: 'handshake' }>;

/** A forwarded skin makes a handshake or a login answer longer than any that a game sends. */
const FORWARDED_BYTES = 65_536;
const MAX_HOST_LENGTH = 255;
/** How long the first one or two bytes of a legacy ping wait for the rest of a handshake that begins the same way. */
const LEGACY_WAIT_MILLISECONDS = 150;

/** The host name that the player typed, without what mod loaders and proxies append. */
function hostnameOf(host: string): string {
  const typed = host.split('\0', 1)[0].slice(0, MAX_HOST_LENGTH).toLowerCase();
  return typed.replace(/[^!-~]/g, '?').replace(/\.$/, '');
}

/** Takes a new connection through what comes first, and hands it to the ping or the login that it asks for. */
@Component()
export class Handshakes {
  readonly #haproxies: AddressList;
  readonly #forwarding: string;

  constructor(
    private readonly connections: OpenConnections,
    private readonly list: ServerList,
    private readonly logins: Logins,
    settings: Settings,
  ) {
    const { haproxyAddresses, forwarding } = settings.get(proxySettings);
    this.#haproxies = new AddressList(haproxyAddresses, 'proxy.haproxy-addresses');
    this.#forwarding = forwarding;
  }

  begin(connection: Connection): void {
    if (this.#forwarding !== 'none') connection.reader.maxBytes = FORWARDED_BYTES;
    connection.phase = { packet: (bytes, start, end) => this.#shake(connection, bytes, start, end) };
    if (this.#haproxies.has(connection.address)) this.#expectProxyHeader(connection);
    else if (this.connections.admit(connection, connection.address)) this.#expectFirstBytes(connection);
  }

  #expectProxyHeader(connection: Connection): void {
    let received = Buffer.alloc(0);
    connection.preamble = (chunk) => {
      received = Buffer.concat([received, chunk]);
      const header = readProxyHeader(received);
      if (!header || !this.connections.admit(connection, header.address ?? connection.address)) return;
      this.#expectFirstBytes(connection);
      if (received.length > header.length) connection.preamble?.(received.subarray(header.length));
    };
  }

  #expectFirstBytes(connection: Connection): void {
    let undecided: Buffer | undefined;
    let timer: NodeJS.Timeout | undefined;
    connection.preamble = (chunk) => {
      clearTimeout(timer);
      const received = undecided ? Buffer.concat([undecided, chunk]) : chunk;
      const ping = legacyPingIn(received);
      if (!ping) {
        connection.preamble = undefined;
        connection.reader.push(received);
        return;
      }
      const answer = (): void => {
        if (connection.closed) return;
        try {
          const bytes = this.list.legacyAnswer(ping, connection.address);
          if (bytes) connection.sendNow(bytes);
          connection.close();
        } catch (error) {
          connection.fail(error);
        }
      };
      undecided = received;
      if (received.length > 2) answer();
      else timer = setTimeout(answer, LEGACY_WAIT_MILLISECONDS);
    };
  }

  #shake(connection: Connection, bytes: Buffer, start: number, end: number): void {
    const handshake = decodeEarly('handshake', bytes, start, end) as Handshake;
    const hostname = hostnameOf(handshake.host);
    // Forwarding data that the server was not set up for is refused by the login, which can say so.
    const forwarded = handshake.intent !== 'status' && handshake.host.includes('\0');
    if (handshake.host.length > MAX_HOST_LENGTH && !forwarded) {
      throw new BadInput(`a host name of over ${MAX_HOST_LENGTH} characters`);
    }
    if (handshake.intent === 'status') {
      connection.phase = new StatusPhase(connection, this.list, hostname, handshake.protocolVersion);
    } else {
      const { protocolVersion, host, intent } = handshake;
      this.logins.begin(connection, { protocolVersion, host, hostname, transferred: intent === 'transfer' });
    }
  }
}
