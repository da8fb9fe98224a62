import type { Vec3 } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { Scope } from '../../core/scope.js';
import { Settings } from '../../core/settings.js';
import type { GameWorld } from '../../world/game-world.js';
import { entitySettings } from '../settings.js';
import { EntityFactory } from './entity-factory.js';
import type { Blueprint } from './entity-factory.js';
import { EntityLife } from './entity-life.js';
import type { Spawned } from './spawned.js';

/** Its own function, so that the cleanup holds nothing of the plugin's options. */
function tieToScope(entity: Spawned, scope: Scope): void {
  entity.owner = scope.id;
  (entity.ties ??= new Set()).add(scope.own(() => entity.remove(), { thing: entity }));
}

/** Brings new entities into being, within the caps. */
@Component()
export class Spawner {
  readonly #maxPerWorld: number;
  readonly #maxItemsPerChunk: number;

  constructor(
    settings: Settings,
    private readonly factory: EntityFactory,
    private readonly life: EntityLife,
  ) {
    ({ maxPerWorld: this.#maxPerWorld, maxItemsPerChunk: this.#maxItemsPerChunk } = settings.get(entitySettings));
  }

  /** Dropped items have a cap of their own, so that digging never fails for want of room. */
  isFull(world: GameWorld): boolean {
    const stage = this.life.stages.get(world);
    const count = stage ? stage.count - stage.grid.all.ofType('item').size : 0;
    return count >= this.#maxPerWorld && count - this.life.leavingCount(world) >= this.#maxPerWorld;
  }

  spawn(type: string, world: GameWorld, position: Vec3, options: Blueprint, scope: Scope): Spawned {
    if (world.closing) throw new Error(`The world "${world.name}" is being removed.`);
    const { entity, timers } = this.factory.build(type, world, position, options, scope);
    const refusal = this.#refusal(entity);
    if (refusal) {
      entity.mind?.end();
      throw new Error(refusal);
    }
    this.life.add(entity, timers);
    if (entity.type === 'item') this.#thinOutItems(entity);
    if (!entity.persistent) tieToScope(entity, scope);
    this.life.announce(entity, false);
    return entity;
  }

  #refusal({ type, world, position, persistent }: Spawned): string | undefined {
    if (type !== 'item' && this.isFull(world)) {
      return `The world "${world.name}" has ${this.#maxPerWorld} entities, which is all that entities.max-per-world allows.`;
    }
    const [chunkX, chunkZ] = [Math.floor(position.x / 16), Math.floor(position.z / 16)];
    if (!persistent || world.isChunkLoaded(chunkX, chunkZ)) return undefined;
    const chunk = `${chunkX}, ${chunkZ} is not loaded in the world "${world.name}"`;
    return `A persistent entity needs its chunk, but ${chunk}. Await loadChunk first.`;
  }

  /** The item nearest to its end makes room. One that never expires is left alone. */
  #thinOutItems(newest: Spawned): void {
    const { cell } = newest;
    if (!cell || cell.ofType('item').size <= this.#maxItemsPerChunk) return;
    const items = cell.collect([], 'item') as Spawned[];
    if (items.length <= this.#maxItemsPerChunk) return;
    const oldest = items.reduce((first, each) => (each.expiresAt < first.expiresAt ? each : first));
    if (oldest.expiresAt !== Infinity) oldest.discard('expired');
  }
}
