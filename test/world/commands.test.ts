import assert from 'node:assert/strict';
import { block, EntitySpawnEvent, Events, Universe } from '@froglight/api';
import { Saves } from '../../src/world/saves.js';
import { useTestServers } from '../support/test-servers.js';

describe('the world commands', () => {
  const start = useTestServers();
  let server;
  let world;
  const run = async (line) => (await server.run(line)).join('\n');
  before(async () => {
    server = await start({ config: { 'worlds.museum.generator': 'void', 'worlds.museum.read-only': true } });
    world = server.get(Universe).defaultWorld;
  });

  it('create, describe, copy, unload and load worlds', async () => {
    assert.equal(await run('world create deep flat 7 the_nether'), 'Created the world deep');
    await run('world share deep twin');
    assert.match(await run('world info deep'), /the_nether.*generator flat, seed 7\n.*\n.*with twin/);
    await run('world copy deep spare');
    await run('world remove twin');
    await run('world unload deep');
    assert.match(await run('world list'), /^Worlds \(3\):\nworld .*\nmuseum .*\nspare \(memory, 0 players\)$/);
    assert.equal(await run('world load deep'), 'Loaded the world deep');
    assert.match(await run('world load deep'), /loaded already/);
    assert.match(await run('world setspawn museum 1 2 3'), /^Set the spawn.*\nmuseum is read-only, so this lasts only/);
    assert.match(await run('world create ../up flat'), /cannot be the name of a world/);
    assert.match(await run('world create other hills'), /no generator called "hills"/);
    assert.match(await run('world load ../world'), /no world called/);
  });

  it('set and fill blocks in chunks that were not loaded', async () => {
    assert.equal(await run('setblock 1000 5 0 oak_log[axis=x]'), 'Changed the block at 1000, 5, 0');
    assert.match(await run('setblock 1000 5 0 stone keep'), /stays as it is/);
    assert.equal(await run('fill 999 4 -1 1001 6 1 glass outline'), 'Filled 26 blocks');
    assert.equal(await run('fill 999 4 -1 1001 6 1 sand replace oak_log'), 'Filled 1 block');
    assert.equal(await run('fill 999 4 -1 1001 6 1 stone hollow'), 'Filled 27 blocks');
    assert.equal(world.getBlock(1000, 5, 0), block('air'));
    assert.match(await run('setblock 0 900 0 stone'), /0, 900, 0 is outside/);
    assert.match(await run('fill 0 0 0 9999 0 9999 stone'), /The most is 1024/);
    assert.match(await run('setblock 0 0 0 stone replace museum'), /read-only/);
  });

  it('give blocks NBT', async () => {
    assert.match(await run('setblock 40 5 0 chest[facing=east]{CustomName:"A } B", n:2}'), /^Changed/);
    assert.deepEqual(
      [world.getBlock(40, 5, 0), world.getBlockNbt(40, 5, 0)],
      [block('chest[facing=east]'), { CustomName: 'A } B', n: 2 }],
    );
    assert.equal(await run('fill 47 4 -1 49 6 1 stone{n:1} outline'), 'Filled 26 blocks');
    assert.equal(await run('fill 47 4 -1 49 6 1 glass{n:2} keep'), 'Filled 1 block');
    assert.equal(await run('fill 47 4 -1 49 6 1 dirt{n:3} replace glass'), 'Filled 1 block');
    assert.deepEqual([world.getBlockNbt(47, 4, -1), world.getBlockNbt(48, 5, 0)], [{ n: 1 }, { n: 3 }]);
    assert.equal(await run('fill 47 4 -1 49 6 1 stone{n:4} hollow'), 'Filled 27 blocks');
    assert.deepEqual([world.getBlock(48, 5, 0), world.getBlockNbt(48, 5, 0)], [block('air'), undefined]);
    assert.match(await run('setblock 40 5 0 stone{a:}'), /NBT is malformed/);
    assert.match(await run('setblock 40 5 0 stone{x:1} destroy'), /cannot have the key "x"/);
    assert.match(await run('fill 0 0 0 99 9 99 stone{a:1}'), /100000 blocks.*32768/);
    assert.equal(world.getBlock(40, 5, 0), block('chest[facing=east]'));
  });

  it('drop what they destroy, a door once, and the contents of a chest', async () => {
    await run('fill 80 4 0 82 4 0 stone');
    await run('setblock 80 5 0 chest{Items:[{Slot:0b,id:"minecraft:diamond",count:3}]}');
    await run('setblock 81 5 0 torch');
    world.setBlock(82, 5, 0, 'oak_door[half=lower]', { updateNeighbors: false });
    world.setBlock(82, 6, 0, 'oak_door[half=upper]', { updateNeighbors: false });
    const dropped = {};
    const listening = server.get(Events).on(EntitySpawnEvent, ({ entity }) => {
      const stack = entity.metadata.item;
      dropped[stack.type] = (dropped[stack.type] ?? 0) + stack.count;
    });
    assert.match(await run('setblock 80 5 0 air destroy'), /^Changed/);
    assert.match(await run('setblock 80 5 0 air destroy'), /stays as it is/);
    assert.equal(await run('fill 80 4 0 82 6 0 glass destroy'), 'Filled 9 blocks');
    listening.dispose();
    assert.deepEqual(dropped, {
      'minecraft:diamond': 3,
      'minecraft:chest': 1,
      'minecraft:torch': 1,
      'minecraft:oak_door': 1,
      'minecraft:cobblestone': 3,
    });
    assert.equal(world.getBlock(82, 6, 0), block('glass'));
  });

  it('set the time and the weather', async () => {
    assert.match(await run('time set noon'), /6000/);
    await run('time set 1d');
    await run('time add 5s');
    assert.equal(await run('time query day'), 'The time is 1');
    await run('weather thunder 30s');
    await run('weather rain museum');
    assert.deepEqual(
      [world.weather, server.get(Universe).getWorld('museum').weather],
      [
        { rain: 1, thunder: 1 },
        { rain: 1, thunder: 0 },
      ],
    );
  });

  it('say Saved only when everything that is saved with the worlds is done', async () => {
    let done = false;
    server.life.component(Saves).register('the rest', async () => {
      await new Promise(setImmediate);
      done = !server.logs.some(({ message }) => message.includes('Saved'));
    });
    assert.deepEqual([await run('save-all'), done], ['Saved the game', true]);
  });
});
