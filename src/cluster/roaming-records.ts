import { Logger } from '@froglight/api';
import type { KeyValueStore } from '@froglight/api';
import { Component } from '../core/component.js';
import { Settings } from '../core/settings.js';
import type { RecordKeeper } from '../entity/data/custody.js';
import type { PlayerRecord } from '../entity/data/player-record.js';
import { defaultModeOf } from '../entity/player/abilities.js';
import { ServerStore } from '../storage/store/server-store.js';
import { Worlds } from '../world/worlds.js';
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
  readonly #server: string;

  constructor(
    private readonly membership: Membership,
    private readonly stores: ServerStore,
    private readonly worlds: Worlds,
    private readonly log: Logger,
    settings: Settings,
  ) {
    this.#store = stores.shared(namespaceOfGroup(settings.get(clusterSettings).playerGroup));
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

  async write(uuid: string, record: PlayerRecord): Promise<void> {
    const world = this.worlds.get(record.world);
    const last = { server: this.#server, record, modeTravels: world !== undefined && !world.gameplay.gameMode };
    const { holder } = await this.#store.update<RoamingRecord>(uuid, (stored) => {
      const roaming = readRoaming(stored);
      const isOurs = stored === undefined || roaming.holder === this.membership.instance;
      return isOurs ? { ...withPlace(roaming, this.#server, record), last, holder: this.membership.instance } : roaming;
    });
    if (holder === this.membership.instance) return;
    const key = `${uuid}/${new Date().toISOString()}`;
    await this.stores.local('overtaken-players').set(key, record);
    this.log.warn(
      `${record.name} joined another server while this one was out of reach. What was unsaved of them here is not ` +
        `used, and is kept in the database under the key ${key}.`,
    );
    this.onOvertaken?.(uuid);
  }
}
