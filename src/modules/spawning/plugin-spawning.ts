import { Entities, PluginScope, Service, Spawning } from '@froglight/api';
import type { Disposable, SpawnManager, SpawnRule, Vec3, World } from '@froglight/api';
import { ActiveRule } from './active-rule.js';
import { Spawner } from './spawner.js';
import { Wildlife } from './wildlife.js';

const WIDEST_RADIUS = 128;

/** `Spawning` as one plugin gets it. */
@Service({ provides: Spawning, perPlugin: true })
export class PluginSpawning implements Spawning {
  constructor(
    private readonly scope: PluginScope,
    private readonly entities: Entities,
    private readonly spawner: Spawner,
    private readonly wildlife: Wildlife,
  ) {}

  addRule(given: SpawnRule): Disposable {
    const rule = new ActiveRule(given, this.scope, this.entities);
    this.spawner.rules.add(rule);
    return this.scope.own(() => {
      this.spawner.rules.delete(rule);
      this.wildlife.removeAllOf(rule);
    });
  }

  managerOf(world: World): SpawnManager {
    if (typeof world?.getBiome !== 'function') throw new TypeError(`Expected a World, not ${String(world)}.`);
    const { spawner, wildlife } = this;
    return {
      get rules() {
        return spawner.rulesIn(world).map(({ name }) => name);
      },
      get entities() {
        return wildlife.in(world);
      },
      checkSpawns(position, radius) {
        checkArea(position, radius);
        return spawner.check(world, position, radius);
      },
      release: (entity) => wildlife.forget(entity),
    };
  }
}

function checkArea(position: Vec3, radius: number): void {
  if (![position?.x, position?.y, position?.z].every(Number.isFinite)) {
    throw new TypeError('The position to check for spawns needs finite numbers as its x, y and z.');
  }
  if (!Number.isFinite(radius) || radius < 0 || radius > WIDEST_RADIUS) {
    throw new RangeError(`The radius to check for spawns must be from 0 to ${WIDEST_RADIUS}, not ${String(radius)}.`);
  }
}
