import assert from 'node:assert/strict';
import { Profiles, Store } from '@froglight/api';
import fc from 'fast-check';
import { offlineName, offlineUuid } from '../../../src/network/identity/offline-uuids.js';
import { eventually } from '../../support/eventually.js';
import { useSocketServers } from '../../support/socket-servers.js';

describe('offline UUIDs', () => {
  const start = useSocketServers();

  it("are the game's own by default", () => {
    assert.equal(offlineUuid('Notch', 'vanilla'), 'b50ad385-829d-3141-a216-7e7d7539ba7f');
    assert.equal(offlineName('b50ad385-829d-3141-a216-7e7d7539ba7f'), undefined);
    assert.throws(() => offlineUuid('no spaces', 'vanilla'), /not "no spaces"/);
  });

  it('can be reversible, and are never of version 4', () => {
    const property = fc.property(fc.stringMatching(/^\w{1,16}$/), (name) => {
      assert.match(offlineUuid(name, 'reversible'), /^\w{8}-\w{4}-8\w{3}-a\w{3}-\w{12}$/);
      assert.equal(offlineName(offlineUuid(name, 'reversible')), name);
    });
    fc.assert(property, { seed: 1 });
  });

  it('change only together with the data of stored players', async () => {
    const [before, after] = ['vanilla', 'reversible'].map((scheme) => offlineUuid('Mover', scheme));
    const first = await start();
    const { dir } = first;
    await first.connect().join('Mover');
    first.player('Mover').setGameMode('spectator');
    await first.get(Store).set(`homes/${before}`, { owner: before, short: before.replaceAll('-', '') });
    await first.stop();

    const reversible = { 'auth.offline-uuids': 'reversible' };
    await assert.rejects(start(reversible, { dir }), /would lose their data.*auth\.migrate-offline-uuids=true/);
    const second = await start({ ...reversible, 'auth.migrate-offline-uuids': true }, { dir });
    assert.deepEqual(await second.get(Store).list('homes/'), [
      { key: `homes/${after}`, value: { owner: after, short: after.replaceAll('-', '') } },
    ]);
    assert.equal((await second.get(Profiles).find('mover')).uuid, after);
    await second.connect().join('Mover');
    const player = await eventually(() => second.player('Mover'));
    assert.deepEqual([player.uuid, player.gameMode], [after, 'spectator']);
    assert.equal(second.get(Profiles).offlineName(player.uuid), 'Mover');
  });
});
