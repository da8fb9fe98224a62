import type { BlockLike, ItemName } from '../blocks/index.js';
import type { Vec3 } from '../core/geometry.js';
import type { HexColor } from '../text/index.js';

/** The volume slider that a sound obeys. */
export type SoundCategory =
  'master' | 'music' | 'record' | 'weather' | 'block' | 'hostile' | 'neutral' | 'player' | 'ambient' | 'voice';

/** How a sound is played. */
export interface SoundOptions {
  /** `master` by default. */
  readonly category?: SoundCategory;
  /** 1 by default, which carries 16 blocks. More carries farther and is no louder. */
  readonly volume?: number;
  /** From 0.5 to 2, and 1 by default. */
  readonly pitch?: number;
}

/** How particles are shown. A particle ignores the options that it has no use for. */
export interface ParticleOptions {
  /** 1 by default. */
  readonly count?: number;
  /** How far they scatter along each axis. */
  readonly spread?: Vec3;
  /** 0 by default. */
  readonly speed?: number;
  /** For the particles of a block, such as `block` and `falling_dust`. */
  readonly block?: BlockLike;
  /** For `item`. */
  readonly item?: ItemName;
  /** For coloured particles, such as `dust`. */
  readonly color?: HexColor;
  /** For `dust`. */
  readonly size?: number;
}
