import { Logger } from '@froglight/api';
import type { KeyValueStore } from '@froglight/api';
import { Component } from '../core/component.js';
import { OperatorError } from '../core/operator-error.js';
import { Settings } from '../core/settings.js';
import type { RecordKeeper } from '../entity/data/custody.js';
import type { PlayerRecord } from '../entity/data/player-record.js';
import { defaultModeOf } from '../entity/player/abilities.js';
import { ServerStore } from '../storage/store/server-store.js';
import { causeOf } from '../storage/worlds/world-driver.js';
import { Worlds } from '../world/worlds.js';
import { KeptRecords } from './kept-records.js';
import type { RecordWrite } from './kept-records.js';
import { Membership } from './membership.js';
import { namespaceOfGroup, placeOn, readRoaming, withPlace } from './roaming-record.js';
import type { RoamingRecord } from './roaming-record.js';
import { clusterSettings } from './settings.js';

/** The name of no world, which puts a player at the default world's spawn. */
const NOWHERE = '';

/** Players' records in the network's store. What they carry goes with them, and where they stood stays with each server. */
@Component()
export class RoamingRecords implements RecordKeeper {
  /** Called for a player whom another server has had since this one read them. */
  onOvertaken: ((uuid: string) => void) | undefined;
  readonly #store: KeyValueStore;
  readonly #group: string;
  readonly #server: string;

  constructor(
    private readonly membership: Membership,
    private readonly stores: ServerStore,
    private readonly worlds: Worlds,
    private readonly kept: KeptRecords,
    private readonly log: Logger,
    settings: Settings,
  ) {
    this.#group = settings.get(clusterSettings).playerGroup;
    this.#store = stores.shared(namespaceOfGroup(this.#group));
    this.#server = membership.name.toLowerCase();
  }

  /** Also shuts out late writes by whoever had the record before. */
  async read(uuid: string): Promise<PlayerRecord | undefined> {
    const holder = this.membership.instance;
    const roaming = await this.#store.update<RoamingRecord>(uuid, (stored) => ({ ...readRoaming(stored), holder }));
    const { last } = roaming;
    if (!last || last.server === this.#server) return last?.record;
    const place = placeOn(roaming, this.#server);
    const world = (place && this.worlds.get(place.world)) ?? this.worlds.defaultWorld;
    const modeTravels = last.modeTravels && !world.gameplay.gameMode;
    const gameMode = modeTravels ? last.record.gameMode : (place?.gameMode ?? defaultModeOf(world));
    return { ...last.record, world: NOWHERE, flying: false, ...place, gameMode };
  }

  /** What the database does not take is kept on this server's disk, and the call still rejects. */
  async write(uuid: string, record: PlayerRecord): Promise<void> {
    const world = this.worlds.get(record.world);
    const last = { server: this.#server, record, modeTravels: world !== undefined && !world.gameplay.gameMode };
    const write = { uuid, group: this.#group, holder: this.membership.instance, last };
    const isTaken = await this.#send(write).catch(async (error: unknown) => {
      await this.kept.keep(write);
      throw error;
    });
    await this.kept.forget(write);
    if (!isTaken) this.onOvertaken?.(uuid);
  }

  /** Writes what earlier runs of this server could not. Called before players can join. */
  async catchUp(): Promise<void> {
    for (const [name, write] of this.kept.leftOver()) {
      const isTaken = await this.#send(write).catch((error: unknown) => {
        throw new OperatorError(`data/${name} cannot be brought into the database. ${causeOf(error)}.`);
      });
      if (isTaken) this.log.info(`The database now has the data of ${write.last.record.name} that was kept on disk.`);
      await this.kept.forgetLeftOver(name);
    }
  }

  /** False if another server has had the player since, whose data then stands. */
  async #send({ uuid, group, holder, last }: RecordWrite): Promise<boolean> {
    const { server, record } = last;
    const result = await this.stores.shared(namespaceOfGroup(group)).update<RoamingRecord>(uuid, (stored) => {
      const roaming = readRoaming(stored);
      const isOurs = stored === undefined || roaming.holder === holder;
      return isOurs ? { ...withPlace(roaming, server, record), last, holder } : roaming;
    });
    if (result.holder === holder) return true;
    const key = `${uuid}/${new Date().toISOString()}`;
    await this.stores.local('overtaken-players').set(key, record);
    this.log.warn(
      `${record.name} joined another server while this one was out of reach. What was unsaved of them here is not ` +
        `used, and is kept in the database under the key ${key}.`,
    );
    return false;
  }
}
