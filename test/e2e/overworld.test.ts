import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { Structures, Universe } from '@froglight/api';
import { GameListener } from '../../src/network/game-listener.js';
import { joinBot } from '../support/bots.js';
import { eventually } from '../support/eventually.js';
import { describeWithShared, sharedPath } from '../support/shared-material.js';
import { temporaryFolder } from '../support/temporary-folder.js';
import { useTestServers } from '../support/test-servers.js';

describe('the overworld, for real clients', () => {
  let server, world, port, clock;
  let running = true;
  let pause = 50;
  after(() => {
    running = false;
    return clock;
  });
  const start = useTestServers();

  before(async () => {
    const config = {
      'server.view-distance': 4,
      // The bot shares this thread, and holds it for long while it loads.
      limits: { 'login-seconds': 120, 'silence-seconds': 120 },
      'worlds.world': { generator: 'overworld', seed: '2', gamemode: 'creative' },
    };
    server = await start({ dir: temporaryFolder(), config });
    world = server.get(Universe).defaultWorld;
    port = server.life.component(GameListener).address.port;
    clock = (async () => {
      for (; running; await new Promise((resolve) => setTimeout(resolve, pause))) await server.tick();
    })();
  });
  afterEach(() =>
    assert.deepEqual(
      server.logs.filter(({ level }) => level === 'error'),
      [],
    ),
  );

  describe('as a bot sees it', () => {
    let bot;
    before(async () => {
      bot = await joinBot(port, 'Ada', { physicsEnabled: false });
      // Time runs faster, so that mobs come soon.
      pause = 8;
    });
    after(() => {
      pause = 50;
      return bot?.leave();
    });

    it('has firm ground at the spawn', () => {
      const shapes = [-1, 0, 1].map((up) => bot.blockAt(bot.entity.position.offset(0, up, 0)).boundingBox);
      assert.deepEqual(shapes, ['block', 'empty', 'empty']);
    });

    for (const [biome, mob] of Object.entries({
      plains: /^(cow|sheep|pig|chicken)$/,
      swamp: /^frog$/,
      'froglight:haunted': /^zombie$/,
    })) {
      it(`has its mobs in ${biome}`, async () => {
        await world.players[0].teleport(await server.get(Structures).locateBiome(world, biome, world.spawn));
        const found = await eventually(
          () => Object.values(bot.entities).find(({ name }) => mob.test(name)),
          () => `${mob}`,
        );
        assert.ok(found.position.distanceTo(bot.entity.position) < 100);
      });
    }
  });

  describeWithShared('as the strict client sees it', () => {
    it('is clean in each season', async () => {
      await server.run('op strict');
      const runs = ['summer', 'autumn', 'winter'].flatMap((season) => ['--run', `season set ${season}`]);
      const args = [sharedPath('tools/strict-join.cjs'), '--port', String(port), '--versions', '26.1', ...runs];
      await promisify(execFile)(process.execPath, args).catch(({ stdout, stderr }) => assert.fail(stdout + stderr));
      assert.match((await server.run('season')).join(), /winter/);
    });
  });
});
