import { Blocks, Effects, EntityLandEvent, isPlayer, On, Service, Vitals } from '@froglight/api';
import type { BlockState, Player } from '@froglight/api';
import type { Fighter } from './gear.js';
import { isFairGame } from './gear.js';
import { Harm } from './harm.js';

/** How far below a world's lowest block the void begins. */
const VOID_DEPTH = 64;
/** How many rounds a breath lasts. */
const BREATH_ROUNDS = 30;
const LIGHT_FOOTED = /^(chicken|cat|ocelot|parrot|bat|bee|allay|blaze|breeze|iron_golem|snow_golem|magma_cube)$/;

/** The share of a fall's harm that is left on this block. */
function hardnessOf(floor: BlockState): number {
  if (floor.is('slime_block')) return 0;
  if (floor.is('hay_block') || floor.is('honey_block')) return 0.2;
  return floor.name.endsWith('_bed') ? 0.5 : 1;
}

/** Harm from the world itself: falls, the void, lava, fire and want of air. */
@Service()
export class Hazards {
  /** For how many rounds each has been under water. */
  readonly #dives = new WeakMap<Player, number>();

  constructor(
    private readonly harm: Harm,
    private readonly effects: Effects,
    private readonly vitals: Vitals,
    private readonly blocks: Blocks,
  ) {}

  @On(EntityLandEvent, { priority: 'late' })
  land({ entity, distance }: EntityLandEvent): void {
    const { attributes, world, position } = entity;
    const excess = distance - attributes.get('safe_fall_distance');
    if (excess <= 0 || (isPlayer(entity) ? entity.canFly : LIGHT_FOOTED.test(entity.type))) return;
    if (this.effects.get(entity, 'slow_falling') ?? this.effects.get(entity, 'levitation')) return;
    const floor = world.getBlock(position.x, position.y - 0.2, position.z);
    const amount = Math.ceil(excess * hardnessOf(floor) * attributes.get('fall_damage_multiplier') - 1e-6);
    if (amount > 0 && isFairGame(entity as Fighter)) this.harm.damage(entity as Fighter, amount, { cause: 'fall' });
  }

  /** Called twice a second for each living player. */
  visit(player: Player): void {
    const { world, position } = player;
    if (position.y < world.dimension.minY - VOID_DEPTH) this.harm.damage(player, 4, { cause: 'out_of_world' });
    const atFeet = world.getBlock(position.x, position.y, position.z);
    if (atFeet.isAir) return this.#surface(player);
    if (atFeet.is('lava')) this.harm.damage(player, 4, { cause: 'lava' });
    else if (atFeet.is('fire') || atFeet.is('soul_fire')) this.harm.damage(player, 1, { cause: 'in_fire' });
    this.#breathe(player);
  }

  #breathe(player: Player): void {
    const breathes =
      !this.#isUnderWater(player) ||
      this.effects.get(player, 'water_breathing') ||
      this.effects.get(player, 'conduit_power');
    if (breathes) return this.#surface(player);
    const rounds = (this.#dives.get(player) ?? 0) + 1;
    this.#dives.set(player, rounds);
    const lungs = 1 + (player.inventory.getEquipment('head')?.enchantments.respiration ?? 0);
    this.vitals.showBreath(player, 1 - rounds / (BREATH_ROUNDS * lungs));
    if (rounds > BREATH_ROUNDS * lungs && rounds % 2 === 0) this.harm.damage(player, 2, { cause: 'drown' });
  }

  #surface(player: Player): void {
    if (this.#dives.delete(player)) this.vitals.showBreath(player, 1);
  }

  #isUnderWater({ world, eyePosition: { x, y, z } }: Player): boolean {
    const isWet = (height: number): boolean => this.blocks.factsOf(world.getBlock(x, height, z)).fluid === 'water';
    // The surface is a little below the top of its block.
    return isWet(y) && (y - Math.floor(y) < 0.88 || isWet(y + 1));
  }
}
