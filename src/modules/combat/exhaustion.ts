import { BlockBreakEvent, Events, On, PlayerHungerEvent, PlayerJumpEvent, Service, Vitals } from '@froglight/api';
import type { Player } from '@froglight/api';
import { CombatOptions } from './settings.js';

/** So much effort costs one point of saturation, or else of food. */
const EFFORT_PER_POINT = 4;

/** Adds up the effort of players, and makes them hungry by it. */
@Service()
export class Exhaustion {
  readonly #effort = new WeakMap<Player, number>();

  constructor(
    private readonly options: CombatOptions,
    private readonly vitals: Vitals,
    private readonly events: Events,
  ) {}

  add(player: Player, effort: number): void {
    if (!this.options.values.hunger || player.gameMode === 'creative' || player.gameMode === 'spectator') return;
    const total = (this.#effort.get(player) ?? 0) + effort;
    this.#effort.set(player, total % EFFORT_PER_POINT);
    const points = Math.floor(total / EFFORT_PER_POINT);
    if (points === 0) return;
    const { food, saturation } = this.vitals.getHunger(player);
    const fromFood = player.world.gameplay.difficulty === 'peaceful' ? 0 : Math.max(0, points - Math.ceil(saturation));
    const hunger = { food: Math.max(0, food - fromFood), saturation: Math.max(0, saturation - points) };
    if (hunger.food === food && hunger.saturation === saturation) return;
    if (!this.events.emit(new PlayerHungerEvent(player, hunger)).cancelled) this.vitals.setHunger(player, hunger);
  }

  @On(PlayerJumpEvent, { priority: 'monitor' })
  jumped({ player }: PlayerJumpEvent): void {
    this.add(player, player.sprinting ? 0.2 : 0.05);
  }

  @On(BlockBreakEvent, { priority: 'monitor', ignoreCancelled: true })
  dug({ player }: BlockBreakEvent): void {
    this.add(player, 0.005);
  }
}
