import assert from 'node:assert/strict';
import { Events, inject, PlayerPortalEvent, Plugin, Portals, Universe } from '@froglight/api';
import { offset } from '../../entity/client-picture.js';
import { useTestServers } from '../../support/test-servers.js';

describe('the portals module', () => {
  const start = useTestServers();

  it('takes a player once between two portals that lead into each other, also after a restart', async () => {
    const server = await start();
    let ann = await server.join('Ann', { operator: true });
    const home = ann.player.position;
    assert.match((await ann.run('portal create a ~2 ~ ~ ~2 ~2 ~ world ~20 ~ ~'))[0], /Created the portal a/);
    await server.run(`portal create b world 20 ${home.y} 0 20 ${home.y} 0 world 2 ${home.y} 0`);
    assert.match((await ann.run('portal create a 0 0 0 0 0 0 world'))[0], /already a portal/);
    await server.restart();

    ann = await server.join('Ann');
    await ann.move(offset(home, 5));
    assert.equal(ann.player.position.x, 20.5);
    for (const dx of [0.1, 0.1, 1]) await ann.move(offset(ann.player.position, dx));
    assert.ok(ann.player.position.x > 21);
    await ann.move(offset(ann.player.position, -1));
    assert.equal(ann.player.position.x, 2.5);

    assert.match((await ann.run('portal remove a'))[0], /Removed/);
    await server.restart();
    assert.deepEqual(await server.run('portal list'), [
      `b: from world 20 ${home.y} 0 / 20 ${home.y} 0 to world 2.5 ${home.y} 0.5`,
    ]);
  });

  it("serves plugins, with a cancellable event, and closes a plugin's portals with it", async () => {
    let portals;
    class Gates {
      portals = (portals = inject(Portals));
    }
    const server = await start({
      plugins: [Plugin({ id: 'gates', version: '1.0.0', depends: { portals: '*' } })(Gates)],
    });
    const ann = await server.join('Ann');
    const home = ann.player.position;
    const gate = {
      name: 'gate',
      world: 'world',
      region: { min: offset(home, 2), max: offset(home, 2) },
      target: { world: 'far' },
    };
    const walkIn = async () => {
      for (const dx of [0, 2]) await ann.move(offset(home, dx));
    };
    portals.add(gate);
    assert.throws(() => portals.add(gate), /already/);
    assert.throws(() => portals.add({ ...gate, name: 'x', region: {} }), /region\.min/);
    await walkIn();
    assert.match(ann.messages.at(-1), /far, which is not loaded/);

    await server.until(server.get(Universe).createWorld('far', { generator: 'flat', storage: 'memory' }));
    const veto = server.get(Events).on(PlayerPortalEvent, (event) => event.cancel());
    await walkIn();
    assert.equal(ann.player.world.name, 'world');
    veto.dispose();
    await walkIn();
    await server.until(() => ann.player.world.name === 'far');
    await server.run('plugin disable gates');
    assert.deepEqual(await server.run('portal list'), ['There are no portals.']);
  });
});
