import { shown } from '../../world/checks.js';

/** The key of a spawned entity's data that lists its tags. */
export const TAGS_KEY = 'minecraft:tags';
/** The game's own limit. */
export const MOST_TAGS = 1024;

/** Whether a selector could name it without quotes. */
export function isTag(tag: unknown): tag is string {
  return typeof tag === 'string' && /^[\w.+-]{1,256}$/.test(tag);
}

export function checkedTag(tag: string): string {
  if (isTag(tag)) return tag;
  throw new RangeError(`A tag must be 1 to 256 letters, digits or any of _ . + -, not ${shown(tag)}.`);
}
