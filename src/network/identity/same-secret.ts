import { createHash, timingSafeEqual } from 'node:crypto';

/** Compares in a time that tells nothing of the content or the length of either. */
export function sameSecret(given: string | Uint8Array, expected: string | Uint8Array): boolean {
  return timingSafeEqual(createHash('sha256').update(given).digest(), createHash('sha256').update(expected).digest());
}
