import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { joinBot } from '../support/bots.js';
import { eventually } from '../support/eventually.js';
import { ServerProcess } from '../support/server-process.js';
import { temporaryFolder } from '../support/temporary-folder.js';

const PLUGIN = `
import { Command, item, Menus, Plugin } from '@froglight/api';

@Plugin({ id: 'kits', version: '1.0.0' })
export default class Kits {
  constructor(private readonly menus: Menus) {}

  @Command('kits', { playersOnly: true })
  kits(player) {
    const menu = this.menus.create({ title: 'Kits', rows: 1 });
    menu.set(4, item('oak_log', { name: 'Carpenter' }), () => {
      player.inventory.add(item('oak_log', { count: 2 }));
      player.inventory.add(item('stick', { name: 'Wand', data: { 'kits:charges': 3 } }));
      menu.close();
    });
    menu.open(player);
  }

  @Command('furnish', { playersOnly: true })
  furnish({ world, position: { x, y, z } }) {
    world.setBlock(x + 2, y, z, 'crafting_table');
    world.setBlock(x - 2, y, z, 'chest');
  }

  @Command('charges', { playersOnly: true })
  charges(player) {
    player.sendMessage('Charged wands: ' + player.inventory.count((stack) => stack.data['kits:charges'] === 3));
  }
}`;

describe('a real client with items', () => {
  const set = { 'server.view-distance': 2, 'worlds.world.generator': 'flat' };
  let dir, server, bot;
  const until = (what, condition) => eventually(condition, () => what);
  const idOf = (name) => bot.registry.itemsByName[name].id;
  const blockNamed = (name) =>
    until(name, () => bot.findBlock({ matching: bot.registry.blocksByName[name].id, maxDistance: 4 }));

  async function connect(version) {
    server = await ServerProcess.start({ dir, set });
    bot = await joinBot(server.port, 'Ann', { version });
  }
  async function disconnect() {
    await bot?.leave();
    await server?.stop();
  }
  before(() => {
    dir = temporaryFolder();
    mkdirSync(join(dir, 'plugins'));
    writeFileSync(join(dir, 'plugins', 'kits.ts'), PLUGIN);
  });
  after(disconnect);

  it('uses a menu, crafts by hand and at a table, and finds its chest filled after a restart', async () => {
    await connect('1.21.4');
    bot.chat('/kits');
    await until('the menu', () => bot.currentWindow?.slots[4]);
    assert.match(JSON.stringify(bot.currentWindow.slots[4].customName), /Carpenter/);
    await bot.clickWindow(4, 0, 0);
    await until('the kit', () => !bot.currentWindow && bot.inventory.count(idOf('oak_log')) === 2);

    await bot.craft(bot.recipesFor(idOf('oak_planks'))[0], 2);
    bot.chat('/furnish');
    const table = await blockNamed('crafting_table');
    await bot.craft(bot.recipesFor(idOf('oak_slab'), null, 1, table)[0], 1, table);
    await server.run('clear Ann oak_slab 0', /items on Ann: 6\./);
    await server.run('clear Ann oak_planks 0', /items on Ann: 5\./);

    const chest = await bot.openContainer(await blockNamed('chest'));
    await chest.deposit(idOf('stick'), null, 1);
    await bot.run('/charges', /wands: 0/);
    await disconnect();

    await connect('26.1');
    const again = await bot.openContainer(await blockNamed('chest'));
    await again.withdraw(idOf('stick'), null, 1);
    await bot.run('/charges', /wands: 1/);
  }).timeout(120_000);
});
