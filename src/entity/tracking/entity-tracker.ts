import type { Update } from '../../client/updates.js';
import { commonSettings } from '../../core/common-settings.js';
import { Component } from '../../core/component.js';
import { Settings } from '../../core/settings.js';
import { Ticker } from '../../scheduler/ticker.js';
import type { GameWorld } from '../../world/game-world.js';
import type { GameEntity } from '../game-entity.js';
import { entitySettings } from '../settings.js';
import { AreaGrid } from './area-grid.js';
import { AREA_SIZE, isViewer } from './area.js';
import type { Area } from './area.js';
import { MoveRelay } from './move-relay.js';

/**
 * Shows entities to the players around them. Who sees whom follows from their areas alone, so nothing is kept for a
 * pair, and a tick visits only the entities that changed.
 */
@Component()
export class EntityTracker {
  readonly #grids = new WeakMap<GameWorld, AreaGrid>();
  readonly #relay = new MoveRelay();
  readonly #sight: number;
  #touched: GameEntity[] = [];
  #lastId = 0;

  constructor(
    settings: Settings,
    private readonly ticker: Ticker,
  ) {
    const blocks = Math.min(settings.get(entitySettings).viewRange, settings.get(commonSettings).viewDistance * 16);
    this.#sight = Math.ceil(blocks / AREA_SIZE);
    ticker.on('views', () => this.#publish());
  }

  nextId(): number {
    return ++this.#lastId;
  }

  /** Puts an entity into its world, and shows it at once. */
  add(entity: GameEntity): void {
    const area = this.#gridOf(entity.world).open(entity.position);
    entity.image.reset();
    this.#meet(entity, area.neighbours);
    area.add(entity);
  }

  /** Takes an entity out of everybody's sight at once. Its own client is told to forget what it saw. */
  remove(entity: GameEntity): void {
    const { area } = entity.image;
    if (!area) return;
    area.delete(entity);
    this.#part(entity, area.neighbours);
    this.#gridOf(entity.world).closeIfEmpty(area);
  }

  /** Called by an entity's image when it has something to tell. */
  review(entity: GameEntity): void {
    this.#touched.push(entity);
  }

  /** Sends an update to all who see an entity, but not to the entity itself. */
  sendToViewers(entity: GameEntity, update: Update): void {
    for (const area of entity.image.area?.neighbours ?? []) {
      for (const viewer of area.viewers) if (viewer !== entity) viewer.client.send(update);
    }
  }

  #gridOf(world: GameWorld): AreaGrid {
    let grid = this.#grids.get(world);
    if (!grid) this.#grids.set(world, (grid = new AreaGrid(this.#sight)));
    return grid;
  }

  #publish(): void {
    const tick = this.ticker.current;
    const touched = this.#touched;
    const leaving: [GameEntity, Area][] = [];
    this.#touched = [];
    for (const entity of touched) {
      const { image } = entity;
      const { area } = image;
      image.touched = false;
      if (!area) continue;
      const move = image.takeMove();
      if (move) this.#relay.collect(entity, area, move, tick);
      if (!area.holds(entity.position)) leaving.push([entity, area]);
      const changes = image.takeChanges();
      if (changes) for (const update of changes) this.sendToViewers(entity, update);
    }
    // Steps go to those who saw where they start. Only then do new viewers get the positions where they end.
    this.#relay.flush(tick);
    for (const [entity, area] of leaving) this.#cross(entity, area);
  }

  #cross(entity: GameEntity, from: Area): void {
    const grid = this.#gridOf(entity.world);
    const to = grid.open(entity.position);
    const behind = [...from.neighbours].filter((area) => !to.neighbours.has(area));
    const ahead = [...to.neighbours].filter((area) => !from.neighbours.has(area));
    from.delete(entity);
    this.#part(entity, behind);
    this.#meet(entity, ahead);
    to.add(entity);
    // Catching up with the old area will no longer cover this entity.
    if (this.#relay.hasBacklog(from)) entity.image.resync();
    grid.closeIfEmpty(from);
  }

  /** The entity is in none of the areas. */
  #meet(entity: GameEntity, areas: Iterable<Area>): void {
    for (const area of areas) {
      for (const viewer of area.viewers) entity.image.showTo(viewer.client);
      if (isViewer(entity)) for (const other of area.entities) other.image.showTo(entity.client);
    }
  }

  /** The entity is in none of the areas. */
  #part(entity: GameEntity, areas: Iterable<Area>): void {
    const removal: Update = { type: 'removeEntities', entityIds: [entity.id] };
    const entityIds: number[] = [];
    for (const area of areas) {
      for (const viewer of area.viewers) viewer.client.send(removal);
      if (isViewer(entity)) for (const other of area.entities) entityIds.push(other.id);
    }
    if (entityIds.length > 0) entity.client?.send({ type: 'removeEntities', entityIds });
  }
}
