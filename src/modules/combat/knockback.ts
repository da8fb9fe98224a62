import type { Vec3 } from '@froglight/api';
import type { Fighter, Style } from './gear.js';

/** How hard a plain blow throws, in blocks a tick. */
export const PLAIN_KNOCKBACK = 0.4;
/** What a sprint or a level of an enchantment adds. */
export const EXTRA_KNOCKBACK = 0.5;
const HIGHEST_LIFT = 0.4;

/** A push along the ground. The length of the direction does not matter. */
export interface Push {
  readonly x: number;
  readonly z: number;
  readonly strength: number;
}

export function pushAway(from: Vec3, to: Vec3, strength: number): Push {
  return { x: to.x - from.x, z: to.z - from.z, strength };
}

/** Since 1.9 a blow lifts only those who stand on the ground. */
export function knockbackOf(victim: Fighter, push: Push, multiple: number, style: Style): Vec3 | undefined {
  const strength = push.strength * multiple * (1 - victim.attributes.get('knockback_resistance'));
  if (strength <= 0) return undefined;
  const angle = Math.atan2(push.z, push.x);
  const y = victim.onGround || style === 'classic' ? Math.min(strength, HIGHEST_LIFT) : 0;
  return { x: Math.cos(angle) * strength, y, z: Math.sin(angle) * strength };
}
