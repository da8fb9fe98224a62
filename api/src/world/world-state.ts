import type { Vec3 } from '../core/geometry.js';

/** Where players arrive, and which way they look. */
export interface SpawnPoint extends Vec3 {
  /** 0 by default. */
  readonly yaw?: number;
  /** 0 by default. */
  readonly pitch?: number;
}

/** What falls from the sky. */
export interface Weather {
  /** From 0 to 1. */
  readonly rain: number;
  /** From 0 to 1. It shows only while it rains. */
  readonly thunder: number;
}

/** Options of {@link World.setWeather}. */
export interface WeatherOptions {
  /** How long until the weather cycle changes it again. By default the cycle chooses. */
  readonly ticks?: number;
}

/** The square that players cannot leave. */
export interface WorldBorder {
  /** The x of its centre. */
  readonly x: number;
  /** The z of its centre. */
  readonly z: number;
  /** The length of a side, in blocks. */
  readonly size: number;
  /** How near a player may come before their screen turns red. */
  readonly warningBlocks: number;
}

/** Options of {@link World.setBorder}. */
export interface BorderOptions {
  /** How long the border takes to reach its new size. 0 by default. */
  readonly ticks?: number;
}

/** Named data that is kept with a world. */
export interface WorldResources {
  /** The data under a name, or `undefined` if there is none. */
  get(name: string): Promise<Uint8Array | undefined>;
  /** Stores data under a name, such as `spleef:arena`. `undefined` removes it. */
  set(name: string, data: Uint8Array | undefined): Promise<void>;
}
