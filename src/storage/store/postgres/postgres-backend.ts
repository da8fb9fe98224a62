import type { StoreBackend, StoredRow } from '../store-backend.js';
import type { Database } from './database.js';

const PAGE_SIZE = 2000;

/** The lowest text above every key that begins with `prefix`, or `null` if there is none. */
function endOf(prefix: string): string | null {
  const points = [...prefix].map((character) => character.codePointAt(0)!);
  while (points.at(-1) === 0x10_ffff) points.pop();
  const last = points.pop();
  return last === undefined ? null : String.fromCodePoint(...points, last === 0xd7_ff ? 0xe0_00 : last + 1);
}

/** A store in PostgreSQL. Values are text and not `jsonb`, which would reorder keys and refuse some strings. */
export class PostgresBackend implements StoreBackend {
  constructor(private readonly database: Pick<Database, 'query'>) {}

  async read(namespace: string, key: string): Promise<string | undefined> {
    const sql = 'SELECT value FROM froglight_entries WHERE namespace = $1 AND key = $2';
    return (await this.database.query<StoredRow>(sql, [namespace, key]))[0]?.value;
  }

  async write(namespace: string, key: string, value: string | undefined): Promise<boolean> {
    if (value === undefined) {
      return this.#touches('DELETE FROM froglight_entries WHERE namespace = $1 AND key = $2', [namespace, key]);
    }
    const [{ existed }] = await this.database.query<{ existed: boolean }>(
      `INSERT INTO froglight_entries VALUES ($1, $2, $3) ON CONFLICT (namespace, key) DO UPDATE SET value = $3
       RETURNING EXISTS (SELECT FROM froglight_entries WHERE namespace = $1 AND key = $2) AS existed`,
      [namespace, key, value],
    );
    return existed;
  }

  replace(namespace: string, key: string, expected: string | undefined, value: string): Promise<boolean> {
    const row = [namespace, key, value];
    if (expected === undefined) {
      return this.#touches('INSERT INTO froglight_entries VALUES ($1, $2, $3) ON CONFLICT DO NOTHING', row);
    }
    const sql = 'UPDATE froglight_entries SET value = $3 WHERE namespace = $1 AND key = $2 AND value = $4';
    return this.#touches(sql, [...row, expected]);
  }

  /** In pages, so that a long list is not taken for a database that has stopped answering. */
  async list(namespace: string, prefix: string, after: string | undefined, limit: number): Promise<StoredRow[]> {
    const rows: StoredRow[] = [];
    while (rows.length < limit) {
      const page = await this.database.query<StoredRow>(
        `SELECT key, value FROM froglight_entries
         WHERE namespace = $1 AND key >= $2 AND ($3::text IS NULL OR key < $3) AND key > $4 ORDER BY key LIMIT $5`,
        [namespace, prefix, endOf(prefix), rows.at(-1)?.key ?? after ?? '', Math.min(limit - rows.length, PAGE_SIZE)],
      );
      rows.push(...page);
      if (page.length < PAGE_SIZE) break;
    }
    return rows;
  }

  async namespaces(): Promise<string[]> {
    const rows = await this.database.query<{ namespace: string }>('SELECT DISTINCT namespace FROM froglight_entries');
    return rows.map(({ namespace }) => namespace);
  }

  async #touches(sql: string, values: readonly unknown[]): Promise<boolean> {
    return (await this.database.query(`${sql} RETURNING 1`, values)).length > 0;
  }
}
