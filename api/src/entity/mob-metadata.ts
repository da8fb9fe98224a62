import type { Skin } from './game-profile.js';
import type { MetadataFor } from './metadata-for.js';

/** One of the sixteen dyes. */
export type DyeColor =
  | 'white'
  | 'orange'
  | 'magenta'
  | 'light_blue'
  | 'yellow'
  | 'lime'
  | 'pink'
  | 'gray'
  | 'light_gray'
  | 'cyan'
  | 'purple'
  | 'blue'
  | 'brown'
  | 'green'
  | 'red'
  | 'black';

/** The trade of a villager. */
export type VillagerProfession =
  | 'none'
  | 'armorer'
  | 'butcher'
  | 'cartographer'
  | 'cleric'
  | 'farmer'
  | 'fisherman'
  | 'fletcher'
  | 'leatherworker'
  | 'librarian'
  | 'mason'
  | 'nitwit'
  | 'shepherd'
  | 'toolsmith'
  | 'weaponsmith';

/** The metadata that only some mobs have. */
export type MobMetadata<T> = MetadataFor<
  T,
  'axolotl',
  {
    /** Its kind. */
    readonly variant?: 'lucy' | 'wild' | 'gold' | 'cyan' | 'blue';
  }
> &
  MetadataFor<
    T,
    'cat',
    {
      /** Its kind. */
      readonly variant?:
        | 'tabby'
        | 'black'
        | 'red'
        | 'siamese'
        | 'british_shorthair'
        | 'calico'
        | 'persian'
        | 'ragdoll'
        | 'white'
        | 'jellie'
        | 'all_black';
      /** Whether it sits. */
      readonly sitting?: boolean;
      /** Whether it is tame. */
      readonly tame?: boolean;
      /** Shown while it is tame. */
      readonly collarColor?: DyeColor;
    }
  > &
  MetadataFor<
    T,
    'chicken' | 'cow' | 'frog' | 'pig',
    {
      /** The climate it is from. In 1.21.4 only frogs differ. */
      readonly variant?: 'temperate' | 'warm' | 'cold';
    }
  > &
  MetadataFor<
    T,
    'creeper',
    {
      /** Whether it crackles. */
      readonly charged?: boolean;
    }
  > &
  MetadataFor<
    T,
    'donkey' | 'mule',
    {
      /** Whether it carries chests. */
      readonly chest?: boolean;
    }
  > &
  MetadataFor<
    T,
    'fox',
    {
      /** Its kind. */
      readonly variant?: 'red' | 'snow';
    }
  > &
  MetadataFor<
    T,
    'horse',
    {
      /** Its kind. */
      readonly variant?: 'white' | 'creamy' | 'chestnut' | 'brown' | 'black' | 'gray' | 'dark_brown';
    }
  > &
  MetadataFor<
    T,
    'llama' | 'trader_llama',
    {
      /** Its kind. */
      readonly variant?: 'creamy' | 'white' | 'brown' | 'gray';
      /** Whether it carries chests. */
      readonly chest?: boolean;
    }
  > &
  MetadataFor<
    T,
    'mannequin',
    {
      /** Such as `player.profile.skin`. */
      readonly skin?: Skin;
    }
  > &
  MetadataFor<
    T,
    'mooshroom',
    {
      /** Its kind. */
      readonly variant?: 'red' | 'brown';
    }
  > &
  MetadataFor<
    T,
    'parrot',
    {
      /** Its kind. */
      readonly variant?: 'red_blue' | 'blue' | 'green' | 'yellow_blue' | 'gray';
      /** Whether it sits. */
      readonly sitting?: boolean;
    }
  > &
  MetadataFor<
    T,
    'rabbit',
    {
      /** Its kind. */
      readonly variant?: 'brown' | 'white' | 'black' | 'white_splotched' | 'gold' | 'salt';
    }
  > &
  MetadataFor<
    T,
    'sheep',
    {
      /** Of its wool. */
      readonly color?: DyeColor;
      /** Whether its wool is off. */
      readonly sheared?: boolean;
    }
  > &
  MetadataFor<
    T,
    'shulker',
    {
      /** Of its shell. */
      readonly color?: DyeColor;
    }
  > &
  MetadataFor<
    T,
    'slime' | 'magma_cube',
    {
      /** From 1 to 127. */
      readonly size?: number;
    }
  > &
  MetadataFor<
    T,
    'villager' | 'zombie_villager',
    {
      /** The land whose clothes it wears. */
      readonly variant?: 'desert' | 'jungle' | 'plains' | 'savanna' | 'snow' | 'swamp' | 'taiga';
      /** The trade whose clothes it wears. */
      readonly profession?: VillagerProfession;
    }
  > &
  MetadataFor<
    T,
    'wolf',
    {
      /** Its kind. */
      readonly variant?: 'pale' | 'ashen' | 'black' | 'chestnut' | 'rusty' | 'snowy' | 'spotted' | 'striped' | 'woods';
      /** Whether it sits. */
      readonly sitting?: boolean;
      /** Whether it is tame. */
      readonly tame?: boolean;
      /** Shown while it is tame. */
      readonly collarColor?: DyeColor;
    }
  >;
