import { EntityAttackEvent } from '@froglight/api';
import type { Vec3 } from '@froglight/api';
import { FLUID } from '../../data/block-facts.js';
import type { EventBus } from '../../events/event-bus.js';
import type { GameEntity } from '../game-entity.js';
import type { GamePlayer } from '../game-player.js';
import { distanceSquared, grown, touches } from '../lookup/entity-grid.js';
import type { Spawned } from '../spawned/spawned.js';
import { footing } from './footing.js';
import type { Mind, Pursuit } from './mind.js';
import type { TargetFinder } from './target-finder.js';

type Tick = Pursuit['tick'];

/** How far a blow carries beyond the attacker's own box, in blocks. */
const ARM_LENGTH = 0.8;
/** How much further than `distance` a follower lets its target go before it sets off again. */
const SLACK = 1;

/** A random dry spot near the walker's own level, if the one column that is tried has any. */
function pickSpot(entity: Spawned, centre: Vec3, range: number): Vec3 | undefined {
  const [angle, distance] = [Math.random() * 2 * Math.PI, Math.sqrt(Math.random()) * range];
  const x = Math.floor(centre.x + Math.cos(angle) * distance);
  const z = Math.floor(centre.z + Math.sin(angle) * distance);
  const { world, position, kind } = entity;
  const y = footing(world, x, z, position.y, entity) ?? footing(world, x, z, position.y + 3, entity);
  if (y === undefined || Boolean(FLUID[world.stateAt(x, Math.floor(y), z)]) !== kind.aquatic) return undefined;
  return { x: x + 0.5, y, z: z + 0.5 };
}

export function wander(range: number, around: Vec3 | undefined, speed: number, pause: number): Tick {
  let rest = Math.random() * pause;
  return (mind) => {
    if (mind.walking) return true;
    if (rest-- > 0) return false;
    const spot = pickSpot(mind.entity, around ?? mind.entity.position, range);
    rest = spot ? pause * (0.5 + Math.random()) : Math.min(pause, 5);
    if (spot) mind.walkTo(spot, speed);
    return mind.walking;
  };
}

export function look(finder: TargetFinder): Tick {
  return (mind) => {
    const target = finder.find(mind.entity);
    if (target) mind.lookAt(target.eyePosition);
    return false;
  };
}

export function follow(finder: TargetFinder, distance: number, speed: number): Tick {
  return (mind) => {
    const target = finder.find(mind.entity);
    if (!target) return false;
    const nearEnough = mind.walking ? distance : distance + SLACK;
    if (distanceSquared(target.position, mind.entity.position) <= nearEnough ** 2) mind.stop();
    else mind.walkTo(target.position, speed);
    if (!mind.walking) mind.lookAt(target.eyePosition);
    return true;
  };
}

function hasClearLine({ world, eyePosition: from }: Spawned, { eyePosition: to }: GameEntity): boolean {
  const direction = { x: to.x - from.x, y: to.y - from.y, z: to.z - from.z };
  const maxDistance = Math.hypot(direction.x, direction.y, direction.z);
  return maxDistance === 0 || !world.raycast(from, direction, { maxDistance });
}

export function attack(finder: TargetFinder, cooldown: number, speed: number, events: EventBus): Tick {
  let wait = 0;
  return (mind: Mind) => {
    const { entity } = mind;
    const target = finder.find(entity);
    wait--;
    if (!target) return false;
    mind.lookAt(target.eyePosition);
    if (!touches(target, grown(entity.boundingBox, ARM_LENGTH, 0)) || !hasClearLine(entity, target)) {
      mind.walkTo(target.position, speed);
      return true;
    }
    mind.stop();
    if (wait > 0) return true;
    wait = cooldown;
    const { cancelled } = events.emit(new EntityAttackEvent(entity, target as GamePlayer | Spawned));
    // A client takes whatever swings for a living entity.
    if (!cancelled && entity.kind.living) entity.image.play({ type: 'swing', entityId: entity.id, hand: 'main_hand' });
    return true;
  };
}
