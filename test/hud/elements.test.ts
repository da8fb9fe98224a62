import assert from 'node:assert/strict';
import { Events, Registries, ResourcePackStatusEvent, Universe } from '@froglight/api';
import { useHudScene } from './hud-scene.js';

const URL = 'https://example.com/pack.zip';
const lasting = ({ hud }) => [hud.bossBars, hud.sidebar, hud.tabHeader, hud.teams, hud.advancements, hud.resourcePacks];

describe('what stays on a screen', () => {
  const scene = useHudScene();

  function fill(hud, title) {
    const badge = { title, description: title, icon: 'stone' };
    const elements = [
      hud.createBossBar({ title }),
      hud.createSidebar({ title, lines: [title] }),
      hud.createTabText({ header: title }),
      hud.createAdvancementTab({ ...badge, entries: [{ id: 'a', ...badge }] }),
      hud.createResourcePack({ url: URL }),
    ];
    for (const element of elements) element.showToAll();
    hud.createTeam('red', { prefix: title }).add(scene.ann.player);
    return elements;
  }

  const filled = (title) => [
    [{ title, progress: 1, color: 'purple' }],
    { title, lines: [title] },
    title,
    [{ name: 'red', color: undefined, prefix: title, suffix: '', members: ['Ann'] }],
    [{ tab: title, title, description: title, done: 0, steps: 1 }],
    [URL],
  ];

  it('reaches those who join later in their language, forgets those who quit, and ends with its plugin', async () => {
    const { server, one, ann, jumps, tick } = scene;
    const elements = fill(one, jumps);
    await tick();
    const late = await server.join('Late', { locale: 'de_de' });
    await tick();
    assert.deepEqual([lasting(ann), lasting(late)], [filled('Jumps'), filled('Sprünge')]);
    await late.quit();
    for (const { viewers } of elements) assert.deepEqual(viewers.map(String), ['Ann', 'Bob']);
    await scene.reload('one');
    await tick();
    assert.deepEqual(lasting(ann), [[], undefined, undefined, [], [], []]);
  });

  it('is sent again in a new language', async () => {
    const { one, ann, jumps, tick } = scene;
    fill(one, jumps);
    await tick();
    const before = ann.client.updates.length;
    await ann.setLocale('de_de');
    const resent = new Set(ann.client.updates.slice(before).map(({ type }) => type));
    for (const type of ['bossBar', 'sidebar', 'sidebarRow', 'tabText', 'advancements', 'team'])
      assert.ok(resent.has(type), type);
    assert.deepEqual(lasting(ann), filled('Sprünge'));
  });

  it('comes back after the client has been configured again', async () => {
    const { server, one, ann, tick } = scene;
    fill(one, 'Hi');
    await tick();
    await ann.answerResourcePack('accepted');
    server.get(Registries).registerBiome('test:bog');
    await server.until(() => ann.client.received('join').length === 2);
    await tick();
    assert.deepEqual(lasting(ann), filled('Hi'));
    assert.equal(ann.client.received('resourcePack').length, 1);
  });

  it('offers a resource pack again when a loading screen has covered the question', async () => {
    const { server, one, ann, bob, tick } = scene;
    one.createResourcePack({ url: URL }).showToAll();
    await tick();
    await ann.answerResourcePack('accepted');
    const world = await server.until(server.get(Universe).createWorld('far', { generator: 'flat', storage: 'memory' }));
    for (const { player } of [ann, bob]) await server.until(player.teleport(world.spawn, { world }));
    await tick(3);
    assert.deepEqual(
      [ann, bob].map(({ client }) => client.received('resourcePack').length),
      [1, 2],
    );
  });

  it('sends only what a tick has changed', async () => {
    const { one, ann, tick } = scene;
    const [bar, sidebar] = fill(one, 'Hi');
    await tick();
    const before = ann.client.updates.length;
    for (const progress of [0.2, 0.4, -3]) bar.update({ title: 'Hi', progress });
    sidebar.update({ lines: ['Hi', 'New'] });
    sidebar.hide(ann.player);
    sidebar.show(ann.player);
    await tick();
    const sent = ann.client.updates.slice(before).filter(({ type }) => /^(boss|side)/.test(type));
    assert.deepEqual(
      sent.map(({ change, row }) => change ?? row),
      ['progress', 1],
    );
    assert.deepEqual([ann.hud.bossBars[0].progress, ann.hud.sidebar.lines], [0, ['Hi', 'New']]);
  });

  it('shows the foremost sidebar, and ranks header and footer apart', async () => {
    const { one, two, ann, tick } = scene;
    const match = two.createSidebar({ title: 'Match', lines: ['x'], priority: 1 });
    match.show(ann.player);
    one.createSidebar({ title: 'Lobby', lines: ['a', '', ''] }).show(ann.player);
    one.createTabText({ header: 'Lobby', footer: 'Foot' }).show(ann.player);
    two.createTabText({ header: 'Match' }).show(ann.player);
    await tick();
    assert.deepEqual([ann.hud.sidebar.lines, ann.hud.tabHeader, ann.hud.tabFooter], [['x'], 'Match', 'Foot']);
    match.dispose();
    await tick();
    assert.deepEqual(ann.hud.sidebar, { title: 'Lobby', lines: ['a', '', ''] });
  });

  it('reports each answer about a resource pack once, and disconnects who declines a required one', async () => {
    const { server, one, ann, bob, tick } = scene;
    const heard = [];
    const listener = server
      .get(Events)
      .on(ResourcePackStatusEvent, ({ player, status }) => heard.push(`${player} ${status}`));
    const pack = one.createResourcePack({ url: URL, required: true });
    pack.showToAll();
    await tick();
    for (const status of ['accepted', 'accepted', 'loaded', 'declined']) await ann.answerResourcePack(status);
    await bob.answerResourcePack('declined');
    listener.dispose();
    assert.deepEqual(heard, ['Ann accepted', 'Ann loaded', 'Bob declined']);
    assert.deepEqual([pack.statusOf(ann.player), ann.kickReason], ['loaded', undefined]);
    assert.match(bob.kickReason, /Ressourcenpaket/);
  });

  it('refuses a bad change, and keeps what it had', async () => {
    const { one, ann, tick } = scene;
    const [bar, sidebar] = fill(one, 'Hi');
    assert.throws(() => bar.update({ title: 'New', color: 'orange' }), /colour/);
    assert.throws(() => bar.update({ progress: NaN }), /progress/);
    assert.throws(() => sidebar.update({ title: 'New', lines: Array(16).fill('') }), /from 0 to 15, not 16/);
    assert.throws(() => one.createResourcePack({ url: 'pack.zip' }), /http or https/);
    assert.throws(() => one.createResourcePack({ url: URL, hash: 'abc' }), /SHA-1/);
    await tick();
    assert.deepEqual(lasting(ann), filled('Hi'));
  });
});
