import { createHash } from 'node:crypto';
import { Component } from '../core/component.js';
import { Database } from '../storage/store/postgres/database.js';
import { Directory } from './directory.js';
import { Membership } from './membership.js';
import { PieceCollector, piecesOf } from './message-pieces.js';
import type { Message } from './message-pieces.js';
import { Repeater } from './repeater.js';

const EVERY_SERVER = 'froglight_all';
/** About a megabyte, so that no statement takes long, whatever the size of a message. */
const PIECES_AT_ONCE = 128;

type Listener = (json: string, from: string) => void;

interface Outgoing {
  readonly address: string;
  readonly pieces: Iterator<string>;
  resolve(): void;
  reject(error: unknown): void;
}

/** The database's channel for one server. Its names are too short to hold the server's. */
function addressOf(server: string): string {
  return `froglight_${createHash('sha256').update(server.toLowerCase()).digest('hex').slice(0, 32)}`;
}

/** Carries JSON between servers as the database's notifications, and within this one directly. */
@Component()
export class MessageBus {
  readonly #listeners = new Map<string, Set<Listener>>();
  readonly #outbox = new Set<Outgoing>();
  readonly #sender = new Repeater(() => this.#sendAll());
  #sent = 0;

  constructor(
    private readonly database: Database,
    private readonly membership: Membership,
    private readonly directory: Directory,
  ) {
    const collector = new PieceCollector();
    const ownPieces = ` ${membership.name} `;
    const receive = (piece: string): void => {
      const message = piece.startsWith(ownPieces, piece.indexOf(' ')) ? undefined : collector.add(piece);
      if (message) this.#deliver(message);
    };
    for (const address of [EVERY_SERVER, addressOf(membership.name)]) database.listen(address, receive);
  }

  /** The listener must not throw. Returns what removes it. */
  listen(channel: string, listener: Listener): () => void {
    const listeners = this.#listeners.get(channel) ?? new Set();
    this.#listeners.set(channel, listeners.add(listener));
    return () => {
      if (listeners.delete(listener) && listeners.size === 0) this.#listeners.delete(channel);
    };
  }

  async broadcast(channel: string, json: string): Promise<void> {
    const message = { from: this.membership.name, channel, json };
    await Promise.all([this.#deliverHere(message), this.database.enabled && this.#post(EVERY_SERVER, message)]);
  }

  async send(server: string, channel: string, json: string): Promise<void> {
    const message = { from: this.membership.name, channel, json };
    if (server.toLowerCase() === message.from.toLowerCase()) return this.#deliverHere(message);
    if (this.database.enabled) {
      // A server that is starting can ask before it is listed. The answer keeps its turn while that is looked up.
      const isUp = this.directory.roster.server(server) !== undefined || this.membership.isUp(server);
      if ((await Promise.all([isUp, this.#post(addressOf(server), message)]))[0]) return;
    }
    throw new Error(`No server called "${server}" is up.`);
  }

  /** Resolves when all that was sent so far has left, or has failed. */
  settled(): Promise<void> {
    return this.#sender.run();
  }

  /** Never within the call that sent it, just as from another server. */
  #deliverHere(message: Message): Promise<void> {
    return Promise.resolve().then(() => this.#deliver(message));
  }

  #deliver({ from, channel, json }: Message): void {
    const listeners = this.#listeners.get(channel) ?? new Set();
    for (const listener of Array.from(listeners)) if (listeners.has(listener)) listener(json, from);
  }

  #post(address: string, message: Message): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#outbox.add({ address, pieces: piecesOf(message, ++this.#sent), resolve, reject });
      this.#sender.request();
    });
  }

  async #sendAll(): Promise<void> {
    while (this.#outbox.size > 0) {
      const [addresses, pieces, included]: [string[], string[], Outgoing[]] = [[], [], []];
      for (const outgoing of this.#outbox) {
        if (pieces.length === PIECES_AT_ONCE) break;
        included.push(outgoing);
        while (pieces.length < PIECES_AT_ONCE && this.#outbox.has(outgoing)) {
          const next = outgoing.pieces.next();
          if (next.done) this.#outbox.delete(outgoing);
          else addresses[pieces.push(next.value) - 1] = outgoing.address;
        }
      }
      try {
        const sql = 'SELECT pg_notify(address, piece) FROM unnest($1::text[], $2::text[]) AS sent (address, piece)';
        await this.database.query(sql, [addresses, pieces]);
        for (const outgoing of included) if (!this.#outbox.has(outgoing)) outgoing.resolve();
      } catch (error) {
        for (const outgoing of included) {
          this.#outbox.delete(outgoing);
          outgoing.reject(error);
        }
      }
    }
  }
}
