// Runs on the storage thread, where every world and the store are written. None of them can change during one call.
import { closeSync, constants, copyFileSync, fsyncSync, mkdirSync, openSync } from 'node:fs';
import { existsSync, readdirSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import Database from 'libsql';
import { writeFileAtomically } from '../../core/atomic-file.js';

export interface BackupPlan {
  readonly dir: string;
  readonly target: string;
  /** Below `dir`, with `/` between their parts. */
  readonly folders: readonly string[];
  readonly leftOut: readonly string[];
  readonly manifest: { readonly name: string; readonly content: string };
}

const STORE = 'data/store.db';

function syncFile(path: string): void {
  // Windows syncs only what is open for writing, and a copy of a read-only file is read-only too.
  const writable = (statSync(path).mode & constants.S_IWUSR) !== 0;
  if (!writable && process.platform === 'win32') return;
  const file = openSync(path, writable ? 'r+' : 'r');
  try {
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

/** The store has a write-ahead log beside it, so SQLite itself makes the copy. */
function copyStore(from: string, to: string): void {
  const database = new Database(from);
  try {
    database.exec(`VACUUM INTO '${to.replaceAll("'", "''")}'`);
  } finally {
    database.close();
  }
}

/** Follows links, since a world may be one. Returns the bytes copied. */
function copy(plan: BackupPlan, path: string, into: string): number {
  const [from, to] = [join(plan.dir, path), join(into, path)];
  const stats = statSync(from, { throwIfNoEntry: false });
  if (!stats || plan.leftOut.includes(path) || path.startsWith(`${STORE}-`)) return 0;
  if (stats.isDirectory()) {
    if (realpathSync(from) === realpathSync(dirname(into))) return 0;
    mkdirSync(to, { recursive: true });
    return readdirSync(from).reduce((bytes, entry) => bytes + copy(plan, `${path}/${entry}`, into), 0);
  }
  if (!stats.isFile()) return 0;
  if (path === STORE) copyStore(from, to);
  else copyFileSync(from, to, constants.COPYFILE_FICLONE);
  syncFile(to);
  return statSync(to).size;
}

/** The backup appears whole or not at all. Returns its size in bytes. */
export function makeBackup(plan: BackupPlan): number {
  if (existsSync(plan.target)) throw new Error(`${basename(plan.target)} exists already`);
  const partial = join(dirname(plan.target), '.partial');
  rmSync(partial, { recursive: true, force: true });
  try {
    mkdirSync(partial, { recursive: true });
    const bytes = plan.folders.reduce((sum, folder) => sum + copy(plan, folder, partial), 0);
    writeFileAtomically(join(partial, plan.manifest.name), plan.manifest.content);
    renameSync(partial, plan.target);
    return bytes;
  } finally {
    rmSync(partial, { recursive: true, force: true });
  }
}
