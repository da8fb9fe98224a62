import { readRecord } from '../entity/data/player-record.js';
import type { PlayerRecord } from '../entity/data/player-record.js';
import { PLAYERS_NAMESPACE } from '../storage/store/namespaces.js';

const VERSION = 1;

/** What means something on one server only. */
export type Place = Pick<PlayerRecord, 'world' | 'position' | 'rotation' | 'flying' | 'gameMode'>;

/** A player as one server last had them. */
export interface Visit {
  readonly server: string;
  readonly record: PlayerRecord;
  /** Whether they were in a world that sets no game mode, so that theirs may go with them. */
  readonly modeTravels: boolean;
}

/** A player's data as the servers of a group share it. Servers are named in lower case. */
export interface RoamingRecord {
  readonly version: number;
  /** The run of the server that read it last. No other may write it. */
  readonly holder: string;
  readonly last?: Visit;
  readonly places: Readonly<Record<string, Place>>;
}

/** The namespace in the shared store. */
export function namespaceOfGroup(group: string): string {
  return `${PLAYERS_NAMESPACE}/${group.toLowerCase()}`;
}

/** Throws what is wrong with it. `undefined` gives that of a new player. */
export function readRoaming(stored: unknown): RoamingRecord {
  if (stored === undefined) return { version: VERSION, holder: '', places: {} };
  const roaming = (stored ?? {}) as RoamingRecord;
  const { version, places, last } = roaming;
  if (version > VERSION) {
    throw new Error(`It has format ${version}, from a newer Froglight. This one reads ${VERSION}.`);
  }
  if (version !== VERSION || typeof places !== 'object' || places === null) throw new Error('It is damaged.');
  if (last) readRecord(last.record);
  return roaming;
}

export function placeOn({ places }: RoamingRecord, server: string): Place | undefined {
  return Object.hasOwn(places, server) ? places[server] : undefined;
}

export function withPlace(roaming: RoamingRecord, server: string, record: PlayerRecord): RoamingRecord {
  const { world, position, rotation, flying, gameMode } = record;
  return { ...roaming, places: { ...roaming.places, [server]: { world, position, rotation, flying, gameMode } } };
}
