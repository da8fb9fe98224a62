import assert from 'node:assert/strict';
import { stateId } from '@froglight/api/host';
import { PARTICLE_NAMES } from '../../../src/data/generated/name-lists.js';
import { blocksAt, chunkUpdate, toBigInt } from '../support/chunks.js';
import { assertHas } from '../support/codecs.js';

const position = { x: -70_000, y: -60, z: 12 };
const state = stateId('crafter');
const crafter = ({ data }) => data.blocksByName.crafter.defaultState;
const particles = { type: 'particles', position, spread: { x: 1, y: 2, z: 3 }, speed: 0.5, count: 4 };

export default [
  { update: chunkUpdate({ 0: { blocks: blocksAt({ 5: 'chest' }) } }), fields: { x: -3, z: 7 } },
  { update: { type: 'unloadChunk', x: 1, z: -2 }, fields: { chunkX: 1, chunkZ: -2 } },
  { update: { type: 'viewCentre', x: -1, z: 2 }, fields: { chunkX: -1, chunkZ: 2 } },
  { update: { type: 'chunkBatchStart' }, check: ([{ name }]) => assert.equal(name, 'chunk_batch_start') },
  { update: { type: 'chunkBatchEnd', count: 9 }, fields: { batchSize: 9 } },
  { update: { type: 'block', position, state }, fields: (version) => ({ location: position, type: crafter(version) }) },
  {
    update: { type: 'sectionBlocks', section: { x: -5000, y: -4, z: -9001 }, cells: [0x123], states: [state] },
    fields: (version) => ({
      chunkCoordinates: { x: -5000, y: -4, z: -9001 },
      records: [crafter(version) * 4096 + 0x321],
    }),
  },
  {
    update: { type: 'blockEntity', state: stateId('oak_sign'), data: { ...position, nbt: {} } },
    fields: { location: position, action: 7 },
  },
  {
    update: { type: 'light', x: -1, z: 2, sky: [undefined, 0, 7], block: [new Uint8Array(2048).fill(3)] },
    check([{ params }]) {
      const masks = ['skyLightMask', 'blockLightMask', 'emptySkyLightMask', 'emptyBlockLightMask'];
      assert.deepEqual(
        masks.map((mask) => params[mask].map(toBigInt)),
        [[0b1000n], [0b10n], [0b100n], []],
      );
      assert.deepEqual([params.chunkX, params.skyLight[0][2047], params.blockLight[0][0]], [-1, 0x77, 3]);
    },
  },
  {
    update: { type: 'blockBreakEffect', position, state },
    fields: (version) => ({ effectId: 2001, data: crafter(version) }),
  },
  {
    update: { type: 'time', age: 2 ** 33, time: 6000, advancing: false },
    check([{ params }], { protocol }) {
      assert.equal(toBigInt(params.age), 2n ** 33n);
      if (protocol >= 775) assertHas(params.clockUpdates[0], { id: 0, totalTicks: 6000, rate: 0 });
      else assert.deepEqual([toBigInt(params.time), params.tickDayTime], [6000n, false]);
    },
  },
  {
    update: { type: 'weather', rain: 1, thunder: 0.5 },
    check: (packets) =>
      assert.deepEqual(
        packets.map(({ params }) => `${params.reason} ${params.gameMode}`),
        ['start_raining 0', 'rain_level_change 1', 'thunder_level_change 0.5'],
      ),
  },
  { update: { type: 'difficulty', difficulty: 'hard' }, fields: { difficulty: 'hard' } },
  {
    update: {
      type: 'spawnPoint',
      world: 'lobby',
      position: { x: -0.5, y: 3, z: 0.5 },
      rotation: { yaw: 90, pitch: 0 },
    },
    check([{ params }]) {
      assert.deepEqual((params.globalPos ?? params).location, { x: -1, y: 3, z: 0 });
      assert.equal(params.yaw ?? params.angle, 90);
    },
  },
  {
    update: { type: 'border', x: 1, z: 2, size: 100, targetSize: 50, ticksToTarget: 20, warningBlocks: 5 },
    fields: ({ protocol }) => ({ oldDiameter: 100, newDiameter: 50, speed: protocol >= 774 ? 20 : 1000 }),
  },
  {
    update: { type: 'sound', sound: 'block.bell.use', category: 'block', position, volume: 1, pitch: 2 },
    fields: { sound: { data: { soundName: 'minecraft:block.bell.use', fixedRange: undefined } }, y: -480, pitch: 2 },
  },
  {
    update: { ...particles, particle: 'dust', color: 0x00ff00, size: 2 },
    fields: { particle: { type: 'dust', data: { color: 0xff00ff00 | 0, scale: 2 } } },
  },
  ...PARTICLE_NAMES.map((particle) => ({ update: { ...particles, particle }, fields: { amount: 4, offsetZ: 3 } })),
];
