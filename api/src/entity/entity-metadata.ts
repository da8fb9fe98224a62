import type { EntityName } from '../blocks/index.js';
import type { AgeableEntityName, LivingEntityName } from '../generated/entity-names.js';
import type { TextLike } from '../text/index.js';
import type { MetadataFor } from './metadata-for.js';
import type { MobMetadata } from './mob-metadata.js';
import type { ObjectMetadata } from './object-metadata.js';

/** The metadata that every type of entity has. */
export interface CommonMetadata {
  /** Each viewer reads it in their own language. */
  readonly customName?: TextLike;
  /** Whether the name shows even when nobody points at it. */
  readonly customNameVisible?: boolean;
  /** Whether its outline shows, through blocks too. */
  readonly glowing?: boolean;
  /** Whether only its equipment and name are drawn. */
  readonly invisible?: boolean;
  /** Whether it is drawn burning. */
  readonly onFire?: boolean;
  /** Whether it makes no sound. */
  readonly silent?: boolean;
}

/** The metadata of living entities. */
export interface LivingMetadata {
  /** What viewers are told of its health. At 0 they see it fall over. */
  readonly health?: number;
  /** Most show only on a `mannequin`. */
  readonly pose?: 'standing' | 'crouching' | 'sleeping' | 'swimming' | 'fall_flying' | 'spin_attack';
}

/** How an entity of one type looks. A field that is absent has the game's default. */
export type EntityMetadata<T extends EntityName = EntityName> = CommonMetadata &
  MetadataFor<T, LivingEntityName, LivingMetadata> &
  MetadataFor<
    T,
    AgeableEntityName,
    {
      /** Whether it is young, and half the size. */
      readonly baby?: boolean;
    }
  > &
  MobMetadata<T> &
  ObjectMetadata<T>;
