import type { BlockLike } from '../blocks/index.js';
import type { Vec3 } from '../core/geometry.js';
import type { ItemStack } from '../items/index.js';
import type { TextColor, TextLike } from '../text/index.js';

/** A rotation. `{ x: 0, y: 0, z: 0, w: 1 }` is none. */
export interface Quaternion extends Vec3 {
  /** The cosine of half the angle. */
  readonly w: number;
}

/** The metadata of text, item and block displays. */
export interface DisplayMetadata {
  /** Which way it turns to face each viewer. `fixed` by default. */
  readonly billboard?: 'fixed' | 'vertical' | 'horizontal' | 'center';
  /** How far it is drawn from its position. */
  readonly translation?: Vec3;
  /** Its size along each axis. */
  readonly scale?: Vec3;
  /** The rotation after scaling. */
  readonly leftRotation?: Quaternion;
  /** The rotation before scaling. */
  readonly rightRotation?: Quaternion;
  /** The ticks over which changes to translation, scale and rotations are shown. */
  readonly interpolationDuration?: number;
  /** The ticks over which a move is shown, up to 59. */
  readonly teleportDuration?: number;
  /** A light level from 0 to 15 in place of that around it. */
  readonly brightness?: number;
  /** How far away it is drawn, as a multiple of 64 blocks. */
  readonly viewRange?: number;
  /** The radius of its shadow on the ground. */
  readonly shadowRadius?: number;
  /** The colour of its outline while it is `glowing`. */
  readonly glowColor?: TextColor;
}

/** The metadata of a `text_display`. */
export interface TextDisplayMetadata extends DisplayMetadata {
  /** Each viewer reads it in their own language. */
  readonly text?: TextLike;
  /** The width at which lines wrap, in pixels. 200 by default. */
  readonly lineWidth?: number;
  /** `center` by default. */
  readonly alignment?: 'center' | 'left' | 'right';
  /** Black by default. */
  readonly backgroundColor?: TextColor;
  /** From 0 to 1. 0.25 by default. */
  readonly backgroundOpacity?: number;
  /** From 0 to 1. */
  readonly textOpacity?: number;
  /** Whether the letters have a shadow. */
  readonly textShadow?: boolean;
  /** Whether it shows through blocks. */
  readonly seeThrough?: boolean;
}

/** The metadata of an `item_display`. */
export interface ItemDisplayMetadata extends DisplayMetadata {
  /** What it shows. */
  readonly item?: ItemStack;
  /** Which of the model's poses it takes. */
  readonly itemTransform?:
    | 'none'
    | 'thirdperson_lefthand'
    | 'thirdperson_righthand'
    | 'firstperson_lefthand'
    | 'firstperson_righthand'
    | 'head'
    | 'gui'
    | 'ground'
    | 'fixed';
}

/** The metadata of a `block_display`. */
export interface BlockDisplayMetadata extends DisplayMetadata {
  /** What it shows. */
  readonly block?: BlockLike;
}
