import type { Disposable } from '../core/disposable.js';
import type { Player } from '../entity/index.js';
import type { HexColor } from '../text/index.js';
import type { ChunkPosition, ChunkSnapshot, World } from '../world/index.js';

/** The picture on a marker. */
export type MarkerIcon = 'pin' | 'flag' | 'star' | 'house' | 'portal';

/** A place on the map. Its texts are shown as they are, never as HTML. */
export interface MarkerOptions {
  /** The name of the world, which need not be loaded. */
  readonly world: string;
  /** Where it is. A {@link Vec3} will do. */
  readonly position: { readonly x: number; readonly z: number };
  /** Its name, of up to 200 characters. */
  readonly label: string;
  /** Shown under the label, of up to 1,000 characters. */
  readonly description?: string;
  /** `pin` by default. */
  readonly icon?: MarkerIcon;
  /** The colour behind its icon. */
  readonly color?: HexColor;
}

/** A marker, which is on the map until it is disposed or its plugin ends. */
export interface MapMarker extends Disposable {
  /** Moves it or changes its look. What is left out stays. */
  update(changes: Partial<MarkerOptions>): void;
}

/** The 256 columns of a chunk, at `z * 16 + x`: each a colour as `0xrrggbb`, or `undefined` for nothing. */
export type ChunkColors = ArrayLike<number | undefined>;

/**
 * Draws a chunk in place of the terrain. It runs on the game thread, for chunks that exist and that somebody looks at,
 * and again when they change. If it throws, the chunk stays blank.
 */
export type MapProvider = (chunk: ChunkSnapshot, world: World) => ChunkColors | Promise<ChunkColors>;

/** The map of the `web` module. That is off by default, so name it in `softDepends` and inject this as optional. */
export abstract class WebMap {
  /**
   * Puts a marker on the map.
   *
   * @example
   * ```ts
   * map.addMarker({ world: 'world', position: { x: 120, z: -40 }, label: 'Market', icon: 'star' });
   * ```
   */
  abstract addMarker(options: MarkerOptions): MapMarker;
  /** Keeps a player off the map and the status page, until the result is disposed or they quit. */
  abstract hidePlayer(player: Player): Disposable;
  /**
   * Adds a value for a world's `worldMap` option, beside `terrain`, the default, and `none`, which leaves it off the
   * map. While the provider that a world names is missing, that world is off the map too.
   */
  abstract registerProvider(name: string, provider: MapProvider): Disposable;
  /** Replaces the provider of the world of this name, until the result is disposed. Of two calls the later wins. */
  abstract setProvider(world: string, provider: string): Disposable;
  /** Has a chunk, or the whole world, drawn again, for a provider whose answers have changed. */
  abstract refresh(world: World, chunk?: ChunkPosition): void;
}
