import { Effects, EntityEffectChangeEvent, On, PlayerJoinEvent } from '@froglight/api';
import { isPlayer, Service, Vitals } from '@froglight/api';
import type { Effect, EffectName, Entity } from '@froglight/api';
import { Exhaustion } from './exhaustion.js';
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
  /** Those who have such effects, with the ticks that each has run for. An instant one is never here. */
  readonly #affected = new Map<Entity, Map<EffectName, number>>();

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
    this.#affected.get(entity)?.delete(name);
    if (effect?.ticks === 1) this.#pulse(entity as Fighter, effect);
    else if (effect) this.#watch(entity, name);
  }

  @On(PlayerJoinEvent)
  joined({ player }: PlayerJoinEvent): void {
    for (const { name } of this.effects.list(player)) this.#watch(player, name);
  }

  /** Called each tick. */
  tick(): void {
    for (const [entity, ages] of this.#affected) {
      if (entity.removed || ages.size === 0) this.#affected.delete(entity);
      for (const [name, age] of ages) {
        const effect = this.effects.get(entity, name);
        if (!effect) continue;
        ages.set(name, age + 1);
        const period = (PERIODS[name] ?? 1) >> Math.min(effect.level - 1, MOST_DOUBLINGS);
        if ((age + 1) % Math.max(1, period) === 0) this.#pulse(entity as Fighter, effect);
      }
    }
  }

  #watch(entity: Entity, name: EffectName): void {
    if (PERIODS[name]) this.#affected.set(entity, (this.#affected.get(entity) ?? new Map()).set(name, 0));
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
    } else if (name === 'hunger' && isPlayer(entity)) {
      this.exhaustion.add(entity, 0.005 * level);
    } else if (name === 'saturation' && isPlayer(entity)) {
      const { food, saturation } = vitals.getHunger(entity);
      vitals.setHunger(entity, { food: food + level, saturation: saturation + 2 * level });
    }
  }
}
