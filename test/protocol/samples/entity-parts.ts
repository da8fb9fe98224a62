import assert from 'node:assert/strict';
import { text } from '@froglight/api';

const uuid = '0f8fad5b-d9cb-469f-a165-70867728950e';
const still = { x: 0, y: 0, z: 0 };
const names = (packets) => packets.map(({ name }) => name);

export default [
  {
    update: {
      type: 'spawnEntity',
      entityId: 26,
      uuid,
      entityType: 'mannequin',
      position: still,
      rotation: { yaw: 0, pitch: 0 },
      headYaw: 0,
      velocity: still,
      npc: { skin: { value: 'c2tpbg==', signature: 'c2ln' }, name: text('Guide') },
    },
    check(packets, { protocol }) {
      if (protocol >= 773) return assert.deepEqual(names(packets), ['spawn_entity']);
      assert.deepEqual(names(packets), ['player_info', 'teams', 'spawn_entity']);
      const { player } = packets[0].params.data[0];
      assert.equal(player.properties[0].value, 'c2tpbg==');
      assert.deepEqual(packets[1].params.players, [player.name]);
      assert.match(JSON.stringify(packets[1].params.prefix), /Guide/);
    },
  },
  {
    update: { type: 'renameNpc', entityId: 26, name: undefined },
    check(packets, { protocol }) {
      const rules = packets.map(({ params }) => params.nameTagVisibility);
      assert.deepEqual(rules, protocol >= 773 ? [] : [protocol === 770 ? 1 : 'never']);
    },
  },
  {
    update: { type: 'forgetNpc', entityId: 26, uuid },
    check: (packets, { protocol }) =>
      assert.deepEqual(names(packets), protocol >= 773 ? [] : ['player_remove', 'teams']),
  },
  {
    update: {
      type: 'attributes',
      entityId: 3,
      attributes: [
        { name: 'scale', base: 2, modifiers: [{ id: 'a:b', amount: 0.5, operation: 'add_multiplied_total' }] },
        { name: 'camera_distance', base: 8, modifiers: [] },
      ],
    },
    check([{ params }], { protocol }) {
      assert.deepEqual(
        params.properties.map(({ value }) => value),
        protocol >= 771 ? [2, 8] : [2],
      );
      assert.match(String(params.properties[0].key), protocol >= 771 ? /^25$|scale/ : /^24$|scale/);
      assert.deepEqual(params.properties[0].modifiers, [{ uuid: 'a:b', amount: 0.5, operation: 2 }]);
    },
  },
  { update: { type: 'passengers', entityId: 3, passengerIds: [4, 5] }, fields: { entityId: 3, passengers: [4, 5] } },
  {
    update: { type: 'collect', entityId: 3, collectorId: 4, count: 5 },
    fields: { collectedEntityId: 3, collectorEntityId: 4, pickupItemCount: 5 },
  },
  {
    update: { type: 'vehiclePosition', position: { x: 1, y: 2, z: 3 }, rotation: { yaw: 90, pitch: 0 } },
    fields: { x: 1, y: 2, z: 3, yaw: 90, pitch: 0 },
  },
];
