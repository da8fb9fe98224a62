import type { EquipmentSlot } from '@froglight/api';
import { OutputPace } from '../../client/output-pace.js';
import type { Update } from '../../client/updates.js';
import { commonSettings } from '../../core/common-settings.js';
import { Component } from '../../core/component.js';
import { Environment } from '../../core/environment.js';
import { Settings } from '../../core/settings.js';
import { Ticker } from '../../scheduler/ticker.js';
import type { GameWorld } from '../../world/game-world.js';
import type { GameEntity } from '../game-entity.js';
import { entitySettings } from '../settings.js';
import { AreaGrid } from './area-grid.js';
import { AREA_SIZE, isViewer } from './area.js';
import type { Area, Viewer } from './area.js';
import { Audience } from './audience.js';
import type { Wish } from './audience.js';
import { MoveRelay } from './move-relay.js';

/** With more viewers than this, an entity's moves thin out while the output cannot keep up. */
const CROWD = 32;
/** From this many milliseconds after a tick's moves went out, the next tick is about to begin. */
const NEARLY_A_TICK = 40;

/**
 * Shows entities to the players around them. Who sees whom follows from their areas alone, so nothing is kept for a
 * pair, and a tick visits only the entities that changed.
 */
@Component()
export class EntityTracker {
  /** The time under which this tick's moves go into trails. Absent while nobody wants them kept. */
  trailTime: number | undefined;
  /** Called as soon as what an entity holds or wears changes. */
  onEquipment: ((entity: GameEntity, slot: EquipmentSlot) => void) | undefined;
  readonly #grids = new WeakMap<GameWorld, AreaGrid>();
  readonly #relay = new MoveRelay();
  readonly #sight: number;
  #touched: GameEntity[] = [];
  #lastId = 0;
  #publishedAt = 0;

  constructor(
    settings: Settings,
    private readonly ticker: Ticker,
    private readonly pace: OutputPace,
    private readonly environment: Environment,
  ) {
    const blocks = Math.min(settings.get(entitySettings).viewRange, settings.get(commonSettings).viewDistance * 16);
    this.#sight = Math.ceil(blocks / AREA_SIZE);
    ticker.on('views', () => this.#publish());
  }

  nextId(): number {
    return ++this.#lastId;
  }

  isTickNear(): boolean {
    return !this.environment.manualClock && performance.now() - this.#publishedAt > NEARLY_A_TICK;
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
      for (const viewer of area.viewers)
        if (viewer !== entity && entity.image.isShownTo(viewer)) viewer.client.send(update);
    }
  }

  /** Whether a viewer's client has been shown an entity. */
  sees(viewer: GameEntity, entity: GameEntity): boolean {
    const { area } = viewer.image;
    const inRange = area !== undefined && entity.image.area?.neighbours.has(area) === true;
    return inRange && viewer !== entity && entity.image.isShownTo(viewer);
  }

  /** Adds or takes back a wish about who sees an entity, and carries it out at once. */
  wish(wish: Wish, entity: GameEntity, viewer: Viewer, change: 1 | -1): void {
    const { image } = entity;
    const saw = this.sees(viewer, entity);
    // Its moves now leave the shared batches, so catching up with those will not cover it.
    if (!image.audience) image.resync();
    image.audience ??= new Audience(false);
    image.audience.count(wish, viewer, change);
    if (image.audience.isEverybody) image.audience = undefined;
    if (saw === this.sees(viewer, entity)) return;
    if (saw) takeFrom(viewer, entity, { type: 'removeEntities', entityIds: [entity.id] });
    else image.showTo(viewer.client);
  }

  #gridOf(world: GameWorld): AreaGrid {
    let grid = this.#grids.get(world);
    if (!grid) this.#grids.set(world, (grid = new AreaGrid(this.#sight)));
    return grid;
  }

  #publish(): void {
    const tick = this.ticker.current;
    const { stride } = this.pace;
    this.#publishedAt = performance.now();
    const touched = this.#touched;
    const leaving: [GameEntity, Area][] = [];
    this.#touched = [];
    for (const entity of touched) {
      const { image } = entity;
      const { area } = image;
      image.touched = false;
      if (!area) continue;
      const leaves = !area.holds(entity.position);
      // Entities take turns, so that every tick costs the same. A step that waits grows by the next ones.
      if (!leaves && (tick + entity.id) % stride !== 0 && area.audienceAt(tick) > CROWD) image.touch();
      else this.#sendMove(entity, area, tick);
      if (leaves) leaving.push([entity, area]);
      const changes = image.takeChanges();
      if (changes) for (const update of changes) this.sendToViewers(entity, update);
    }
    // Steps go to those who saw where they start. Only then do new viewers get the positions where they end.
    this.#relay.flush(tick);
    for (const [entity, area] of leaving) this.#cross(entity, area);
  }

  #sendMove(entity: GameEntity, area: Area, tick: number): void {
    const move = entity.image.takeMove();
    if (!move) return;
    if (entity.image.audience) this.sendToViewers(entity, { type: 'moves', batch: { moves: [move] }, except: [] });
    else this.#relay.collect(entity, area, move, tick);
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
      for (const viewer of area.viewers) if (entity.image.isShownTo(viewer)) entity.image.showTo(viewer.client);
      if (!isViewer(entity)) continue;
      for (const { image } of area.entities) if (image.isShownTo(entity)) image.showTo(entity.client);
    }
  }

  /** The entity is in none of the areas. */
  #part(entity: GameEntity, areas: Iterable<Area>): void {
    const removal: Update = { type: 'removeEntities', entityIds: [entity.id] };
    const entityIds: number[] = [];
    const farewells: Update[] = [];
    for (const area of areas) {
      for (const viewer of area.viewers) if (entity.image.isShownTo(viewer)) takeFrom(viewer, entity, removal);
      if (!isViewer(entity)) continue;
      for (const { id, image } of area.entities) {
        if (!image.isShownTo(entity)) continue;
        entityIds.push(id);
        if (image.farewell) farewells.push(image.farewell);
      }
    }
    if (entityIds.length > 0) entity.client?.send({ type: 'removeEntities', entityIds });
    for (const farewell of farewells) entity.client?.send(farewell);
  }
}

function takeFrom({ client }: Viewer, { image }: GameEntity, removal: Update): void {
  client.send(removal);
  if (image.farewell) client.send(image.farewell);
}
