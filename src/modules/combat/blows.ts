import { EntityAttackEvent, On, PlayerEquipmentChangeEvent, ProjectileHitEvent, Scheduler } from '@froglight/api';
import { isPlayer, Service, Vitals } from '@froglight/api';
import type { DamageCause, Enchantments, Player, SpawnedEntity } from '@froglight/api';
import { Exhaustion } from './exhaustion.js';
import { applyGear, gearOf, isFairGame, wearOfBlow } from './gear.js';
import type { Fighter } from './gear.js';
import { Harm } from './harm.js';
import { HitCheck } from './hit-check.js';
import { EXTRA_KNOCKBACK, PLAIN_KNOCKBACK, pushAway } from './knockback.js';
import { CombatOptions } from './settings.js';

/** The share of the cooldown from which a blow can be critical, or throw farther for a sprint. */
const CHARGED = 0.9;
const CRITICAL_FACTOR = 1.5;
const EFFORT_OF_A_BLOW = 0.1;
/** After plugins have had their say on the click or the hit. */
const LAST = { priority: 'last', ignoreCancelled: true } as const;

interface Swing {
  /** When the cooldown last began. */
  tick: number;
  weapon: string | undefined;
}

function shotOf(projectile: SpawnedEntity, levels: Enchantments): readonly [DamageCause, number] | undefined {
  if (projectile.is('trident')) return ['trident', 8];
  if (projectile.is('snowball') || projectile.is('egg')) return ['thrown', 0];
  if (!projectile.is('arrow') && !projectile.is('spectral_arrow')) return undefined;
  const { x, y, z } = projectile.velocity;
  const amount = Math.ceil(Math.hypot(x, y, z) * (2 + (levels.power ? (levels.power + 1) / 2 : 0)));
  const luck = projectile.metadata.critical ? Math.floor(Math.random() * (amount / 2 + 2)) : 0;
  return ['arrow', amount + luck];
}

/** Turns the blows of players and mobs, and the hits of projectiles, into damage. */
@Service()
export class Blows {
  readonly #swings = new WeakMap<Player, Swing>();

  constructor(
    private readonly options: CombatOptions,
    private readonly vitals: Vitals,
    private readonly scheduler: Scheduler,
    private readonly harm: Harm,
    private readonly check: HitCheck,
    private readonly exhaustion: Exhaustion,
  ) {}

  @On(PlayerEquipmentChangeEvent, { priority: 'first' })
  equipped({ player }: PlayerEquipmentChangeEvent): void {
    applyGear(player, this.options.values.style);
    this.#swingOf(player);
  }

  @On(EntityAttackEvent, LAST)
  attacked({ attacker, entity }: EntityAttackEvent): void {
    if (!isFairGame(entity) || this.vitals.getHealth(attacker) === 0) return;
    applyGear(attacker, this.options.values.style);
    if (isPlayer(attacker)) return this.#playerStrikes(attacker, entity);
    const amount = attacker.attributes.get('attack_damage') + this.#sharpnessOf(attacker);
    this.#strike(attacker, entity, amount, false, 0);
  }

  @On(ProjectileHitEvent, LAST)
  shot({ projectile, entity }: ProjectileHitEvent): void {
    if (!entity || !isFairGame(entity)) return;
    const levels = projectile.getData<Enchantments>('froglight:enchantments') ?? {};
    const shot = shotOf(projectile, levels);
    if (!shot) return;
    const [cause, amount] = shot;
    const push = { ...projectile.velocity, strength: PLAIN_KNOCKBACK + EXTRA_KNOCKBACK * (levels.punch ?? 0) };
    this.harm.damage(entity, amount, { cause, attacker: projectile.shooter, projectile }, push);
  }

  #playerStrikes(player: Player, target: Fighter): void {
    if (player.gameMode === 'spectator') return;
    const charge = this.#takeCharge(player);
    if (!this.check.allows(player, target)) return;
    const isCharged = charge > CHARGED;
    const sprints = isCharged && player.sprinting;
    const maySprint = this.options.values.style === 'classic';
    const critical = isCharged && player.fallDistance > 0 && (maySprint || !player.sprinting);
    const base = player.attributes.get('attack_damage') * (0.2 + 0.8 * charge ** 2);
    const amount = base * (critical ? CRITICAL_FACTOR : 1) + this.#sharpnessOf(player) * charge;
    if (amount <= 0 || !this.#strike(player, target, amount, critical, Number(sprints))) return;
    const kind = critical ? 'crit' : sprints ? 'knockback' : isCharged ? 'strong' : 'weak';
    player.world.playSound(`entity.player.attack.${kind}`, player.position, { category: 'player' });
    this.vitals.wearOut(player, 'main_hand', wearOfBlow(gearOf(player, 'main_hand')));
    this.exhaustion.add(player, EFFORT_OF_A_BLOW);
  }

  #strike(attacker: Fighter, target: Fighter, amount: number, critical: boolean, extraPushes: number): boolean {
    const enchanted = gearOf(attacker, 'main_hand')?.enchantments.knockback ?? 0;
    const levels = extraPushes + enchanted + attacker.attributes.get('attack_knockback');
    // A second push halves the first.
    const strength = levels > 0 ? PLAIN_KNOCKBACK / 2 + EXTRA_KNOCKBACK * levels : PLAIN_KNOCKBACK;
    const cause = isPlayer(attacker) ? 'player_attack' : 'mob_attack';
    const push = pushAway(attacker.position, target.position, strength);
    return this.harm.damage(target, amount, { cause, attacker, critical }, push);
  }

  #sharpnessOf(attacker: Fighter): number {
    const level = gearOf(attacker, 'main_hand')?.enchantments.sharpness;
    if (!level) return 0;
    return this.options.values.style === 'classic' ? 1.25 * level : (level + 1) / 2;
  }

  /** How much of the cooldown has passed, from 0 to 1. It then begins again. */
  #takeCharge(player: Player): number {
    if (this.options.values.style === 'classic') return 1;
    const swing = this.#swingOf(player);
    const waited = this.scheduler.currentTick - swing.tick;
    swing.tick = this.scheduler.currentTick;
    return Math.min(1, ((waited + 0.5) * Math.max(player.attributes.get('attack_speed'), 0.01)) / 20);
  }

  /** Taking another kind of item in hand begins the cooldown. */
  #swingOf(player: Player): Swing {
    const weapon = gearOf(player, 'main_hand')?.type;
    let swing = this.#swings.get(player) ?? { tick: -Infinity, weapon: undefined };
    if (swing.weapon !== weapon) swing = { tick: this.scheduler.currentTick, weapon };
    this.#swings.set(player, swing);
    return swing;
  }
}
