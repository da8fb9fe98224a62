import { Logger } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { OperatorError } from '../../core/operator-error.js';
import { Settings } from '../../core/settings.js';
import { Database } from '../../storage/store/postgres/database.js';
import { ServerStore } from '../../storage/store/server-store.js';
import { authSettings, proxySettings } from '../settings.js';
import { offlineUuid, PLAYER_NAME } from './offline-uuids.js';
import type { OfflineUuidScheme } from './offline-uuids.js';
import { IDENTITY_FORMAT_VERSION, ProfileCache } from './profile-cache.js';
import { findCollision, renameUuids } from './rename-uuids.js';

/** Keeps a change of `auth.offline-uuids` from cutting players off from their data. */
@Component()
export class OfflineUuidGuard implements Feature {
  constructor(
    private readonly settings: Settings,
    private readonly cache: ProfileCache,
    private readonly stores: ServerStore,
    private readonly database: Database,
    private readonly log: Logger,
  ) {}

  async prepare(): Promise<void> {
    const { offlineUuids: wanted, migrateOfflineUuids } = this.settings.get(authSettings);
    if (wanted === 'reversible' && this.settings.get(proxySettings).forwarding !== 'none') {
      throw new OperatorError('Behind a proxy the UUIDs come from the proxy. Set auth.offline-uuids to "vanilla".');
    }
    const format = await this.cache.format();
    if (format && format.version > IDENTITY_FORMAT_VERSION) {
      throw new OperatorError('The stored profiles are from a newer Froglight. Update Froglight.');
    }
    if (format?.offlineUuids === wanted && format.migratingTo === undefined) return;
    // Other servers may be running on the same data, with players online under the UUIDs that would change.
    if (format && this.database.enabled) {
      throw new OperatorError(
        `auth.offline-uuids is "${wanted}", but the network's database has "${format.offlineUuids}" UUIDs. Change it ` +
          'back: players can be moved to other UUIDs only in data/store.db, before froglight migrate.',
      );
    }
    const names = (await this.cache.offlinePlayers()).map(({ name }) => name).filter((name) => PLAYER_NAME.test(name));
    if (format && names.length > 0) {
      if (!migrateOfflineUuids) {
        const situation =
          format.migratingTo === undefined
            ? `auth.offline-uuids is "${wanted}", but offline players (${names.length}) are stored under ` +
              `"${format.offlineUuids}" UUIDs and would lose their data. Change it back, or back up data/ and start`
            : 'Moving offline players to other UUIDs was interrupted. To finish it, start';
        throw new OperatorError(`${situation} once with --set auth.migrate-offline-uuids=true.`);
      }
      await this.#migrate(names, format.offlineUuids, wanted);
    }
    await this.cache.setFormat({ offlineUuids: wanted });
  }

  async #migrate(names: readonly string[], stored: string, wanted: OfflineUuidScheme): Promise<void> {
    const other = wanted === 'vanilla' ? 'reversible' : 'vanilla';
    const renames = new Map(names.map((name) => [offlineUuid(name, other), offlineUuid(name, wanted)]));
    const stores = await this.stores.all();
    for (const store of stores) {
      const key = await findCollision(store, renames);
      if (key !== undefined) {
        throw new OperatorError(`Nothing was migrated, because data/store.db already holds other data under "${key}".`);
      }
    }
    await this.cache.setFormat({ offlineUuids: stored, migratingTo: wanted });
    for (const store of stores) await renameUuids(store, renames);
    this.log.info(`Moved the data of offline players (${renames.size}) to ${wanted} UUIDs.`);
  }
}
