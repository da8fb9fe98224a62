import {
  Effects,
  EntityDamageEvent,
  EntityHealEvent,
  Events,
  isPlayer,
  Scheduler,
  Service,
  Vitals,
} from '@froglight/api';
import type { DamageSource, Entity, HealCause } from '@froglight/api';
import { Dying } from './dying.js';
import { Exhaustion } from './exhaustion.js';
import { applyGear, ARMOR_SLOTS, gearOf, isArmor } from './gear.js';
import type { Fighter } from './gear.js';
import { knockbackOf, PLAIN_KNOCKBACK, pushAway } from './knockback.js';
import type { Push } from './knockback.js';
import { byDifficulty, isSpared, lessened, meetsArmor } from './protection.js';
import { CombatOptions } from './settings.js';

/** For this long after a blow only a heavier one counts, and only by as much as it is heavier. */
const RECOVERY_TICKS = 10;
/** For this long after a blow, whoever struck it is blamed for a death. */
const BLAME_TICKS = 100;
const EFFORT_OF_BEING_HIT = 0.1;

/** The one way by which health is lost and won back. */
@Service()
export class Harm {
  readonly #lastBlows = new WeakMap<Entity, { readonly tick: number; readonly amount: number }>();
  /** Weak, so that a victim does not keep a player who has quit in memory. */
  readonly #lastAttackers = new WeakMap<Entity, { readonly tick: number; readonly attacker: WeakRef<Entity> }>();

  constructor(
    private readonly options: CombatOptions,
    private readonly vitals: Vitals,
    private readonly effects: Effects,
    private readonly events: Events,
    private readonly scheduler: Scheduler,
    private readonly dying: Dying,
    private readonly exhaustion: Exhaustion,
  ) {}

  /** Says whether the victim was hit. By default a blow pushes away from the attacker. */
  damage(victim: Fighter, wanted: number, source: DamageSource, push = pushOf(victim, source)): boolean {
    if (!this.#isAlive(victim) || isSpared(victim, source) || this.#isFireproof(victim, source)) return false;
    const { style, knockback: multiple } = this.options.values;
    const tick = this.scheduler.currentTick;
    const isByMob = isPlayer(victim) && source.attacker !== undefined && !isPlayer(source.attacker);
    const amount = isByMob ? byDifficulty(wanted, victim.world.gameplay.difficulty) : wanted;
    const last = this.#lastBlows.get(victim);
    const recent = last && tick - last.tick < RECOVERY_TICKS ? last : undefined;
    if (recent && amount <= recent.amount) return false;

    applyGear(victim, style);
    const knockback = push && !recent ? knockbackOf(victim, push, multiple, style) : undefined;
    const event = new EntityDamageEvent(victim, source, amount - (recent?.amount ?? 0), knockback);
    // Noted first, so that a listener which deals the same blow again does not come back here for ever.
    this.#lastBlows.set(victim, { tick: recent?.tick ?? tick, amount });
    if (this.events.emit(event).cancelled) {
      if (last) this.#lastBlows.set(victim, last);
      else this.#lastBlows.delete(victim);
      return false;
    }
    if (source.attacker && source.attacker !== victim) {
      this.#lastAttackers.set(victim, { tick, attacker: new WeakRef(source.attacker) });
    }
    if (!this.#isAlive(victim)) return true;
    if (!recent) this.vitals.showHurt(victim, source);
    if (event.knockback) victim.setVelocity(event.knockback);
    if (event.amount > 0) this.#take(victim, Math.min(event.amount, Number.MAX_SAFE_INTEGER), source);
    return true;
  }

  heal(entity: Fighter, wanted: number, cause: HealCause): boolean {
    if (!this.#isAlive(entity)) return false;
    const missing = entity.attributes.get('max_health') - (this.vitals.getHealth(entity) ?? 0);
    if (missing <= 0 || wanted <= 0) return false;
    const { cancelled, amount } = this.events.emit(new EntityHealEvent(entity, cause, Math.min(wanted, missing)));
    if (cancelled || !(amount > 0)) return false;
    this.vitals.setHealth(entity, (this.vitals.getHealth(entity) ?? 0) + amount);
    return true;
  }

  kill(victim: Fighter, { cause, attacker }: DamageSource): boolean {
    if (!this.#isAlive(victim)) return false;
    const last = this.#lastAttackers.get(victim);
    const isBlamed = last && cause !== 'generic_kill' && this.scheduler.currentTick - last.tick <= BLAME_TICKS;
    if (!this.dying.die(victim, cause, attacker ?? (isBlamed ? last.attacker.deref() : undefined))) return false;
    this.#lastAttackers.delete(victim);
    this.#lastBlows.delete(victim);
    return true;
  }

  #take(victim: Fighter, amount: number, source: DamageSource): void {
    const { vitals } = this;
    const resistance = this.effects.get(victim, 'resistance')?.level ?? 0;
    const harm = lessened(victim, amount, source.cause, resistance, this.options.values.style);
    if (isPlayer(victim) && meetsArmor(source.cause)) {
      this.exhaustion.add(victim, EFFORT_OF_BEING_HIT);
      const slots = ARMOR_SLOTS.filter((slot) => isArmor(gearOf(victim, slot), slot));
      for (const slot of slots) vitals.wearOut(victim, slot, Math.max(1, Math.floor(amount / 4)));
    }
    const absorption = vitals.getAbsorption(victim);
    vitals.setAbsorption(victim, absorption - harm);
    const left = (vitals.getHealth(victim) ?? 0) - Math.max(0, harm - absorption);
    if (left > 1e-6) vitals.setHealth(victim, left);
    else this.kill(victim, source);
  }

  #isAlive(entity: Entity): boolean {
    return Boolean(this.vitals.getHealth(entity)) && !entity.removed;
  }

  #isFireproof(victim: Entity, { cause }: DamageSource): boolean {
    return (cause === 'lava' || cause === 'in_fire') && this.effects.get(victim, 'fire_resistance') !== undefined;
  }
}

function pushOf(victim: Entity, { attacker }: DamageSource): Push | undefined {
  return attacker && attacker !== victim ? pushAway(attacker.position, victim.position, PLAIN_KNOCKBACK) : undefined;
}
