import assert from 'node:assert/strict';
import { appendFileSync, cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ChunkSaveEvent, Entities, Events, Universe, WorldProviders } from '@froglight/api';
import { temporaryFolder } from '../../support/temporary-folder.js';
import { logText, useTestServers } from '../../support/test-servers.js';
import { pluginIn } from '../../support/worlds.js';

const JOURNAL = 'data/crossing-entities.jsonl';
const config = { 'modules.nature.enabled': false };
const inChunk = (chunkX) => ({ x: chunkX * 16 + 8, y: 80, z: 8 });
const spawnPig = (server, world, chunkX) =>
  server.get(Entities).spawn('pig', world, inChunk(chunkX), { persistent: true, gravity: false });

/** The folder as a crash in this moment would leave it. */
function crashed(dir) {
  const copy = temporaryFolder();
  cpSync(dir, copy, { recursive: true, filter: (path) => !/lock|cache/.test(path.slice(dir.length)) });
  return copy;
}

/** Takes what it finds away, as a player would, so that a second copy cannot pass for the first. */
async function collect(server, places) {
  const found = [];
  for (const [world, chunkX] of places) {
    await server.until(world.loadChunk(chunkX, 0));
    for (const entity of server.get(Entities).find(world)) {
      found.push(entity.uuid);
      entity.remove();
    }
    await server.tick();
  }
  return found;
}

/** Saves, while a pig leaves the chunk that is being written for one that is not. The journal then names both. */
async function crossDuringSave(server) {
  const world = server.get(Universe).defaultWorld;
  for (const chunkX of [100, 101]) await server.until(world.loadChunk(chunkX, 0));
  await server.run('save-all');
  const pig = spawnPig(server, world, 100);
  const walk = ({ chunkX }) => chunkX === 100 && void pig.teleport(inChunk(101));
  const listener = server.get(Events).on(ChunkSaveEvent, walk);
  await server.run('save-all');
  listener.dispose();
  return pig;
}

describe('a persistent entity that has crossed into another chunk', () => {
  const start = useTestServers();

  it('survives a crash after the save during which it crossed', async () => {
    const dir = temporaryFolder();
    const server = await start({ dir, config });
    const pig = await crossDuringSave(server);

    const after = await start({ dir: crashed(dir), config });
    const places = [100, 101].map((chunkX) => [after.get(Universe).defaultWorld, chunkX]);
    assert.deepEqual(await collect(after, places), [pig.uuid]);
    for (const each of [server, after]) await each.run('save-all');
    assert.equal(existsSync(join(dir, JOURNAL)), false);
    await after.restart();
    assert.deepEqual(await collect(after, [[after.get(Universe).defaultWorld, 101]]), []);
  });

  for (const [target, written] of [
    ['here', 'here 100'],
    ['here', 'here 101'],
    ['there', 'here 100'],
    ['there', 'there 101'],
  ]) {
    it(`is there once if it went from here 100 to ${target} 101, and only ${written} was written`, async () => {
      const [dir, stored] = [temporaryFolder(), new Map()];
      let accepts = (_key) => true;
      const open = async (server) => {
        const plugin = pluginIn(server);
        plugin.get(WorldProviders).registerStorage('frail', {
          load: async (world, x) => stored.get(`${world} ${x}`),
          async save(world, x, _z, data) {
            if (!accepts(`${world} ${x}`)) throw new Error('The power is off.');
            stored.set(`${world} ${x}`, data);
          },
        });
        const create = (name) => plugin.get(Universe).createWorld(name, { generator: 'void', storage: 'frail' });
        return { here: await create('here'), there: await create('there') };
      };
      const server = await start({ dir, config });
      const worlds = await open(server);
      await server.until(worlds.here.loadChunk(100, 0));
      const pig = spawnPig(server, worlds.here, 100);
      await server.run('save-all');
      await server.until(pig.teleport(inChunk(101), { world: worlds[target] }));
      accepts = (key) => key === written;
      await server.run('save-all');
      accepts = () => true;

      const after = await start({ dir: crashed(dir), config });
      const again = await open(after);
      const places = [
        [again.here, 100],
        [again[target], 101],
      ];
      assert.deepEqual(await collect(after, places), [pig.uuid]);
    });
  }

  for (const fate of ['deleted', 'replaced by an older copy'])
    it(`is not put into a world that was ${fate} after the crash`, async () => {
      const dir = temporaryFolder();
      const server = await start({ dir, config });
      await server.run('save-all');
      const older = crashed(dir);
      await server.tick(5);
      await crossDuringSave(server);
      const left = crashed(dir);
      rmSync(join(left, 'worlds'), { recursive: true });
      if (fate !== 'deleted') cpSync(join(older, 'worlds'), join(left, 'worlds'), { recursive: true });

      const after = await start({ dir: left, config });
      assert.deepEqual(await collect(after, [[after.get(Universe).defaultWorld, 101]]), []);
      assert.match(logText(after), /^warn The world "world" has been replaced/m);
      await after.run('save-all');
      assert.equal(existsSync(join(left, JOURNAL)), false);
    });

  it('survives a crash in the middle of a line of the journal', async () => {
    const dir = temporaryFolder();
    const pig = await crossDuringSave(await start({ dir, config }));
    const left = crashed(dir);
    appendFileSync(join(left, JOURNAL), '\n{"version":1,"chunks":[{"wor');
    const after = await start({ dir: left, config });
    assert.deepEqual(await collect(after, [[after.get(Universe).defaultWorld, 101]]), [pig.uuid]);
  });

  it('is journalled once in a save of many chunks, and found there after a crash', async () => {
    const dir = temporaryFolder();
    const server = await start({ dir, config: { ...config, 'worlds.world.generator': 'void' } });
    const world = server.get(Universe).defaultWorld;
    const places = Array.from({ length: 128 }, (_, index) => 100 + index);
    await server.until(Promise.all(places.map((chunkX) => world.loadChunk(chunkX, 0))));
    const pigs = places.map((chunkX) => spawnPig(server, world, chunkX));
    await server.run('save-all');
    pigs.forEach((pig, index) => void pig.teleport(inChunk(places[index] ^ 1)));
    const [journals, folders] = [[], []];
    server.get(Events).on(ChunkSaveEvent, () => {
      const text = existsSync(join(dir, JOURNAL)) ? readFileSync(join(dir, JOURNAL), 'utf8') : '';
      if (text === (journals.at(-1) ?? '')) return;
      journals.push(text);
      folders.push(crashed(dir));
    });
    await server.run('save-all');
    assert(journals.length >= 3);
    assert(journals.every((text, index) => text.startsWith(journals[index - 1] ?? '')));
    for (const { uuid } of pigs) assert(journals.at(-1).split(uuid).length <= 2);

    const after = await start({ dir: folders.at(-1), config });
    const again = after.get(Universe).defaultWorld;
    await after.until(Promise.all(places.map((chunkX) => again.loadChunk(chunkX, 0))));
    const found = new Map([...after.get(Entities).find(again)].map(({ uuid, position }) => [uuid, position.x]));
    assert.equal(found.size, pigs.length);
    const journalled = pigs.filter(({ uuid }) => journals.at(-1).includes(uuid));
    for (const { uuid, position } of journalled) assert.equal(found.get(uuid), position.x);
  });

  it('is left alone in a journal from a newer version', async () => {
    const dir = temporaryFolder({ [JOURNAL]: '{"version":2}' });
    await assert.rejects(start({ dir }), /crossing-entities.jsonl cannot be read.*newer Froglight/);
    assert.equal(readFileSync(join(dir, JOURNAL), 'utf8'), '{"version":2}');
  });
});
