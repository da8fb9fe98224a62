import type { Socket } from 'node:net';
import { BadInput } from '../wire/bad-input.js';
import { RCON_TYPE, readRconPacket, writeRconPackets } from './rcon-format.js';
import type { RconPacket } from './rcon-format.js';

/** What a session needs of the server. */
export interface RconHost {
  logIn(password: string, signal: AbortSignal): Promise<boolean>;
  /** Resolves to what the command said. */
  run(line: string): Promise<string>;
}

const LOGIN_MILLISECONDS = 30_000;
const LINGER_MILLISECONDS = 1000;
const MAX_UNREAD_BYTES = 4_194_304;
const REFUSED_ID = -1;

/** One connection to the remote console. It reads no further while a packet is being dealt with. */
export class RconSession {
  authenticated: boolean = false;
  readonly #closed = new AbortController();
  #timer: NodeJS.Timeout;
  #running = false;
  #ending = false;

  constructor(
    private readonly socket: Socket,
    private readonly host: RconHost,
  ) {
    this.#timer = setTimeout(() => socket.destroy(), LOGIN_MILLISECONDS);
    socket.on('error', () => socket.destroy());
    socket.on('close', () => {
      clearTimeout(this.#timer);
      this.#closed.abort();
    });
  }

  /** Resolves when the connection is over. Rejects with {@link BadInput} if the client is to blame. */
  async serve(): Promise<void> {
    let unread = Buffer.alloc(0);
    try {
      for await (const chunk of this.socket.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
        unread = Buffer.concat([unread, chunk]);
        for (let next = readRconPacket(unread); next && !this.#ending; next = readRconPacket(unread)) {
          unread = unread.subarray(next.length);
          await this.#handle(next.packet);
        }
        if (this.#ending) break;
      }
    } catch (error) {
      if (!this.socket.destroyed) throw error;
    } finally {
      this.end();
    }
  }

  /** A command that is running, such as `stop`, has a moment to answer. */
  end(): void {
    if (this.socket.destroyed) return;
    if (!this.#running) this.socket.destroySoon();
    if (this.#ending) return;
    this.#ending = true;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.socket.destroy(), LINGER_MILLISECONDS);
  }

  async #handle({ id, type, body }: RconPacket): Promise<void> {
    if (type === RCON_TYPE.login) this.authenticated = await this.host.logIn(body, this.#closed.signal);
    if (!this.authenticated) {
      this.#reply({ id: REFUSED_ID, type: RCON_TYPE.loginResult, body: '' });
      throw new BadInput(type === RCON_TYPE.login ? 'a wrong password' : 'a packet before the password');
    }
    if (type === RCON_TYPE.login) {
      if (!this.#ending) clearTimeout(this.#timer);
      return this.#reply({ id, type: RCON_TYPE.loginResult, body: '' });
    }
    // Clients send another type after a command, and take its answer as the end of a long output.
    if (type !== RCON_TYPE.command) return this.#reply({ id, type: RCON_TYPE.output, body: '' });
    this.#running = true;
    try {
      this.#reply({ id, type: RCON_TYPE.output, body: await this.host.run(body) });
    } finally {
      this.#running = false;
    }
  }

  #reply(packet: RconPacket): void {
    if (this.socket.writableLength > MAX_UNREAD_BYTES) throw new BadInput('it does not read its answers');
    if (this.socket.writable) this.socket.write(writeRconPackets(packet));
  }
}
