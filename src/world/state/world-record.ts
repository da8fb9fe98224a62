import { createHash, randomInt } from 'node:crypto';
import type { DimensionType, GameplayRules, SpawnPoint, Weather, WorldBorder } from '@froglight/api';
import { OperatorError } from '../../core/operator-error.js';
import { OVERWORLD } from '../../data/registries.js';
import type { GameRegistries } from '../../data/registries.js';
import type { WorldMetadata } from '../../storage/worlds/world-file.js';

const RECORD_VERSION = 1;

/** Replaced whole when the generator is changed, so that a copy can tell whether it still has its source's. */
export interface GeneratorRecord {
  readonly name: string;
  readonly settings: Readonly<Record<string, unknown>>;
  /** The generator's, when it first made a chunk here. */
  version?: number;
}

/** What a world remembers of how it was configured. */
export interface WorldRecord {
  /** The id of the plugin that made it. */
  readonly creator?: string;
  /** Whether it was made by something other than Froglight. */
  readonly imported?: boolean;
  readonly dimension: DimensionType;
  readonly seed: number;
  readonly seaLevel: number;
  readonly worldMap?: string;
  readonly resources?: string;
  readonly gameplayProvider?: string;
  generator: GeneratorRecord;
  spawn?: Required<SpawnPoint>;
  spawnProvider?: string;
  /** Only the rules that were set. */
  gameplay: Partial<GameplayRules>;
}

/** Where a world's clocks stand. */
export interface WorldMoment {
  readonly tickCount?: number;
  readonly time?: number;
  readonly weather?: Weather & { readonly ticksLeft: number };
  readonly border?: WorldBorder;
}

type StoredSettings = Partial<Omit<WorldRecord, 'spawn'> & WorldMoment> & { readonly version?: number };

/** A whole number stands for itself, and any other text for a number made from it. */
export function seedFrom(seed: number | string | undefined): number {
  if (seed === undefined) return randomInt(2 ** 48 - 1);
  if (typeof seed !== 'string') {
    if (Number.isSafeInteger(seed)) return seed;
    throw new RangeError(`A seed must be a whole number or text, not ${String(seed)}.`);
  }
  if (/^-?\d+$/.test(seed) && Number.isSafeInteger(Number(seed))) return Number(seed);
  return createHash('sha256').update(seed).digest().readUIntBE(0, 6);
}

export function hasRecord(metadata: WorldMetadata): boolean {
  return metadata.settings?.version !== undefined;
}

/** `seed` is for a world that has none. */
export function readRecord(
  name: string,
  metadata: WorldMetadata,
  registries: GameRegistries,
  seed: string | undefined,
): { record: WorldRecord; moment: WorldMoment } {
  const { version = RECORD_VERSION, weather, border, ...stored } = (metadata.settings ?? {}) as StoredSettings;
  if (version > RECORD_VERSION) {
    throw new OperatorError(`The world "${name}" was saved by a newer Froglight. Update to load it.`);
  }
  const known = registries.dimensionType(metadata.dimension ?? OVERWORLD.name);
  // A world keeps its dimension type when the plugin that defined it has gone.
  if (!known && stored.dimension) registries.setDimensionType(stored.dimension);
  const record: WorldRecord = {
    imported: !hasRecord(metadata),
    seaLevel: 63,
    generator: { name: 'void', settings: {} },
    gameplay: {},
    ...stored,
    seed: stored.seed ?? seedFrom(seed ?? metadata.seed ?? 0),
    dimension: known ?? stored.dimension ?? OVERWORLD,
    spawn: metadata.spawn,
  };
  return { record, moment: { tickCount: metadata.tickCount, time: metadata.time, weather, border } };
}

export function toMetadata(record: WorldRecord, moment: WorldMoment, previous: WorldMetadata = {}): WorldMetadata {
  const { spawn, ...kept } = record;
  const { tickCount, time, weather, border } = moment;
  return {
    dimension: record.dimension.name,
    seed: previous.seed ?? String(record.seed),
    spawn,
    time,
    tickCount,
    settings: JSON.parse(JSON.stringify({ version: RECORD_VERSION, ...kept, weather, border })),
  };
}
