import assert from 'node:assert/strict';
import { AchievementEarnedEvent, Achievements, Events, Plugins, Statistics } from '@froglight/api';
import { pluginOf } from '../support/plugin-of.js';
import { useTestServers } from '../support/test-servers.js';

const look = (title) => ({ title, description: `About ${title}`, icon: 'stone' });
const TREE = {
  ...look('Quests'),
  achievements: [
    { id: 'first', ...look('First') },
    { id: 'colours', parent: 'first', ...look('Colours'), criteria: ['red', 'blue'] },
    { id: 'three', parent: 'colours', ...look('Three'), goal: 3 },
    { id: 'secret', ...look('Secret'), hidden: true, announce: false },
  ],
};

const progressOn = ({ hud }) => Object.fromEntries(hud.advancements.map((a) => [a.title, `${a.done}/${a.steps}`]));
const announcements = ({ messages }) => messages.filter((line) => line.includes('has earned'));

describe('the achievements module', () => {
  const startServer = useTestServers();

  async function start({ tree = TREE, config = {} } = {}) {
    const quests = { earned: [] };
    const enable = (achievements, events) => {
      quests.api = achievements;
      if (tree) achievements.define(tree);
      events.on(AchievementEarnedEvent, ({ achievement }) => quests.earned.push(achievement.id));
    };
    const plugin = pluginOf('quests', [Achievements, Events], enable, { depends: { achievements: '*' } });
    const server = await startServer({
      plugins: [plugin],
      config: { 'modules.achievements.starter-tree': !tree, ...config },
    });
    return { server, quests, ann: await server.join('Ann') };
  }

  it('lets selectors find players by what they have earned', async () => {
    const { server, quests, ann } = await start();
    const bob = await server.join('Bob', { operator: true });
    await server.until(quests.api.grant(ann.player, 'first'));
    await server.until(quests.api.grant(bob.player, 'colours', 'red'));
    const answers = {
      'give @a[advancements={quests:first=true}] stone': /to Ann/,
      'give @p[advancements={quests:first=true},limit=1] stone': /to Ann/,
      'give @a[advancements={ quests:first = false, quests:colours={red=true, blue=false} }] stone': /to Bob/,
      'give @a[advancements={quests:colours=true}] stone': /No player was found/,
      'tp @e[advancements={quests:first=false}] @n[advancements={quests:first=true}]': /Bob.*Ann/,
      'op @a[advancements={quests:first=true}]': /Ann/,
      'give @a[advancements={story/root=true}] stone': /no achievement "story\/root"/,
      'give @a[advancements={quests:colours={green=true}}] stone': /green/,
      'give @a[advancements={quests:first=yes}] stone': /wrong value/,
    };
    for (const [line, answer] of Object.entries(answers)) assert.match(String(await bob.run(line)), answer);
    assert.deepEqual(await bob.complete('give @a[advancements={quests:colours=true}] bedro'), ['bedrock']);
    await server.until(server.get(Plugins).disable('achievements'));
    assert.match(String(await bob.run('kill @a[advancements={quests:first=true}]')), /achievements module/);
  });

  it('shows, announces and reports an achievement once, through a reload and a restart', async () => {
    const { server, quests, ann } = await start();
    const bob = await server.join('Bob', { locale: 'de_de' });
    await server.tick();
    assert.deepEqual(progressOn(ann), { First: '0/1', Colours: '0/2', Three: '0/3' });
    const grants = [quests.api.grant(ann.player, 'first'), quests.api.grant(ann.player, 'quests:first')];
    assert.deepEqual(await server.until(Promise.all(grants)), [true, false]);
    await server.tick();
    assert.deepEqual(announcements(ann), ['Ann has earned the achievement [First]']);
    assert.equal(bob.messages.at(-1), 'Ann hat den Erfolg [First] erzielt');
    assert.deepEqual([ann.hud.toasts, bob.hud.toasts], [['First'], []]);

    await server.until(server.get(Plugins).reload('quests'));
    await server.tick();
    assert.deepEqual(progressOn(ann), { First: '1/1', Colours: '0/2', Three: '0/3' });

    await server.restart();
    const back = await server.join('Ann');
    assert.equal(await server.until(quests.api.grant(back.player, 'first')), false);
    await server.tick();
    assert.equal(progressOn(back).First, '1/1');
    assert.deepEqual([quests.earned, back.hud.toasts, announcements(back)], [['quests:first'], [], []]);
  });

  it('counts criteria and counters, and keeps half-done ones over a restart', async () => {
    const { server, quests, ann } = await start();
    await server.until(quests.api.grant(ann.player, 'colours', 'red'));
    quests.api.advance(ann.player, 'three', 2);
    await server.restart();
    const back = await server.join('Ann');
    await server.tick();
    assert.deepEqual(progressOn(back), { First: '0/1', Colours: '1/2', Three: '2/3' });
    await server.until(quests.api.grant(back.player, 'colours', 'blue'));
    quests.api.advance(back.player, 'three');
    quests.api.advance(back.player, 'three');
    await server.tick(2);
    assert.deepEqual(back.hud.toasts, ['Colours', 'Three']);
  });

  it('keeps a hidden achievement off the screen and out of /achievements until it is earned', async () => {
    const { server, quests, ann } = await start();
    assert.deepEqual(await ann.run('achievements'), [
      'Achievements of Ann: 0 of 4',
      'Quests: [First] [Colours] [Three]',
    ]);
    await server.until(quests.api.grant(ann.player, 'secret'));
    await server.tick();
    assert.equal(progressOn(ann).Secret, '1/1');
    assert.deepEqual(announcements(ann), []);
    await ann.quit();
    assert.match((await server.run('achievements Ann')).join('\n'), /1 of 4\n.*\[Secret\]✔/);
  });

  it("grants and revokes with the game's syntax, for operators only", async () => {
    const { server, ann } = await start();
    const earned = () => ann.hud.advancements.filter((a) => a.done === a.steps).map((a) => a.title);
    await ann.run('advancement grant Ann everything');
    assert.deepEqual(earned(), []);
    for (const [command, expected] of [
      ['grant Ann until quests:colours', ['First', 'Colours']],
      ['revoke @a only quests:colours red', ['First']],
      ['grant Ann everything', ['First', 'Colours', 'Three', 'Secret']],
      ['revoke Ann from quests:colours', ['First', 'Secret']],
      ['revoke Ann everything', []],
      ['grant Ann through quests:colours', ['First', 'Colours', 'Three']],
    ]) {
      await server.run(`advancement ${command}`);
      assert.deepEqual(earned(), expected, command);
    }
    assert.match((await server.run('advancement grant Ann only quests:first'))[0], /Nothing was granted/);
    assert.match((await server.run('advancement grant Ann only quests:first red'))[0], /no criterion "red"/);
  });

  it('is driven by a statistic, with what was counted before it was defined', async () => {
    const { server, quests, ann } = await start();
    const statistics = server.get(Statistics);
    statistics.add(ann.player, 'jump', 5);
    const jumps = (goal) => ({ id: `j${goal}`, ...look(`J${goal}`), statistic: 'jump', goal });
    quests.api.define({ ...look('Jumps'), achievements: [jumps(5), jumps(7)] });
    await server.tick(2);
    assert.deepEqual([ann.hud.toasts, progressOn(ann).J7], [['J5'], '5/7']);

    await server.run('advancement revoke Ann only quests:j5');
    await server.tick(2);
    assert.deepEqual([ann.hud.toasts, progressOn(ann).J7], [['J5'], '5/7']);
    statistics.add(ann.player, 'jump', 2);
    await server.tick(2);
    assert.deepEqual(ann.hud.toasts, ['J5', 'J5', 'J7']);
  });

  it('ships a translated starter tree that works without the statistics module', async () => {
    const { server, ann } = await start({ tree: null, config: { 'modules.statistics.enabled': false } });
    const position = { x: 1, y: Math.floor(ann.player.position.y), z: 0 };
    ann.player.world.setBlock(position.x, position.y, position.z, 'oak_log');
    await ann.breakBlock(position);
    await server.tick();
    assert.deepEqual(ann.hud.toasts, ['Timber!']);
    assert.equal(progressOn(ann).Miner, undefined);
    await ann.setLocale('de_de');
    assert.equal(progressOn(ann)['Baum fällt!'], '1/1');
  });

  it('names what is wrong with a tree or an id, and defines nothing of it', async () => {
    const { quests, ann } = await start();
    const define = (entry) => () => quests.api.define({ ...look('T'), achievements: [{ ...look('A'), ...entry }] });
    assert.throws(define({ id: 'first' }), /"quests:first" is already defined/);
    assert.throws(define({ id: 'Big' }), /id must be/);
    assert.throws(define({ id: 'a', parent: 'b' }), /must come before it/);
    assert.throws(define({ id: 'a', statistic: 'jump' }), /no goal/);
    assert.throws(define({ id: 'a', statistic: 'jumps', goal: 1 }), /no statistic "jumps"/);
    assert.throws(define({ id: 'a', icon: 'stoen' }), /stoen/);
    assert.equal(quests.api.list().length, 4);
    await assert.rejects(quests.api.grant(ann.player, 'nope'), /"quests:nope"/);
    assert.throws(() => quests.api.advance(ann.player, 'first'), /cannot be advanced/);
  });
});
