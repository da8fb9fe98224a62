// Runs on the storage thread. Node.js has no file locks, but SQLite has, and the system frees them when a process dies.
import Database from 'libsql';

const held = new Map<string, Database.Database>();

/** False if another server, in this process or any other, has it. */
export function acquire(path: string): boolean {
  const database = new Database(path);
  try {
    database.exec('PRAGMA busy_timeout = 0; PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE');
  } catch (error) {
    database.close();
    if ((error as { code?: string }).code === 'SQLITE_BUSY') return false;
    throw error;
  }
  held.set(path, database);
  return true;
}

export function release(path: string): void {
  const database = held.get(path);
  held.delete(path);
  database?.exec('ROLLBACK');
  database?.close();
}
