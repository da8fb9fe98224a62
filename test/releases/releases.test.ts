import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Achievements, Containers, Entities, Portals, Seasons, Statistics, Universe } from '@froglight/api';
import Database from 'libsql';
import { ServerProcess } from '../support/server-process.js';
import { temporaryFolder } from '../support/temporary-folder.js';
import { useTestServers } from '../support/test-servers.js';

const RELEASES = fileURLToPath(new URL('../fixtures/releases', import.meta.url));

function copyOf(release) {
  const dir = temporaryFolder();
  cpSync(join(RELEASES, release), dir, { recursive: true });
  return dir;
}

for (const release of readdirSync(RELEASES)) {
  describe(`a server folder written by ${release}`, () => {
    const start = useTestServers();
    let server, alex, world, y;

    before(async () => {
      server = await start({ dir: copyOf(release) });
      alex = await server.join('Alex', { locale: 'de_de' });
      ({ world } = alex.player);
      ({ y } = alex.player.position);
    });

    it('opens without a warning', () => {
      assert.deepEqual(
        server.logs.filter(({ level }) => level === 'warn' || level === 'error'),
        [],
      );
    });

    it('has its worlds, with their blocks, items, entities and data', async () => {
      assert.deepEqual(
        server
          .get(Universe)
          .worlds.map(({ name }) => name)
          .sort(),
        ['anvil', 'polar', 'second', 'world'],
      );
      await server.until(world.loadChunk(0, 0));
      assert.match(String(world.getBlock(2, y, 2)), /oak_stairs\[facing=east,half=top/);
      assert.equal(world.getBlock(1, y - 1, 0).name, 'minecraft:air');
      assert.deepEqual(world.getBlockNbt(2, y, 2), { note: 'kept' });
      const bread = server.get(Containers).at(world, { x: 3, y, z: 2 }).get(4);
      assert.deepEqual([bread.type, bread.count], ['minecraft:bread', 9]);
      assert.deepEqual([...world.getChunkData(0, 0, 'keeper:mark')], [1, 2, 3]);
      assert.deepEqual([...(await server.until(world.resources.get('keeper:rules')))], [4, 5]);
      const [sheep] = server.get(Entities).find(world, { type: 'sheep' });
      assert.equal(sheep.metadata.color, 'lime');
      assert.equal(server.get(Seasons).get(world), 'winter');
      assert.deepEqual(
        server
          .get(Portals)
          .list()
          .map(({ name, target }) => [name, target.world]),
        [['gate', 'second']],
      );
    });

    for (const format of ['polar', 'anvil']) {
      it(`has what it kept beside its ${format} world`, async () => {
        const other = server.get(Universe).getWorld(format);
        await server.until(other.loadChunk(0, 0));
        assert.match(String(other.getBlock(1, 2, 3)), /chain\[axis=x/);
        const rules = await server.until(other.resources.get('keeper:rules'));
        assert.deepEqual([other.seed, ...other.getChunkData(0, 0, 'keeper:mark'), ...rules], [9, 6, 7]);
      });
    }

    it('has its player, with what they held, earned and did', async () => {
      const { player } = alex;
      assert.deepEqual([player.position.x, player.position.z, player.gameMode], [4.5, -3.5, 'adventure']);
      const { type, name, enchantments, data } = player.inventory.get(0);
      assert.deepEqual([type, String(name), data], ['minecraft:diamond_sword', 'Keepsake', { id: 1 }]);
      assert.deepEqual(Object.values(enchantments), [2]);
      assert.equal(player.inventory.get(1).potion, 'strong_healing');
      assert.match(JSON.stringify(player.inventory.get(2)), /writable_book.*Dear diary/);
      assert.ok((await server.until(server.get(Achievements).progress(player, 'achievements:wood'))).earnedAt);
      assert.equal(await server.until(server.get(Statistics).get(player, 'mined/grass_block')), 1);
    });

    it('has its permissions, operators and bans', async () => {
      assert.deepEqual(
        ['keeper.build', 'other'].map((node) => alex.player.hasPermission(node)),
        [true, false],
      );
      assert.equal((await server.join('Owner')).player.hasPermission('other'), true);
      await assert.rejects(server.join('Griefer'), /broke the spawn/);
    });

    it('runs the plugin that it built, which has its store', async () => {
      assert.deepEqual(await alex.run('/hello'), ['Hallo, Alex!']);
      assert.ok(alex.messages.includes('Willkommen! Das ist dein Besuch Nummer 2.'), String(alex.messages));
    });
  });
}

describe('a server folder from a newer version', () => {
  for (const file of ['data/store.db', 'worlds/world.frog']) {
    it(`is refused for its ${file}, which is left as it was`, async () => {
      const dir = copyOf('0.1.0');
      const database = new Database(join(dir, file));
      database.exec('PRAGMA user_version = 999; PRAGMA wal_checkpoint(TRUNCATE)');
      database.close();
      const before = readFileSync(join(dir, file));
      const server = new ServerProcess({ dir });
      await server.waitFor(/ERROR.* has format (version )?999/).finally(() => server.stop());
      assert.ok(readFileSync(join(dir, file)).equals(before));
    });
  }
});
