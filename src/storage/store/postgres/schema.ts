import { OperatorError } from '../../../core/operator-error.js';
import type { Connection } from './connection.js';

/** Names the key of each change to permissions, bans and the whitelist, whoever made it. */
export const ACCESS_CHANNEL = 'froglight_access';

/** The advisory lock under which the schema is looked at and changed. It is "frog" in ASCII. */
const SCHEMA_LOCK = 0x66_72_6f_67;

/** The schema's version is the number of these that have run. One that was released is never edited: add another. */
export const MIGRATIONS: readonly string[] = [
  `CREATE TABLE froglight_entries (
     namespace text COLLATE "C" NOT NULL,
     key text COLLATE "C" NOT NULL,
     value text NOT NULL,
     PRIMARY KEY (namespace, key)
   );
   CREATE FUNCTION froglight_announce_access() RETURNS trigger LANGUAGE plpgsql AS $$
     BEGIN PERFORM pg_notify('${ACCESS_CHANNEL}', NEW.key); RETURN NULL; END
   $$;
   CREATE TRIGGER froglight_access_changed AFTER INSERT OR UPDATE ON froglight_entries
     FOR EACH ROW WHEN (NEW.namespace = 'shared/access') EXECUTE FUNCTION froglight_announce_access();

   CREATE TABLE froglight_servers (
     instance text PRIMARY KEY,
     name text NOT NULL,
     listing text,
     revision bigint NOT NULL DEFAULT 0,
     seen timestamptz NOT NULL DEFAULT now()
   );
   CREATE UNIQUE INDEX ON froglight_servers (lower(name COLLATE "C"));
   CREATE TABLE froglight_players (
     uuid text PRIMARY KEY,
     name text NOT NULL,
     online boolean NOT NULL,
     instance text NOT NULL REFERENCES froglight_servers ON DELETE CASCADE
   );
   CREATE INDEX ON froglight_players (instance);

   CREATE TABLE froglight_migrated (
     namespace text COLLATE "C" NOT NULL,
     key text COLLATE "C" NOT NULL,
     digest text NOT NULL,
     server text NOT NULL,
     set_aside text,
     PRIMARY KEY (namespace, key, digest)
   );`,
];

/** Brings the database's tables up to date, all at once or not at all. Servers that start together take turns. */
export function prepareSchema(connection: Connection, migrations: readonly string[] = MIGRATIONS): Promise<void> {
  return connection.transaction(async () => {
    await connection.query('SET TRANSACTION ISOLATION LEVEL READ COMMITTED');
    await connection.query('SELECT pg_advisory_xact_lock($1)', [SCHEMA_LOCK]);
    const [{ server_encoding: encoding }] = await connection.query<{ server_encoding: string }>('SHOW server_encoding');
    if (encoding !== 'UTF8' && encoding !== 'SQL_ASCII') {
      throw new OperatorError(`The database has the encoding ${encoding}. Create one with the encoding UTF8.`);
    }
    await connection.query('CREATE TABLE IF NOT EXISTS froglight_schema (version integer PRIMARY KEY)');
    const [{ version }] = await connection.query<{ version: number }>(
      'SELECT coalesce(max(version), 0) AS version FROM froglight_schema',
    );
    if (version > migrations.length) {
      throw new OperatorError(
        `The database has schema ${version}, and this Froglight reads ${migrations.length}. ` +
          'It is left as it is. Update Froglight.',
      );
    }
    for (let done = version; done < migrations.length; done++) {
      await connection.query(migrations[done]);
      await connection.query('INSERT INTO froglight_schema VALUES ($1)', [done + 1]);
    }
  });
}
