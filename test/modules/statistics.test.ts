import assert from 'node:assert/strict';
import { Achievements, Combat, item, Odometers, Plugins, Statistics } from '@froglight/api';
import { MemoryBackend } from '../../src/storage/store/memory-backend.js';
import { pluginOf } from '../support/plugin-of.js';
import { logText, useTestServers } from '../support/test-servers.js';

const ONLINE = { uuid: '069a79f4-44e9-4726-a5be-fca90e38aaf5', authenticated: true };

describe('the statistics module', () => {
  const startServer = useTestServers();
  const running = [];
  afterEach(() => Promise.all(running.splice(0).map((server) => server.stop())));

  async function start(config = {}) {
    const made = {};
    const enable = (statistics) => {
      made.statistics = statistics;
      statistics.define('spleef:wins', { title: 'Wins', row: 'raid_win' });
    };
    const plugins = [pluginOf('spleef', [Statistics], enable, { depends: { statistics: '*' } })];
    const server = await startServer({ plugins, config: { 'modules.spawning.enabled': false, ...config } });
    running.push(server);
    const get = ({ player }, name) => server.until(made.statistics.get(player, name));
    return Object.assign(made, { server, get, store: server.life.component(MemoryBackend) });
  }

  it("counts what a player does, for the game's screen and /stats", async () => {
    const { server } = await start();
    const [ann, bob] = [await server.join('Ann'), await server.join('Bob')];
    await server.tick();
    const { x, y, z } = ann.player.position;
    await ann.move({ x, y, z });
    for (const step of [0.25, 0.5, 0.75, 1]) await ann.move({ x: x + step, y, z });
    await ann.act({ type: 'move', position: { x: x + 1, y: y + 0.42, z }, onGround: false });
    await ann.move({ x: x + 1, y, z });
    await server.until(ann.player.teleport({ x: x + 9, y, z }));
    const ground = { x: Math.floor(x) + 11, y: y - 1, z: Math.floor(z) };
    ann.player.inventory.setEquipment('main_hand', item('stone'));
    await ann.useBlock(ground);
    await ann.breakBlock({ ...ground, z: ground.z + 1 });
    server.get(Combat).damage(bob.player, 25, { attacker: ann.player });

    const { play_time, ...shown } = await ann.openStatistics();
    assert.deepEqual(shown, {
      walk_one_cm: 100,
      jump: 1,
      'used/stone': 1,
      'mined/grass_block': 1,
      damage_dealt: 250,
      player_kills: 1,
      'killed/player': 1,
    });
    await server.tick(19);
    assert.equal((await ann.openStatistics()).play_time, play_time + 20);
    const lines = await ann.run('stats');
    for (const line of ['Distance: 1 m', 'Jumps: 1', 'Blocks mined: 1', 'Wins: 0'])
      assert.ok(lines.includes(line), line);
    assert.ok((await ann.run('stats Bob')).includes('Deaths: 1'));
  });

  it("keeps a plugin's counter through a reload and a restart, and ranks players of one name apart", async () => {
    const made = await start({ 'auth.mode': 'hybrid' });
    const { server } = made;
    const [offline, online] = [await server.join('Ann'), await server.join('Ann', ONLINE)];
    made.statistics.add(offline.player, 'spleef:wins', 2);
    made.statistics.add(online.player, 'spleef:wins', 3);
    await server.until(server.get(Plugins).reload('spleef'));
    assert.equal((await offline.openStatistics()).raid_win, 2);
    await server.restart();
    made.statistics.add(offline.player.profile, 'spleef:wins', 2);
    assert.equal(await made.get(offline, 'spleef:wins'), 4);
    assert.deepEqual(await server.run('stats top spleef:wins'), ['Ranking: Wins', '1. -Ann: 4', '2. Ann: 3']);
    assert.equal((await server.run('stats -Ann'))[0], 'Statistics of -Ann');
  });

  it('loses nothing, and drives achievements again, when it is stopped and started with players online', async () => {
    const made = await start();
    const { server } = made;
    const ann = await server.join('Ann');
    made.statistics.add(ann.player, 'mob_kills', 9);
    await server.until(server.get(Plugins).disable('statistics'));
    assert.match((await ann.run('achievements'))[0], /^Achievements of Ann/);
    await server.until(server.get(Plugins).enable('statistics'));
    made.statistics.add(ann.player, 'mob_kills');
    await server.tick(2);
    assert.deepEqual([await made.get(ann, 'mob_kills'), ann.hud.toasts], [10, ['Hunter']]);
  });

  it('writes in the background, at the save interval', async () => {
    const made = await start({ 'server.save-interval': 5 });
    const { player } = await made.server.join('Ann');
    made.statistics.add(player, 'spleef:wins');
    const stored = async () =>
      JSON.stringify(
        await Promise.all(
          (await made.store.namespaces()).map((name) => made.store.read(name, `player/${player.uuid}`)),
        ),
      );
    assert.doesNotMatch(await stored(), /spleef:wins/);
    await made.server.tick(110);
    assert.match(await stored(), /spleef:wins\\":1\b/);
  });

  it('neither loses nor doubles a count or an achievement when servers share a store', async () => {
    const [a, b] = [await start(), await start()];
    for (const method of ['read', 'write', 'replace', 'list']) b.store[method] = a.store[method].bind(a.store);
    const [onA, onB] = [await a.server.join('Ann'), await b.server.join('Ann')];
    a.statistics.add(onA.player, 'mob_kills', 10);
    b.statistics.add(onB.player, 'mob_kills', 11);
    await Promise.all([a.server.run('save-all'), b.server.run('save-all')]);
    assert.deepEqual([...onA.hud.toasts, ...onB.hud.toasts], ['Hunter']);

    a.statistics.add(onA.player, 'mob_kills', 1);
    await Promise.all([onA.quit(), onB.quit()]);
    assert.equal(await b.get(await b.server.join('Ann'), 'mob_kills'), 22);
  });

  for (const fault of ['fails', 'succeeds, but its answer is lost']) {
    it(`counts and announces once when a write ${fault}`, async () => {
      const { server, statistics, store, get } = await start();
      const ann = await server.join('Ann');
      statistics.add(ann.player, 'spleef:wins', 2);
      store.replace = async (...values) => {
        if (fault !== 'fails') await MemoryBackend.prototype.replace.apply(store, values);
        throw new Error('The database is away.');
      };
      await assert.rejects(server.until(server.get(Achievements).grant(ann.player, 'achievements:wood')), /is away/);
      assert.doesNotMatch((await server.run('save-all')).join(), /Saved/);
      assert.match(logText(server), /"statistics".*is away/);
      delete store.replace;
      assert.match((await server.run('save-all')).join(), /Saved/);
      assert.deepEqual(ann.hud.toasts, ['Timber!']);
      await server.restart();
      assert.equal(await get(ann, 'spleef:wins'), 2);
    });
  }

  it('leaves what a newer version has stored as it is, says so once, and saves the others', async () => {
    const { server, store, statistics } = await start();
    const [ann, bob] = [await server.join('Ann'), await server.join('Bob')];
    await server.run('advancement grant Ann everything');
    await ann.quit();
    const key = `player/${ann.player.uuid}`;
    const names = (await store.namespaces()).filter((name) => /statistics|achievements/.test(name));
    for (const name of names) await store.write(name, key, '{"version":99}');
    const ofStatistics = names.find((name) => name.endsWith('statistics'));
    await store.write(ofStatistics, 'top/jump', '{"version":99}');
    const { player } = await server.join('Ann');
    await server.run('advancement revoke Ann everything');
    for (let round = 0; round < 2; round++) {
      for (const each of [player, bob.player]) statistics.add(each, 'jump', 2);
      assert.equal((await server.run('save-all')).at(-1), 'Saved the game');
    }
    assert.equal(JSON.parse(await store.read(ofStatistics, `player/${bob.player.uuid}`)).totals.jump, 4);
    assert.deepEqual(
      logText(server)
        .match(/(?<=^error .*)\w+ under "\w+(?=.* newer version.* (Ann|are\.$))/gm)
        .sort(),
      ['achievements under "player', 'statistics under "player', 'statistics under "top'],
    );
    assert.equal(await store.read(ofStatistics, 'top/jump'), '{"version":99}');
    assert.deepEqual(await Promise.all(names.map((name) => store.read(name, key))), Array(2).fill('{"version":99}'));
  });

  it('names what is wrong with a statistic', async () => {
    const { server, statistics } = await start();
    const { player } = await server.join('Ann');
    assert.throws(() => statistics.add(player, 'jumps'), /no statistic "jumps"/);
    assert.throws(() => statistics.add(player, 'mined/stoen'), /stoen/);
    assert.throws(() => statistics.add(player, 'jump', -1), /0 or more/);
    assert.throws(() => statistics.define('other:wins', { title: 'Wins' }), /such as "spleef:wins"/);
    assert.match((await server.run('stats top jumps')).join(), /a statistic such as/);
  });

  it('counts nothing while it is off, and still answers the screen', async () => {
    const server = await startServer({ config: { 'modules.statistics.enabled': false } });
    const ann = await server.join('Ann');
    await server.tick();
    const { x, y, z } = ann.player.position;
    await ann.move({ x: x + 0.25, y, z });
    assert.deepEqual([ann.player.position.x, server.get(Odometers).read(ann.player).walked], [x + 0.25, 0]);
    await ann.openStatistics();
    assert.deepEqual(
      ann.client.received('statistics').map(({ values }) => values.size),
      [0],
    );
  });
});
