import { Noise, Random } from '@froglight/api';
import type { NoiseOptions } from '@froglight/api';
import type { Biome } from './biomes.js';
import { clamp, distance, mix, ramp, roll } from './curves.js';
import { NoiseLattice } from './noise-lattice.js';
import type { OverworldSettings } from './overworld-settings.js';

/** What people have made of a column. Nothing large grows on any of it. */
export type LandUse = 'wild' | 'cleared' | 'path' | 'built';

/** One column of the world, before caves and anything that stands on it. */
export interface Column {
  /** The height of the ground, of which the highest block is the whole part. */
  level: number;
  /** The y of the highest block of water. The column is dry if its ground reaches that. */
  waterY: number;
  biome: Biome;
  elevation: number;
  /** From -1 to 1. It varies soils and plants over a few blocks. */
  patch: number;
  use: LandUse;
  /** Whether it holds in the water of a lake, so that no cave may open here. */
  shore: boolean;
}

/** How far on either side of a threshold two biomes' shapes are blended. */
const BLEND = 0.07;
/** How far single blocks stray across a threshold, which frays the borders. */
const FRAY = 0.022;
const ROOM_FOR_TREES = 20;
/** The noises of the lattice. */
const [ELEVATION, HUMIDITY, HILLS, BUMPS, RIVERS, PATCHES] = [0, 1, 2, 3, 4, 5];

/** The shape of the land and its biomes, as a function of position. Both follow from elevation and humidity. */
export class Landscape {
  /** The y of the sea's highest block. */
  readonly seaY: number;
  readonly #salt: number;
  readonly #elevation: Noise;
  readonly #humidity: Noise;
  readonly #lattice: NoiseLattice;
  readonly #dunes: Noise;
  readonly #massifs: Noise;
  readonly #ridges: readonly Noise[];

