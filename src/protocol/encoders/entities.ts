import type { EquipmentSlot, Vec3 } from '@froglight/api';
import type { EntityUpdate } from '../../client/updates/entities.js';
import type { EntityKind } from '../tables/version-tables.js';
import { angleByte } from '../wire/angle.js';
import { metadataOf } from './metadata.js';
import { introduceNpc, lacksMannequins, sendNpcTeam } from './npcs.js';
import type { Encoders, PacketOutput } from './packet-output.js';
import { seenSlotOf } from './slot.js';

/** By id. */
const EQUIPMENT_SLOTS: readonly EquipmentSlot[] = ['main_hand', 'off_hand', 'feet', 'legs', 'chest', 'head'];
const OPERATIONS = ['add_value', 'add_multiplied_base', 'add_multiplied_total'];
const SWING_ANIMATIONS = { main_hand: 0, off_hand: 3 } as const;
/** Their spawn packet says which way they face, and a painting that faces down is an error. */
const HANGING = new Set(['painting', 'item_frame', 'glow_item_frame']);
/** The ids of south, west, north and east. */
const FACES_BY_QUARTER = [3, 4, 2, 5];

function kindOf(entityType: string, out: PacketOutput): EntityKind {
  const kind = out.tables.entities.get(entityType);
  if (!kind) throw new RangeError(`There is no type of entity called "${entityType}".`);
  return kind;
}

/** The value for a velocity field, from blocks a tick. */
export function velocityOf(velocity: Vec3, out: PacketOutput): Vec3 {
  if (out.protocol >= 773) return velocity;
  const scaled = (speed: number): number => Math.round(Math.min(Math.max(speed, -3.9), 3.9) * 8000);
  return { x: scaled(velocity.x), y: scaled(velocity.y), z: scaled(velocity.z) };
}

/** Moves are written by `move-frames.ts`. */
export const entityEncoders: Encoders<Exclude<EntityUpdate, { type: 'moves' }>> = {
  spawnEntity({ entityId, uuid, entityType, position: { x, y, z }, rotation, headYaw, velocity, ...details }, out) {
    if (entityType === 'mannequin' && lacksMannequins(out)) introduceNpc(entityId, uuid, details.npc, out);
    const data = details.state === undefined ? (details.ownerId ?? 0) : out.state(details.state);
    if (entityType === 'experience_orb' && out.protocol === 769) {
      return out.send('spawn_entity_experience_orb', { entityId, x, y, z, count: 1 });
    }
    out.send('spawn_entity', {
      entityId,
      objectUUID: uuid,
      type: kindOf(entityType, out).id,
      x,
      y,
      z,
      pitch: angleByte(rotation.pitch),
      yaw: angleByte(rotation.yaw),
      // minecraft-data's name for the head's yaw.
      headPitch: angleByte(headYaw),
      objectData: HANGING.has(entityType) ? FACES_BY_QUARTER[Math.round(rotation.yaw / 90) & 3] : data,
      velocity: velocityOf(velocity, out),
    });
  },

  metadata({ entityId, entityType, fields }, out) {
    const metadata = metadataOf(kindOf(entityType, out), fields, out);
    if (metadata.length > 0) out.send('entity_metadata', { entityId, metadata });
  },

  equipment({ entityId, items }, out) {
    const equipments = EQUIPMENT_SLOTS.flatMap((name, slot) =>
      name in items ? [{ slot, item: seenSlotOf(items[name], out) }] : [],
    );
    if (equipments.length > 0) out.send('entity_equipment', { entityId, equipments });
  },

  attributes({ entityId, attributes }, out) {
    const properties = attributes
      .map(({ name, base, modifiers }) => ({
        key: out.tables.attributes.indexOf(name),
        value: base,
        modifiers: modifiers.map(({ id, amount, operation }) => ({
          uuid: id,
          amount,
          operation: OPERATIONS.indexOf(operation),
        })),
      }))
      .filter(({ key }) => key >= 0);
    if (properties.length > 0) out.send('entity_update_attributes', { entityId, properties });
  },

  renameNpc({ entityId, name }, out) {
    if (lacksMannequins(out)) sendNpcTeam('change', entityId, name, out);
  },

  forgetNpc({ entityId, uuid }, out) {
    if (!lacksMannequins(out)) return;
    out.send('player_remove', { players: [uuid] });
    sendNpcTeam('remove', entityId, undefined, out);
  },

  passengers: ({ entityId, passengerIds }, out) => out.send('set_passengers', { entityId, passengers: passengerIds }),
  collect: ({ entityId, collectorId, count }, out) =>
    out.send('collect', { collectedEntityId: entityId, collectorEntityId: collectorId, pickupItemCount: count }),
  vehiclePosition: ({ position, rotation }, out) => out.send('vehicle_move', { ...position, ...rotation }),
  velocity: ({ entityId, velocity }, out) =>
    out.send('entity_velocity', { entityId, velocity: velocityOf(velocity, out) }),
  removeEntities: ({ entityIds }, out) => out.send('entity_destroy', { entityIds }),
  swing: ({ entityId, hand }, out) => out.send('animation', { entityId, animation: SWING_ANIMATIONS[hand] }),
};
