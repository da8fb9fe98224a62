import assert from 'node:assert/strict';
import { Events, PlayerTeleportEvent } from '@froglight/api';
import { useTestServers } from '../support/test-servers.js';

describe('built-in commands', () => {
  const start = useTestServers();
  let server, ann, bob;

  before(async () => {
    server = await start({ config: { 'server.max-players': 7 } });
    ann = await server.join('Ann', { operator: true });
    bob = await server.join('Bob');
  });

  async function teleport(line) {
    const before = ann.messages.length;
    await ann.run(line);
    await server.until(() => ann.messages.length > before);
    return ann.messages[before];
  }

  it('lists players', async () => {
    assert.deepEqual(await bob.run('list'), ['There are 2 of a max of 7 players online: Ann, Bob']);
    assert.ok((await server.run('list uuids'))[0].includes(`Bob (${bob.player.uuid})`));
  });

  it('says and whispers text as it was typed', async () => {
    assert.deepEqual(await server.run('say <red>{sender} &c'), ['[Server] <red>{sender} &c']);
    assert.equal(bob.messages.at(-1), '[Server] <red>{sender} &c');
    assert.deepEqual(await bob.run('w ann <b>hi'), ['You whisper to Ann: <b>hi']);
    assert.equal(ann.messages.at(-1), 'Bob whispers to you: <b>hi');
    assert.match((await bob.run('tell @a spam'))[0], /only one player/);
  });

  it('teleports in every form', async () => {
    assert.equal(await teleport('tp 3 80 -4'), 'Teleported Ann to 3.5, 80, -3.5');
    await teleport('teleport Bob ~ ~1 ~ 90 10');
    assert.deepEqual(
      [bob.player.position, bob.player.rotation],
      [
        { x: 3.5, y: 81, z: -3.5 },
        { yaw: 90, pitch: 10 },
      ],
    );
    await teleport('tp Bob 0 80 0 facing 5 85 0');
    assert.deepEqual(bob.player.rotation, { yaw: -90, pitch: -45 });
    await teleport('tp Bob 3 80 -9 facing entity Ann');
    assert.deepEqual(bob.player.rotation, { yaw: 0, pitch: 0 });
    await teleport('tp Bob');
    assert.deepEqual(ann.player.position, bob.player.position);
    assert.deepEqual(await server.run('tp @a 1.5 70 1.5'), ['Teleported 2 players to 1.5, 70, 1.5']);
  });

  it('does not call other entities players', async () => {
    for (const type of ['cow', 'pig']) await server.run(`summon ${type} 1 70 1`);
    assert.deepEqual(await server.run('tp @e[type=!player] 2.5 70 2.5'), ['Teleported 2 entities to 2.5, 70, 2.5']);
    await server.run('kill @e[type=!player]');
  });

  it('logs who ran a restricted command, but no whisper and nothing refused', async () => {
    const before = server.logs.length;
    await ann.run('time set day');
    await ann.run('msg Bob secret');
    await bob.run('op Bob');
    assert.deepEqual(
      server.logs.slice(before).map(({ message }) => message),
      ['Ann ran /time set day'],
    );
  });

  it('explains the form of /tp that was meant', async () => {
    assert.match(await teleport('tp Nobody'), /"Nobody" is not valid for <destination>/);
    assert.match(await teleport('tp 1 2 x'), /"1 2 x" is not valid for <location>/);
    assert.equal((await server.run('tp Bob'))[0], 'Only a player can do that.');
    const listener = server.get(Events).on(PlayerTeleportEvent, (event) => event.cancel());
    assert.equal(await teleport('tp Bob'), 'The teleport was prevented.');
    listener.dispose();
  });

  it('kicks with a reason', async () => {
    await ann.run('kick Bob Go to bed');
    assert.equal(bob.kickReason, 'Go to bed');
  });

  it('stops the server', async () => {
    assert.ok(!server.life.stopping);
    await ann.run('stop');
    await server.until(() => !ann.player.connected);
    assert.ok(server.life.stopping);
  });

  it('answers stop once on the console', async () => {
    const other = await start();
    await other.run('stop');
    await other.stop();
    assert.equal(other.logs.filter(({ message }) => message.startsWith('Stopping')).length, 1);
  });
});
