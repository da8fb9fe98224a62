import assert from 'node:assert/strict';
import { once } from 'node:events';
import { joinBot } from '../support/bots.js';
import { eventually } from '../support/eventually.js';
import { ServerProcess } from '../support/server-process.js';

describe('achievements and statistics with a real client', () => {
  const set = { 'server.view-distance': 2, 'modules.spawning.enabled': false };
  let server, bot;
  after(async () => {
    await bot?.leave();
    await server?.stop();
  });

  async function chop() {
    const spot = bot.entity.position.floored().offset(1, 0, 0);
    await server.run(`setblock ${spot.x} ${spot.y} ${spot.z} oak_log`);
    await eventually(() => bot.blockAt(spot)?.name === 'oak_log' && bot.heldItem && bot.entity.onGround);
    await bot.dig(bot.blockAt(spot));
  }

  it('earns an achievement, and still has it after a crash, without a second announcement', async function () {
    // Two servers start in turn.
    this.timeout(240_000);
    server = await ServerProcess.start({ set });
    bot = await joinBot(server.port, 'Jack');
    await server.run('give Jack diamond_axe');
    await chop();
    await bot.waitForMessage(/^Jack has earned the achievement \[Timber!\]$/);
    await server.run('save-all', /Saved/);
    await bot.leave();
    await server.stop('SIGKILL');

    server = await ServerProcess.start({ set, dir: server.dir });
    bot = await joinBot(server.port, 'Jack');
    assert.match(await bot.run('/achievements', /^First Steps/), /\[Timber!\]✔ \[Open for Business\] /);
    await chop();
    const minedLogs = async () => {
      bot._client.write('client_command', { actionId: 'request_stats' });
      const [{ entries }] = await once(bot._client, 'statistics');
      const log = bot.registry.blocksByName.oak_log.id;
      return entries.find(({ categoryId, statisticId }) => categoryId === 0 && statisticId === log)?.value;
    };
    await eventually(async () => (await minedLogs()) === 2);
    await bot.run('/stats', /^Blocks mined: 2$/);
    assert.deepEqual(
      bot.seen.filter((line) => line.includes('has earned')),
      [],
    );
  });
});
