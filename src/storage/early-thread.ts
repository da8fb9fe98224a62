import { WorkerThread } from '../core/worker-thread.js';

const ALWAYS_NEEDED: readonly URL[] = [
  new URL('./lock/lock-file.js', import.meta.url),
  new URL('./store/sqlite-database.js', import.meta.url),
  new URL('./worlds/world-job.js', import.meta.url),
  new URL('./frog/frog-driver.js', import.meta.url),
];

/** A storage thread that loads its code now, on another core, while this one loads the rest of the server. */
export function startStorageThread(): WorkerThread {
  const thread = new WorkerThread();
  // What fails here fails again, and is reported, when it is needed.
  for (const { href } of ALWAYS_NEEDED) thread.call({ module: href, args: [] }).catch(() => undefined);
  return thread;
}
