import { Logger } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { OperatorError } from '../../core/operator-error.js';
import { PLAYERS_NAMESPACE } from '../../storage/store/namespaces.js';
import { ServerStore } from '../../storage/store/server-store.js';
import { Saves } from '../../world/saves.js';
import type { GamePlayer } from '../game-player.js';
import { Players } from '../players.js';
import type { Custody, RecordKeeper } from './custody.js';
import { inventoryField } from './inventory-field.js';
import { readRecord, recordOf } from './player-record.js';
import type { PlayerField, PlayerRecord } from './player-record.js';

/** A player's data, read and found sound. */
export interface LoadedData {
  readonly record: PlayerRecord;
  /** Puts the fields on the player. */
  restore(player: GamePlayer): void;
}

/** Keeps what a player has between visits, under their UUID. */
@Component()
export class PlayerData implements Feature {
  /** Set in a network, before players can join. */
  custody: Custody | undefined;
  readonly #ownRecords: RecordKeeper;
  readonly #fields: PlayerField[] = [inventoryField];
  /** Each player's newest record. Fields in it that nothing claims, such as a switched-off module's, are carried on. */
  readonly #records = new WeakMap<GamePlayer, PlayerRecord>();
  /** By UUID, the records that are not yet durable. They stay until they are, also after their player has quit. */
  readonly #unsaved = new Map<string, PlayerRecord>();
  readonly #held = new WeakSet<GamePlayer>();

  constructor(
    store: ServerStore,
    saves: Saves,
    private readonly players: Players,
    private readonly log: Logger,
  ) {
    const own = store.local(PLAYERS_NAMESPACE);
    this.#ownRecords = { read: (uuid) => own.get(uuid), write: (uuid, record) => own.set(uuid, record) };
    saves.register('player data', () => this.#saveAll());
  }

  get #keeper(): RecordKeeper {
    return this.custody?.records ?? this.#ownRecords;
  }

  /** Called before players can join. */
  addField(field: PlayerField): void {
    this.#fields.push(field);
  }

  /** `undefined` for a new player. Rejects if there is data that cannot be used, which must then be left alone. */
  async load(uuid: string): Promise<LoadedData | undefined> {
    // Another server may have had the player since, which only an attempt to write shows.
    if (this.custody) await this.write(uuid);
    const stored = this.#unsaved.get(uuid) ?? (await this.#keeper.read(uuid));
    if (stored === undefined) return undefined;
    const record = readRecord(stored);
    const present = this.#fields.filter(({ name }) => Object.hasOwn(record.fields, name));
    const setters = present.map((field) => field.read(record.fields[field.name]));
    return {
      record,
      restore: (player) => {
        this.#records.set(player, record);
        for (const set of setters) set(player);
      },
    };
  }

  /**
   * Saves a player who has quit. A failure is logged, and tried again with the next save. `listeners` is what plugins
   * are still doing about the quit.
   */
  release(player: GamePlayer, listeners: readonly Promise<unknown>[] = []): void {
    this.#capture(player);
    this.write(player.uuid).catch((error: unknown) => {
      this.log.error(`Could not save the data of ${player.name}, and will try again.`, error);
    });
    this.custody?.leave(player, listeners);
  }

  /** Until the result is called, every save, the one at their quit too, writes the player as they are now. */
  hold(player: GamePlayer): () => void {
    this.#capture(player);
    this.#held.add(player);
    return () => this.#held.delete(player);
  }

  /** Writes what was last captured of a player, unless it is durable already. */
  async write(uuid: string): Promise<void> {
    const record = this.#unsaved.get(uuid);
    if (!record) return;
    await this.#keeper.write(uuid, record);
    if (this.#unsaved.get(uuid) === record) this.#unsaved.delete(uuid);
  }

  async stop(): Promise<void> {
    await this.#saveAll().catch((error: unknown) => {
      throw error instanceof OperatorError ? new OperatorError(`Could not save player data: ${error.message}`) : error;
    });
  }

  async #saveAll(): Promise<void> {
    for (const player of this.players.all) this.#capture(player);
    // After one has failed, a stop must still wait for the others.
    const results = await Promise.allSettled([...this.#unsaved.keys()].map((uuid) => this.write(uuid)));
    for (const result of results) if (result.status === 'rejected') throw result.reason;
  }

  #capture(player: GamePlayer): void {
    if (this.#held.has(player)) return;
    const last = this.#records.get(player);
    const written = Object.fromEntries(this.#fields.map((field) => [field.name, field.write(player)]));
    const json = JSON.stringify(recordOf(player, { ...last?.fields, ...written }));
    if (json === JSON.stringify(last)) return;
    const record = JSON.parse(json) as PlayerRecord;
    this.#records.set(player, record);
    this.#unsaved.set(player.uuid, record);
  }
}
