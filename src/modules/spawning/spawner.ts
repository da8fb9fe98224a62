import { Events, Every, NaturalSpawnEvent, Random, Scheduler, Service, Universe } from '@froglight/api';
import type { Player, SpawnedEntity, Vec3, World } from '@froglight/api';
import type { ActiveRule, Place } from './active-rule.js';
import { Places } from './places.js';
import { Wildlife } from './wildlife.js';

const TICKS_PER_ROUND = 5;
const PLAYERS_PER_ROUND = 4;
/** No player has their turn more often than this. */
const TICKS_PER_CYCLE = 20;
/** Mobs appear in this ring around a player, and never nearer to any other. */
const NEAREST = 24;
const FARTHEST = 56;
const SEARCH_DEPTH = 32;
const GROUP_SPREAD = 3;
const BLOCKS_PER_ATTEMPT = 64;
const ATTEMPTS = { least: 8, most: 64 };
const REST_AFTER_FAILURE = 1200;

/** Applies the rules: around a few players each round, however many there are, and wherever a plugin asks. */
@Service()
export class Spawner {
  /** Oldest first. */
  readonly rules = new Set<ActiveRule>();
  readonly #random = new Random(Math.floor(Math.random() * 2 ** 48));
  #waiting: Player[] = [];
  #nextCycle = 0;

  constructor(
    private readonly universe: Universe,
    private readonly events: Events,
    private readonly scheduler: Scheduler,
    private readonly places: Places,
    private readonly wildlife: Wildlife,
  ) {}

  rulesIn(world: World): ActiveRule[] {
    const holding = [...this.rules].filter((rule) => rule.holdsIn(world));
    return [...new Map(holding.map((rule) => [rule.name, rule])).values()];
  }

  check(world: World, centre: Vec3, radius: number): SpawnedEntity[] {
    const wanted = Math.ceil((Math.PI * radius ** 2) / BLOCKS_PER_ATTEMPT);
    const attempts = Math.min(ATTEMPTS.most, Math.max(ATTEMPTS.least, wanted));
    const isInside = ({ x, z }: Vec3): boolean => Math.hypot(x - centre.x, z - centre.z) <= Math.max(1, radius);
    return Array.from({ length: attempts }, () =>
      this.#attempt(world, centre, radius * Math.sqrt(this.#random.next()), isInside),
    ).flat();
  }

  @Every(TICKS_PER_ROUND)
  round(): void {
    if (this.#waiting.length === 0 && this.scheduler.currentTick >= this.#nextCycle) {
      this.#nextCycle = this.scheduler.currentTick + TICKS_PER_CYCLE;
      this.#waiting = this.universe.worlds.filter(spawnsByItself).flatMap(({ players }) => players);
    }
    for (const { connected, gameMode, world, position } of this.#waiting.splice(-PLAYERS_PER_ROUND)) {
      if (!connected || gameMode === 'spectator' || !spawnsByItself(world)) continue;
      const isUnseen = (place: Vec3): boolean => !this.wildlife.playerNear(world, place, NEAREST);
      this.#attempt(world, position, this.#random.integer(NEAREST, FARTHEST), isUnseen);
    }
  }

  /** Tries one place at that distance: on the surface, or about level with the centre, which may be in a cave. */
  #attempt(world: World, centre: Vec3, distance: number, accepts: (position: Vec3) => boolean): SpawnedEntity[] {
    if (this.wildlife.isFull(world)) return [];
    const angle = this.#random.next() * 2 * Math.PI;
    const x = Math.floor(centre.x + distance * Math.cos(angle));
    const z = Math.floor(centre.z + distance * Math.sin(angle));
    const top = Math.floor(centre.y) + (this.#random.chance(0.75) ? SEARCH_DEPTH : 2);
    const place = this.places.find(world, x, z, top, centre.y - SEARCH_DEPTH);
    if (!place) return [];
    const fitting = this.rulesIn(world).filter(
      (rule) => this.#allows(rule, world, place) && this.wildlife.roomFor(rule, world, place.position) > 0,
    );
    if (fitting.length === 0 || !accepts(place.position)) return [];
    return this.#spawnGroup(this.#random.pick(fitting), world, place, accepts);
  }

  #allows(rule: ActiveRule, world: World, place: Place): boolean {
    const { x, z, size } = world.border;
    const isInside = Math.max(Math.abs(place.position.x - x), Math.abs(place.position.z - z)) <= size / 2;
    return isInside && rule.restsUntil <= this.scheduler.currentTick && rule.allows(world, place);
  }

  #spawnGroup(rule: ActiveRule, world: World, first: Place, accepts: (position: Vec3) => boolean): SpawnedEntity[] {
    const room = this.wildlife.roomFor(rule, world, first.position);
    const size = Math.min(room, this.#random.integer(rule.group.min, rule.group.max));
    const positions = [first.position];
    for (let tries = 0; tries < size * 4 && positions.length < size; tries++) {
      const place = this.#placeBeside(world, first.position);
      if (!place || positions.some(({ x, z }) => x === place.position.x && z === place.position.z)) continue;
      if (this.#allows(rule, world, place) && accepts(place.position)) positions.push(place.position);
    }
    return positions.flatMap((position) => this.#spawn(rule, world, position) ?? []);
  }

  #placeBeside(world: World, { x, y, z }: Vec3): Place | undefined {
    const shifted = (value: number): number => Math.floor(value) + this.#random.integer(-GROUP_SPREAD, GROUP_SPREAD);
    return this.places.find(world, shifted(x), shifted(z), y + 2, y - 2);
  }

  #spawn(rule: ActiveRule, world: World, position: Vec3): SpawnedEntity | undefined {
    if (this.wildlife.isFull(world) || rule.restsUntil > this.scheduler.currentTick) return undefined;
    const { cancelled } = this.events.emit(new NaturalSpawnEvent(world, rule.name, rule.type, position));
    if (cancelled || !this.rules.has(rule)) return undefined;
    const entity = rule.spawn(world, position, this.#random.integer(-180, 179));
    if (entity) this.wildlife.add(entity, rule);
    else rule.restsUntil = this.scheduler.currentTick + REST_AFTER_FAILURE;
    return entity;
  }
}

function spawnsByItself({ gameplay, paused }: World): boolean {
  return gameplay.spawning && !paused;
}
