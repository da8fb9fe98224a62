import assert from 'node:assert/strict';
import { once } from 'node:events';
import { joinBot } from '../support/bots.js';
import { eventually } from '../support/eventually.js';
import { ServerProcess } from '../support/server-process.js';

describe('survival with real clients', () => {
  let server, miner, rival;
  const carried = (bot, name) => bot.inventory.items().find((stack) => stack.name === name);

  before(async () => {
    server = await ServerProcess.start({ set: { 'server.view-distance': 2, 'modules.spawning.enabled': false } });
    miner = await joinBot(server.port, 'Miner', { version: '1.21.4' });
  });
  after(async () => {
    await Promise.all([miner?.leave(), rival?.leave()]);
    await server?.stop();
  });

  it('mines a log, picks it up, crafts planks and places one', async () => {
    const feet = miner.entity.position.floored();
    const [spot, site] = [feet.offset(1, 0, 0), feet.offset(-2, 0, 0)];
    await server.run('give Miner diamond_axe');
    await server.run(`setblock ${spot.x} ${spot.y} ${spot.z} oak_log`);
    await eventually(() => miner.blockAt(spot).name === 'oak_log' && miner.heldItem && miner.entity.onGround);
    await miner.dig(miner.blockAt(spot));
    await eventually(async () => {
      const dropped = miner.nearestEntity(({ name }) => name === 'item');
      if (dropped) await miner.lookAt(dropped.position, true);
      miner.setControlState('forward', Boolean(dropped) && dropped.position.distanceTo(miner.entity.position) > 0.8);
      return carried(miner, 'oak_log');
    });
    miner.clearControlStates();
    assert.equal(carried(miner, 'diamond_axe').durabilityUsed, 1);

    const [recipe] = miner.recipesFor(miner.registry.itemsByName.oak_planks.id, null, 1, null);
    await miner.craft(recipe, 1);
    await miner.equip(await eventually(() => carried(miner, 'oak_planks')), 'hand');
    await miner.placeBlock(miner.blockAt(site.offset(0, -1, 0)), site.offset(0, 1, 0).minus(site));
    await eventually(() => carried(miner, 'oak_planks').count === 3);
    assert.deepEqual([miner.blockAt(site).name, carried(miner, 'oak_log')], ['oak_planks', undefined]);
  });

  it('kills a player of another version, who respawns without their things', async () => {
    rival = await joinBot(server.port, 'Rival', { version: '26.1', respawn: false });
    await server.run('give Rival emerald');
    await server.run('effect give Miner strength infinite 20', /Gave .* to 1 target/);
    await eventually(() => carried(rival, 'emerald') && miner.players.Rival?.entity);
    await eventually(() => {
      miner.attack(miner.players.Rival.entity);
      return rival.health === 0;
    });
    await rival.waitForMessage(/^Rival was slain by Miner$/);
    await eventually(() => !carried(rival, 'emerald'));
    await eventually(() => carried(miner, 'emerald') ?? miner.nearestEntity(({ name }) => name === 'item'));

    // Blows that are still on their way would strike the new life.
    miner.chat('Truce');
    await rival.waitForMessage(/Truce$/);

    rival.respawn();
    await once(rival, 'spawn');
    assert.equal(rival.health, 20);
    await eventually(() => miner.players.Rival.entity?.metadata[9] === 20);
  });
});
