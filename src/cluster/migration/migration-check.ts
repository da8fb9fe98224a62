import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Logger } from '@froglight/api';
import { Component } from '../../core/component.js';
import { Environment } from '../../core/environment.js';
import type { Feature } from '../../core/feature.js';
import { OperatorError } from '../../core/operator-error.js';
import { Workers } from '../../core/workers.js';
import { ACCESS_NAMESPACE } from '../../permissions/access-records.js';
import { PLAYERS_NAMESPACE, PROFILES_NAMESPACE } from '../../storage/store/namespaces.js';
import { Database } from '../../storage/store/postgres/database.js';
import { ServerStore } from '../../storage/store/server-store.js';
import { SqliteBackend } from '../../storage/store/sqlite-backend.js';
import { MIGRATED } from './store-migration.js';

/** Without these, the banned could join and everybody would begin with nothing. */
const VITAL = [`shared/${ACCESS_NAMESPACE}`, `local/${PLAYERS_NAMESPACE}`];

/** Keeps a new `database.url`, or a new `network.name`, from silently hiding the data in a server's folder. */
@Component()
export class MigrationCheck implements Feature {
  constructor(
    private readonly database: Database,
    private readonly environment: Environment,
    private readonly stores: ServerStore,
    private readonly workers: Workers,
    private readonly log: Logger,
  ) {}

  async prepare(): Promise<void> {
    const path = join(this.environment.dir, 'data', 'store.db');
    if (!this.database.enabled || !existsSync(path)) return;
    if (await this.stores.local(MIGRATED.namespace).get(MIGRATED.key)) return;
    const file = new SqliteBackend(path, this.workers);
    await file.open();
    const namespaces = await file.namespaces().finally(() => file.close());
    const message =
      'data/store.db holds data that has not been brought into the database under this network.name. ' +
      'Run froglight migrate, or move the file away to do without it.';
    if (namespaces.some((namespace) => VITAL.includes(namespace))) throw new OperatorError(message);
    if (namespaces.some((namespace) => namespace !== `local/${PROFILES_NAMESPACE}`)) this.log.warn(message);
  }
}
