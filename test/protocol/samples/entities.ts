import assert from 'node:assert/strict';
import { item, text } from '@froglight/api';
import { metadataType } from '../../../src/protocol/encoders/metadata-types.js';
import { assertHas, NEWEST } from '../support/codecs.js';

const uuid = '01234567-89ab-4def-8123-456789abcdef';
const point = { x: 1, y: 2, z: 3 };
const spawn = {
  type: 'spawnEntity',
  entityId: 9,
  uuid,
  position: point,
  rotation: { yaw: 270, pitch: -45 },
  headYaw: 90,
};
const move = { entityId: 9, ...point, dx: -1, dy: 2, dz: 3, yaw: 90, pitch: 0, headYaw: 180, onGround: true };

/** A value for each serializer that takes something other than a number. */
const VALUES = {
  boolean: true,
  string: 'say',
  component: text('a'),
  optional_component: text('b'),
  item_stack: item('copper_spear'),
  rotations: point,
  block_pos: point,
  optional_block_pos: point,
  vector3: point,
  quaternion: { ...point, w: 1 },
  direction: 'west',
  optional_uuid: uuid,
  particle: { particle: 'entity_effect' },
  particles: [{ particle: 'firefly' }],
  villager_data: { villagerType: 1, villagerProfession: 2, level: 3 },
  pose: 'crouching',
  resolvable_profile: { uuid, name: 'Alex' },
  humanoid_arm: 'left',
};

function everyField({ name, metadataKeys }) {
  const fields = metadataKeys.map((field) => {
    const type = metadataType(name, field);
    assert.ok(type, `The ${field} of ${name} has no type.`);
    return [field, type.endsWith('_variant') ? 'warm' : (VALUES[type] ?? 1)];
  });
  return {
    update: { type: 'metadata', entityId: 9, entityType: name, fields: Object.fromEntries(fields) },
    check([{ params }], { tables }) {
      const own = tables.entities.get(name).fields;
      assert.deepEqual(
        params.metadata.map(({ key }) => own[key]),
        metadataKeys.filter((field) => own.includes(field)),
      );
    },
  };
}

export default [
  {
    update: { ...spawn, entityType: 'pig', velocity: { x: 0.5, y: -3.5, z: 0 } },
    check([{ params }], { data, protocol }) {
      assertHas(params, { objectUUID: uuid, type: data.entitiesByName.pig.id, yaw: -64, pitch: -32, headPitch: 64 });
      const unit = protocol >= 773 ? 1 : 8000;
      assert.ok(Math.hypot(params.velocity.x / unit - 0.5, params.velocity.y / unit + 3.5, params.velocity.z) < 0.001);
    },
  },
  ...NEWEST.data.entitiesArray.flatMap((entity) => [
    {
      update: { ...spawn, entityType: entity.name, velocity: { x: 0, y: 0, z: 0 } },
      check: (packets) => assertHas(packets.at(-1).params, { entityId: 9, z: 3 }),
    },
    everyField(entity),
  ]),
  {
    update: {
      type: 'metadata',
      entityId: 9,
      entityType: 'player',
      fields: { player_mode_customisation: 127, player_main_hand: 'right', shared_flags: 0x80, pose: 'crouching' },
    },
    fields: ({ protocol }) => ({
      metadata: [
        { key: protocol >= 773 ? 16 : 17, type: 'byte', value: 127 },
        protocol >= 774
          ? { key: 15, type: 'humanoid_arm', value: 'right' }
          : { key: protocol === 773 ? 15 : 18, type: 'byte', value: 1 },
        { key: 0, type: 'byte', value: -128 },
        { key: 6, type: 'pose', value: 5 },
      ],
    }),
  },
  {
    update: { type: 'metadata', entityId: 9, entityType: 'mooshroom', fields: { type: 1 } },
    check: ([{ params }], { protocol }) =>
      assertHas(params.metadata[0], protocol === 769 ? { type: 'string', value: 'brown' } : { type: 'int', value: 1 }),
  },
  {
    update: { type: 'velocity', entityId: 9, velocity: { x: 0, y: 1, z: 0 } },
    fields: ({ protocol }) => ({ entityId: 9, velocity: { x: 0, y: protocol >= 773 ? 1 : 8000, z: 0 } }),
  },
  { update: { type: 'removeEntities', entityIds: [1, 300] }, fields: { entityIds: [1, 300] } },
  {
    update: { type: 'moves', batch: { moves: [{ ...move, absolute: false, moved: true, turned: false }] }, except: [] },
    fields: { entityId: 9, dX: -1, dY: 2, dZ: 3, onGround: true },
  },
  {
    update: { type: 'equipment', entityId: 9, items: { head: item('stone'), off_hand: undefined } },
    check: ([{ params }]) =>
      assert.deepEqual(
        params.equipments.map(({ slot, item }) => `${slot} ${item.itemCount}`),
        ['1 0', '5 1'],
      ),
  },
  { update: { type: 'swing', entityId: 9, hand: 'off_hand' }, fields: { entityId: 9, animation: 3 } },
];
