import { SOUND_NAMES } from '../../data/generated/name-lists.js';
import type { GameEntity } from '../../entity/game-entity.js';
import { asMob } from './living.js';

/** Plays an entity's own sound to its viewers. A player's client plays theirs by itself. */
export function cryOut(entity: GameEntity, cry: 'hurt' | 'death'): void {
  const isPlayer = entity.type === 'player';
  if (!isPlayer && asMob(entity).metadata.silent) return;
  const own = `entity.${entity.type}.${cry}`;
  const sound = SOUND_NAMES.includes(own) ? own : `entity.generic.${cry}`;
  const category = isPlayer ? 'player' : 'neutral';
  entity.image.play({ type: 'sound', sound, category, position: entity.position, volume: 1, pitch: 1 });
}
