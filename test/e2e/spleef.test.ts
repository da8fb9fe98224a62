import assert from 'node:assert/strict';
import { appendFileSync, cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { joinBot } from '../support/bots.js';
import { eventually } from '../support/eventually.js';
import { ServerProcess } from '../support/server-process.js';
import { temporaryFolder } from '../support/temporary-folder.js';

describe('spleef with real clients', () => {
  const bots = [];
  let server;
  const carried = (bot) =>
    bot.inventory
      .items()
      .map(({ count, name }) => `${count} ${name}`)
      .join();

  /** Digs away every block that the rival stands on. */
  async function undermine(bot, rival) {
    const feet = await eventually(() => bot.entity.onGround && bot.players[rival.username]?.entity?.position.clone());
    for (const [x, z] of [
      [-0.3, -0.3],
      [-0.3, 0.3],
      [0.3, -0.3],
      [0.3, 0.3],
    ]) {
      const block = bot.blockAt(feet.offset(x, -1, z));
      if (block.name === 'snow_block') await bot.dig(block, true);
    }
  }

  before(async () => {
    const dir = temporaryFolder();
    for (const id of ['essentials', 'lobby', 'spleef']) {
      cpSync(new URL(`../../plugins/${id}`, import.meta.url), join(dir, 'plugins', id), { recursive: true });
    }
    mkdirSync(join(dir, 'config/plugins'), { recursive: true });
    writeFileSync(join(dir, 'config/plugins/spleef.toml'), 'maxPlayers = 2\ncountdownSeconds = 1\narena.radius = 3\n');
    server = await ServerProcess.start({ dir, set: { 'server.view-distance': 2, 'plugins.editor-support': false } });
    for (const name of ['Alex', 'Kim', 'Sam', 'Lee']) bots.push(await joinBot(server.port, name));
  });
  after(async () => {
    await Promise.all(bots.map((bot) => bot.leave()));
    await server?.stop();
  });

  it('plays two matches at once to the end, through an edit of the plugin', async () => {
    const [alex, kim, sam, lee] = bots;
    await server.run('give @a diamond 3');
    await eventually(() => bots.every((bot) => carried(bot) === '3 diamond'));
    const home = alex.entity.position.clone();

    for (const bot of bots) await bot.run('/spleef join', new RegExp(`${bot.username} is in the queue`));
    await Promise.all(bots.map((bot) => bot.waitForMessage(/^Dig!$/)));
    assert.deepEqual(bots.map(carried), Array(4).fill('1 diamond_shovel'));

    appendFileSync(join(server.dir, 'plugins/spleef/index.ts'), 'export const edited = true;\n');
    await server.waitFor(/Reloaded spleef/);
    await server.run('spleef list', /spleef-1: Alex, Kim\s.*spleef-2: Sam, Lee/s);

    await Promise.all([undermine(alex, kim), undermine(lee, sam)]);
    await Promise.all([kim.waitForMessage(/^Alex wins the match!$/), sam.waitForMessage(/^Lee wins the match!$/)]);
    await alex.waitForMessage(/Last One Standing/);
    await eventually(() =>
      bots.every((bot) => carried(bot) === '3 diamond' && bot.entity.position.distanceTo(home) < 1),
    );
    await alex.run('/spleef list', /^Matches: 0\./);
    await server.run('spleef top', /(Alex|Lee): 1 win.*(Alex|Lee): 1 win/s);
    assert.doesNotMatch(server.output, /\b(warn|error)\b/i);
  });
});
