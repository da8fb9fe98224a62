import assert from 'node:assert/strict';
import { item, Menus } from '@froglight/api';
import { useHudScene } from './hud-scene.js';

describe('titles, action bars, books and sounds', () => {
  const scene = useHudScene();

  it("shows a title in each viewer's language, for as long as was asked", async () => {
    const { one, ann, bob, jumps, tick } = scene;
    for (const { player } of [ann, bob])
      one.showTitle(player, jumps, { subtitle: '<b>', fadeIn: 0, stay: 5, fadeOut: 0 });
    await tick(5);
    assert.deepEqual([ann.hud.title, ann.hud.subtitle, bob.hud.title], ['Jumps', '<b>', 'Sprünge']);
    await tick();
    assert.deepEqual([ann.hud.title, ann.hud.titles], [undefined, ['Jumps']]);
  });

  it("keeps an action bar up, and brings it back after another plugin's", async () => {
    const { one, two, ann, tick } = scene;
    const status = one.showActionBar(ann.player, 'Status', { stay: Infinity });
    await tick(70);
    assert.equal(ann.hud.actionBar, 'Status');
    two.showActionBar(ann.player, 'Quiet', { priority: -1 });
    await tick();
    assert.equal(ann.hud.actionBar, 'Status');
    two.showActionBar(ann.player, 'Alarm', { stay: 3 });
    await tick();
    assert.equal(ann.hud.actionBar, 'Alarm');
    await tick(3);
    assert.equal(ann.hud.actionBar, 'Status');
    status.dispose();
    await tick();
    assert.equal(ann.hud.actionBar, undefined);
  });

  it('ends titles, action bars and music with their plugin', async () => {
    const { one, ann, tick } = scene;
    one.showTitle(ann.player, 'Wait', { stay: Infinity });
    one.showActionBar(ann.player, 'Wait', { stay: Infinity });
    one.playSound(ann.player, 'music.game', { category: 'music' });
    one.playSound(ann.player, 'entity.frog.ambient');
    await tick();
    await scene.reload('one');
    await tick();
    assert.deepEqual([ann.hud.title, ann.hud.actionBar], [undefined, undefined]);
    assert.deepEqual(
      ann.client.received('stopSound').map(({ sound }) => sound),
      ['music.game'],
    );
  });

  it('gives books, toasts, sounds and particles to one player, and closes their menu for a book', () => {
    const { server, one, ann, bob, jumps } = scene;
    const menu = server.get(Menus).create({ title: 'Menu', rows: 1 });
    menu.open(bob.player);
    bob.player.inventory.setEquipment('off_hand', item('shield'));
    one.openBook(bob.player, [jumps, 'Two']);
    one.showToast(bob.player, { title: jumps, icon: 'cake' });
    one.playSound(bob.player, 'entity.frog.ambient');
    one.spawnParticles(bob.player, 'heart', bob.player.position);
    const seen = ({ hud }) => [hud.book, hud.toasts, hud.sounds, hud.particles];
    assert.deepEqual(seen(bob), [
      ['Sprünge', 'Two'],
      ['Sprünge'],
      ['minecraft:entity.frog.ambient'],
      ['minecraft:heart'],
    ]);
    assert.deepEqual(seen(ann), [undefined, [], [], []]);
    assert.deepEqual([bob.menu, menu.viewers], [undefined, []]);
    assert.equal(bob.client.received('book')[0].offHand.type, 'minecraft:shield');
  });

  it('names what is wrong with an argument', () => {
    const { one, ann } = scene;
    assert.throws(() => one.showTitle('Ann', 'Hi'), /A player is needed, not 'Ann'/);
    assert.throws(() => one.showTitle(ann.player, 7), /A title must be a string or a Text/);
    assert.throws(() => one.showTitle(ann.player, 'Hi', { stay: -1 }), /ticks to stay/);
    assert.throws(() => one.showActionBar(ann.player, 'Hi', { ticks: 5 }), /ticks/);
    assert.throws(() => one.openBook(ann.player, []), /from 1 to 100/);
    assert.throws(() => one.showToast(ann.player, { title: 'Hi', icon: 'air' }), /air/);
  });

  describe('/title', () => {
    it("takes the game's components and times, and markup", async () => {
      const { server, ann, bob } = scene;
      await server.run('title Ann times 0 0.5s 1t');
      await server.run('title Ann subtitle {text:"small",bold:1b}');
      assert.deepEqual(await server.run('title @a title ["A",{"text":"B","color":"red"}]'), [
        'Set the text for 2 players.',
      ]);
      assert.deepEqual([ann.hud.title, ann.hud.subtitle, bob.hud.subtitle], ['AB', 'small', undefined]);
      assert.equal(ann.client.received('title')[0].stay, 10);
      await server.run('title Bob actionbar <red>Run now');
      await server.run('title Bob clear');
      assert.deepEqual([bob.hud.title, bob.hud.actionBar], [undefined, 'Run now']);
    });

    it('refuses a broken component, and a player without the permission', async () => {
      const { server, ann } = scene;
      assert.match((await server.run('title Ann title {"text":')).join(), /valid text component/);
      assert.match((await server.run('title Ann title {"text":"a","color":"mauve"}')).join(), /valid text component/);
      await ann.run('title Ann title Mine');
      assert.deepEqual(ann.hud.titles, []);
    });
  });
});
