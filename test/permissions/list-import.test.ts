import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Server } from '@froglight/api';
import { describeWithShared, sharedPath } from '../support/shared-material.js';
import { temporaryFolder, writeFiles } from '../support/temporary-folder.js';
import { logText, useTestServers } from '../support/test-servers.js';

const json = JSON.stringify;
const uuid = (version, digit) => `00000000-0000-${version}000-8000-00000000000${digit}`;

describe("importing the game's files", () => {
  const start = useTestServers();

  it('stops at a list that cannot be read, and imports it once it is mended, and only once', async () => {
    const dir = temporaryFolder({
      'server.properties': 'white-list=true',
      'ops.json': json([
        { uuid: uuid(4, 1), name: 'Real', level: 4 },
        { uuid: uuid(3, 2), name: 'Builder', level: 2 },
      ]),
      'whitelist.json': `\uFEFF${json([{ name: 'Friend' }])}`,
      'banned-ips.json': json([{ ip: '192.0.2.1', expires: '2999-01-01 00:00:00 -0400', reason: 'Spam' }]),
    });
    const faults = {
      '': /JSON/,
      '{}': /not a JSON list/,
      '[{"name":"A","expires":"soon"}]': /entry 1 expires at "soon"/,
    };
    for (const [content, problem] of Object.entries(faults)) {
      writeFiles(dir, { 'banned-players.json': content });
      await assert.rejects(
        start({ dir, plugins: [] }),
        ({ message }) => message.startsWith('banned-players.json') && problem.test(message),
      );
    }
    writeFiles(dir, { 'banned-players.json': '[]' });
    const server = await start({ dir, plugins: [] });
    assert.match(logText(server), /level 2 has no equivalent/);
    await assert.rejects(server.join('Real'), /whitelist/);
    await assert.rejects(server.join('Friend', { address: '192.0.2.1' }), /until 2999-01-01 04:00:00 UTC: Spam/);
    const { player } = await server.join('Builder');
    assert.deepEqual(
      ['tp', 'op'].map((name) => player.hasPermission(`froglight.command.${name}`)),
      [true, false],
    );

    await server.run('whitelist remove Friend');
    await server.restart();
    await assert.rejects(server.join('Friend'), /whitelist/);
  });

  describeWithShared('from a real server', () => {
    it('takes over its settings, operators and bans, and says what it left', async () => {
      const dir = temporaryFolder();
      cpSync(sharedPath('samples/config'), dir, { recursive: true });
      const server = await start({ dir, plugins: [] });
      assert.equal(server.get(Server).maxPlayers, 20);
      assert.match(readFileSync(join(dir, 'config/server.toml'), 'utf8'), /^mode = "offline"$/m);
      assert.match(logText(server), /no equivalent: .*spawn-protection/);
      assert.match(logText(server), /1 ban, leaving out 1 that had expired/);
      assert.equal((await server.join('ExampleOp')).player.hasPermission('any'), true);
      await assert.rejects(server.join('ExampleBanned'), /Banned by an operator\./);
      await server.join('ExampleTemp');
    });
  });
});
