import { Lag, Service } from '@froglight/api';
import type { Box, Entity, Player, Vec3, World } from '@froglight/api';
import { CombatOptions } from './settings.js';

/** A client glides an entity to each new position over three ticks, so it shows the past even without lag. */
const GLIDE_MILLISECONDS = 150;
/** For rounding, and for the gaps between the remembered positions. */
const REACH_ALLOWANCE = 0.3;
const CREATIVE_REACH = 2;
/** Sight lines end this far inside a body, so that a wall which it touches does not count as in the way. */
const INSET = 0.05;

function shifted({ min, max }: Box, from: Vec3, to: Vec3): Box {
  const move = ({ x, y, z }: Vec3): Vec3 => ({ x: x - from.x + to.x, y: y - from.y + to.y, z: z - from.z + to.z });
  return { min: move(min), max: move(max) };
}

function nearestIn({ min, max }: Box, to: Vec3, inset: number): Vec3 {
  const along = (axis: keyof Vec3): number => Math.min(Math.max(to[axis], min[axis] + inset), max[axis] - inset);
  return { x: along('x'), y: along('y'), z: along('z') };
}

function distanceBetween(a: Vec3, b: Vec3): number {
  return Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z);
}

/** The nearest point, and the upright edges at three heights: whichever part shows from behind cover. */
function aimsAt(box: Box, eye: Vec3): Vec3[] {
  const { min, max } = box;
  const nearest = nearestIn(box, eye, INSET);
  const aims = [nearest];
  for (const y of [max.y - INSET, (min.y + max.y) / 2, min.y + INSET]) {
    aims.push({ ...nearest, y });
    for (const x of [min.x + INSET, max.x - INSET]) aims.push({ x, y, z: min.z + INSET }, { x, y, z: max.z - INSET });
  }
  return aims;
}

function isInSight(world: World, eye: Vec3, point: Vec3): boolean {
  const maxDistance = distanceBetween(eye, point);
  if (maxDistance < INSET) return true;
  return !world.raycast(eye, { x: point.x - eye.x, y: point.y - eye.y, z: point.z - eye.z }, { maxDistance });
}

/** Judges a blow by where the attacker can have seen the target. */
@Service()
export class HitCheck {
  constructor(
    private readonly options: CombatOptions,
    private readonly lag: Lag,
  ) {
    lag.keepTrails();
  }

  /** Whether the target was in reach and in sight at any moment that the attacker may have been looking at. */
  allows(attacker: Player, target: Entity): boolean {
    const { world, eyePosition: eye, attributes, gameMode } = attacker;
    if (target.world !== world) return false;
    const range = attributes.get('entity_interaction_range') + (gameMode === 'creative' ? CREATIVE_REACH : 0);
    const { boundingBox, position } = target;
    return this.lag.trailOf(target, this.#rewindOf(attacker)).some((seenAt) => {
      const box = shifted(boundingBox, position, seenAt);
      if (distanceBetween(eye, nearestIn(box, eye, 0)) > range + REACH_ALLOWANCE) return false;
      return aimsAt(box, eye).some((aim) => isInSight(world, eye, aim));
    });
  }

  /** The target's position travelled to the attacker and the blow travelled back: one round trip. */
  #rewindOf(attacker: Player): number {
    const { jitter, recentStall } = this.lag.qualityOf(attacker);
    return Math.min(attacker.ping + 2 * jitter + recentStall + GLIDE_MILLISECONDS, this.options.values.maxRewind);
  }
}
