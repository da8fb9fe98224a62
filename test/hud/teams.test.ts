import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Combat, Entities, Vitals } from '@froglight/api';
import { useHudScene } from './hud-scene.js';

const ONLINE = { uuid: '069a79f4-44e9-4726-a5be-fca90e38aaf5', authenticated: true };
const rosters = ({ hud }) => Object.fromEntries(hud.teams.map(({ name, members }) => [name, members.toSorted()]));

describe('teams', () => {
  const scene = useHudScene({ 'auth.mode': 'hybrid' });

  async function select(selector) {
    const line = `Picked by ${selector}`;
    await scene.server.run(`title ${selector} actionbar ${line}`);
    return [scene.ann, scene.bob].filter(({ hud }) => hud.actionBar === line).map(({ player }) => player.profile.name);
  }

  it('tells an online and an offline player of one name apart', async () => {
    const { server, one, ann, bob, tick } = scene;
    const online = await server.join('Ann', ONLINE);
    one.createTeam('red').add(ann.player);
    one.createTeam('blue').add(online.player);
    await tick();
    assert.deepEqual(rosters(bob), { red: ['-Ann'], blue: ['Ann'] });
    await online.quit();
    assert.deepEqual(rosters(bob), { red: ['-Ann'], blue: [] });
  });

  it('is found by the selector option', async () => {
    scene.one.createTeam('red').add(scene.ann.player);
    assert.deepEqual(await select('@a[team=red]'), ['Ann']);
    assert.deepEqual(await select('@a[team=!red]'), ['Bob']);
    assert.deepEqual(await select('@a[team=]'), ['Bob']);
    assert.deepEqual(await select('@a[team=!]'), ['Ann']);
    assert.deepEqual(await select('@a[team=blue]'), []);
  });

  it('holds a member in one team of each plugin, and shows the foremost', async () => {
    const { one, two, ann, bob, tick } = scene;
    const [red, blue, rank] = [one.createTeam('red'), one.createTeam('blue'), two.createTeam('vip', { priority: -1 })];
    for (const team of [red, blue, rank]) team.add(ann.player);
    await tick();
    assert.deepEqual([red.members, rank.members, ann.player.team], [[], [ann.player], blue]);
    assert.deepEqual(rosters(bob), { red: [], blue: ['-Ann'], vip: [] });
    await scene.reload('one');
    await tick();
    assert.deepEqual(rosters(bob), { vip: ['-Ann'] });
  });

  it('takes other entities by UUID until they are removed', async () => {
    const { server, one, ann, tick } = scene;
    const pig = server.get(Entities).spawn('pig', ann.player.world, ann.player.position);
    const team = one.createTeam('farm');
    team.add(pig);
    await tick();
    assert.deepEqual(rosters(ann), { farm: [pig.uuid] });
    pig.remove();
    await tick(2);
    assert.deepEqual([rosters(ann), team.members], [{ farm: [] }, []]);
  });

  it('spares friends unless friendly fire is on', () => {
    const { server, one, ann, bob } = scene;
    const team = one.createTeam('red', { friendlyFire: false });
    for (const { player } of [ann, bob]) team.add(player);
    const hit = () => {
      server.get(Combat).damage(bob.player, 2, { attacker: ann.player });
      return server.get(Vitals).getHealth(bob.player);
    };
    assert.equal(hit(), 20);
    team.update({ friendlyFire: true });
    assert.equal(hit(), 18);
  });

  it('never sends what the game would refuse, whatever plugins do in a tick', async () => {
    const step = fc.tuple(fc.constantFrom('add', 'add', 'remove', 'renew', 'rank', 'tick'), fc.nat(3), fc.nat(1));
    const property = fc.asyncProperty(fc.array(step, { maxLength: 30, size: 'max' }), async (steps) => {
      const players = [scene.ann.player, scene.bob.player];
      const create = (index) => (index < 2 ? scene.one : scene.two).createTeam(`t${index}`);
      const teams = [0, 1, 2, 3].map(create);
      for (const [action, index, who] of steps) {
        if (action === 'tick') await scene.tick();
        else if (action === 'rank') teams[index].update({ priority: who });
        else if (action !== 'renew') teams[index][action](players[who]);
        else teams.splice(index, 1, create(index))[0].dispose();
      }
      await scene.tick();
      const shownIn = (team) => players.filter((player) => player.team === team).map(({ name }) => name);
      assert.deepEqual(rosters(scene.bob), Object.fromEntries(teams.map((team) => [team.name, shownIn(team)])));
      for (const team of teams) team.dispose();
    });
    await fc.assert(property, { seed: 5, numRuns: 40 });
  });
});
