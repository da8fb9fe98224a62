import { Service, Vitals } from '@froglight/api';
import type { Difficulty, Player, Vec3 } from '@froglight/api';
import { Exhaustion } from './exhaustion.js';
import { Harm } from './harm.js';
import { CombatOptions } from './settings.js';

const EFFORT_PER_BLOCK = 0.1;
const EFFORT_PER_HALF_HEART = 6;
/** No sprint covers more in a round, so the rest was a teleport. */
const LONGEST_SPRINT = 6;
/** Slow healing and starving happen every so many rounds. */
const SLOW_ROUNDS = 8;
/** The health below which hunger does no more harm. */
const STARVES_TO: Readonly<Record<Difficulty, number>> = { peaceful: Infinity, easy: 10, normal: 1, hard: 0 };

/** What food does for a player, and what its lack does to them. */
@Service()
export class Metabolism {
  /** Where those who sprint were a round ago. */
  readonly #sprints = new WeakMap<Player, Vec3>();

  constructor(
    private readonly options: CombatOptions,
    private readonly vitals: Vitals,
    private readonly harm: Harm,
    private readonly exhaustion: Exhaustion,
  ) {}

  /** Called twice a second for each living player. `round` counts up. */
  visit(player: Player, round: number): void {
    this.#countSprint(player);
    const { food, saturation } = this.vitals.getHunger(player);
    const health = this.vitals.getHealth(player) ?? 0;
    const isHurt = health < player.attributes.get('max_health');
    if (food === 20 && !isHurt) return;
    const { naturalHealing, style } = this.options.values;
    const { difficulty } = player.world.gameplay;
    const isSlowRound = round % SLOW_ROUNDS === 0;
    if (difficulty === 'peaceful') {
      if (food < 20) this.vitals.setHunger(player, { food: food + 1 });
      if (naturalHealing && round % 2 === 0) this.harm.heal(player, 1, 'peaceful');
    } else if (food === 0) {
      if (isSlowRound && health > STARVES_TO[difficulty]) this.harm.damage(player, 1, { cause: 'starve' });
    } else if (naturalHealing && isHurt) {
      const isQuick = food === 20 && saturation > 0 && style === 'cooldown' && this.options.values.hunger;
      if (isQuick) this.#heal(player, Math.min(saturation / EFFORT_PER_HALF_HEART, 1));
      else if (food >= 18 && isSlowRound) this.#heal(player, 1);
    }
  }

  #heal(player: Player, amount: number): void {
    if (this.harm.heal(player, amount, 'fed')) this.exhaustion.add(player, amount * EFFORT_PER_HALF_HEART);
  }

  #countSprint(player: Player): void {
    const from = this.#sprints.get(player);
    const { position } = player;
    if (from) {
      const distance = Math.min(Math.hypot(position.x - from.x, position.z - from.z), LONGEST_SPRINT);
      this.exhaustion.add(player, distance * EFFORT_PER_BLOCK);
    }
    if (player.sprinting && !player.flying && !player.vehicle) this.#sprints.set(player, position);
    else if (from) this.#sprints.delete(player);
  }
}
