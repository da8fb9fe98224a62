import assert from 'node:assert/strict';
import { Events, PlayerGameModeChangeEvent } from '@froglight/api';
import { useTestServers } from '../support/test-servers.js';

describe('the gamemode module', () => {
  const start = useTestServers();
  const levelOf = (player) => player.client.received('permissionLevel').at(-1)?.level ?? 0;
  let server, ann, bob;

  before(async () => {
    server = await start({ config: { 'worlds.world.gamemode': 'adventure' } });
    ann = await server.join('Ann', { operator: true });
    bob = await server.join('Bob');
  });

  it('takes names, prefixes and numbers, and sends the abilities of each mode', async () => {
    assert.equal(ann.player.gameMode, 'adventure');
    const cases = {
      'gm 1': 'creative',
      'gm s': 'survival',
      'gamemode SP': 'spectator',
      'gamemode adventure': 'adventure',
    };
    for (const [line, mode] of Object.entries(cases)) {
      assert.deepEqual(await ann.run(line), [`Your game mode is now ${mode}.`]);
      const { canFly, instantBuild } = ann.client.received('abilities').at(-1);
      assert.deepEqual(
        [ann.player.gameMode, canFly, instantBuild],
        [mode, /creative|spectator/.test(mode), mode === 'creative'],
      );
    }
    assert.match((await ann.run('gm 4'))[0], /"4" is not valid .* survival \| creative/);
  });

  it('changes others, also from the console', async () => {
    assert.deepEqual(await server.run('gamemode survival Bob'), ['The game mode of Bob is now survival.']);
    assert.equal(bob.messages.at(-1), 'Your game mode is now survival.');
    assert.deepEqual(await server.run('gamemode 1'), [
      'Only a player can do that.',
      'Usage: /gamemode <gamemode> <target>',
    ]);
  });

  it('reports a cancelled change', async () => {
    const listener = server.get(Events).on(PlayerGameModeChangeEvent, (event) => event.cancel());
    assert.match((await ann.run('gm 1 Bob'))[0], /kept the game mode of Bob/);
    assert.equal(bob.player.gameMode, 'survival');
    listener.dispose();
  });

  it('offers the switcher to exactly those who may use it', async () => {
    const switchMode = () => bob.act({ type: 'switchGameMode', gameMode: 'creative' });
    await switchMode();
    assert.deepEqual([levelOf(bob), bob.player.gameMode], [0, 'survival']);
    await server.run('perm user allow Bob froglight.command.gamemode');
    await switchMode();
    assert.deepEqual([levelOf(bob), bob.player.gameMode], [2, 'creative']);
  });

  it('leaves no command and no switcher when it is off', async () => {
    const without = await start({ config: { 'modules.gamemode.enabled': false } });
    const operator = await without.join('Ann', { operator: true });
    await operator.act({ type: 'switchGameMode', gameMode: 'creative' });
    assert.match((await operator.run('gm 1'))[0], /^Unknown command/);
    assert.deepEqual([levelOf(operator), operator.player.gameMode], [0, 'survival']);
  });
});
