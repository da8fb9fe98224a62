import { createHash } from 'node:crypto';
import { OperatorError } from '../../core/operator-error.js';
import { namespaceInDatabase, PLAYERS_NAMESPACE, PROFILES_NAMESPACE } from '../../storage/store/namespaces.js';
import type { Connection } from '../../storage/store/postgres/connection.js';
import { PostgresBackend } from '../../storage/store/postgres/postgres-backend.js';
import type { StoredRow } from '../../storage/store/store-backend.js';
import { namespaceOfGroup } from '../roaming-record.js';
import { merge } from './merges.js';
import type { Merged } from './merges.js';
import { mergePlayer } from './player-merge.js';
import type { StoreFile } from './store-file.js';

/** The entry of a server's own store which says that its folder has been migrated. */
export const MIGRATED = { namespace: 'migration', key: 'finished' } as const;

const OWN_PLAYERS = `local/${PLAYERS_NAMESPACE}`;

/** How many entries met which end. */
export interface MigrationCounts {
  copied: number;
  merged: number;
  setAside: number;
  doneBefore: number;
}

export interface SetAsideEntry {
  readonly namespace: string;
  readonly key: string;
  readonly value: unknown;
}

function digestOf(json: string): string {
  return createHash('sha256').update(json).digest('base64url');
}

/**
 * Brings one folder's store into the database, a page to a transaction. `froglight_migrated` notes every entry that has
 * come, so that none comes twice: not after an interruption, and not once the network has changed or deleted it.
 */
export class StoreMigration {
  readonly #counts: MigrationCounts = { copied: 0, merged: 0, setAside: 0, doneBefore: 0 };
  readonly #backend: PostgresBackend;
  readonly #server: string;

  constructor(
    private readonly file: StoreFile,
    private readonly connection: Connection,
    server: string,
    private readonly playerGroup: string,
  ) {
    this.#backend = new PostgresBackend(connection);
    this.#server = server.toLowerCase();
  }

  async run(): Promise<MigrationCounts> {
    await this.#checkIdentities();
    for (const namespace of this.file.namespaces) {
      for (const page of this.file.pages(namespace)) {
        await this.connection.transaction(() => this.#bring(namespace, page));
      }
    }
    await this.#backend.write(this.#targetOf(`local/${MIGRATED.namespace}`), MIGRATED.key, '{"version":1}');
    return this.#counts;
  }

  /** This server's entries that gave way to others, in this run or an earlier one. */
  async setAside(): Promise<SetAsideEntry[]> {
    const rows = await this.connection.query<StoredRow & { namespace: string }>(
      `SELECT namespace, key, set_aside AS value FROM froglight_migrated
       WHERE server = $1 AND set_aside IS NOT NULL ORDER BY namespace, key`,
      [this.#server],
    );
    return rows.map(({ namespace, key, value }) => ({ namespace, key, value: JSON.parse(value) }));
  }

  async #checkIdentities(): Promise<void> {
    const namespace = `local/${PROFILES_NAMESPACE}`;
    const formats = [
      this.file.read(namespace, 'format'),
      await this.#backend.read(this.#targetOf(namespace), 'format'),
    ];
    const [own, common] = formats.map((json) => JSON.parse(json ?? '{}') as Readonly<Record<string, unknown>>);
    if (own.migratingTo !== undefined) {
      throw new OperatorError(
        'Moving offline players to other UUIDs was interrupted. Finish that on data/store.db first.',
      );
    }
    if (formats.includes(undefined)) return;
    if (own.version !== common.version) {
      throw new OperatorError('This folder and the database store profiles in different formats. Update Froglight.');
    }
    if (own.offlineUuids !== common.offlineUuids) {
      throw new OperatorError(
        `Nothing was migrated: this folder has "${own.offlineUuids}" offline UUIDs, and the database ` +
          `"${common.offlineUuids}". Start once without database.url, with --set ` +
          `auth.offline-uuids=${common.offlineUuids} --set auth.migrate-offline-uuids=true.`,
      );
    }
  }

  #targetOf(namespace: string): string {
    if (namespace === OWN_PLAYERS) return `shared/${namespaceOfGroup(this.playerGroup)}`;
    return namespaceInDatabase(namespace, this.#server);
  }

  async #bring(source: string, page: readonly StoredRow[]): Promise<void> {
    const { connection } = this;
    const namespace = this.#targetOf(source);
    const where = [namespace, page.map(({ key }) => key)];
    // Servers that are running can still read, and their writes wait for this one page.
    await connection.query('LOCK TABLE froglight_entries IN SHARE ROW EXCLUSIVE MODE');
    const stored = await connection.query<StoredRow>(
      'SELECT key, value FROM froglight_entries WHERE namespace = $1 AND key = ANY($2)',
      where,
    );
    const earlier = await connection.query<{ key: string; digest: string; server: string }>(
      'SELECT key, digest, server FROM froglight_migrated WHERE namespace = $1 AND key = ANY($2)',
      where,
    );
    const entries: StoredRow[] = [];
    const notes: { key: string; digest: string; setAside: string | null }[] = [];
    for (const { key, value } of page) {
      // A record that two folders have alike is still a place on each server.
      const digest = digestOf(source === OWN_PLAYERS ? `${this.#server} ${value}` : value);
      const before = earlier.filter((note) => note.key === key);
      if (before.some((note) => note.digest === digest)) {
        this.#counts.doneBefore++;
        continue;
      }
      const present = stored.find((row) => row.key === key)?.value;
      const again = before.some(({ server }) => server === this.#server);
      const merged = this.#merge(source, key, present, value, again);
      if (merged) entries.push({ key, value: JSON.stringify(merged.value) });
      notes.push({ key, digest, setAside: merged?.whole ? null : value });
      if (!merged?.whole) this.#counts.setAside++;
      else this.#counts[present === undefined ? 'copied' : 'merged']++;
    }
    await connection.query(
      `INSERT INTO froglight_entries SELECT $1, * FROM unnest($2::text[], $3::text[])
       ON CONFLICT (namespace, key) DO UPDATE SET value = excluded.value`,
      [namespace, entries.map(({ key }) => key), entries.map(({ value }) => value)],
    );
    await connection.query(
      `INSERT INTO froglight_migrated (namespace, server, key, digest, set_aside)
       SELECT $1, $2, * FROM unnest($3::text[], $4::text[], $5::text[])`,
      [
        namespace,
        this.#server,
        ...(['key', 'digest', 'setAside'] as const).map((field) => notes.map((note) => note[field])),
      ],
    );
  }

  #merge(source: string, key: string, json: string | undefined, addedJson: string, again: boolean): Merged | undefined {
    const [present, added]: unknown[] = [json, addedJson].map((text) => text && JSON.parse(text));
    if (source === OWN_PLAYERS) return mergePlayer(this.#server, present, added);
    if (json === undefined) return { value: added, whole: true };
    return merge(this.#targetOf(source), key, present, added, again);
  }
}
