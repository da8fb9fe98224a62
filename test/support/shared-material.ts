import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const folder = new URL('../../../shared/', import.meta.url);

/** A path in the folder of samples and checking tools that may lie beside the checkout. It is read-only. */
export function sharedPath(path) {
  return fileURLToPath(new URL(path, folder));
}

/** Like `describe`, for tests that need that folder. Without it they are skipped, and their title says why. */
export function describeWithShared(title, body) {
  if (existsSync(folder)) return describe(title, body);
  const reason = `${title} (skipped: ../shared, with the samples and checking tools, is absent)`;
  console.log(reason);
  return describe(title, () => it(reason));
}