  constructor(
    seed: number,
    readonly settings: OverworldSettings,
    private readonly topY: number,
  ) {
    const noise = (salt: number, options: NoiseOptions): Noise => new Noise([seed, salt], options);
    this.seaY = settings.seaLevel - 1;
    this.#salt = new Random(seed, 1).integer(0, 2 ** 30);
    this.#elevation = noise(2, { scale: 1400, octaves: 5, persistence: 0.45, lacunarity: 2.1 });
    this.#humidity = noise(3, { scale: 820, octaves: 4, persistence: 0.42, lacunarity: 2.2 });
    this.#lattice = new NoiseLattice([
      this.#elevation,
      this.#humidity,
      noise(4, { scale: 150, octaves: 3, persistence: 0.42 }),
      noise(5, { scale: 26, octaves: 2 }),
      noise(6, { scale: 900, octaves: 4, persistence: 0.4, lacunarity: 2.3 }),
      noise(9, { scale: 24, octaves: 2 }),
    ]);
    this.#dunes = noise(7, { scale: 62 });
    this.#massifs = noise(8, { scale: 330 });
    this.#ridges = [240, 105, 47, 21].map((scale, index) => noise(10 + index, { scale }));
  }

  /** For searches. A column's own may differ a little. */
  elevationAt(x: number, z: number): number {
    return this.#bounded(x, z, this.#elevation.get2D(x, z));
  }

  #bounded(x: number, z: number, open: number): number {
    const { size, oceanElevation } = this.settings;
    if (size === 0) return open;
    // A world of limited size has land in its middle whatever the seed, and sinks into the sea towards its edge.
    const half = size / 2;
    const raised = mix(open, Math.max(open, oceanElevation + 0.2), ramp(distance(x, z), 260, 60));
    const outwards = half > 1000 ? Math.max(Math.abs(x), Math.abs(z)) : distance(x, z);
    return mix(raised, oceanElevation - 0.4, ramp(outwards, half - Math.min(400, half * 0.7), half));
  }

  /** For searches. Near a border, a column's own may differ. */
  biomeAt(x: number, z: number): Biome {
    return this.#biomeOf(this.elevationAt(x, z), this.#humidity.get2D(x, z));
  }

  columnAt(x: number, z: number): Column {
    const fields = this.#lattice.at(x, z);
    const elevation = this.#bounded(x, z, fields[ELEVATION]);
    const humidity = fields[HUMIDITY];
    const level = Math.min(this.seaY + this.#heightOf(x, z, elevation, fields), this.topY - ROOM_FOR_TREES);
    const stray = (roll(this.#salt, x, 0, z) + roll(this.#salt, x, 1, z) - 1) * FRAY;
    const biome = this.#biomeOf(elevation + stray / 2, humidity + stray);
    return { level, waterY: this.seaY, biome, elevation, patch: fields[PATCHES], use: 'wild', shore: false };
  }

  #biomeOf(elevation: number, humidity: number): Biome {
    const { settings } = this;
    if (elevation < settings.oceanElevation) return 'ocean';
    if (elevation >= settings.mountainElevation) return 'mountains';
    const high = elevation >= settings.highlandElevation;
    if (humidity < settings.desertHumidity) return high ? 'celestial' : 'desert';
    if (humidity >= settings.swampHumidity) return high ? 'haunted' : 'swamp';
    return humidity < settings.forestHumidity ? 'plains' : 'forest';
  }

  /** Above the sea's highest block. Each biome's shape counts by a weight that changes smoothly, so none ends in a wall. */
  #heightOf(x: number, z: number, elevation: number, fields: Float64Array): number {
    const { oceanElevation, highlandElevation, mountainElevation } = this.settings;
    const { desertHumidity, forestHumidity, swampHumidity } = this.settings;
    const inland = elevation - oceanElevation;
    const humidity = fields[HUMIDITY];
    const hills = fields[HILLS];
    const bumps = fields[BUMPS];
    if (inland < 0) {
      const deep = ramp(inland, 0, -0.35);
      return Math.max(inland * 70, -5) + deep * (hills * 8 + bumps * 2 - 22);
    }
    const ashore = ramp(inland, 0, 0.16);
    const high = ramp(elevation, highlandElevation - BLEND, highlandElevation + BLEND);
    const dry = ramp(humidity, desertHumidity + BLEND, desertHumidity - BLEND);
    const wooded = ramp(humidity, forestHumidity - 2 * BLEND, forestHumidity + 2 * BLEND);
    const wet = ramp(humidity, swampHumidity - 1.5 * BLEND, swampHumidity + BLEND);

    const rise = Math.min(inland * 70, 2) + Math.min(inland, 0.7) * 19;
    let height = rise + ashore * ((hills + 0.45) * (3.5 + 4.5 * wooded + 9 * high) + bumps * 0.6);
    if (dry > 0 && high < 1) {
      const crest = 1 - Math.abs(this.#dunes.get2D(x + bumps * 5, z * 0.55));
      height += dry * (1 - high) * ashore * crest * crest * 5;
    }
    if (dry > 0 && high > 0) height = mix(height, terraced(height + 9 + hills * 10), dry * high);
    if (wet > 0) {
      const marsh = Math.min(inland * 70, 1) * (0.5 + bumps * 2.6 + hills * 1.6);
      height = mix(height, mix(marsh, height + Math.abs(bumps) * 5, high), wet);
    }
    const rugged = ramp(elevation, mountainElevation - BLEND, mountainElevation + 0.2) * ashore;
    if (rugged > 0) height += rugged * this.#peaks(x, z);
    return this.#withRiver(fields[RIVERS], height, ramp(elevation, mountainElevation, mountainElevation - 0.22));
  }

  /** Sharp ridges, of which the finer ones show only on the heights of the coarser. */
  #peaks(x: number, z: number): number {
    let sum = 0;
    let weight = 1;
    for (const ridges of this.#ridges) {
      const crest = 1 - Math.abs(ridges.get2D(x, z));
      sum += crest * crest * weight;
      weight *= 0.22 + 0.26 * crest;
    }
    return 10 + sum * (54 + 16 * this.#massifs.get2D(x, z));
  }

  /** Rivers run at the level of the sea, in valleys that widen with their depth, and thin out below the mountains. */
  #withRiver(course: number, height: number, strength: number): number {
    if (strength === 0) return height;
    const across = Math.abs(course) + (1 - strength) * (1 - strength) * 0.25;
    const valley = ramp(across, 0.085 + clamp(height, 0, 40) * 0.005, 0.02);
    if (valley === 0) return height;
    const bed = -3.5 + 5.5 * ramp(across, 0.005, 0.042);
    return mix(height, Math.min(height, bed), valley);
  }
}

/** Level shelves with short cliffs between them. */
function terraced(height: number): number {
  const step = 7;
  const below = Math.floor(height / step) * step;
  return below + step * mix(ramp(height - below, step * 0.72, step), (height - below) / step, 0.15);
}

export function isWet({ level, waterY }: Column): boolean {
  return level < waterY;
}
