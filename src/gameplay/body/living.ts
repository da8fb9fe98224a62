// From the API's entities to the server's own, with a clear error for anything else.
import type { Entity, Player, SpawnedEntity } from '@froglight/api';
import type { Update } from '../../client/updates.js';
import { ENTITY_FACTS } from '../../data/generated/entity-tables.js';
import { entityOf } from '../../entity/game-entity.js';
import type { GameEntity } from '../../entity/game-entity.js';
import { GamePlayer } from '../../entity/game-player.js';

export function gamePlayerOf(player: Player): GamePlayer {
  if (player instanceof GamePlayer) return player;
  throw new TypeError(`This takes a player, not ${String(player)}.`);
}

/** Every living type has the same `health` field, so one of them stands for all. */
export function asMob(entity: Entity): SpawnedEntity<'pig'> {
  return entity as SpawnedEntity<'pig'>;
}

/** `undefined` for what cannot live. */
export function healthOf(entity: Entity): number | undefined {
  const [, , lives] = ENTITY_FACTS[entityOf(entity).type];
  if (!lives) return undefined;
  const most = entity.attributes.get('max_health');
  return Math.min(
    most,
    entity instanceof GamePlayer ? entity.condition.health : (asMob(entity).metadata.health ?? most),
  );
}

export function isAlive(entity: Entity): boolean {
  return Boolean(healthOf(entity)) && !entity.removed;
}

/** Shows something to all who see an entity, and to the entity itself if it is a player. */
export function showToAll(entity: GameEntity, update: Update): void {
  entity.image.play(update);
  if (entity instanceof GamePlayer) entity.send(update);
}

/** Sets fields of a player's metadata that their own client needs too. */
export function showFields(entity: GameEntity, fields: Readonly<Record<string, unknown>>): void {
  for (const [name, value] of Object.entries(fields)) entity.image.setField(name, value);
  if (entity instanceof GamePlayer)
    entity.send({ type: 'metadata', entityId: entity.id, entityType: 'player', fields });
}
