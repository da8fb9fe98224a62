// What weapons and armour add to the attributes of whoever holds or wears them.
import { isPlayer } from '@froglight/api';
import type { EquipmentSlot, ItemStack, Player, SpawnedEntity } from '@froglight/api';

export type Fighter = Player | SpawnedEntity;
export type Style = 'cooldown' | 'classic';

export const ARMOR_SLOTS = ['head', 'chest', 'legs', 'feet'] as const;
const PIECES = ['helmet', 'chestplate', 'leggings', 'boots'];
/** In the order of the slots. */
const ARMOR_POINTS: Readonly<Record<string, readonly number[]>> = {
  leather: [1, 3, 2, 1],
  copper: [2, 4, 3, 1],
  golden: [2, 5, 3, 1],
  chainmail: [2, 5, 4, 1],
  iron: [2, 6, 5, 2],
  diamond: [3, 8, 6, 3],
  netherite: [3, 8, 6, 3],
  turtle: [2],
};
const TOUGHNESS: Readonly<Record<string, number>> = { diamond: 2, netherite: 3 };

const TIERS: Readonly<Record<string, number>> = {
  wooden: 0,
  golden: 0,
  stone: 1,
  copper: 1,
  iron: 2,
  diamond: 3,
  netherite: 4,
};
const FIST_DAMAGE = 1;
const FIST_SPEED = 4;
/** Blows a second that leave no cooldown to see. */
const CLASSIC_SPEED = 100;

/** Half hearts a blow, and blows a second. */
function weaponFacts(material: string, kind: string, style: Style): readonly [number, number] {
  if (material === 'trident') return [9, 1.1];
  if (material === 'mace') return [6, 0.6];
  const tier = TIERS[material];
  const isClassic = style === 'classic';
  if (tier === undefined) return [FIST_DAMAGE, FIST_SPEED];
  if (kind === 'sword') return [(isClassic ? 5 : 4) + tier, 1.6];
  if (kind === 'axe') {
    const speed = material === 'golden' ? 1 : [0.8, 0.8, 0.9, 1, 1][tier];
    return [isClassic ? 4 + tier : [7, 9, 9, 9, 10][tier], speed];
  }
  if (kind === 'pickaxe') return [(isClassic ? 3 : 2) + tier, 1.2];
  if (kind === 'shovel') return [(isClassic ? 2 : 2.5) + tier, 1];
  if (kind === 'hoe') return [FIST_DAMAGE, Math.min(1 + tier, FIST_SPEED)];
  return [FIST_DAMAGE, FIST_SPEED];
}

/** Such as `iron` and `sword`. */
function wordsOf(stack: ItemStack | undefined): string[] {
  return stack?.type.slice('minecraft:'.length).split('_') ?? [];
}

export function gearOf(fighter: Fighter, slot: EquipmentSlot): ItemStack | undefined {
  return isPlayer(fighter) ? fighter.inventory.getEquipment(slot) : fighter.getEquipment(slot);
}

/** Whether it protects in that slot, and so is worn out by blows. */
export function isArmor(stack: ItemStack | undefined, slot: (typeof ARMOR_SLOTS)[number]): boolean {
  const [material, piece] = wordsOf(stack);
  return piece === PIECES[ARMOR_SLOTS.indexOf(slot)] && material in ARMOR_POINTS;
}

/** How much a blow wears out what it is struck with. */
export function wearOfBlow(weapon: ItemStack | undefined): number {
  const kind = wordsOf(weapon).at(-1) ?? '';
  if (['sword', 'trident', 'mace'].includes(kind)) return 1;
  return ['axe', 'pickaxe', 'shovel', 'hoe'].includes(kind) ? 2 : 0;
}

/** Brings the attributes up to date with the gear. A client draws its armour bar and its cooldown from them. */
export function applyGear(fighter: Fighter, style: Style): void {
  const [material = '', kind = ''] = wordsOf(gearOf(fighter, 'main_hand'));
  const [damage, speed] = weaponFacts(material, kind, style);
  const bonuses = {
    attack_damage: damage - FIST_DAMAGE,
    attack_speed: isPlayer(fighter) ? (style === 'classic' ? CLASSIC_SPEED : speed) - FIST_SPEED : 0,
    armor: 0,
    armor_toughness: 0,
    knockback_resistance: 0,
  };
  for (const [index, slot] of ARMOR_SLOTS.entries()) {
    const worn = gearOf(fighter, slot);
    if (!isArmor(worn, slot)) continue;
    const [madeOf] = wordsOf(worn);
    bonuses.armor += ARMOR_POINTS[madeOf][index];
    bonuses.armor_toughness += TOUGHNESS[madeOf] ?? 0;
    if (madeOf === 'netherite') bonuses.knockback_resistance += 0.1;
  }
  for (const [name, amount] of Object.entries(bonuses) as [keyof typeof bonuses, number][]) {
    fighter.attributes.setModifier(name, 'combat:gear', amount === 0 ? undefined : { amount });
  }
}

/** NPCs and armour stands are scenery, unless they have been given health. */
export function isFairGame(entity: Fighter): boolean {
  if (isPlayer(entity)) return true;
  return !(entity.is('mannequin') || entity.is('armor_stand')) || 'health' in entity.metadata;
}
