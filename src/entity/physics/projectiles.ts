import { ProjectileHitEvent } from '@froglight/api';
import type { Box, RaycastHit, Vec3 } from '@froglight/api';
import { Component } from '../../core/component.js';
import { FLUID, IS_SOLID } from '../../data/block-facts.js';
import { EventBus } from '../../events/event-bus.js';
import { isInBounds } from '../coordinates.js';
import type { GameEntity } from '../game-entity.js';
import type { GamePlayer } from '../game-player.js';
import { grown, touches } from '../lookup/entity-grid.js';
import type { Spawned } from '../spawned/spawned.js';

const AIR_DRAG = 0.99;
const WATER_DRAG = 0.7;
/** How near a miss may be and still count, in blocks. */
const MARGIN = 0.3;
/** How far before the face of its block an arrow stops, so that it is not drawn in the dark. */
const STICKS_OUT = 0.05;
const AXES = ['x', 'y', 'z'] as const;
const DEGREES = 180 / Math.PI;

function along(from: Vec3, step: Vec3, share: number): Vec3 {
  return { x: from.x + step.x * share, y: from.y + step.y * share, z: from.z + step.z * share };
}

/** The share of a step after which it enters a box, or `Infinity`. */
function entryInto({ min, max }: Box, from: Vec3, step: Vec3): number {
  let [enters, leaves] = [0, 1];
  for (const axis of AXES) {
    if (step[axis] === 0) {
      if (from[axis] < min[axis] || from[axis] > max[axis]) return Infinity;
      continue;
    }
    const [first, second] = [(min[axis] - from[axis]) / step[axis], (max[axis] - from[axis]) / step[axis]];
    enters = Math.max(enters, Math.min(first, second));
    leaves = Math.min(leaves, Math.max(first, second));
  }
  return enters <= leaves ? enters : Infinity;
}

function canBeHit(entity: GameEntity): boolean {
  if (entity.dead) return false;
  if (entity.client) return (entity as GamePlayer).gameMode !== 'spectator';
  const { kind, width } = entity as Spawned;
  return width > 0 && (kind.living || kind.boat || /minecart$|^end_crystal$/.test(kind.name));
}

/** Flies arrows, snowballs and their like, and finds what they hit. */
@Component()
export class Projectiles {
  constructor(private readonly events: EventBus) {}

  /** One tick. */
  fly(entity: Spawned): void {
    const { body, world, position: from } = entity;
    const { stuckIn } = body;
    if (stuckIn && !IS_SOLID[world.stateAt(stuckIn.x, stuckIn.y, stuckIn.z)]) body.comeLoose();
    const step = body.velocity;
    const speed = Math.hypot(step.x, step.y, step.z);
    body.resting = body.stuckIn !== undefined || (speed < 1e-3 && !body.falls);
    if (body.resting) return;

    const block = speed > 0 ? world.raycast(from, step, { maxDistance: speed }) : undefined;
    const reach = block ? block.distance / speed : 1;
    if (this.#hitsEntity(entity, step, reach)) return;
    if (block) return this.#hitBlock(entity, block, along(block.point, step, -STICKS_OUT / speed));
    const to = along(from, step, 1);
    if (!isInBounds(to) || !world.isChunkLoaded(Math.floor(to.x / 16), Math.floor(to.z / 16))) {
      return entity.discard('expired');
    }
    // The game turns projectiles the other way round from mobs, in both angles.
    const yaw = Math.atan2(step.x, step.z) * DEGREES;
    entity.place(to, { yaw, pitch: Math.atan2(step.y, Math.hypot(step.x, step.z)) * DEGREES }, false);
    const wet = FLUID[world.stateAt(Math.floor(to.x), Math.floor(to.y), Math.floor(to.z))];
    const drag = wet ? WATER_DRAG : body.falls ? AIR_DRAG : 1;
    body.x *= drag;
    body.y = body.y * drag - (body.falls ? entity.kind.gravity : 0);
    body.z *= drag;
  }

  /** Whether the projectile's tick is over. */
  #hitsEntity(projectile: Spawned, step: Vec3, reach: number): boolean {
    const { position: from, body, stage } = projectile;
    const here = grown({ min: from, max: from }, MARGIN + projectile.width);
    const shooter = projectile.shooter as GameEntity | undefined;
    // The shooter is spared until the projectile has been clear of them once.
    if (shooter && !body.passing) body.passing = new Set([shooter.id]);
    else if (shooter && !touches(shooter, grown(here, 1))) body.passing!.delete(shooter.id);

    const swept = grown({ min: from, max: from }, Math.hypot(step.x, step.z) + MARGIN, Math.abs(step.y) + MARGIN);
    const hits = stage!.grid
      .inBox(swept)
      .filter((each) => canBeHit(each) && !body.passing?.has(each.id) && each !== shooter?.vehicle)
      .filter((each) => !shooter?.client || each.image.isShownTo(shooter))
      .map((target) => ({ target, share: entryInto(grown(target.boundingBox, MARGIN), from, step) }))
      .filter(({ share }) => share <= reach)
      .sort((a, b) => a.share - b.share);
    for (const { target, share } of hits) {
      const point = along(from, step, share);
      const event = this.events.emit(
        new ProjectileHitEvent(projectile, point, target as GamePlayer | Spawned, undefined),
      );
      if (event.cancelled) (body.passing ??= new Set()).add(target.id);
      else projectile.discard('hit');
      if (projectile.removed || projectile.position !== from) return true;
    }
    return false;
  }

  #hitBlock(projectile: Spawned, block: RaycastHit, rest: Vec3): void {
    const { body, image } = projectile;
    projectile.place(rest, projectile.rotation, false);
    this.events.emit(new ProjectileHitEvent(projectile, block.point, undefined, block));
    if (!projectile.kind.sticks) return projectile.discard('hit');
    if (projectile.position !== rest) return;
    body.x = body.y = body.z = 0;
    body.stuckIn = block.position;
    body.resting = true;
    image.setField('in_ground', true);
    body.showVelocity();
  }
}
