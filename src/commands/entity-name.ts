import { text } from '@froglight/api';
import type { Entity, Player, SpawnedEntity, Text } from '@froglight/api';

/** What a command's answer calls an entity. Clients translate the name of a type themselves. */
export function nameOf(entity: Entity): Text {
  if (entity.type === 'player') return text((entity as Player).name);
  const { customName } = (entity as SpawnedEntity).metadata;
  const fallback = entity.type.replaceAll('_', ' ');
  return customName === undefined
    ? text.translatable(`entity.minecraft.${entity.type}`, { fallback })
    : text(customName);
}
