// What we take from a world's level.dat and the files that split off from it in 26.1, and what we put there.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { nbt } from '@froglight/api';
import type { NbtCompound } from '@froglight/api';
import { decodeGzippedNbt } from '../binary/gzipped-nbt.js';
import { DATA_VERSION } from '../versions/data-versions.js';
import { causeOf } from '../worlds/world-driver.js';
import type { Warn } from '../worlds/world-driver.js';
import type { WorldMetadata } from '../worlds/world-file.js';

export type Spawn = NonNullable<WorldMetadata['spawn']>;

/** A file that is missing or damaged gives `undefined`, since the chunks can do without it. */
export function readDataFile(path: string, warn: Warn): NbtCompound | undefined {
  if (!existsSync(path)) return undefined;
  try {
    return decodeGzippedNbt(readFileSync(path));
  } catch (error) {
    warn(`${path} cannot be read, and is left as it is. ${causeOf(error)}. The world is opened without it.`);
    return undefined;
  }
}

export function spawnIn(level: NbtCompound, dimension: string): Spawn | undefined {
  const spawn = nbt.asCompound(level.spawn) ?? { yaw: level.SpawnAngle };
  const [x, y, z] = spawn.pos instanceof Int32Array ? spawn.pos : [level.SpawnX, level.SpawnY, level.SpawnZ];
  if (typeof x !== 'number' || typeof y !== 'number' || typeof z !== 'number') return undefined;
  if ((spawn.dimension ?? 'minecraft:overworld') !== dimension) return undefined;
  return { x: x + 0.5, y, z: z + 0.5, yaw: nbt.asNumber(spawn.yaw) || 0, pitch: nbt.asNumber(spawn.pitch) || 0 };
}

export function sameBlock(a: Spawn, b: Spawn): boolean {
  return (['x', 'y', 'z'] as const).every((axis) => Math.floor(a[axis]) === Math.floor(b[axis]));
}

/** In the form that the file uses. */
export function withSpawn(level: NbtCompound, spawn: Spawn): NbtCompound {
  const [x, y, z] = [spawn.x, spawn.y, spawn.z].map((coordinate) => Math.floor(coordinate) | 0);
  // The game rejects angles outside these ranges.
  const yaw = nbt.float(spawn.yaw - 360 * Math.round(spawn.yaw / 360));
  const pitch = nbt.float(Math.min(90, Math.max(-90, spawn.pitch)));
  const stored = nbt.asCompound(level.spawn);
  if (!stored) return { ...level, SpawnX: x, SpawnY: y, SpawnZ: z, SpawnAngle: yaw };
  return { ...level, spawn: { ...stored, pos: Int32Array.of(x, y, z), yaw, pitch, dimension: 'minecraft:overworld' } };
}

export function metadataIn(folder: string, level: NbtCompound, dimension: string, warn: Warn): WorldMetadata {
  const splitOff = (name: string): NbtCompound | undefined =>
    nbt.asCompound(readDataFile(join(folder, 'data', 'minecraft', `${name}.dat`), warn)?.data);
  const seed = (nbt.asCompound(level.WorldGenSettings) ?? splitOff('world_gen_settings'))?.seed ?? level.RandomSeed;
  const time = level.DayTime ?? nbt.asCompound(splitOff('world_clocks')?.['minecraft:overworld'])?.total_ticks;
  const metadata = {
    dimension,
    spawn: spawnIn(level, dimension),
    seed: typeof seed === 'bigint' ? String(seed) : undefined,
    time: nbt.asNumber(time),
    tickCount: nbt.asNumber(level.Time),
  };
  return Object.fromEntries(Object.entries(metadata).filter(([, value]) => value !== undefined));
}

function voidDimension(type: string, biome: string): NbtCompound {
  const settings = { biome, layers: [], features: false, lakes: false, structure_overrides: [] };
  return { type, generator: { type: 'minecraft:flat', settings } };
}

/**
 * The level.dat of a world that we make, which is void outside its chunks. It has the last form that goes with a
 * top-level `region/`, where tools look for chunks; 26.1 moves the folders itself when it opens the world.
 */
export function newLevel(name: string, { spawn, seed = '0', time = 0, tickCount = 0 }: WorldMetadata): NbtCompound {
  const level = {
    DataVersion: DATA_VERSION.v1_21_11,
    Version: { Id: DATA_VERSION.v1_21_11, Name: '1.21.11', Series: 'main', Snapshot: false },
    version: 19133,
    LevelName: name,
    initialized: true,
    GameType: 1,
    allowCommands: true,
    LastPlayed: BigInt(Date.now()),
    Time: BigInt(Math.floor(tickCount)),
    DayTime: BigInt(Math.floor(time)),
    spawn: {},
    WorldGenSettings: {
      seed: BigInt.asIntN(64, BigInt(seed)),
      generate_features: false,
      bonus_chest: false,
      dimensions: {
        'minecraft:overworld': voidDimension('minecraft:overworld', 'minecraft:plains'),
        'minecraft:the_nether': voidDimension('minecraft:the_nether', 'minecraft:nether_wastes'),
        'minecraft:the_end': voidDimension('minecraft:the_end', 'minecraft:the_end'),
      },
    },
  };
  return withSpawn(level, spawn ?? { x: 0, y: 64, z: 0, yaw: 0, pitch: 0 });
}
