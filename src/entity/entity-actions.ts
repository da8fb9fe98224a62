import { EntityAttackEvent, EntityInteractEvent, PlayerDismountEvent } from '@froglight/api';
import type { ActionOf } from '../client/actions.js';
import { Component } from '../core/component.js';
import { EventBus } from '../events/event-bus.js';
import { Ticker } from '../scheduler/ticker.js';
import { ActionRouter } from './action-router.js';
import { DRAGON_PARTS } from './entity-types.js';
import type { GameEntity } from './game-entity.js';
import type { GamePlayer } from './game-player.js';
import { grown, touches } from './lookup/entity-grid.js';
import { EntityIndex } from './lookup/entity-index.js';
import { BoatCheck } from './movement/boat-check.js';
import { Spawned } from './spawned/spawned.js';
import { EntityTracker } from './tracking/entity-tracker.js';

/** Blocks beyond a player's reach that are let pass, for creative mode and for a target that has moved on. */
const LAG_REACH = 6;
/** A client offers one click to both hands, and the two may arrive this many ticks apart. */
const CLICK_TICKS = 1;

/** What players do to entities: clicking, hitting, steering and getting off. */
@Component()
export class EntityActions {
  readonly #lastClicks = new WeakMap<GamePlayer, number>();
  readonly #boatChecks = new WeakMap<Spawned, BoatCheck>();

  constructor(
    router: ActionRouter,
    private readonly index: EntityIndex,
    private readonly tracker: EntityTracker,
    private readonly events: EventBus,
    private readonly ticker: Ticker,
  ) {
    router.on('clickEntity', (player, action) => this.#click(player, action));
    router.on('attackEntity', (player, { entityId }) => this.#attack(player, entityId));
    router.on('moveVehicle', (player, action) => this.#steer(player, action));
    router.on('sneak', (player, { active }) => active && this.#getOff(player));
  }

  #targetOf(player: GamePlayer, entityId: number): GamePlayer | Spawned | undefined {
    const target = (this.index.get(entityId) ?? this.#dragonWithPart(entityId)) as GamePlayer | Spawned | undefined;
    if (!target || player.gameMode === 'spectator' || !this.tracker.sees(player, target)) return undefined;
    const eyes = player.eyePosition;
    const reach = player.attributes.get('entity_interaction_range') + LAG_REACH;
    return touches(target, grown({ min: eyes, max: eyes }, reach)) ? target : undefined;
  }

  #dragonWithPart(partId: number): GameEntity | undefined {
    const before = Array.from({ length: DRAGON_PARTS }, (_, part) => this.index.get(partId - part - 1));
    return before.find((entity) => entity?.type === 'ender_dragon');
  }

  #click(player: GamePlayer, { entityId, hand, point }: ActionOf<'clickEntity'>): void {
    const target = this.#targetOf(player, entityId);
    const { current } = this.ticker;
    if (!target || (hand === 'off_hand' && current - (this.#lastClicks.get(player) ?? -Infinity) <= CLICK_TICKS))
      return;
    if (hand === 'main_hand') this.#lastClicks.set(player, current);
    this.events.emit(new EntityInteractEvent(player, target, hand, point));
    // The client may have predicted feeding an animal, or dressing an armour stand.
    if (player.inventory.getEquipment(hand)) player.inventory.sendAll();
  }

  #attack(player: GamePlayer, entityId: number): void {
    const target = this.#targetOf(player, entityId);
    if (target) this.events.emit(new EntityAttackEvent(player, target));
  }

  #getOff(player: GamePlayer): void {
    const vehicle = player.vehicle as GamePlayer | Spawned | undefined;
    if (vehicle && !this.events.emit(new PlayerDismountEvent(player, vehicle)).cancelled) player.dismount();
  }

  #steer(player: GamePlayer, { position, rotation, onGround }: ActionOf<'moveVehicle'>): void {
    const { vehicle } = player;
    if (!(vehicle instanceof Spawned) || vehicle.body.driver !== player) return;
    const check = this.#boatChecks.get(vehicle) ?? new BoatCheck(vehicle);
    this.#boatChecks.set(vehicle, check);
    if (check.allows(position, player.ping)) vehicle.place(position, rotation, onGround);
    else player.send({ type: 'vehiclePosition', position: vehicle.position, rotation: vehicle.rotation });
  }
}
