import { randomUUID } from 'node:crypto';
import { item } from '@froglight/api';
import type { AttributeName, DropOptions, EquipmentSlot, SpawnOptions, Vec3 } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { Scope } from '../../core/scope.js';
import { Settings } from '../../core/settings.js';
import { checkInteger, checkOptions } from '../../world/checks.js';
import type { GameWorld } from '../../world/game-world.js';
import { checkedRotation, checkedVector } from '../coordinates.js';
import { DRAGON_PARTS, requireEntityType } from '../entity-types.js';
import { entityOf } from '../game-entity.js';
import { Minds } from '../goals/minds.js';
import { entitySettings } from '../settings.js';
import { Audience } from '../tracking/audience.js';
import { EntityLife } from './entity-life.js';
import type { Timers } from './entity-life.js';
import { Spawned } from './spawned.js';

/** The options of an entity of any type. */
export type Blueprint = Omit<SpawnOptions & DropOptions, 'metadata'> & { readonly metadata?: object };

const OPTIONS = `yaw pitch velocity metadata equipment attributes data goals gravity persistent hidden lifetime shooter
  pickupDelay`.split(/\s+/);
const TICKS_PER_SECOND = 20;
const PICKUP_DELAY = 10;

function checkTicks(what: string, ticks: number): number {
  return ticks === Infinity ? ticks : checkInteger(what, ticks, 0, Number.MAX_SAFE_INTEGER);
}

/** Makes entities from options, all of which are checked before any world has the entity. */
@Component()
export class EntityFactory {
  readonly #itemLifetime: number;
  readonly #projectileLifetime: number;

  constructor(
    settings: Settings,
    private readonly life: EntityLife,
    private readonly minds: Minds,
  ) {
    const { itemLifetime, projectileLifetime } = settings.get(entitySettings);
    this.#itemLifetime = itemLifetime * TICKS_PER_SECOND;
    this.#projectileLifetime = projectileLifetime * TICKS_PER_SECOND;
  }

  build(
    type: string,
    world: GameWorld,
    at: Vec3,
    options: Blueprint,
    scope: Scope,
    uuid: string = randomUUID(),
  ): { entity: Spawned; timers: Timers } {
    const kind = requireEntityType(type);
    if (kind.name === 'player')
      throw new RangeError('A player cannot be spawned. A player-shaped NPC is a "mannequin".');
    checkOptions('The options of an entity', options, OPTIONS);
    const { yaw = 0, pitch = 0, metadata, equipment = {}, attributes = {}, data = {} } = options;
    const position = checkedVector('An entity', at);
    const entity = new Spawned(this.life, kind, uuid, {
      world,
      position,
      rotation: checkedRotation('An entity', { yaw, pitch }),
    });
    for (let part = 0; kind.name === 'ender_dragon' && part < DRAGON_PARTS; part++) this.life.tracker.nextId();
    const isItem = kind.name === 'item';
    const usualLifetime = isItem
      ? this.#itemLifetime
      : kind.motion === 'projectile'
        ? this.#projectileLifetime
        : Infinity;
    const timers = {
      lifetime: checkTicks('A lifetime', options.lifetime ?? usualLifetime),
      pickupDelay: checkTicks('A pickupDelay', options.pickupDelay ?? (isItem ? PICKUP_DELAY : 0)),
    };

    entity.persistent = Boolean(options.persistent);
    entity.shooter = options.shooter && entityOf(options.shooter);
    entity.gravity = options.gravity ?? kind.falls;
    if (options.hidden) entity.image.audience = new Audience(true);
    if (metadata !== undefined) entity.setMetadata(metadata);
    // A client discards a dropped item that has no stack.
    if (isItem && !entity.looks.values.item) entity.setMetadata({ item: item('stone') });
    if (options.velocity) entity.setVelocity(options.velocity);
    for (const [slot, stack] of Object.entries(equipment)) entity.setEquipment(slot as EquipmentSlot, stack);
    for (const [name, base] of Object.entries(attributes)) entity.attributes.setBase(name as AttributeName, base);
    for (const [key, value] of Object.entries(data)) entity.setData(key, value);
    if (options.goals) this.minds.setGoals(entity, options.goals, scope);
    return { entity, timers };
  }
}
