import { createServer } from 'node:net';
import type { AddressInfo, Socket } from 'node:net';
import { Commands, Logger } from '@froglight/api';
import type { CommandSender } from '@froglight/api';
import { plainText } from '@froglight/api/host';
import { Component } from '../../core/component.js';
import { OperatorError } from '../../core/operator-error.js';
import { Services } from '../../core/services.js';
import { Settings } from '../../core/settings.js';
import { normalAddress } from '../../permissions/addresses.js';
import { subscriberOf } from '../limits/addresses.js';
import { ThrottledLog } from '../limits/throttled-log.js';
import { listenerSettings, rconSettings } from '../settings.js';
import { BadInput } from '../wire/bad-input.js';
import { listening } from '../wire/listen.js';
import { PasswordGate } from './password-gate.js';
import { RconSession } from './rcon-session.js';
import type { Opened } from './switchable-endpoint.js';

const MAX_CONNECTIONS = 256;
const MAX_WAITING_PER_ADDRESS = 16;

/** The remote console. */
@Component()
export class RconServer {
  readonly #log: ThrottledLog;
  readonly #gate: PasswordGate;
  /** With the subscriber that each comes from. */
  readonly #sessions = new Map<RconSession, string>();

  constructor(
    private readonly settings: Settings,
    private readonly services: Services,
    private readonly log: Logger,
  ) {
    this.#log = new ThrottledLog(log);
    this.#gate = new PasswordGate(settings.get(rconSettings).password);
  }

  async open(): Promise<Opened> {
    const { host = this.settings.get(listenerSettings).host, port, password } = this.settings.get(rconSettings);
    if (password.trim() === '') throw new OperatorError('RCON needs a password. Set rcon.password.');
    const server = createServer({ noDelay: true, allowHalfOpen: true, keepAlive: true }, (socket) =>
      this.#accept(socket),
    );
    server.maxConnections = MAX_CONNECTIONS;
    server.listen({ host, port });
    await listening(server, { host, port, hostKey: 'rcon.host', portKey: 'rcon.port' });
    server.on('error', (error) => this.#log.write('warn', `An RCON connection was not accepted: ${error.message}`));
    const close = (): Promise<void> =>
      new Promise((resolve) => {
        server.close(() => resolve());
        for (const session of this.#sessions.keys()) session.end();
      });
    return { host, port: (server.address() as AddressInfo).port, close };
  }

  #accept(socket: Socket): void {
    const address = normalAddress(socket.remoteAddress ?? '');
    if (address === undefined) return void socket.destroy();
    const subscriber = subscriberOf(address);
    const waiting = [...this.#sessions].filter(([{ authenticated }, from]) => !authenticated && from === subscriber);
    if (waiting.length >= MAX_WAITING_PER_ADDRESS) {
      this.#log.write('warn', `Closed an RCON connection of ${address}: too many of its others have not logged in.`);
      return void socket.destroy();
    }
    const session = new RconSession(socket, {
      logIn: (password, signal) => this.#gate.check(subscriber, password, signal),
      run: (line) => this.#run(line, address),
    });
    this.#sessions.set(session, subscriber);
    socket.on('close', () => this.#sessions.delete(session));
    session.serve().catch((error: unknown) => {
      if (error instanceof BadInput)
        this.#log.write('warn', `Closed an RCON connection of ${address}: ${error.message}.`);
      else this.#log.write('error', `An RCON connection of ${address} failed.`, error);
    });
  }

  async #run(line: string, address: string): Promise<string> {
    const commands = this.services.get(Commands);
    const { locale } = commands.console;
    let lines: string[] | undefined = [];
    const sender: CommandSender = {
      name: 'Rcon',
      locale,
      sendMessage: (message) => void lines?.push(plainText(message, locale)),
      hasPermission: () => true,
    };
    this.log.debug(`RCON at ${address} ran ${JSON.stringify(line)}.`);
    await commands.run(sender, line.trim().replace(/^\//, ''));
    const output = lines.join('\n');
    // A plugin may keep the sender and go on talking to it.
    lines = undefined;
    return output;
  }
}
