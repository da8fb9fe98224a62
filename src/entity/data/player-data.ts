import { Logger } from '@froglight/api';
import type { KeyValueStore } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { ServerStore } from '../../storage/store/server-store.js';
import { Saves } from '../../world/saves.js';
import type { GamePlayer } from '../game-player.js';
import { Players } from '../players.js';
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
  readonly #store: KeyValueStore;
  readonly #fields: PlayerField[] = [inventoryField];
  /** Each player's newest record. Fields in it that nothing claims, such as a switched-off module's, are carried on. */
  readonly #records = new WeakMap<GamePlayer, PlayerRecord>();
  /** By UUID, the records that are not yet durable. They stay until they are, also after their player has quit. */
  readonly #unsaved = new Map<string, PlayerRecord>();

  constructor(
    store: ServerStore,
    saves: Saves,
    private readonly players: Players,
    private readonly log: Logger,
  ) {
    this.#store = store.local('players');
    saves.register('player data', () => this.#saveAll());
  }

  /** Called before players can join. */
  addField(field: PlayerField): void {
    this.#fields.push(field);
  }

  /** `undefined` for a new player. Rejects if there is data that cannot be used, which must then be left alone. */
  async load(uuid: string): Promise<LoadedData | undefined> {
    const stored = this.#unsaved.get(uuid) ?? (await this.#store.get(uuid));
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

  /** Saves a player who has quit. A failure is logged, and tried again with the next save. */
  release(player: GamePlayer): void {
    this.#capture(player);
    this.#write(player.uuid).catch((error: unknown) => {
      this.log.error(`Could not save the data of ${player.name}, and will try again.`, error);
    });
  }

  stop(): Promise<void> {
    return this.#saveAll();
  }

  async #saveAll(): Promise<void> {
    for (const player of this.players.all) this.#capture(player);
    await Promise.all([...this.#unsaved.keys()].map((uuid) => this.#write(uuid)));
  }

  #capture(player: GamePlayer): void {
    const last = this.#records.get(player);
    const written = Object.fromEntries(this.#fields.map((field) => [field.name, field.write(player)]));
    const json = JSON.stringify(recordOf(player, { ...last?.fields, ...written }));
    if (json === JSON.stringify(last)) return;
    const record = JSON.parse(json) as PlayerRecord;
    this.#records.set(player, record);
    this.#unsaved.set(player.uuid, record);
  }

  async #write(uuid: string): Promise<void> {
    const record = this.#unsaved.get(uuid);
    if (!record) return;
    await this.#store.set(uuid, record);
    if (this.#unsaved.get(uuid) === record) this.#unsaved.delete(uuid);
  }
}
