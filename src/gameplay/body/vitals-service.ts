import { DAMAGE_CAUSES, text, Vitals } from '@froglight/api';
import type { DamageSource, Entity, Hunger } from '@froglight/api';
import { toText } from '@froglight/api/host';
import { Component } from '../../core/component.js';
import { Services } from '../../core/services.js';
import { PlayerData } from '../../entity/data/player-data.js';
import { entityOf } from '../../entity/game-entity.js';
import { GamePlayer } from '../../entity/game-player.js';
import { Scenes } from '../../entity/scenes.js';
import { cryOut } from './cries.js';
import { Deaths } from './deaths.js';
import { ItemWear } from './item-wear.js';
import { asMob, gamePlayerOf, healthOf, isAlive, showFields, showToAll } from './living.js';

const MAX_FOOD = 20;
const MAX_AIR = 300;

interface StoredVitals extends Hunger {
  readonly health: number;
  readonly absorption: number;
}

function checkedAmount(what: string, amount: number): number {
  if (Number.isFinite(amount)) return Math.max(0, amount);
  throw new RangeError(`${what} must be a finite number, not ${String(amount)}.`);
}

function checkedHunger({ food, saturation }: Hunger): Hunger {
  const whole = Math.min(Math.round(checkedAmount('Food', food)), MAX_FOOD);
  return Object.freeze({ food: whole, saturation: Math.min(checkedAmount('Saturation', saturation), whole) });
}

function setHealth(entity: Entity, wanted: number): void {
  if (typeof wanted !== 'number' || !(wanted > 0)) {
    throw new RangeError(`Health must be more than 0, not ${String(wanted)}. To kill, use Combat.kill or Vitals.die.`);
  }
  if (!isAlive(entity)) return;
  // Clients get a 32-bit number, and would take the tiniest for death.
  const health = Math.min(Math.max(wanted, 1e-6), entity.attributes.get('max_health'));
  if (entity instanceof GamePlayer) entity.condition.set(health);
  else asMob(entity).setMetadata({ health });
}

function showHurt(hurt: Entity, { cause, attacker, projectile, critical }: DamageSource): void {
  const entity = entityOf(hurt);
  if (!DAMAGE_CAUSES.includes(cause)) throw new RangeError(`There is no cause of damage called "${cause}".`);
  if (!isAlive(entity)) return;
  const entityId = entity.id;
  showToAll(entity, { type: 'hurt', entityId, cause, attackerId: attacker?.id, projectileId: projectile?.id });
  if (critical) showToAll(entity, { type: 'gesture', entityId, gesture: 'criticalHit' });
  cryOut(entity, 'hurt');
  if (attacker && entity instanceof GamePlayer) {
    const angle = Math.atan2(attacker.position.z - entity.position.z, attacker.position.x - entity.position.x);
    entity.send({ type: 'flinch', entityId, yaw: (angle * 180) / Math.PI - entity.rotation.yaw });
  }
}

/** Provides {@link Vitals}, and stores a player's with the rest of their data, so that a death and its drops agree. */
@Component()
export class VitalsService {
  readonly #absorption = new WeakMap<Entity, number>();
  /** What was stored of those who joined while nothing asked to keep it. It waits for a visit when something does. */
  readonly #unused = new WeakMap<GamePlayer, StoredVitals>();
  #keepers = 0;

  constructor(services: Services, data: PlayerData, scenes: Scenes, deaths: Deaths, wear: ItemWear) {
    services.provide(Vitals, (scope) => ({
      getHealth: healthOf,
      setHealth,
      getAbsorption: (entity) => this.#absorption.get(entityOf(entity)) ?? 0,
      setAbsorption: (entity, absorption) => this.#setAbsorption(entity, checkedAmount('Absorption', absorption)),
      getHunger: (player) => gamePlayerOf(player).condition.hunger,
      setHunger(player, changes) {
        const { condition } = gamePlayerOf(player);
        const { food = condition.hunger.food, saturation = condition.hunger.saturation } = changes;
        condition.set(condition.health, checkedHunger({ food, saturation }));
      },
      showHurt,
      showBreath(player, share) {
        const fields = { air_supply: Math.round(Math.min(checkedAmount('Breath', share), 1) * MAX_AIR) };
        gamePlayerOf(player).send({ type: 'metadata', entityId: player.id, entityType: 'player', fields });
      },
      die: (entity, message) => deaths.die(entity, message === undefined ? text('') : toText(message)),
      respawn: (player) => deaths.respawn(gamePlayerOf(player)),
      wearOut: (player, slot, points) => wear.wearOut(gamePlayerOf(player), slot, checkedAmount('Wear', points)),
      keepBetweenVisits: () => {
        this.#keepers++;
        return scope.own(() => this.#keepers--);
      },
    }));
    scenes.onShown((player) => {
      const absorption = this.#absorption.get(player);
      if (absorption) showFields(player, { player_absorption: absorption });
    });
    data.addField({ name: 'vitals', write: (player) => this.#write(player), read: (stored) => this.#read(stored) });
  }

  #setAbsorption(entity: Entity, absorption: number): void {
    if (absorption === (this.#absorption.get(entityOf(entity)) ?? 0)) return;
    this.#absorption.set(entity, absorption);
    if (entity instanceof GamePlayer) showFields(entity, { player_absorption: absorption });
  }

  #write(player: GamePlayer): StoredVitals {
    const { health, hunger } = player.condition;
    const unused = this.#keepers > 0 ? undefined : this.#unused.get(player);
    return unused ?? { health, ...hunger, absorption: this.#absorption.get(player) ?? 0 };
  }

  #read(stored: unknown): (player: GamePlayer) => void {
    const vitals = stored as StoredVitals;
    const health = checkedAmount('Health', vitals.health);
    const absorption = checkedAmount('Absorption', vitals.absorption);
    const hunger = checkedHunger(vitals);
    return (player) => {
      if (this.#keepers > 0) {
        player.condition.set(health, hunger);
        this.#setAbsorption(player, absorption);
      } else if (health > 0) {
        this.#unused.set(player, vitals);
      }
    };
  }
}
