import { isDeepStrictEqual } from 'node:util';
import { readRecord } from '../../entity/data/player-record.js';
import { placeOn, readRoaming, withPlace } from '../roaming-record.js';
import type { Merged } from './merges.js';

/**
 * Makes a player's record in one folder part of their record in the network. Two inventories cannot be made one, so the
 * first stays, and a later folder adds only where they stood. `undefined` if either record cannot be read.
 */
export function mergePlayer(server: string, present: unknown, added: unknown): Merged | undefined {
  try {
    const [roaming, record] = [readRoaming(present), readRecord(added)];
    const placed = placeOn(roaming, server) ? roaming : withPlace(roaming, server, record);
    if (present === undefined)
      return { value: { ...placed, last: { server, record, modeTravels: false } }, whole: true };
    return { value: placed, whole: isDeepStrictEqual(roaming.last?.record.fields, record.fields) };
  } catch {
    return undefined;
  }
}
