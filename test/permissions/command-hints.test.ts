import assert from 'node:assert/strict';
import { temporaryFolder } from '../support/temporary-folder.js';
import { useTestServers } from '../support/test-servers.js';

describe('entries that have no effect', () => {
  const start = useTestServers();

  it('suggests the node that was probably meant', async () => {
    const ada = await (await start({ plugins: [] })).join('Ada', { operator: true });
    const allow = async (node) => (await ada.run(`perm group allow default ${node}`)).join();
    for (const node of ['froglight.command.wether', '/weather', 'minecraft.command.weather'])
      assert.match(await allow(node), /is granted.*Did you mean froglight.command.weather\?/);
    for (const node of ['froglight.command.tp', 'froglight.command.*', 'shop.weather'])
      assert.doesNotMatch(await allow(node), /Did you mean/);
  });

  it('bans no name that nobody can have', async () => {
    const ada = await (await start({ plugins: [] })).join('Ada', { operator: true });
    assert.match((await ada.run('ban "x y"')).join(), /[Ee]xpected/);
    await ada.run('ban .Guest');
    const list = (await ada.run('banlist')).join();
    assert.match(list, /\.Guest/);
    assert.doesNotMatch(list, /"x/);
  });

  it('points out those from offline mode once accounts are verified', async () => {
    const dir = temporaryFolder();
    const lists = async (mode, ...commands) => {
      const server = await start({ dir, plugins: [], config: { 'auth.mode': mode } });
      const ada = await server.join('Ada', { operator: true });
      for (const command of commands) await ada.run(command);
      const said = [...(await ada.run('whitelist list')), ...(await ada.run('banlist'))].join('\n');
      await server.stop();
      return said;
    };
    assert.doesNotMatch(await lists('offline', 'whitelist add Bo', 'ban Cy'), /do not count/);
    assert.match(await lists('online', 'whitelist add Di'), /online mode: Bo$[^]*online mode: Cy$/m);
  });
});
