import assert from 'node:assert/strict';
import { Commands, Messages } from '@froglight/api';
import { pluginOf } from '../support/plugin-of.js';
import { useTestServers } from '../support/test-servers.js';

describe('groups of commands in /help', () => {
  const start = useTestServers();

  it('leave no built-in command without a description', async () => {
    const [, ...lines] = await (await start()).run('help');
    assert.ok(lines.some((line) => line.startsWith('/world <')));
    assert.deepEqual(
      lines.filter((line) => !line.includes(' - ')),
      [],
    );
  });

  it("are described by their plugin's message", async () => {
    const warps = pluginOf('warps', [Commands, Messages], (commands, messages) => {
      messages.add('en', { 'help.group.warp': 'Manages warps' });
      for (const path of ['warp set', 'warp list', 'home set', 'home list']) commands.register(path, {}, () => {});
    });
    const lines = await (await start({ plugins: [warps] })).run('help');
    assert.ok(lines.includes('/warp <set|list> - Manages warps'));
    assert.ok(lines.includes('/home <set|list>'));
  });
});
