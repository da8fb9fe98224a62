import assert from 'node:assert/strict';
import { Achievements, Checkpoints, item, Statistics, Universe } from '@froglight/api';
import { createTestServer } from 'froglight/testing';

const plugins = [new URL('..', import.meta.url)];
const QUICK = { maxPlayers: 2, countdownSeconds: 1, arena: { radius: 3 } };

describe('spleef', () => {
  let server, expectedErrors;
  const start = async (settings = {}, config = {}) => {
    expectedErrors = 0;
    server = await createTestServer({ plugins, config, pluginConfig: { spleef: { ...QUICK, ...settings } } });
  };
  /** Joins players who each carry diamonds and stand at x = 5.5, and puts them in the queue. */
  const queue = async (...names) => {
    const players = [];
    for (const name of names) players.push(await server.join(name));
    for (const { player } of players) {
      player.inventory.set(4, item('diamond', { count: 3 }));
      await server.until(player.teleport({ ...player.position, x: 5.5 }));
    }
    for (const entrant of players) await entrant.run('/spleef join');
    return players;
  };
  const sees = (who, line) => server.until(() => who.messages.includes(line));
  const worlds = () =>
    server
      .get(Universe)
      .worlds.map(({ name }) => name)
      .filter((name) => /^spleef-\d/.test(name));
  const below = ({ player: { position } }) => ({
    x: Math.floor(position.x),
    y: position.y - 1,
    z: Math.floor(position.z),
  });
  const blockAt = ({ player }, { x, y, z }) => player.world.getBlock(x, y, z).name;
  const fall = async (loser) => {
    await loser.breakBlock(below(loser));
    await loser.move({ ...loser.player.position, y: loser.player.position.y - 4 });
  };
  const assertRestored = async ({ player }) => {
    await server.until(() => !server.get(Checkpoints).has(player));
    const { inventory } = player;
    assert.deepEqual([player.world.name, player.position.x], ['world', 5.5]);
    assert.deepEqual([String(inventory.get(4)), inventory.count(() => true)], ['3 minecraft:diamond', 3]);
  };

  afterEach(async () => {
    await server.stop();
    const complaints = server.logs.filter(({ level }) => level === 'warn' || level === 'error');
    assert.deepEqual(complaints.slice(expectedErrors), []);
  });

  it('plays two matches at once, each on its own floor, and frees them', async () => {
    await start();
    const [alex, kim, sam, lee] = await queue('Alex', 'Kim', 'Sam', 'Lee');
    await sees(lee, 'Dig!');
    assert.deepEqual((await server.run('spleef list')).slice(1), ['spleef-1: Alex, Kim', 'spleef-2: Sam, Lee']);
    assert.deepEqual(alex.hud.sidebar.lines.slice(2), ['Alex', 'Kim']);

    const hole = below(alex);
    await fall(alex);
    assert.equal(blockAt(kim, hole), 'minecraft:air');
    assert.equal(blockAt(sam, hole), 'minecraft:snow_block');
    assert.equal(kim.hud.title, 'You win!');
    assert.ok(alex.messages.includes('Kim wins the match!') && !sam.messages.includes('Kim wins the match!'));
    await fall(lee);

    for (const player of [alex, kim, sam, lee]) await assertRestored(player);
    await server.until(() => worlds().length === 0);
    assert.equal(kim.hud.sidebar, undefined);
    assert.deepEqual((await server.run('spleef top')).map((line) => line.slice(3)).sort(), [
      'Kim: 1 win',
      'Sam: 1 win',
    ]);
    assert.equal(await server.until(server.get(Statistics).get(alex.player, 'spleef:played')), 1);
    const earned = async ({ player }) =>
      (await server.until(server.get(Achievements).progress(player, 'spleef:winner'))).count;
    assert.deepEqual([await earned(kim), await earned(alex)], [1, 0]);
  });

  it('waits for more players, and for a free arena', async () => {
    await start({ maxPlayers: 4, queueSeconds: 2, maxMatches: 1 });
    const [alex, kim] = await queue('Alex', 'Kim');
    await kim.run('/spleef leave');
    await server.tick(45);
    assert.deepEqual(worlds(), []);
    await kim.run('/spleef join');
    await sees(alex, 'Dig!');

    const [sam] = await queue('Sam', 'Lee');
    await server.tick(45);
    assert.equal(sam.player.world.name, 'world');
    await server.run('spleef stop spleef-1');
    await assertRestored(alex);
    await sees(sam, 'Dig!');
  });

  it('allows only digging the floor, after the countdown, and no teleport in or out', async () => {
    await start({ countdownSeconds: 2 });
    const stranger = await server.join('Stranger');
    const [alex] = await queue('Alex', 'Kim');
    await server.until(() => alex.hud.title === '2');
    const floor = below(alex);
    await alex.breakBlock(floor);
    assert.equal(blockAt(alex, floor), 'minecraft:snow_block');

    await sees(alex, 'Dig!');
    const wall = { x: 0, y: 65, z: -4 };
    await alex.breakBlock(wall);
    assert.equal(blockAt(alex, wall), 'minecraft:glass');
    await alex.dropItem();
    assert.equal(
      alex.player.inventory.count(() => true),
      1,
    );
    await server.run('tp Stranger Alex');
    await server.run('tp Alex Stranger');
    await server.run('kill Alex');
    assert.deepEqual(
      [alex.player.world.name, alex.player.dead, stranger.player.world.name],
      ['spleef-1', false, 'world'],
    );
  });

  it('ends in a draw when time is up, also without statistics and achievements', async () => {
    await start({ matchSeconds: 1 }, { 'modules.statistics.enabled': false, 'modules.achievements.enabled': false });
    for (const player of await queue('Alex', 'Kim')) {
      await sees(player, 'Time is up: it is a draw.');
      await assertRestored(player);
    }
    assert.deepEqual(await server.run('spleef top'), ['Nobody has won yet.']);
    assert.ok(server.logs.some(({ message }) => message.startsWith('The statistics module is off')));
  });

  it('copies a map of the operator, and says so when there is none', async () => {
    await start({ arena: { world: 'lawn', floor: 'grass_block', radius: 3 } });
    const [alex, kim] = await queue('Alex', 'Kim');
    await sees(kim, "The arena could not be made. The server's log says why.");
    expectedErrors = 1;

    const lawn = await server.until(server.get(Universe).createWorld('lawn', { generator: 'flat' }));
    for (const player of [alex, kim]) await player.run('/spleef join');
    await sees(kim, 'Dig!');
    const hole = below(alex);
    await alex.breakBlock(hole);
    await server.until(lawn.loadChunk(hole.x >> 4, hole.z >> 4));
    assert.deepEqual(
      [blockAt(alex, hole), lawn.getBlock(hole.x, hole.y, hole.z).name],
      ['minecraft:air', 'minecraft:grass_block'],
    );
  });

  it('carries a match and the queue over a reload', async () => {
    await start();
    const [alex, kim, sam] = await queue('Alex', 'Kim', 'Sam');
    await sees(kim, 'Dig!');
    const arena = alex.player.world;
    assert.match((await server.run('plugin reload spleef')).join(), /Reloaded spleef/);
    const [lee] = await queue('Lee');
    await sees(sam, 'Dig!');
    assert.equal(lee.player.world, sam.player.world);

    assert.equal(alex.player.world, arena);
    assert.deepEqual(alex.hud.sidebar.lines.slice(2), ['Alex', 'Kim']);
    await fall(alex);
    await sees(alex, 'Kim wins the match!');
    for (const player of [alex, kim]) await assertRestored(player);
    await server.until(() => arena.removed);
  });

  describe('gives players back their inventory and place', () => {
    let alex, kim;
    beforeEach(async () => {
      await start();
      [alex, kim] = await queue('Alex', 'Kim');
      await server.until(() => kim.player.world.name === 'spleef-1');
    });

    it('when one leaves during the countdown, which is no win', async () => {
      await alex.run('/spleef leave');
      await sees(kim, 'The match is called off.');
      for (const player of [alex, kim]) await assertRestored(player);
    });

    it('when one quits', async () => {
      await sees(kim, 'Dig!');
      await alex.quit();
      await sees(kim, 'Kim wins the match!');
      await assertRestored(await server.join('Alex'));
    });

    for (const command of ['plugin disable spleef', 'world remove spleef-1']) {
      it(`after /${command}`, async () => {
        await server.run(command);
        for (const player of [alex, kim]) await assertRestored(player);
        await server.until(() => worlds().length === 0);
      });
    }

    it('when the server stops', async () => {
      await server.restart();
      await assertRestored(await server.join('Alex'));
    });
  });
});
