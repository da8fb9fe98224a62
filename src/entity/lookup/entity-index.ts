import { Component } from '../../core/component.js';
import type { GameWorld } from '../../world/game-world.js';
import type { GameEntity } from '../game-entity.js';
import { EntityGrid } from './entity-grid.js';

/** Finds every entity of the server, players included: by id, by UUID, and by place through its world's grid. */
@Component()
export class EntityIndex {
  readonly #byKey = new Map<number | string, GameEntity>();
  readonly #grids = new WeakMap<GameWorld, EntityGrid>();

  /** A UUID must be in lower case. */
  get(idOrUuid: number | string): GameEntity | undefined {
    const entity = this.#byKey.get(idOrUuid);
    return entity?.removed ? undefined : entity;
  }

  gridOf(world: GameWorld): EntityGrid {
    let grid = this.#grids.get(world);
    if (!grid) this.#grids.set(world, (grid = new EntityGrid()));
    return grid;
  }

  add(entity: GameEntity): void {
    this.#byKey.set(entity.id, entity).set(entity.uuid, entity);
    this.gridOf(entity.world).add(entity);
  }

  /** For an entity that has gone for good. */
  delete(entity: GameEntity): void {
    this.#byKey.delete(entity.id);
    if (this.#byKey.get(entity.uuid) === entity) this.#byKey.delete(entity.uuid);
    entity.cell?.grid.delete(entity);
    for (const tie of entity.ties ?? []) tie.dispose();
    entity.ties = undefined;
  }

  /** The entity must be out of the tracker. */
  changeWorld(entity: GameEntity, world: GameWorld): void {
    entity.cell?.grid.delete(entity);
    entity.world = world;
    this.gridOf(world).add(entity);
  }
}
