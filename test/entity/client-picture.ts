import assert from 'node:assert/strict';

/** The entities that a client has after these updates, by id. It throws at what the game would get wrong. */
export function pictureOf(client) {
  const entities = new Map();
  const listed = new Map();
  for (const update of client.updates) {
    const entity = entities.get(update.entityId);
    if (update.type === 'join') [entities, listed].forEach((known) => known.clear());
    if (update.type === 'tabAdd') for (const entry of update.entries) listed.set(entry.profile.uuid, entry);
    if (update.type === 'tabRemove') for (const uuid of update.uuids) listed.delete(uuid);
    if (update.type === 'tabChange') for (const entry of update.entries) listed.set(entry.profile.uuid, entry);
    if (update.type === 'spawnEntity') {
      assert.ok(listed.has(update.uuid), 'a player is spawned before being listed');
      assert.ok(![...entities.values()].some(({ uuid }) => uuid === update.uuid), 'an entity is spawned twice');
      entities.set(update.entityId, { uuid: update.uuid, ...update.position, fields: {}, items: {} });
    }
    if (update.type === 'removeEntities') for (const id of update.entityIds) assert.ok(entities.delete(id));
    if (update.type === 'metadata' && entity) Object.assign(entity.fields, update.fields);
    if (update.type === 'equipment') Object.assign(entity.items, update.items);
    if (update.type === 'moves') {
      for (const [index, move] of update.batch.moves.entries()) {
        if (!update.except.includes(index)) applyMove(entities.get(move.entityId), move);
      }
    }
  }
  return { entities, listed };
}

function applyMove(entity, move) {
  assert.ok(entity, 'an unknown entity moves');
  for (const axis of ['x', 'y', 'z']) {
    entity[axis] = move.absolute ? move[axis] : (Math.round(entity[axis] * 4096) + move[`d${axis}`]) / 4096;
  }
  entity.headYaw = move.headYaw;
}

export function assertSeenInPlace(client, player) {
  const seen = pictureOf(client).entities.get(player.id);
  assert.ok(seen, `${player.name} is not seen`);
  for (const axis of ['x', 'y', 'z']) assert.ok(Math.abs(seen[axis] - player.position[axis]) <= 1 / 4096, axis);
}

export function offset({ x, y, z }, dx, dy = 0, dz = 0) {
  return { x: x + dx, y: y + dy, z: z + dz };
}
