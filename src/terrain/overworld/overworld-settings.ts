import type { DimensionType } from '@froglight/api';
import { checkInteger, checkNumber, checkOptions } from '../../world/checks.js';

/** Raise it, and keep the old behaviour for worlds that recorded less, whenever a seed would give other blocks. */
export const OVERWORLD_VERSION = 1;

/** Elevation and humidity run from -1 to 1. */
const THRESHOLDS = {
  oceanElevation: -0.27,
  highlandElevation: 0.17,
  mountainElevation: 0.43,
  desertHumidity: -0.31,
  forestHumidity: 0.02,
  swampHumidity: 0.31,
};

export type OverworldSettings = Readonly<typeof THRESHOLDS> & {
  readonly seaLevel: number;
  /** The width of the land in blocks, with open sea around it. 0 is without end. */
  readonly size: number;
};

const RISING = [
  ['oceanElevation', 'highlandElevation'],
  ['highlandElevation', 'mountainElevation'],
  ['desertHumidity', 'forestHumidity'],
  ['forestHumidity', 'swampHumidity'],
] as const;
const ROOM_BELOW_SEA = 48;
const ROOM_ABOVE_SEA = 64;

/** Checks what was given and fills in the rest. A world records the result, so that new defaults leave it alone. */
export function settleOverworld(given: object, { minY, height }: DimensionType): OverworldSettings {
  checkOptions("The overworld's settings", given, ['seaLevel', 'size', ...Object.keys(THRESHOLDS)]);
  if (height < ROOM_BELOW_SEA + ROOM_ABOVE_SEA) {
    throw new RangeError(`The overworld needs a height of ${ROOM_BELOW_SEA + ROOM_ABOVE_SEA} blocks, not ${height}.`);
  }
  const [lowest, highest] = [minY + ROOM_BELOW_SEA, minY + height - ROOM_ABOVE_SEA];
  const settings = { seaLevel: Math.max(lowest, Math.min(highest, 63)), size: 0, ...THRESHOLDS, ...given };
  checkInteger("The overworld's seaLevel", settings.seaLevel, lowest, highest);
  if (settings.size !== 0) checkInteger("The overworld's size, unless it is 0,", settings.size, 256, 50_000_000);
  for (const [lower, upper] of RISING) {
    for (const key of [lower, upper]) checkNumber(`The overworld's ${key}`, settings[key], -1, 1);
    if (settings[lower] < settings[upper]) continue;
    throw new RangeError(
      `The overworld's ${lower} (${settings[lower]}) must be less than its ${upper} (${settings[upper]}).`,
    );
  }
  return settings;
}
