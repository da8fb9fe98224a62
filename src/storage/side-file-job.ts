// Runs on the storage thread, so that no tick waits for the disk and no backup meets a file that is being replaced.
import { appendFileSync, rmSync } from 'node:fs';
import { writeFileAtomically } from '../core/atomic-file.js';
import { outsidePause } from './worlds/write-pause.js';

export function append(path: string, content: string): Promise<void> {
  return outsidePause(() => appendFileSync(path, content, { flush: true }));
}

/** With `undefined`, removes the file. */
export function replace(path: string, content: string | undefined): Promise<void> {
  return outsidePause(() =>
    content === undefined ? rmSync(path, { force: true }) : writeFileAtomically(path, content),
  );
}
