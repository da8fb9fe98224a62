import { item } from '@froglight/api';
import type { Goal, StoredItem, Vec3 } from '@froglight/api';
import { requireEntityType } from '../entity-types.js';
import type { Values } from '../metadata/field.js';
import { convertValues } from '../metadata/metadata-fields.js';
import type { Blueprint } from '../spawned/entity-factory.js';
import { timersOf } from '../spawned/entity-life.js';
import type { Spawned } from '../spawned/spawned.js';

const VERSION = 1;

/** One entity as JSON. For a number of ticks, `null` is never. */
export interface EntityRecord {
  readonly type: string;
  readonly uuid: string;
  readonly position: Vec3;
  readonly yaw: number;
  readonly pitch: number;
  readonly velocity: Vec3;
  readonly gravity: boolean;
  readonly hidden: boolean;
  readonly lifetime: number | null;
  readonly pickupDelay: number | null;
  readonly metadata: Values;
  readonly equipment: Readonly<Record<string, StoredItem | undefined>>;
  readonly attributes: Readonly<Record<string, number>>;
  readonly data: Values;
  readonly goals: readonly object[];
  /** The UUID of what it rides. */
  readonly vehicle?: string;
}

/** The entities of one chunk. */
export interface ChunkRecord {
  /** Tells a copy of a world that these are its source's. */
  readonly world: string;
  readonly entities: readonly EntityRecord[];
}

function mapValues<A, B>(record: Readonly<Record<string, A>>, change: (value: A) => B): Record<string, B> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}

export function recordOf(entity: Spawned): EntityRecord {
  const { type, uuid, position, rotation, velocity, gravity, looks } = entity;
  return {
    type,
    uuid,
    position,
    ...rotation,
    velocity,
    gravity,
    hidden: entity.image.audience?.hiddenByDefault ?? false,
    ...timersOf(entity),
    metadata: convertValues(entity.kind, looks.values, 'store'),
    equipment: mapValues(looks.equipment, (stack) => stack?.toJSON()),
    attributes: Object.fromEntries(entity.changedAttributes.map(({ name, base }) => [name, base])),
    data: mapValues(Object.fromEntries(entity.data ?? []), (json): unknown => JSON.parse(json)),
    goals: entity.mind?.pursuits.flatMap(({ stored }) => stored ?? []) ?? [],
    vehicle: entity.vehicle?.uuid,
  };
}

/** The factory checks it as it does a plugin's options. */
export function blueprintOf(record: EntityRecord): Blueprint {
  const { yaw, pitch, velocity, gravity, hidden, attributes, data } = record;
  if (!/^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/.test(record.uuid)) throw new TypeError('It has no UUID.');
  return {
    yaw,
    pitch,
    velocity,
    gravity,
    hidden,
    attributes,
    data,
    persistent: true,
    lifetime: record.lifetime ?? Infinity,
    pickupDelay: record.pickupDelay ?? Infinity,
    metadata: convertValues(requireEntityType(record.type), record.metadata, 'restore'),
    equipment: mapValues(record.equipment, (stored) => stored && item.fromJSON(stored)),
    goals: record.goals as Goal[],
  };
}

export function encodeChunkRecord(record: ChunkRecord): Uint8Array {
  return Buffer.from(JSON.stringify({ version: VERSION, ...record }));
}

export function decodeChunkRecord(bytes: Uint8Array): ChunkRecord {
  const record = JSON.parse(Buffer.from(bytes).toString()) as ChunkRecord & { version: number };
  if (record.version > VERSION) throw new RangeError('They were saved by a newer version of Froglight.');
  if (record.version !== VERSION || !Array.isArray(record.entities)) throw new TypeError('Their data is damaged.');
  return record;
}
