// What plugins pass in is checked here, so that a mistake is named where it is made and never reaches a client or a file.
import { inspect } from 'node:util';
import { nbt } from '@froglight/api';
import type { Box, GameplayRules, NbtCompound, SpawnPoint, Vec3 } from '@froglight/api';
import { MAX_COORDINATE } from './chunks/chunk-key.js';
import { DIFFICULTIES, GAME_MODES } from './world-settings.js';

export function shown(value: unknown): string {
  return inspect(value, { depth: 1, breakLength: Infinity, maxStringLength: 80, maxArrayLength: 8 });
}

export function checkNumber(what: string, value: number, min: number, max: number): number {
  if (typeof value === 'number' && value >= min && value <= max) return value;
  throw new RangeError(`${what} must be a number from ${min} to ${max}, not ${shown(value)}.`);
}

export function checkInteger(what: string, value: number, min: number, max: number): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value + 0;
  throw new RangeError(`${what} must be a whole number from ${min} to ${max}, not ${shown(value)}.`);
}

/** The colour as `0xrrggbb`. */
export function checkColor(what: string, color: string): number {
  if (typeof color === 'string' && /^#[0-9a-f]{6}$/i.test(color)) return Number.parseInt(color.slice(1), 16);
  throw new RangeError(`${what} must be "#rrggbb", not ${shown(color)}.`);
}

export function checkChoice<T>(what: string, value: T, choices: readonly T[]): T {
  if (choices.includes(value)) return value;
  throw new RangeError(`${what} must be one of ${choices.map(String).join(', ')}, not ${shown(value)}.`);
}

export function checkFunction(what: string, value: unknown): void {
  if (typeof value !== 'function') throw new TypeError(`${what} must be a function, not ${shown(value)}.`);
}

export function checkOptions(what: string, options: object, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`${what} must be an object, not ${shown(options)}.`);
  }
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown) throw new RangeError(`${what} have no "${unknown}". They have ${known.join(', ')}.`);
}

export function checkCoordinates(x: number, y: number, z: number): void {
  if (Number.isFinite(x) && Number.isFinite(y) && Number.isFinite(z)) return;
  throw new RangeError(`Coordinates must be finite numbers, not ${[x, y, z].map(shown).join(', ')}.`);
}

export function checkVector(what: string, vector: Vec3): Vec3 {
  if (typeof vector !== 'object' || vector === null) {
    throw new TypeError(`${what} must have x, y and z, but is ${shown(vector)}.`);
  }
  const { x, y, z } = vector;
  checkCoordinates(x, y, z);
  return { x, y, z };
}

/** The blocks between two corners, whichever way round they are. */
export function checkBox(box: Box): Box {
  const [first, second] = [checkVector("A box's min", box?.min), checkVector("A box's max", box?.max)];
  const corner = (pick: (a: number, b: number) => number): Vec3 => ({
    x: Math.floor(pick(first.x, second.x)),
    y: Math.floor(pick(first.y, second.y)),
    z: Math.floor(pick(first.z, second.z)),
  });
  return { min: corner(Math.min), max: corner(Math.max) };
}

export function checkChunkPosition(chunkX: number, chunkZ: number): void {
  const farthest = MAX_COORDINATE / 16;
  checkInteger("A chunk's x", chunkX, -farthest, farthest);
  checkInteger("A chunk's z", chunkZ, -farthest, farthest);
}

export function checkSpawn(spawn: SpawnPoint): Required<SpawnPoint> {
  const { x, y, z } = checkVector('A spawn point', spawn);
  for (const value of [x, y, z]) checkNumber("A spawn point's coordinate", value, -MAX_COORDINATE, MAX_COORDINATE);
  const yaw = checkNumber('A yaw', spawn.yaw ?? 0, -1e9, 1e9);
  return Object.freeze({ x, y, z, yaw, pitch: checkNumber('A pitch', spawn.pitch ?? 0, -90, 90) });
}

const RULE_VALUES: Readonly<Record<keyof GameplayRules, readonly unknown[]>> = {
  gameMode: [...GAME_MODES, undefined],
  difficulty: DIFFICULTIES,
  pvp: [true, false],
  daylightCycle: [true, false],
  weatherCycle: [true, false],
  seasonCycle: [true, false],
  nature: [true, false],
  spawning: [true, false],
  readOnly: [true, false],
};

export function checkRules(rules: Partial<GameplayRules>): Partial<GameplayRules> {
  checkOptions('Gameplay rules', rules, Object.keys(RULE_VALUES));
  const given = Object.entries(rules).filter(([key, value]) => value !== undefined || key === 'gameMode');
  for (const [key, value] of given) checkChoice(key, value, RULE_VALUES[key as keyof GameplayRules]);
  return Object.fromEntries(given);
}

export function checkKey(key: string): string {
  if (typeof key === 'string' && key.length > 0 && key.length <= 200) return key;
  throw new RangeError(`The name of some data must be text of 1 to 200 characters, not ${shown(key)}.`);
}

/** A copy, so that the caller cannot change what is kept. */
export function checkBytes(data: Uint8Array | undefined): Uint8Array | undefined {
  if (data === undefined || data instanceof Uint8Array) return data && new Uint8Array(data);
  throw new TypeError(`Data must be a Uint8Array or undefined, not ${shown(data)}.`);
}

/** A copy, with every value as it will be read back. */
export function checkBlockNbt(compound: NbtCompound): NbtCompound {
  const copy = nbt.decode(nbt.encode(compound));
  const reserved = ['id', 'x', 'y', 'z'].find((key) => key in copy);
  if (reserved) throw new RangeError(`A block's NBT cannot have the key "${reserved}", which the game uses itself.`);
  return copy;
}

/** A copy that holds nothing of the plugin's. */
export function checkSettings(settings: Readonly<Record<string, unknown>> = {}): Readonly<Record<string, unknown>> {
  if (typeof settings === 'object' && settings !== null) return JSON.parse(JSON.stringify(settings));
  throw new TypeError(`A generator's settings must be an object, not ${shown(settings)}.`);
}
