import { Entities } from '@froglight/api';
import type {
  Disposable,
  DropOptions,
  Entity,
  EntityName,
  EntityOf,
  EntityQuery,
  Goal,
  ItemStack,
  LaunchOptions,
  Player,
  SpawnableName,
  SpawnedEntity,
  SpawnOptions,
  Vec3,
  World,
} from '@froglight/api';
import { Component } from '../../core/component.js';
import type { Scope } from '../../core/scope.js';
import { Services } from '../../core/services.js';
import { checkNumber, shown } from '../../world/checks.js';
import { Worlds } from '../../world/worlds.js';
import { checkedVector, directionOf } from '../coordinates.js';
import { entityOf } from '../game-entity.js';
import { GamePlayer } from '../game-player.js';
import { Minds } from '../goals/minds.js';
import { EntityIndex } from '../lookup/entity-index.js';
import { findEntities } from '../lookup/entity-query.js';
import { STACK } from '../metadata/value-kinds.js';
import type { Wish } from '../tracking/audience.js';
import { EntityTracker } from '../tracking/entity-tracker.js';
import type { Blueprint } from './entity-factory.js';
import { Spawned } from './spawned.js';
import { Spawner } from './spawner.js';

const THROWING_SPEED = 1.5;

function playerOf(player: Player): GamePlayer {
  if (player instanceof GamePlayer) return player;
  throw new TypeError(`A viewer must be a player, not ${shown(player)}.`);
}

/** Provides each plugin with its {@link Entities}. */
@Component()
export class EntityService {
  constructor(
    services: Services,
    readonly worlds: Worlds,
    readonly index: EntityIndex,
    readonly spawner: Spawner,
    readonly minds: Minds,
    private readonly tracker: EntityTracker,
  ) {
    services.provide(Entities, (scope) => new ScopedEntities(this, scope));
  }

  wish(wish: Wish, subject: Entity, player: Player, scope: Scope): Disposable {
    const [entity, viewer, tracker] = [entityOf(subject), playerOf(player), this.tracker];
    if (entity.removed || viewer.removed) return { dispose: () => {} };
    tracker.wish(wish, entity, viewer, 1);
    let tie: Disposable | undefined = undefined;
    const takeBack = (): void => {
      tracker.wish(wish, entity, viewer, -1);
      for (const each of [entity, viewer]) each.ties?.delete(tie!);
    };
    // It passes to a plugin's next version with an entity that does.
    tie = scope.own(takeBack, entity.client ? undefined : { thing: entity });
    if (!scope.disposed) for (const each of [entity, viewer]) (each.ties ??= new Set()).add(tie);
    return tie;
  }
}

class ScopedEntities extends Entities {
  readonly #service: EntityService;
  readonly #scope: Scope;

  constructor(service: EntityService, scope: Scope) {
    super();
    this.#service = service;
    this.#scope = scope;
  }

  spawn<T extends SpawnableName>(
    type: T,
    world: World,
    position: Vec3,
    options: SpawnOptions<NoInfer<T>> = {},
  ): SpawnedEntity<T> {
    return this.#spawn(type, world, position, options);
  }

  dropItem(stack: ItemStack, world: World, position: Vec3, options: DropOptions = {}): SpawnedEntity<'item'> {
    STACK.check('What is dropped', stack as never);
    const { x, z } = checkedVector('A dropped item', position);
    const {
      persistent = this.#service.worlds.of(world).isChunkLoaded(Math.floor(x / 16), Math.floor(z / 16)),
      velocity = { x: Math.random() * 0.2 - 0.1, y: 0.2, z: Math.random() * 0.2 - 0.1 },
    } = options;
    return this.#spawn('item', world, position, {
      ...options,
      persistent,
      velocity,
      metadata: { ...options.metadata, item: stack },
    });
  }

  launch<T extends SpawnableName>(
    type: T,
    shooter: Entity,
    { speed = THROWING_SPEED, ...options }: LaunchOptions<NoInfer<T>> = {},
  ): SpawnedEntity<T> {
    const { world, eyePosition, rotation } = entityOf(shooter);
    checkNumber('A speed', speed, 0, 10);
    const { x, y, z } = directionOf(rotation);
    const velocity = { x: x * speed, y: y * speed, z: z * speed };
    return this.#spawn(
      type,
      world,
      { ...eyePosition, y: eyePosition.y - 0.1 },
      { ...options, ...rotation, velocity, shooter },
    );
  }

  get(idOrUuid: number | string): Player | SpawnedEntity | undefined {
    const key = typeof idOrUuid === 'string' ? idOrUuid.toLowerCase() : idOrUuid;
    return this.#service.index.get(key) as GamePlayer | Spawned | undefined;
  }

  find<T extends EntityName = EntityName>(world: World, query: EntityQuery<T> = {}): EntityOf<T>[] {
    if (world?.removed) return [];
    const { index, worlds } = this.#service;
    return findEntities(index.gridOf(worlds.of(world)), query) as Entity[] as EntityOf<T>[];
  }

  setGoals(entity: SpawnedEntity, goals: readonly Goal[]): void {
    if (!(entity instanceof Spawned)) throw new TypeError(`Only a spawned entity has goals, not ${shown(entity)}.`);
    if (!entity.removed) this.#service.minds.setGoals(entity, goals, this.#scope);
  }

  hide(entity: Entity, viewer: Player): Disposable {
    return this.#service.wish('hide', entity, viewer, this.#scope);
  }

  show(entity: Entity, viewer: Player): Disposable {
    return this.#service.wish('show', entity, viewer, this.#scope);
  }

  isVisible(entity: Entity, viewer: Player): boolean {
    return entityOf(entity).image.isShownTo(playerOf(viewer));
  }

  #spawn<T extends SpawnableName>(type: T, world: World, position: Vec3, options: Blueprint): SpawnedEntity<T> {
    const { spawner, worlds } = this.#service;
    return spawner.spawn(type, worlds.of(world), position, options, this.#scope) as Entity as SpawnedEntity<T>;
  }
}
