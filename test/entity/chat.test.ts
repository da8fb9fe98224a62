import assert from 'node:assert/strict';
import { Events, PlayerChatEvent, PlayerJoinEvent, Universe } from '@froglight/api';
import { useTestServers } from '../support/test-servers.js';

describe('chat', () => {
  const start = useTestServers();

  it('announces joins and quits in each language, and keeps what players write as text', async () => {
    const server = await start();
    const anke = await server.join('Anke', { locale: 'de_de' });
    const bob = await server.join('Bob');
    await bob.chat('<red>&c{player} $t(x)');
    await bob.quit();
    assert.deepEqual(anke.messages.slice(1), [
      'Bob hat das Spiel betreten',
      '<Bob> <red>&c{player} $t(x)',
      'Bob hat das Spiel verlassen',
    ]);
  });

  it("shows a plugin's broadcast as it is, once to each player and to the console", async () => {
    const server = await start();
    const players = [await server.join('Ann'), await server.join('Bob')];
    server.get(Universe).broadcast('<red>Closing');
    await server.tick();
    for (const lines of [...players.map(({ messages }) => messages), server.logs.map(({ message }) => message)]) {
      assert.equal(lines.filter((line) => line === '<red>Closing').length, 1);
    }
  });

  it('takes its formats from the settings and from listeners', async () => {
    const config = {
      chat: { format: '[{world}] {player}: {message}', 'join-message': '+ {player}', 'quit-message': '' },
    };
    const server = await start({ config });
    const ann = await server.join('Ann');
    await ann.chat('hi');
    server.get(Events).on(PlayerJoinEvent, (event) => (event.message = `first: ${event.firstJoin}`));
    await (await server.join('Bob')).quit();
    await server.join('Bob');
    assert.deepEqual(ann.messages, ['+ Ann', '[world] Ann: hi', 'first: true', 'first: false']);
  });

  it('waits for async listeners, in order, without holding up other players', async () => {
    const server = await start();
    const [ann, bob] = [await server.join('Ann'), await server.join('Bob')];
    let answer;
    server.get(Events).on(PlayerChatEvent, async (event) => {
      if (event.message === 'slow') await new Promise((resolve) => (answer = resolve));
      if (event.message === 'rude') event.cancel();
      if (event.message === 'private') event.recipients = [event.player];
      event.message = event.message.toUpperCase();
    });
    for (const message of ['slow', 'rude', 'private', 'quick']) await ann.chat(message);
    await bob.chat('other');
    answer();
    await server.tick();
    assert.deepEqual(bob.messages.slice(1), ['<Bob> OTHER', '<Ann> SLOW', '<Ann> QUICK']);
    assert.ok(ann.messages.includes('<Ann> PRIVATE'));
  });
});
