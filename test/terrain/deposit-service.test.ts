import assert from 'node:assert/strict';
import { Deposits, item, Universe } from '@froglight/api';
import { useTestServers } from '../support/test-servers.js';
import { box, memoryWorld, pluginIn } from '../support/worlds.js';

const TIN = { block: 'tuff', minY: 0, maxY: 30, veinsPerChunk: 8, veinSize: 6 };

describe('deposits', () => {
  const start = useTestServers();
  let server, deposits, world, ada;
  before(async () => {
    server = await start();
    deposits = pluginIn(server, 'mine').get(Deposits);
    deposits.register('mine:tin', { ...TIN, drop: item('iron_nugget', { name: 'Tin' }) });
    world = await memoryWorld(server, { generator: 'overworld', seed: 1 });
    server.get(Universe).addTicket(world, 0, 0, { radius: 1 });
    ada = await server.join('Ada');
    ada.player.inventory.setEquipment('main_hand', item('netherite_pickaxe'));
  });

  /** Stands Ada in a hollow beside a block of this name, and gives its position. */
  async function goTo(name) {
    const all = Array.from({ length: 256 * 100 }, (_, at) => ({ x: at & 15, y: (at >> 8) - 55, z: (at >> 4) & 15 }));
    const { x, y, z } = all.find((at) => world.getBlock(at.x, at.y, at.z).is(name));
    world.fill(box(x, y - 1, z, x + 1, y - 1, z), 'stone');
    world.fill(box(x + 1, y, z, x + 1, y + 1, z), 'air');
    await server.until(ada.player.teleport({ x: x + 1.4, y, z: z + 0.5 }, { world }));
    await server.tick(5);
    await ada.move({ x: x + 1.35, y, z: z + 0.5 });
    return { x, y, z };
  }

  async function mine(position, expected) {
    const before = ada.player.inventory.count(expected);
    await ada.breakBlock(position);
    await server.until(() => ada.player.inventory.count(expected) > before, 100);
  }

  it('that the game lacks drop a named item, and only where they were generated', async () => {
    const position = await goTo('deepslate_lapis_ore');
    const sapphire = deposits.dropOf('froglight:sapphire');
    assert.deepEqual([deposits.depositAt(world, position), String(sapphire.name)], ['froglight:sapphire', 'Sapphire']);
    await mine(position, sapphire);
    world.setBlock(position.x, position.y, position.z, 'deepslate_lapis_ore');
    await mine(position, item('lapis_lazuli'));
    assert.equal(ada.player.inventory.count(sapphire), 1);
  });

  it('can be added by plugins', async () => {
    await mine(await goTo('tuff'), item('iron_nugget', { name: 'Tin' }));
    assert.throws(() => deposits.register('mine:tin', TIN), /"mine:tin" already, from mine/);
    assert.throws(() => deposits.register('mine:lead', { ...TIN, veinSize: 100 }), /veinSize.*100/);
    assert.throws(() => deposits.register('lead', TIN), /such as "mine:tin"/);
  });
});
