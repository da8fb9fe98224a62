import { setTimeout as sleep } from 'node:timers/promises';
import { Logger, PlayerJoinEvent } from '@froglight/api';
import type { Player } from '@froglight/api';
import { Component } from '../core/component.js';
import type { Feature } from '../core/feature.js';
import type { Custody } from '../entity/data/custody.js';
import { PlayerData } from '../entity/data/player-data.js';
import { Players } from '../entity/players.js';
import { EventBus } from '../events/event-bus.js';
import { ServerMessages } from '../i18n/server-messages.js';
import { Database } from '../storage/store/postgres/database.js';
import { ServerStore } from '../storage/store/server-store.js';
import { Saves } from '../world/saves.js';
import { Membership } from './membership.js';
import { MessageBus } from './message-bus.js';
import { PlayerClaims } from './player-claims.js';
import { Repeater } from './repeater.js';
import { RoamingRecords } from './roaming-records.js';

/** Asks whoever has a player to let them go. */
const WANTED_CHANNEL = 'wanted';
/** Longer than it takes for a dead server to be noticed, and shorter than a client waits. */
const TAKE_SECONDS = 15;
const LISTENER_SECONDS = 5;

interface Departure {
  readonly uuid: string;
  readonly letGo: () => void;
}

/** Passes a player's data from the server that they leave to the one that they join. */
@Component()
export class HandOver implements Custody, Feature {
  readonly #visits = new WeakMap<Player, () => void>();
  /** Those that wait only for their record to be written. */
  readonly #departures = new Set<Departure>();
  readonly #finisher = new Repeater(() => this.#finishDepartures());
  #missedSaves = false;

  constructor(
    readonly records: RoamingRecords,
    private readonly claims: PlayerClaims,
    private readonly bus: MessageBus,
    private readonly database: Database,
    private readonly membership: Membership,
    private readonly data: PlayerData,
    private readonly players: Players,
    private readonly stores: ServerStore,
    private readonly saves: Saves,
    private readonly events: EventBus,
    private readonly messages: ServerMessages,
    private readonly log: Logger,
  ) {}

  async prepare(): Promise<void> {
    if (!this.database.enabled) return;
    await this.records.catchUp();
    this.data.custody = this;
    const expel = (uuid: string): void => this.players.get(uuid)?.kick(this.messages.t('player.replaced'));
    this.claims.onRefused = this.records.onOvertaken = expel;
    this.bus.listen(WANTED_CHANNEL, (json, from) => from === this.membership.name || expel(JSON.parse(json)));
    const visit = ({ player }: PlayerJoinEvent): unknown =>
      player.connected && this.#visits.set(player, this.claims.hold(player.uuid, player.name));
    this.events.on(PlayerJoinEvent, visit, { priority: 'first' });
    this.database.watch({ beat: async () => this.#finisher.request(), lost: () => (this.#missedSaves = true) });
  }

  async take(uuid: string, name: string, wanted: () => boolean): Promise<() => void> {
    const letGo = this.claims.hold(uuid, name);
    const deadline = performance.now() + TAKE_SECONDS * 1000;
    try {
      for (let pause = 20; !(await this.claims.ask(uuid)); pause = Math.min(pause * 2, 500)) {
        if (!wanted()) throw new Error('They gave up waiting.');
        if (performance.now() > deadline) throw new Error(`Another server held it for ${TAKE_SECONDS} seconds.`);
        await this.bus.broadcast(WANTED_CHANNEL, JSON.stringify(uuid));
        await sleep(pause);
      }
      return letGo;
    } catch (error) {
      letGo();
      throw error;
    }
  }

  leave(player: Player, listeners: readonly Promise<unknown>[]): void {
    const departure = { uuid: player.uuid, letGo: this.claims.hold(player.uuid, player.name) };
    this.#visits.get(player)?.();
    this.#visits.delete(player);
    void this.#awaitPlugins(player.name, listeners).then(() => {
      this.#departures.add(departure);
      this.#finisher.request();
    });
  }

  /** Writes that a listener began and did not await count too. */
  async #awaitPlugins(name: string, listeners: readonly Promise<unknown>[]): Promise<void> {
    const done = new AbortController();
    const isLate = await Promise.race([
      Promise.allSettled(listeners).then(async () => (await this.stores.settled(), false)),
      sleep(LISTENER_SECONDS * 1000, true, { signal: done.signal, ref: false }),
    ]);
    done.abort();
    if (isLate && this.database.available) {
      this.log.warn(`Plugins took over ${LISTENER_SECONDS} seconds to save ${name}, who is let go without them.`);
    }
  }

  /** What fails here is tried again with the next beat. */
  async #finishDepartures(): Promise<void> {
    if (!this.database.available) return;
    if (this.#missedSaves) {
      // Modules and plugins write what the outage kept them from writing.
      this.#missedSaves = false;
      await this.saves.saveAll();
    }
    const finishing = [...this.#departures].map(async (departure) => {
      await this.data.write(departure.uuid);
      this.#departures.delete(departure);
      departure.letGo();
    });
    await Promise.allSettled(finishing);
  }
}
