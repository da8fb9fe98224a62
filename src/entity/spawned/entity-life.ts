import { EntityRemoveEvent, EntitySpawnEvent } from '@froglight/api';
import type { RemovalCause, TeleportOptions, Vec3 } from '@froglight/api';
import { Component } from '../../core/component.js';
import { EventBus } from '../../events/event-bus.js';
import type { GameWorld } from '../../world/game-world.js';
import { Worlds } from '../../world/worlds.js';
import { checkedRotation, checkedVector } from '../coordinates.js';
import type { Placement } from '../game-entity.js';
import { EntityIndex } from '../lookup/entity-index.js';
import { effectsAt, show } from '../movement/teleports.js';
import { unseat, untie } from '../parts/riding.js';
import type { Shelf } from '../persistence/shelf.js';
import { EntityTracker } from '../tracking/entity-tracker.js';
import type { Spawned, SpawnedHost } from './spawned.js';
import { Stage } from './stage.js';

/** In ticks. */
export interface Timers {
  readonly lifetime: number;
  readonly pickupDelay: number;
}

export function timersOf({ stage, expiresAt, collectableAt }: Spawned): Timers {
  const now = stage?.now ?? 0;
  return { lifetime: expiresAt - now, pickupDelay: Math.max(0, collectableAt - now) };
}

/** Puts spawned entities into worlds, moves them between worlds, and takes them out. */
@Component()
export class EntityLife implements SpawnedHost {
  readonly stages: Map<GameWorld, Stage> = new Map();
  /** Finds a persistent entity the place where it is saved, whenever it enters a world. */
  shelve: (entity: Spawned) => void = () => {};
  #leaving: [Spawned, RemovalCause][] = [];
  /** Counts each entity's teleports, so that one which is still loading gives way to a later one. */
  readonly #teleports = new WeakMap<Spawned, number>();

  constructor(
    readonly tracker: EntityTracker,
    private readonly index: EntityIndex,
    private readonly worlds: Worlds,
    private readonly events: EventBus,
  ) {}

  /** `shelf` is where it was loaded from. */
  add(entity: Spawned, timers: Timers, shelf?: Shelf): void {
    shelf?.add(entity);
    this.index.add(entity);
    this.#enter(entity, timers);
  }

  announce(entity: Spawned, loaded: boolean): void {
    if (!entity.removed) this.events.emit(new EntitySpawnEvent(entity, loaded));
  }

  remove(entity: Spawned, cause: RemovalCause): void {
    if (entity.removed) return;
    entity.removed = true;
    entity.shelf?.delete(entity);
    this.#leaving.push([entity, cause]);
  }

  /** How many that are not items have been removed from a world, but are still in it. */
  leavingCount(world: GameWorld): number {
    return this.#leaving.filter(([entity]) => entity.world === world && entity.type !== 'item').length;
  }

  /** Carries out the removals so far. Those that its listeners ask for wait for the next call. */
  sweep(): void {
    if (this.#leaving.length === 0) return;
    const leaving = this.#leaving;
    this.#leaving = [];
    for (const [entity] of leaving) {
      this.#leave(entity);
      this.index.delete(entity);
      entity.mind?.end();
      entity.mind = undefined;
    }
    for (const [entity, cause] of leaving) this.events.emit(new EntityRemoveEvent(entity, cause));
  }

  async teleport(entity: Spawned, wanted: Vec3, options: TeleportOptions): Promise<boolean> {
    const { yaw = entity.rotation.yaw, pitch = entity.rotation.pitch, world: target = entity.world } = options;
    const position = checkedVector('A teleport', wanted);
    const rotation = checkedRotation('A teleport', { yaw, pitch });
    const arrivalEffects = effectsAt(position, options);
    if (entity.removed || target?.removed) return false;
    const world = this.worlds.of(target);
    const count = (this.#teleports.get(entity) ?? 0) + 1;
    this.#teleports.set(entity, count);
    const [chunkX, chunkZ] = [Math.floor(position.x / 16), Math.floor(position.z / 16)];
    try {
      if (!world.isChunkLoaded(chunkX, chunkZ)) await world.loadChunk(chunkX, chunkZ);
    } catch (error) {
      if (!world.closing) throw error;
    }
    if (entity.removed || world.closing || this.#teleports.get(entity) !== count) return false;
    show(entity, effectsAt(entity.position, options));
    this.#move(entity, { world, position, rotation });
    show(entity, arrivalEffects);
    return true;
  }

  #move(entity: Spawned, { world, position, rotation }: Placement): void {
    unseat(entity);
    entity.mind?.stop();
    entity.body.comeLoose();
    if (world === entity.world) {
      entity.place(position, rotation, false);
      return entity.wake();
    }
    const timers = timersOf(entity);
    this.#leave(entity);
    this.index.changeWorld(entity, world);
    entity.place(position, rotation, false);
    this.#enter(entity, timers);
  }

  #enter(entity: Spawned, { lifetime, pickupDelay }: Timers): void {
    const { world } = entity;
    let stage = this.stages.get(world);
    if (!stage) this.stages.set(world, (stage = new Stage(world, this.index.gridOf(world))));
    stage.add(entity, lifetime, pickupDelay);
    this.tracker.add(entity);
    if (entity.persistent && !entity.shelf && !entity.dead) this.shelve(entity);
  }

  #leave(entity: Spawned): void {
    const { stage } = entity;
    untie(entity);
    entity.shelf?.delete(entity);
    this.tracker.remove(entity);
    stage?.delete(entity);
    if (stage?.count === 0) this.stages.delete(stage.world);
  }
}
