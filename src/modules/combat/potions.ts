import { Effects, EntityEffectChangeEvent, On, PlayerJoinEvent } from '@froglight/api';
import { Service, Vitals } from '@froglight/api';
import type { Effect, EffectName, Entity } from '@froglight/api';
import { Exhaustion } from './exhaustion.js';
import { isPlayerEntity } from './gear.js';
import type { Fighter } from './gear.js';
import { Harm } from './harm.js';

/** The ticks between the pulses of an effect's first level. Each further level halves them. */
const PERIODS: { readonly [Name in EffectName]?: number } = {
  regeneration: 50,
  poison: 25,
  wither: 40,
  hunger: 1,
  saturation: 1,
  instant_health: 1,
  instant_damage: 1,
};
const UNDEAD = /zombi|skeleton|^(husk|drowned|stray|bogged|parched|phantom|wither|zoglin)$/;
/** Higher levels would overflow, and these already kill or heal anything. */
const MOST_DOUBLINGS = 20;

/** Carries out the effects that heal, harm or feed. */
@Service()
export class Potions {
  /** Those who have such an effect, and for how many ticks they have had one. */
  readonly #affected = new Map<Entity, number>();

  constructor(
    private readonly effects: Effects,
    private readonly vitals: Vitals,
    private readonly harm: Harm,
    private readonly exhaustion: Exhaustion,
  ) {}

  @On(EntityEffectChangeEvent)
  changed({ entity, name, effect }: EntityEffectChangeEvent): void {
    if (name === 'absorption') this.vitals.setAbsorption(entity, 4 * (effect?.level ?? 0));
    if (name === 'health_boost') {
      // Hearts that are gone take their health with them.
      const health = this.vitals.getHealth(entity);
      if (health) this.vitals.setHealth(entity, health);
    }
    if (!effect || !PERIODS[name]) return;
    if (effect.ticks === 1) this.#pulse(entity as Fighter, effect);
    else this.#affected.set(entity, this.#affected.get(entity) ?? 0);
  }

  @On(PlayerJoinEvent)
  joined({ player }: PlayerJoinEvent): void {
    this.#affected.set(player, 0);
  }

  /** Called each tick. */
  tick(): void {
    for (const [entity, age] of this.#affected) {
      const pulsing = entity.removed ? [] : this.effects.list(entity).filter(({ name }) => PERIODS[name]);
      if (pulsing.length === 0) this.#affected.delete(entity);
      else this.#affected.set(entity, age + 1);
      for (const effect of pulsing) {
        const period = (PERIODS[effect.name] ?? 1) >> Math.min(effect.level - 1, MOST_DOUBLINGS);
        if ((age + 1) % Math.max(1, period) === 0) this.#pulse(entity as Fighter, effect);
      }
    }
  }

  #pulse(entity: Fighter, { name, level }: Effect): void {
    const { harm, vitals } = this;
    const isUndead = UNDEAD.test(entity.type);
    if (name === 'instant_health' || name === 'instant_damage') {
      const doubled = 2 ** Math.min(level - 1, MOST_DOUBLINGS);
      if ((name === 'instant_health') !== isUndead) harm.heal(entity, 4 * doubled, 'effect');
      else harm.damage(entity, 6 * doubled, { cause: 'magic' });
    } else if (name === 'wither') {
      harm.damage(entity, 1, { cause: 'wither' });
    } else if (name === 'regeneration' && !isUndead) {
      harm.heal(entity, 1, 'effect');
    } else if (name === 'poison' && !isUndead) {
      if ((vitals.getHealth(entity) ?? 0) > 1) harm.damage(entity, 1, { cause: 'magic' });
    } else if (name === 'hunger' && isPlayerEntity(entity)) {
      this.exhaustion.add(entity, 0.005 * level);
    } else if (name === 'saturation' && isPlayerEntity(entity)) {
      const { food, saturation } = vitals.getHunger(entity);
      vitals.setHunger(entity, { food: food + level, saturation: saturation + 2 * level });
    }
  }
}
