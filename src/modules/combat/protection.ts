// How armour, enchantments and the world's rules lessen harm.
import { isPlayer } from '@froglight/api';
import type { DamageCause, DamageSource, Difficulty, EnchantmentName } from '@froglight/api';
import { ARMOR_SLOTS, gearOf } from './gear.js';
import type { Fighter, Style } from './gear.js';

const STOPPED_BY_ARMOR: readonly DamageCause[] = [
  'player_attack',
  'mob_attack',
  'arrow',
  'trident',
  'thrown',
  'lava',
  'in_fire',
  'explosion',
];
/** The enchantment that helps against a cause besides `protection`, and how many times as much. */
const SPECIALISTS: { readonly [Cause in DamageCause]?: readonly [EnchantmentName, number] } = {
  fall: ['feather_falling', 3],
  arrow: ['projectile_protection', 2],
  trident: ['projectile_protection', 2],
  thrown: ['projectile_protection', 2],
  lava: ['fire_protection', 2],
  in_fire: ['fire_protection', 2],
  explosion: ['blast_protection', 2],
};
/** Each point of armour or protection stops a twenty-fifth, and no more than this many count. */
const MOST_POINTS = 20;

export function meetsArmor(cause: DamageCause): boolean {
  return STOPPED_BY_ARMOR.includes(cause);
}

/** Whether nothing protects from it, not even creative mode. */
export function isInescapable(cause: DamageCause): boolean {
  return cause === 'out_of_world' || cause === 'generic_kill';
}

export function isSpared(victim: Fighter, { cause, attacker }: DamageSource): boolean {
  if (isInescapable(cause)) return false;
  if (!isPlayer(victim)) {
    // As in the game, a creative player can still be rid of what was summoned invulnerable.
    const isByCreative = attacker !== undefined && isPlayer(attacker) && attacker.gameMode === 'creative';
    return victim.getData('froglight:invulnerable') === true && !isByCreative;
  }
  if (victim.gameMode === 'creative' || victim.gameMode === 'spectator') return true;
  if (!attacker || attacker === victim) return false;
  const { pvp, difficulty } = victim.world.gameplay;
  return isPlayer(attacker) ? !pvp : difficulty === 'peaceful';
}

/** What a mob's blow does to a player. */
export function byDifficulty(amount: number, difficulty: Difficulty): number {
  if (difficulty === 'easy') return Math.min(amount / 2 + 1, amount);
  return difficulty === 'hard' ? amount * 1.5 : amount;
}

/** What is left of so much harm after armour, the level of resistance, and enchantments. */
export function lessened(
  victim: Fighter,
  amount: number,
  cause: DamageCause,
  resistance: number,
  style: Style,
): number {
  if (isInescapable(cause) || cause === 'starve') return amount;
  const after = (points: number): number => 1 - Math.min(points, MOST_POINTS) / 25;
  const armor = meetsArmor(cause) ? victim.attributes.get('armor') : 0;
  // Since 1.9 a heavy blow gets through more of the armour.
  const pierced = style === 'classic' ? 0 : amount / (2 + victim.attributes.get('armor_toughness') / 4);
  const [specialist, factor = 0] = SPECIALISTS[cause] ?? [];
  let protection = 0;
  for (const slot of ARMOR_SLOTS) {
    const levels = gearOf(victim, slot)?.enchantments ?? {};
    protection += (levels.protection ?? 0) + (specialist ? (levels[specialist] ?? 0) * factor : 0);
  }
  return amount * after(Math.max(armor / 5, armor - pierced)) * Math.max(0, 1 - resistance / 5) * after(protection);
}
