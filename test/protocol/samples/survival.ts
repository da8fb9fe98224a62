import assert from 'node:assert/strict';
import { text } from '@froglight/api';

const position = { x: 1, y: -2, z: 3 };
const effect = { name: 'speed', level: 2, ticks: 200, particles: true };

export default [
  {
    update: { type: 'hurt', entityId: 9, cause: 'arrow', attackerId: 4, projectileId: 6 },
    fields: { entityId: 9, sourceTypeId: 0, sourceCauseId: 5, sourceDirectId: 7 },
  },
  ...`player_attack mob_attack trident thrown fall out_of_world starve drown lava in_fire explosion magic wither generic
    generic_kill`
    .split(/\s+/)
    .map((cause) => ({
      update: { type: 'hurt', entityId: 9, cause },
      fields: { sourceCauseId: 0, sourceDirectId: 0 },
    })),
  { update: { type: 'flinch', entityId: 9, yaw: 90 }, fields: { entityId: 9, yaw: 90 } },
  { update: { type: 'gesture', entityId: 9, gesture: 'death' }, fields: { entityStatus: 3 } },
  { update: { type: 'gesture', entityId: 9, gesture: 'criticalHit' }, fields: { animation: 4 } },
  { update: { type: 'deathScreen', entityId: 9, message: text('Ouch') }, fields: { playerId: 9 } },
  { update: { type: 'effect', entityId: 9, effect }, fields: { effectId: 0, amplifier: 1, duration: 200, flags: 6 } },
  {
    update: { type: 'effect', entityId: 9, effect: { ...effect, name: 'breath_of_the_nautilus', ticks: Infinity } },
    check(packets, { data }) {
      const known = data.effectsArray.filter(({ name }) => name === 'BreathOfTheNautilus');
      const sent = packets.map(({ params }) => [params.effectId, params.duration]);
      assert.deepEqual(
        sent,
        known.map(({ id }) => [id, -1]),
      );
    },
  },
  {
    update: { type: 'effectEnd', entityId: 9, name: 'infested' },
    check: ([{ params }], { data }) => assert.equal(data.effects[params.effectId].name, 'Infested'),
  },
  { update: { type: 'crack', entityId: 9, position, stage: 4 }, fields: { location: position, destroyStage: 4 } },
  { update: { type: 'crack', entityId: 9, position, stage: undefined }, fields: { destroyStage: -1 } },
  { update: { type: 'signEditor', position, side: 'back' }, fields: { location: position, isFrontText: false } },
];
