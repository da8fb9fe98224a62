import assert from 'node:assert/strict';
import { Permissions, Universe } from '@froglight/api';
import { pluginOf } from '../support/plugin-of.js';
import { logText, useTestServers } from '../support/test-servers.js';

describe('permissions', () => {
  const start = useTestServers();
  const shop = pluginOf('shop', [Permissions], (permissions) => {
    permissions.declare('shop.*', { default: 'everyone', description: 'Shopping' });
    permissions.declare('shop.admin');
  });
  let server, ann;
  const held = (nodes) =>
    nodes
      .split(' ')
      .filter((node) => ann.player.hasPermission(node))
      .join(' ');
  const offered = (label) =>
    ann.client
      .received('commandTree')
      .at(-1)
      .commands.some(({ name }) => name === label);
  const why = async (question) => (await server.run(`perm check Ann ${question}`)).join('\n');
  async function perm(...lines) {
    for (const line of lines) assert.doesNotMatch((await server.run(`perm ${line}`)).join(), /not valid|Usage|Nothing/);
  }

  before(async () => {
    server = await start({ plugins: [shop] });
    ann = await server.join('Ann');
  });

  it('lets the narrowest node decide', async () => {
    await perm('user allow Ann a.*', 'user deny Ann a.b.*', 'user allow Ann A.B.c');
    assert.equal(held('a a.x a.x.y a.b a.b.x a.b.C ab.x'), 'a.x a.x.y a.b a.b.C');
    assert.equal(await why('a.b.x'), 'Ann lacks a.b.x in world. Ann is denied a.b.*.');
    await perm('user unset Ann a.b.*');
    assert.equal(held('a.b.x'), 'a.b.x');
  });

  it('lets the nearest holder decide, and a denial among equals', async () => {
    await perm('group create base', 'group create mod', 'group create muted', 'group join mod base');
    await perm(
      'group allow base g.one',
      'group deny base g.two.x',
      'group allow mod g.two.*',
      'group allow mod g.three',
    );
    await perm('group deny muted g.three', 'group allow default g.four', 'group deny default g.one');
    assert.equal(held('g.one g.two.x g.three g.four'), 'g.four');
    await perm('user join Ann muted', 'user join Ann mod');
    assert.equal(held('g.one g.two.x g.three g.four'), 'g.one g.two.x g.four');
    assert.match(await why('g.one'), /Ann holds .* Group base is granted g\.one/);
    assert.deepEqual(server.get(Permissions).groupsOf(ann.player.profile), ['muted', 'mod', 'base', 'default']);
    assert.deepEqual((await server.run('perm group info mod')).slice(-1), ['Members: Ann']);
  });

  it('refuses a cycle, and does not bring back the members of a deleted group', async () => {
    assert.match((await server.run('perm group join base mod'))[0], /inherit from itself/);
    await perm('group delete base', 'group create base', 'group allow base g.one');
    assert.equal(held('g.one'), '');
    assert.match((await server.run('perm group delete default'))[0], /always exists/);
  });

  it('follows the player between worlds, command tree included', async () => {
    await perm('user deny Ann froglight.command.kick', 'user allow Ann froglight.command.kick plots');
    assert.equal(offered('kick'), false);
    assert.match(await why('froglight.command.kick plots'), /holds .* is granted froglight.command.kick in plots/);
    const universe = server.get(Universe);
    const plots = await server.until(universe.createWorld('plots', { generator: 'flat', storage: 'memory' }));
    for (const world of [plots, universe.defaultWorld]) {
      await server.until(ann.player.teleport(world.spawn, { world }));
      await server.tick();
      assert.equal(offered('kick'), world === plots);
    }
  });

  it("falls back to a plugin's defaults while it runs", async () => {
    await perm('user deny Ann shop.sell');
    assert.equal(held('shop.buy shop.sell shop.admin'), 'shop.buy');
    assert.match(await why('shop.buy'), /plugin shop gives shop\.\* to everyone[^]*Shopping/);
    await server.run('plugin disable shop');
    assert.equal(held('shop.buy'), '');
  });

  it('asks a provider in place of the stored grants, and denies when it breaks', async () => {
    const permissions = server.get(Permissions);
    let maySay = false;
    const declared = permissions.declare('open.*', { default: 'everyone' });
    const answers = {
      'froglight.command.say': () => maySay,
      'open.broken': () => null.oops,
      'open.async': async () => true,
    };
    const provider = permissions.setProvider({ check: (_player, node) => answers[node]?.() });
    assert.equal(held('a.x open.x open.broken open.async'), 'open.x');
    assert.match(logText(server), /permission check failed/);
    await server.tick();
    maySay = true;
    permissions.refresh(ann.player);
    await server.tick();
    assert.equal(offered('say'), true);
    assert.match(await why('froglight.command.say'), /holds .* The plugin froglight says so/);
    provider.dispose();
    declared.dispose();
    assert.equal(held('a.x froglight.command.say'), 'a.x');
  });

  it('gives operators everything, denials notwithstanding', async () => {
    await server.run('op Ann');
    assert.deepEqual([held('shop.sell'), offered('stop')], ['shop.sell', true]);
    assert.match((await server.run('op Ann'))[0], /operator already/);
    await server.run('deop ann');
    assert.deepEqual([held('shop.sell'), offered('stop')], ['', false]);
  });

  it('keeps what commands and plugins granted over a restart', async () => {
    const permissions = server.get(Permissions);
    await permissions.set(ann.player.profile, 'from.code', true);
    await assert.rejects(permissions.setMember(ann.player.profile, 'nope', true), /no group "nope"/);
    await permissions.setMember(ann.player.profile, 'muted', false);
    await server.restart();
    ann = await server.join('Ann');
    assert.equal(held('a.x g.three from.code shop.sell'), 'a.x g.three from.code');
  });
});
