import type { Box, EntityQuery } from '@froglight/api';
import { checkNumber, checkOptions, checkVector } from '../../world/checks.js';
import { requireEntityType } from '../entity-types.js';
import type { GameEntity } from '../game-entity.js';
import { distanceSquared, touches } from './entity-grid.js';
import type { EntityGrid } from './entity-grid.js';

const PARTS = ['type', 'box', 'near', 'radius'];

/** Its corners may be given in any order. */
function checkedBox(box: Box): Box {
  const [a, b] = [checkVector("A box's min", box?.min), checkVector("A box's max", box?.max)];
  return {
    min: { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y), z: Math.min(a.z, b.z) },
    max: { x: Math.max(a.x, b.x), y: Math.max(a.y, b.y), z: Math.max(a.z, b.z) },
  };
}

/** Answers a plugin's query. */
export function findEntities(grid: EntityGrid, query: EntityQuery): GameEntity[] {
  checkOptions('The parts of a query', query, PARTS);
  const type = query.type === undefined ? undefined : requireEntityType(query.type).name;
  const box = query.box === undefined ? undefined : checkedBox(query.box);
  const near = query.near === undefined ? undefined : checkVector("A query's near", query.near);
  let found: GameEntity[];
  if (query.radius === undefined) {
    found = box ? grid.inBox(box, type) : grid.all.collect([], type);
  } else {
    if (!near) throw new TypeError('A query with a radius needs near, the point to measure from.');
    found = grid.around(near, checkNumber('A radius', query.radius, 0, 1e8), type);
    if (box) found = found.filter((entity) => touches(entity, box));
  }
  return near ? found.sort((a, b) => distanceSquared(a.position, near) - distanceSquared(b.position, near)) : found;
}
