import type { ConnectionQuality, GameProfile, Text } from '@froglight/api';
import type { Action } from '../client/actions.js';
import type { Client, ClientListener, ClientSettings, Login } from '../client/client.js';
import type { Update, UpdateOf } from '../client/updates.js';

/** A client without a socket. It keeps what it is sent, and answers what the game would answer by itself. */
export class MemoryClient implements Client {
  declare readonly profile: GameProfile;
  declare readonly authenticated: boolean;
  declare readonly hybrid: boolean;
  declare readonly address: string;
  declare readonly hostname: string;
  declare readonly gameVersion: string;
  declare readonly protocolVersion: number;
  readonly updates: Update[] = [];
  /** The ticks that it has seen end, and how many had ended when each update last came. */
  ticks: number = 0;
  readonly arrivals: WeakMap<Update, number> = new WeakMap();
  brand: string | undefined = 'vanilla';
  ping: number = 0;
  quality: ConnectionQuality = { jitter: 0, stalls: 0, recentStall: 0 };
  congested: boolean = false;
  /** Why the server disconnected it. */
  reason: Text | undefined;
  closed: boolean = false;
  #listener: ClientListener | undefined;
  #answers: Action[] = [];

  constructor(
    login: Login,
    public settings: ClientSettings,
  ) {
    Object.assign(this, login);
  }

  listen(listener: ClientListener): void {
    this.#listener = listener;
  }

  send(update: Update): void {
    if (this.closed) return;
    this.updates.push(update);
    this.arrivals.set(update, this.ticks);
    if (update.type === 'teleport') this.#answers.push({ type: 'confirmTeleport', id: update.id });
    if (update.type === 'chunkBatchEnd') this.#answers.push({ type: 'chunkBatchReceived', chunksPerTick: 64 });
  }

  async reconfigure(): Promise<void> {
    this.#answers = [];
  }

  disconnect(reason: Text): void {
    this.reason ??= reason;
    this.close();
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.#listener?.closed();
  }

  act(action: Action): void {
    this.answer();
    if (!this.closed) this.#listener?.action(action);
  }

  /** Sends the answers that are due. The test server calls it between ticks. */
  answer(): void {
    for (const action of this.#answers.splice(0)) if (!this.closed) this.#listener?.action(action);
  }

  /** The updates of one type that it has been sent, oldest first. */
  received<T extends Update['type']>(type: T): UpdateOf<T>[] {
    return this.updates.filter((update): update is UpdateOf<T> => update.type === type);
  }
}
