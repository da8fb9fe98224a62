import { ChunkChangeEvent, ChunkLoadEvent, EntityLandEvent, Events, RemoveWorldEvent } from '@froglight/api';
import type { ChunkEvent } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { Services } from '../../core/services.js';
import { EventBus } from '../../events/event-bus.js';
import { Ticker } from '../../scheduler/ticker.js';
import type { GameWorld } from '../../world/game-world.js';
import { Worlds } from '../../world/worlds.js';
import { Pathfinding } from '../goals/pathfinding.js';
import { SHORTEST_FALL } from '../movement/fall-watch.js';
import { EntityShelves } from '../persistence/entity-shelves.js';
import { Projectiles } from '../physics/projectiles.js';
import { DroppedItems } from './dropped-items.js';
import { EntityLife } from './entity-life.js';
import type { Spawned } from './spawned.js';
import type { Stage } from './stage.js';

/** How far below its world an entity falls before it is removed. */
const VOID_DEPTH = 64;

/** The entities' part of the tick, and what wakes those that rest. */
@Component()
export class Simulation implements Feature {
  #stopped = false;

  constructor(
    ticker: Ticker,
    private readonly services: Services,
    private readonly worlds: Worlds,
    private readonly life: EntityLife,
    private readonly shelves: EntityShelves,
    private readonly items: DroppedItems,
    private readonly projectiles: Projectiles,
    private readonly events: EventBus,
    pathfinding: Pathfinding,
  ) {
    ticker.on('entities', () => {
      if (this.#stopped) return;
      for (const stage of life.stages.values()) if (!stage.world.paused && !stage.world.closing) this.#run(stage);
    });
    ticker.on('entities', () => pathfinding.work());
    ticker.on('entities', () => life.sweep());
  }

  prepare(): void {
    const events = this.services.get(Events);
    events.on(ChunkLoadEvent, (event) => this.#wake(event));
    events.on(ChunkChangeEvent, (event) => this.#wake(event));
    events.on(RemoveWorldEvent, ({ world }) => this.#empty(world as GameWorld), { priority: 'monitor' });
  }

  /** Ticks go on during the last save, and an entity that crossed into a chunk which it had passed would be lost. */
  stop(): void {
    this.#stopped = true;
  }

  #run(stage: Stage): void {
    stage.advance();
    // A copy, so that what a listener spawns or wakes waits for the next tick.
    if (stage.awake.size > 0) for (const entity of Array.from(stage.awake)) this.#step(entity, stage);
    this.items.offer(stage);
  }

  #step(entity: Spawned, stage: Stage): void {
    const { body, cell, mind } = entity;
    if (entity.removed || entity.stage !== stage) return;
    if (!stage.world.isChunkLoaded(cell!.x, cell!.z)) return void stage.awake.delete(entity);
    if (!entity.dead) mind?.think();
    if (entity.removed || entity.stage !== stage) return;
    if (entity.vehicle || body.driver) body.resting = true;
    else if (entity.kind.motion === 'projectile') this.projectiles.fly(entity);
    else if (!body.resting) body.move();
    if (body.fallen > 0 && entity.onGround) this.#land(entity);
    if (entity.type === 'item' && (body.resting || (stage.now + entity.id) % 10 === 0)) this.items.merge(entity);
    if (entity.position.y < stage.world.dimension.minY - VOID_DEPTH) entity.discard('void');
    if (body.resting && !entity.mind) stage.awake.delete(entity);
  }

  #land(entity: Spawned): void {
    const { body, kind, world, position } = entity;
    const distance = body.fallen;
    body.fallen = 0;
    if (!kind.living || distance <= SHORTEST_FALL || world.getBlock(position.x, position.y, position.z).is('water'))
      return;
    this.events.emit(new EntityLandEvent(entity, distance));
  }

  #wake({ world, chunkX, chunkZ }: ChunkEvent): void {
    if (this.life.stages.size === 0) return;
    for (const name of world.sharedNames) {
      const sharing = this.worlds.get(name);
      if (sharing) this.life.stages.get(sharing)?.wakeChunk(chunkX, chunkZ);
    }
  }

  #empty(world: GameWorld): void {
    this.shelves.closeWorld(world);
    for (const entity of this.life.stages.get(world)?.grid.all.collect([], undefined) ?? []) {
      if (!entity.client) (entity as Spawned).discard('unloaded');
    }
  }
}
