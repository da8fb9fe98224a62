import { Combat, DAMAGE_CAUSES, Service } from '@froglight/api';
import type { DamageSource, Entity } from '@froglight/api';
import type { Fighter } from './gear.js';
import { Harm } from './harm.js';

function checkedAmount(amount: number): number {
  if (typeof amount === 'number' && amount >= 0) return amount;
  throw new RangeError(`An amount of health must be a number from 0 up, not ${String(amount)}.`);
}

function checkedSource({ cause = 'generic', attacker, projectile, critical }: Partial<DamageSource>): DamageSource {
  if (DAMAGE_CAUSES.includes(cause)) return { cause, attacker, projectile, critical };
  throw new RangeError(`A cause of damage must be one of ${DAMAGE_CAUSES.join(', ')}, not "${cause}".`);
}

/** {@link Combat} as plugins get it. */
@Service({ provides: Combat })
export class CombatService extends Combat {
  readonly #harm: Harm;

  constructor(harm: Harm) {
    super();
    this.#harm = harm;
  }

  damage(entity: Entity, amount: number, source: Partial<DamageSource> = {}): boolean {
    return this.#harm.damage(entity as Fighter, checkedAmount(amount), checkedSource(source));
  }

  heal(entity: Entity, amount: number = Infinity): boolean {
    return this.#harm.heal(entity as Fighter, checkedAmount(amount), 'plugin');
  }

  kill(entity: Entity, source: Partial<DamageSource> = {}): boolean {
    return this.#harm.kill(entity as Fighter, checkedSource(source));
  }
}
