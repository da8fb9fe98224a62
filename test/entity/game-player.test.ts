import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { Commands, Entities, isPlayer } from '@froglight/api';
import { useTestServers } from '../support/test-servers.js';

describe('a player, as plugins see them', () => {
  const start = useTestServers();

  it('is told from other entities and other senders', async () => {
    const server = await start();
    const { player } = await server.join('Ann');
    const pig = server.get(Entities).spawn('pig', player.world, player.position);
    const lookalike = { name: 'Sign', uuid: player.uuid, world: player.world };
    const subjects = [player, pig, server.get(Commands).console, lookalike, undefined];
    assert.deepEqual(subjects.map(isPlayer), [true, false, false, false, false]);
    assert.equal(inspect(player), 'Player "Ann"');
  });

  it('has a direction that finds the block they look at', async () => {
    const server = await start();
    const ann = await server.join('Ann');
    const { player } = ann;
    await ann.move(player.position, { yaw: 90, pitch: 0 });
    const { x, y, z } = player.eyePosition;
    await server.until(player.world.loadChunk(Math.floor((x - 3) / 16), Math.floor(z / 16)));
    player.world.setBlock(x - 3, y, z, 'gold_block');
    const hit = player.world.raycast(player.eyePosition, player.direction);
    assert.deepEqual([hit.block.name, hit.face], ['minecraft:gold_block', 'east']);
  });

  it('has a profile that no plugin can change for the others', async () => {
    const { player } = await (await start()).join('Ann');
    assert.throws(() => (player.profile.name = 'Bob'), TypeError);
    player.setSkin({ value: 'e30=' });
    assert.throws(() => (player.profile.skin.value = ''), TypeError);
  });
});
