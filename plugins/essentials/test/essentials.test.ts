import assert from 'node:assert/strict';
import { Combat, PlayerTeleportEvent, Events, Universe } from '@froglight/api';
import { createTestServer } from 'froglight/testing';

describe('essentials', () => {
  let server, alex, kim;
  const start = async (settings = {}) => {
    const plugins = [new URL('..', import.meta.url)];
    server = await createTestServer({ plugins, pluginConfig: { essentials: settings } });
    alex = await server.join('Alex', { operator: true });
    kim = await server.join('Kim');
  };
  const put = ({ player }, x, options = {}) => server.until(player.teleport({ ...player.position, x }, options));
  const xOf = ({ player }) => player.position.x;

  afterEach(async () => {
    await server.stop();
    assert.deepEqual(
      server.logs.filter(({ level }) => level === 'warn' || level === 'error'),
      [],
    );
  });

  describe('homes', () => {
    it('keeps them for each player, with the way they looked, over a restart', async () => {
      await start();
      await put(kim, 5, { yaw: 90 });
      assert.deepEqual(await kim.run('/sethome Mine'), ['Home mine is set.']);
      assert.deepEqual(await alex.run('/home mine'), ['You have no home called mine.']);
      await put(kim, 9, { yaw: 0 });
      await server.restart();

      kim = await server.join('Kim', { locale: 'de_de' });
      assert.deepEqual(await kim.complete('/home m'), ['mine']);
      assert.deepEqual(await kim.run('/home'), ['Du bist bei mine.']);
      assert.deepEqual([xOf(kim), kim.player.rotation.yaw], [5, 90]);
    });

    it('limits how many a player has, but lets one be moved or deleted', async () => {
      await start({ maxHomes: 2 });
      for (const name of ['a', '__proto__', 'c']) await alex.run(`/sethome ${name}`);
      assert.deepEqual(await alex.run('/home'), ['Your homes: __proto__, a, c']);

      for (const name of ['a', 'b']) await kim.run(`/sethome ${name}`);
      assert.match((await kim.run('/sethome c'))[0], /limit of homes \(2\)/);
      assert.deepEqual(await kim.run('/sethome a'), ['Home a is set.']);
      await kim.run('/delhome a');
      await kim.run('/sethome c');
      assert.deepEqual(await kim.run('/homes'), ['Your homes: b, c']);
      assert.match((await kim.run('/sethome <red>x'))[0], /up to 32 letters/);
    });
  });

  describe('warps and the spawn', () => {
    it('lets operators set warps and everybody visit them', async () => {
      await start();
      await put(alex, 7);
      await alex.run('/setwarp market');
      await kim.run('/setwarp mine');
      await kim.run('/delwarp market');
      assert.deepEqual(await kim.run('/warps'), ['Warps: market']);
      await kim.run('/warp market');
      assert.equal(xOf(kim), 7);
      await server.run('delwarp market');
      assert.deepEqual(await kim.run('/warp market'), ['There is no warp called market.']);
    });

    it('says so when the world of a warp is gone', async () => {
      await start();
      const universe = server.get(Universe);
      await put(alex, 3, { world: await server.until(universe.createWorld('mines', { generator: 'flat' })) });
      await alex.run('/setwarp mines');
      assert.deepEqual(await alex.run('/setspawn'), ['The spawn must be in the default world, world.']);
      await server.until(universe.removeWorld('mines'));
      assert.deepEqual(await kim.run('/warp mines'), ['The world mines is not loaded.']);
    });

    it('takes players to the spawn that an operator has set', async () => {
      await start();
      await put(alex, 6.5);
      await alex.run('/setspawn');
      assert.deepEqual(await kim.run('/spawn'), ['You are at the spawn.']);
      assert.equal(xOf(kim), 6.5);
    });

    it('waits out the warm-up, and stays if the player moves', async () => {
      await start({ warmUpSeconds: 2 });
      await put(kim, 8);
      assert.deepEqual(await kim.run('/spawn'), ['Stand still for 2 seconds.']);
      await kim.move({ ...kim.player.position, x: 9 });
      await server.tick(40);
      assert.equal(kim.messages.at(-1), 'Kim moved, so the teleport is off.');
      assert.equal(xOf(kim), 9);

      await kim.run('/spawn');
      await server.tick(41);
      assert.equal(kim.messages.at(-1), 'You are at the spawn.');
      assert.deepEqual(await alex.run('/spawn'), ['You are at the spawn.']);
    });
  });

  describe('teleport requests', () => {
    it('moves the right player, and only once the other has accepted', async () => {
      await start();
      await put(alex, 10);
      await kim.run('/tpa Alex');
      assert.equal(alex.messages.at(-1), 'Kim asks to teleport to you. [Accept] [Decline]');
      assert.deepEqual(await kim.run('/tpaccept'), ['There is no such request.']);
      assert.match((await kim.run('/tpahere Alex'))[0], /already asked Alex/);
      await alex.run('/tpaccept');
      assert.deepEqual([xOf(kim), xOf(alex)], [10, 10]);

      await put(kim, 3);
      await kim.run('/tpahere Alex');
      await alex.run('/tpaccept Kim');
      assert.deepEqual([xOf(kim), xOf(alex)], [3, 3]);
    });

    it('ends one that is declined, withdrawn, too old or made by a player who has quit', async () => {
      await start({ requestSeconds: 1 });
      for (const end of [
        () => alex.run('/tpdeny'),
        () => kim.run('/tpcancel'),
        () => server.tick(20),
        () => kim.quit(),
      ]) {
        assert.deepEqual(await kim.run('/tpa Alex'), ['You have asked Alex.']);
        await end();
        assert.deepEqual(await alex.run('/tpaccept'), ['There is no such request.']);
      }
    });

    it('tells both when another plugin forbids the teleport', async () => {
      await start();
      server.get(Events).on(PlayerTeleportEvent, (event) => event.cancel());
      await kim.run('/tpa Alex');
      await alex.run('/tpaccept');
      for (const { messages } of [alex, kim]) assert.equal(messages.at(-1), 'That teleport is not possible now.');
    });
  });

  describe('/back', () => {
    it('undoes any teleport, its own too, and leads to where the player died', async () => {
      await start();
      assert.deepEqual(await kim.run('/back'), ['There is nowhere to go back to.']);
      await put(kim, 4);
      await put(kim, 12);
      await kim.run('/back');
      assert.equal(xOf(kim), 4);
      await kim.run('/back');
      assert.equal(xOf(kim), 12);

      server.get(Combat).kill(kim.player);
      await kim.respawn();
      await kim.run('/back');
      assert.equal(xOf(kim), 12);
    });
  });
});
