import { Entities, EntityRemoveEvent, Every, On, PluginConfig, Scheduler, Service } from '@froglight/api';
import type { Player, SpawnedEntity, Vec3, World } from '@froglight/api';
import type { ActiveRule } from './active-rule.js';
import { spawningSettings } from './settings.js';

const CAP_RADIUS = 64;
const TICKS_PER_ROUND = 5;
const CHECKS_PER_ROUND = 16;
/** What `checkSpawns` put far from everybody stays this long, for a player who is on their way. */
const LEAST_AGE = 200;

interface Mob {
  readonly rule: ActiveRule;
  readonly world: World;
  readonly bornAt: number;
  /** The player who was last found near it, so that a crowd need not be searched each time. */
  keeper?: Player;
}

/** Everything that rules have spawned: counted for the caps, and removed when no player is near. */
@Service()
export class Wildlife {
  /** In the order in which they are next checked. */
  readonly #mobs = new Map<SpawnedEntity, Mob>();
  readonly #byWorld = new WeakMap<World, Set<SpawnedEntity>>();
  readonly #maxPerWorld: number;
  readonly #despawnDistance: number;

  constructor(
    config: PluginConfig,
    private readonly entities: Entities,
    private readonly scheduler: Scheduler,
  ) {
    ({ maxPerWorld: this.#maxPerWorld, despawnDistance: this.#despawnDistance } = config.load(spawningSettings));
  }

  in(world: World): SpawnedEntity[] {
    return [...(this.#byWorld.get(world) ?? [])];
  }

  isFull(world: World): boolean {
    return (this.#byWorld.get(world)?.size ?? 0) >= this.#maxPerWorld;
  }

  /** How many more a rule's cap allows at a place. */
  roomFor(rule: ActiveRule, world: World, position: Vec3): number {
    let room = rule.cap;
    for (const entity of this.#byWorld.get(world) ?? []) {
      if (this.#mobs.get(entity)!.rule === rule && distance(entity.position, position) <= CAP_RADIUS) room--;
    }
    return room;
  }

  add(entity: SpawnedEntity, rule: ActiveRule): void {
    const { world } = entity;
    this.#mobs.set(entity, { rule, world, bornAt: this.scheduler.currentTick });
    this.#byWorld.set(world, (this.#byWorld.get(world) ?? new Set<SpawnedEntity>()).add(entity));
  }

  forget(entity: SpawnedEntity): void {
    const mob = this.#mobs.get(entity);
    if (mob) this.#byWorld.get(mob.world)!.delete(entity);
    this.#mobs.delete(entity);
  }

  removeAllOf(rule: ActiveRule): void {
    for (const [entity, mob] of this.#mobs) if (mob.rule === rule) this.#remove(entity);
  }

  playerNear(world: World, { x, y, z }: Vec3, radius: number): Player | undefined {
    const box = {
      min: { x: x - radius, y: y - radius, z: z - radius },
      max: { x: x + radius, y: y + radius, z: z + radius },
    };
    const players = this.entities.find(world, { type: 'player', box });
    return players.find(({ position }) => distance(position, { x, y, z }) <= radius);
  }

  @On(EntityRemoveEvent)
  removed({ entity }: EntityRemoveEvent): void {
    this.forget(entity);
  }

  @Every(TICKS_PER_ROUND)
  despawn(): void {
    let left = Math.min(CHECKS_PER_ROUND, this.#mobs.size);
    for (const [entity, mob] of this.#mobs) {
      if (left-- === 0) return;
      // A plugin that took it to another world has made it its own.
      if (mob.world.removed || entity.world !== mob.world) this.forget(entity);
      else if (!this.#mayStay(entity, mob)) this.#remove(entity);
      else if (this.#mobs.delete(entity)) this.#mobs.set(entity, mob);
    }
  }

  #mayStay({ world, position }: SpawnedEntity, mob: Mob): boolean {
    if (mob.rule.isBannedFrom(world)) return false;
    if (world.paused || this.scheduler.currentTick - mob.bornAt < LEAST_AGE) return true;
    const { keeper } = mob;
    const isKept =
      keeper?.connected && keeper.world === world && distance(keeper.position, position) <= this.#despawnDistance;
    if (!isKept) mob.keeper = this.playerNear(world, position, this.#despawnDistance);
    return mob.keeper !== undefined;
  }

  #remove(entity: SpawnedEntity): void {
    this.forget(entity);
    entity.remove();
  }
}

function distance(a: Vec3, b: Vec3): number {
  return Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z);
}
