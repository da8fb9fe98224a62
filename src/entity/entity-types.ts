import type { AttributeName, EntityName } from '@froglight/api';
import { ATTRIBUTE_FACTS, ENTITY_FACTS } from '../data/generated/entity-tables.js';

/** How one type of entity moves: on foot, loose like an item, in flight until it hits, or only when it is pushed. */
export type Motion = 'walker' | 'loose' | 'projectile' | 'still';

/** What all entities of one type have in common. */
export interface EntityType {
  readonly name: EntityName;
  readonly width: number;
  readonly height: number;
  readonly living: boolean;
  readonly ageable: boolean;
  readonly motion: Motion;
  /** Whether it falls unless told otherwise. */
  readonly falls: boolean;
  /** What falling adds to its speed each tick. Living entities have an attribute instead. */
  readonly gravity: number;
  /** Whether a projectile stays in the block that it hits. */
  readonly sticks: boolean;
  /** Whether its players steer it. */
  readonly boat: boolean;
  /** Whether it stays under water instead of floating. */
  readonly aquatic: boolean;
}

const ARROWS = /arrow$|^trident$/;
const THROWN = /^(snowball|egg|ender_pearl|experience_bottle|llama_spit)$|_potion$/;
const PROPELLED = /fireball$|wind_charge$|^(wither_skull|shulker_bullet)$/;
const BOATS = /_boat$|_raft$/;
const LOOSE = /minecart$|^(item|experience_orb|falling_block|tnt|fishing_bobber)$/;
const FLYERS = /ghast$|^(allay|bat|bee|ender_dragon|phantom|vex|wither|shulker)$/;
const AQUATIC = /squid$|guardian$|nautilus$|^(cod|salmon|pufferfish|tropical_fish|tadpole|dolphin|axolotl)$/;

function motionOf(name: string, living: boolean): Motion {
  if (living) return 'walker';
  if (ARROWS.test(name) || THROWN.test(name) || PROPELLED.test(name)) return 'projectile';
  return LOOSE.test(name) || BOATS.test(name) ? 'loose' : 'still';
}

const described = new Map<string, EntityType>();

/** By its name, with or without the namespace. */
export function entityTypeNamed(given: string): EntityType | undefined {
  const name = String(given).replace(/^minecraft:/, '') as EntityName;
  if (described.has(name) || !Object.hasOwn(ENTITY_FACTS, name)) return described.get(name);
  const [width, height, living, ageable] = ENTITY_FACTS[name];
  const motion = motionOf(name, living);
  const type: EntityType = {
    name,
    width,
    height,
    living,
    ageable,
    motion,
    falls: motion !== 'still' && !FLYERS.test(name) && !PROPELLED.test(name),
    gravity: ARROWS.test(name) || name.endsWith('_potion') ? 0.05 : THROWN.test(name) ? 0.03 : 0.04,
    sticks: ARROWS.test(name),
    boat: BOATS.test(name),
    aquatic: AQUATIC.test(name),
  };
  described.set(name, type);
  return type;
}

export function requireEntityType(name: string): EntityType {
  const type = entityTypeNamed(name);
  if (!type) throw new RangeError(`There is no type of entity called "${name}".`);
  return type;
}

export function entityTypeNames(): EntityName[] {
  return Object.keys(ENTITY_FACTS) as EntityName[];
}

function byType(groups: Readonly<Record<number, string>>): ReadonlyMap<string, number> {
  return new Map(
    Object.entries(groups).flatMap(([value, names]) => names.split(' ').map((name) => [name, Number(value)] as const)),
  );
}

/** Where a type differs from the attribute's own default. */
const DEFAULTS: Partial<Record<AttributeName, ReadonlyMap<string, number>>> = {
  max_health: byType({
    3: 'rabbit cod salmon pufferfish tropical_fish',
    4: 'chicken snow_golem',
    6: 'bat parrot tadpole',
    8: 'sheep wolf silverfish endermite',
    10: 'pig cow mooshroom cat ocelot fox frog goat bee squid glow_squid dolphin ghast',
    12: 'cave_spider armadillo',
    16: 'spider piglin bogged',
    26: 'witch',
    30: 'polar_bear turtle guardian shulker',
    40: 'enderman hoglin zoglin',
    100: 'iron_golem ravager giant',
    200: 'ender_dragon',
    300: 'wither',
    500: 'warden',
  }),
  attack_damage: byType({
    1: 'player',
    3: 'zombie husk drowned zombie_villager',
    4: 'wolf',
    7: 'enderman',
    15: 'iron_golem',
    30: 'warden',
  }),
};

export function defaultAttribute(type: EntityName, name: AttributeName): number {
  if (name === 'movement_speed') return type === 'player' ? 0.1 : 0.25;
  return DEFAULTS[name]?.get(type) ?? ATTRIBUTE_FACTS[name][0];
}

/** A client gives the parts of a dragon's body the ids that follow the dragon's own. */
export const DRAGON_PARTS = 8;
