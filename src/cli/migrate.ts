import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { StoreFile } from '../cluster/migration/store-file.js';
import { StoreMigration } from '../cluster/migration/store-migration.js';
import { clusterSettings } from '../cluster/settings.js';
import { writeFileAtomically } from '../core/atomic-file.js';
import { OperatorError } from '../core/operator-error.js';
import type { Settings } from '../core/settings.js';
import { textOverride } from '../server/config/overrides.js';
import { ServerConfig } from '../server/config/server-config.js';
import { sections } from '../server/features.js';
import { LOCK_FILES } from '../storage/lock/folder-lock.js';
import * as lockFile from '../storage/lock/lock-file.js';
import { Connection } from '../storage/store/postgres/connection.js';
import { DatabaseUrl } from '../storage/store/postgres/database-url.js';
import { prepareSchema } from '../storage/store/postgres/schema.js';
import { databaseSettings, serverNameSettings } from '../storage/store/settings.js';

export interface MigrateOptions {
  readonly dir: string;
  readonly set?: readonly string[];
}

const CONFLICTS_FILE = 'data/migrate-conflicts.json';
/** No player is waiting, and a page of large values takes longer than anything that a server asks. */
const TIMEOUT_SECONDS = 60;

async function copyStore(dir: string, file: StoreFile, settings: Settings): Promise<void> {
  const { name } = settings.get(serverNameSettings);
  const url = new DatabaseUrl(settings.get(databaseSettings).url);
  const connection = await Connection.open({ url, timeoutSeconds: TIMEOUT_SECONDS });
  try {
    await prepareSchema(connection);
    const migration = new StoreMigration(file, connection, name, settings.get(clusterSettings).playerGroup);
    const { copied, merged, setAside, doneBefore } = await migration.run();
    console.log(
      `Migrated data/store.db into ${url.label} as the server "${name}". Entries: ${copied} copied, ${merged} merged, ` +
        `${setAside} set aside, ${doneBefore} migrated before.`,
    );
    const entries = await migration.setAside();
    if (entries.length > 0) {
      writeFileAtomically(join(dir, CONFLICTS_FILE), `${JSON.stringify({ version: 1, entries }, undefined, 2)}\n`);
      console.log(`Where the database held something else, that stays. This folder's values are in ${CONFLICTS_FILE}.`);
    }
    console.log('data/store.db is left as it was, and is not used while database.url is set.');
  } finally {
    connection.close();
  }
}

/** `froglight migrate`. */
export async function migrate(options: MigrateOptions): Promise<void> {
  const dir = resolve(options.dir);
  const [store, lock] = ['store.db', LOCK_FILES[0]].map((name) => join(dir, 'data', name));
  if (!existsSync(store))
    throw new OperatorError(`There is no ${store} to migrate. Name a server's folder with --dir.`);
  const pairs = (options.set ?? []).map((pair) => /^([^=]+)=(.*)$/s.exec(pair)!);
  const overrides = pairs.map(([, key, value]) => textOverride(key.trim(), value, '--set'));
  const config = new ServerConfig(sections, { dir, variables: process.env, overrides });
  for (const warning of config.warnings) console.error(warning);
  if (config.get(databaseSettings).url === '') {
    throw new OperatorError('Set database.url and network.name in config/server.toml first, or pass them with --set.');
  }
  if (!lockFile.acquire(lock)) throw new OperatorError(`A server is running in ${dir}. Stop it first.`);
  let file: StoreFile | undefined;
  try {
    file = new StoreFile(store);
    await copyStore(dir, file, config);
  } finally {
    file?.close();
    lockFile.release(lock);
  }
}
