import assert from 'node:assert/strict';
import { Checkpoints, Combat, Effects, inject, item, Plugin, Universe, Vitals } from '@froglight/api';
import { PlayerData } from '../../src/entity/data/player-data.js';
import { useTestServers } from '../support/test-servers.js';

@Plugin({ id: 'game', version: '1.0.0' })
class Game {
  checkpoints = inject(Checkpoints);
  universe = inject(Universe);
}

describe('checkpoints', () => {
  const start = useTestServers();
  let server, alex, before, checkpoint;
  const describePlayer = ({ player }) => ({
    place: [player.world.name, player.position, player.rotation],
    items: [player.inventory.get(3), player.inventory.get(0), player.inventory.getEquipment('head')].map(String),
    held: player.inventory.heldSlot,
    mode: player.gameMode,
    body: [server.get(Vitals).getHealth(player), server.get(Vitals).getHunger(player).food],
    effects: server.get(Effects).list(player),
  });

  beforeEach(async () => {
    server = await start({ plugins: [Game] });
    alex = await server.join('Alex');
    const { player } = alex;
    await server.until(player.teleport({ ...player.position, x: 5.5 }, { yaw: 45 }));
    player.inventory.set(3, item('diamond', { count: 7 }));
    player.inventory.setEquipment('head', item('iron_helmet'));
    player.inventory.heldSlot = 3;
    player.setGameMode('adventure');
    server.get(Vitals).setHealth(player, 7);
    server.get(Vitals).setHunger(player, { food: 9 });
    server.get(Effects).give(player, 'speed', { ticks: Infinity });
    before = describePlayer(alex);

    const { checkpoints, universe } = server.get(Game);
    checkpoint = checkpoints.create(player);
    const options = { generator: 'flat', storage: 'memory', gameplay: { gameMode: 'survival' } };
    await server.until(player.teleportToSpawn({ world: await server.until(universe.createWorld('arena', options)) }));
    player.inventory.clear();
    player.inventory.set(0, item('bow'));
    player.inventory.heldSlot = 0;
    server.get(Vitals).setHealth(player, 20);
    server.get(Effects).clear(player);
    server.get(Effects).give(player, 'haste');
  });

  it('restore a player once, even a dead one, after which changes are saved again', async () => {
    assert.throws(() => server.get(Checkpoints).create(alex.player), /Alex: they have one/);
    server.get(Combat).kill(alex.player);
    await server.until(checkpoint.restore());
    assert.deepEqual(describePlayer(alex), before);
    assert.equal(server.get(Checkpoints).has(alex.player), false);

    alex.player.inventory.set(0, item('apple'));
    await server.until(checkpoint.restore());
    await alex.quit();
    assert.equal(String((await server.join('Alex')).player.inventory.get(0)), '1 minecraft:apple');
  });

  it('restore a player when their plugin ends', async () => {
    await server.run('plugin disable game');
    await server.until(() => !server.get(Checkpoints).has(alex.player));
    assert.deepEqual(describePlayer(alex), before);
  });

  it('are what a save writes, and what a player comes back as after a quit', async () => {
    await server.run('save-all');
    const { record } = await server.life.component(PlayerData).load(alex.player.uuid);
    assert.deepEqual([record.world, record.position.x], ['world', 5.5]);
    await alex.quit();
    assert.deepEqual(describePlayer(await server.join('Alex')), before);
  });

  it('are what a player comes back as after a stop', async () => {
    await server.restart();
    assert.deepEqual(describePlayer(await server.join('Alex')), before);
  });
});
