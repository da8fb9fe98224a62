import type { BlockLike } from '../blocks/index.js';
import type { Vec3 } from '../core/geometry.js';
import type { ItemStack } from '../items/index.js';
import type { BlockDisplayMetadata, ItemDisplayMetadata, TextDisplayMetadata } from './display-metadata.js';
import type { MetadataFor } from './metadata-for.js';

/** The metadata of displays, items, projectiles and other things. */
export type ObjectMetadata<T> = MetadataFor<
  T,
  'area_effect_cloud',
  {
    /** In blocks. */
    readonly radius?: number;
  }
> &
  MetadataFor<
    T,
    'armor_stand',
    {
      /** Whether it is half the size. */
      readonly small?: boolean;
      /** Whether it has arms. */
      readonly arms?: boolean;
      /** Whether its plate is left out. */
      readonly noBasePlate?: boolean;
      /** Whether it takes up no space. */
      readonly marker?: boolean;
      /** In degrees about each axis. */
      readonly headPose?: Vec3;
      /** In degrees about each axis. */
      readonly bodyPose?: Vec3;
      /** In degrees about each axis. */
      readonly leftArmPose?: Vec3;
      /** In degrees about each axis. */
      readonly rightArmPose?: Vec3;
      /** In degrees about each axis. */
      readonly leftLegPose?: Vec3;
      /** In degrees about each axis. */
      readonly rightLegPose?: Vec3;
    }
  > &
  MetadataFor<
    T,
    'arrow' | 'spectral_arrow' | 'trident',
    {
      /** Whether it leaves a trail. */
      readonly critical?: boolean;
    }
  > &
  MetadataFor<T, 'block_display', BlockDisplayMetadata> &
  MetadataFor<
    T,
    'end_crystal',
    {
      /** The block that its beam points at. */
      readonly beamTarget?: Vec3;
      /** Whether its slab of bedrock is left out. */
      readonly noBase?: boolean;
    }
  > &
  MetadataFor<
    T,
    'enderman' | 'falling_block' | 'tnt',
    {
      /** The block that it carries or looks like. */
      readonly block?: BlockLike;
    }
  > &
  MetadataFor<
    T,
    'interaction',
    {
      /** Of the invisible box that takes clicks. */
      readonly width?: number;
      /** Of the invisible box that takes clicks. */
      readonly height?: number;
    }
  > &
  MetadataFor<
    T,
    | 'item'
    | 'snowball'
    | 'egg'
    | 'ender_pearl'
    | 'experience_bottle'
    | 'eye_of_ender'
    | 'fireball'
    | 'small_fireball'
    | 'splash_potion'
    | 'lingering_potion',
    {
      /** What it shows. */
      readonly item?: ItemStack;
    }
  > &
  MetadataFor<T, 'item_display', ItemDisplayMetadata> &
  MetadataFor<
    T,
    'item_frame' | 'glow_item_frame',
    {
      /** What it shows. */
      readonly item?: ItemStack;
      /** In eighths of a turn. */
      readonly itemRotation?: number;
    }
  > &
  MetadataFor<
    T,
    'painting',
    {
      /** The name of its picture, such as `sunset`. */
      readonly variant?: string;
    }
  > &
  MetadataFor<T, 'text_display', TextDisplayMetadata>;
