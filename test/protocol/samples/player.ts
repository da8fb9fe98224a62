import assert from 'node:assert/strict';
import { text } from '@froglight/api';
import { assertHas, simplify } from '../support/codecs.js';

const uuid = '01234567-89ab-4def-8123-456789abcdef';
const world = {
  world: 'My World',
  dimensionType: 'minecraft:the_nether',
  seaLevel: 32,
  flat: true,
  gameMode: 'creative',
};
const profile = { uuid, name: 'Alex', skin: { value: 'dmFsdWU=', signature: 'c2ln' } };
const entries = [{ profile, gameMode: 'spectator', listed: true, ping: 41.6, displayName: text('A'), showHat: true }];
const abilities = { invulnerable: true, flying: false, canFly: true, instantBuild: true, flySpeed: 0.5, walkSpeed: 1 };

const tabChange = (field, expected) => ({
  update: { type: 'tabChange', field, entries },
  check: ([{ params }]) => assertHas(params.data[0], { uuid, player: undefined, ...expected }),
});

export default [
  {
    update: { type: 'join', entityId: 7, viewDistance: 8, ...world },
    check([{ params }]) {
      assertHas(params, { entityId: 7, viewDistance: 8, worldNames: [params.worldState.name] });
      assertHas(params.worldState, { dimension: 3, gamemode: 'creative', isFlat: true, seaLevel: 32 });
      assert.match(params.worldState.name, /^froglight:my_world\/[0-9a-f]+$/);
    },
  },
  { update: { type: 'respawn', keepData: true, ...world }, fields: { copyMetadata: 3 } },
  { update: { type: 'awaitChunks' }, fields: { reason: 'level_chunks_load_start' } },
  {
    update: { type: 'teleport', id: 3, position: { x: 1.5, y: 2, z: 3 }, rotation: { yaw: 90, pitch: -45 } },
    fields: { teleportId: 3, x: 1.5, yaw: 90, pitch: -45 },
  },
  { update: { type: 'gameMode', gameMode: 'adventure' }, fields: { reason: 'change_game_mode', gameMode: 2 } },
  { update: { type: 'abilities', ...abilities }, fields: { flags: 0b1101, flyingSpeed: 0.5, walkingSpeed: 1 } },
  {
    update: { type: 'health', health: 7.5, food: 18, saturation: 2 },
    fields: { health: 7.5, food: 18, foodSaturation: 2 },
  },
  { update: { type: 'experience', level: 300, progress: 0.5 }, fields: { level: 300, experienceBar: 0.5 } },
  { update: { type: 'permissionLevel', entityId: 7, level: 4 }, fields: { entityId: 7, entityStatus: 28 } },
  {
    update: { type: 'message', text: text('Hello').color('red'), actionBar: true },
    check([{ params }]) {
      assert.deepEqual([simplify(params.content), params.isActionBar], [{ text: 'Hello', color: 'red' }, true]);
    },
  },
  { update: { type: 'acknowledge', sequence: 300 }, fields: { sequenceId: 300 } },
  {
    update: { type: 'tabAdd', entries },
    check([{ params }]) {
      const player = { name: 'Alex', properties: [{ name: 'textures', ...profile.skin }] };
      assertHas(params.data[0], { uuid, player, gamemode: 3, listed: 1, latency: 42, showHat: true });
    },
  },
  tabChange('gameMode', { gamemode: 3 }),
  tabChange('listed', { listed: 1 }),
  tabChange('ping', { latency: 42 }),
  tabChange('showHat', { showHat: true }),
  tabChange('displayName', { displayName: { type: 'compound', value: { text: { type: 'string', value: 'A' } } } }),
  { update: { type: 'tabRemove', uuids: [uuid] }, fields: { players: [uuid] } },
];
