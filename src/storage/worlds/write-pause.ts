// Lets a backup copy the worlds' files while the storage thread goes on answering. Changes wait in memory meanwhile.

const pauses = new Set<Promise<unknown>>();

export function isPaused(): boolean {
  return pauses.size > 0;
}

/** No world's file changes from this call until `work` has settled. */
export async function withWritesPaused<T>(work: () => Promise<T>): Promise<T> {
  const pause = work();
  pauses.add(pause);
  try {
    return await pause;
  } finally {
    pauses.delete(pause);
  }
}

/** Without a pause, `write` has run when this returns. */
export async function outsidePause<T>(write: () => T): Promise<T> {
  while (isPaused()) await Promise.allSettled(pauses);
  return write();
}
