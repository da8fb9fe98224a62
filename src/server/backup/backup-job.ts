// Runs on the storage thread, where every world and the store are written. The store is copied at once, and the worlds'
// files stay as they are until they have been copied too, so the backup is of one moment.
import { constants, existsSync, mkdirSync, readdirSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { copyFile, open, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import Database from 'libsql';
import { writeFileAtomically } from '../../core/atomic-file.js';
import { withWritesPaused } from '../../storage/worlds/write-pause.js';

export interface BackupPlan {
  readonly dir: string;
  readonly target: string;
  /** Below `dir`, with `/` between their parts. */
  readonly folders: readonly string[];
  readonly leftOut: readonly string[];
  readonly manifest: { readonly name: string; readonly content: string };
}

const STORE = 'data/store.db';

async function syncFile(path: string): Promise<void> {
  // Windows syncs only what is open for writing, and a copy of a read-only file is read-only too.
  const writable = (statSync(path).mode & constants.S_IWUSR) !== 0;
  if (!writable && process.platform === 'win32') return;
  const file = await open(path, writable ? 'r+' : 'r');
  try {
    await file.sync();
  } finally {
    await file.close();
  }
}

/** The store has a write-ahead log beside it, so SQLite itself makes the copy. */
function copyStore(from: string, to: string): void {
  if (!existsSync(from)) return;
  mkdirSync(dirname(to), { recursive: true });
  const database = new Database(from);
  try {
    database.exec(`VACUUM INTO '${to.replaceAll("'", "''")}'`);
  } finally {
    database.close();
  }
}

/** Follows links, since a world may be one. Returns the bytes copied. */
async function copy(plan: BackupPlan, path: string, into: string): Promise<number> {
  const [from, to] = [join(plan.dir, path), join(into, path)];
  const stats = statSync(from, { throwIfNoEntry: false });
  if (!stats || plan.leftOut.includes(path) || path.startsWith(`${STORE}-`)) return 0;
  if (stats.isDirectory()) {
    if (realpathSync(from) === realpathSync(dirname(into))) return 0;
    mkdirSync(to, { recursive: true });
    return copyAll(
      plan,
      readdirSync(from).map((entry) => `${path}/${entry}`),
      into,
    );
  }
  if (!stats.isFile()) return 0;
  if (path !== STORE) await copyFile(from, to, constants.COPYFILE_FICLONE);
  await syncFile(to);
  return statSync(to).size;
}

async function copyAll(plan: BackupPlan, paths: readonly string[], into: string): Promise<number> {
  let bytes = 0;
  for (const path of paths) bytes += await copy(plan, path, into);
  return bytes;
}

/** The backup appears whole or not at all. Resolves to its size in bytes. */
export async function makeBackup(plan: BackupPlan): Promise<number> {
  if (existsSync(plan.target)) throw new Error(`${basename(plan.target)} exists already`);
  const partial = join(dirname(plan.target), '.partial');
  rmSync(partial, { recursive: true, force: true });
  try {
    mkdirSync(dirname(partial), { recursive: true });
    // It holds the passwords in config/, which the folders that they came from may have been guarding.
    mkdirSync(partial, { mode: 0o700 });
    copyStore(join(plan.dir, STORE), join(partial, STORE));
    const bytes = await withWritesPaused(() => copyAll(plan, plan.folders, partial));
    writeFileAtomically(join(partial, plan.manifest.name), plan.manifest.content);
    renameSync(partial, plan.target);
    return bytes;
  } finally {
    await rm(partial, { recursive: true, force: true });
  }
}
