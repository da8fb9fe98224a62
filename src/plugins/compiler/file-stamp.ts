import { statSync } from 'node:fs';
import type { Inputs } from './compiled.js';

/** Changes whenever a file is written, replaced or removed. */
export function stampOf(path: string): string {
  try {
    const { size, mtimeMs, ctimeMs } = statSync(path);
    return `${size}/${mtimeMs}/${ctimeMs}`;
  } catch {
    return 'missing';
  }
}

export function areUnchanged(inputs: Inputs): boolean {
  return Object.entries(inputs).every(([path, stamp]) => stampOf(path) === stamp);
}
