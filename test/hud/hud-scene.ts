import assert from 'node:assert/strict';
import { Hud, Plugins } from '@froglight/api';
import { ServerMessages } from '../../src/i18n/server-messages.js';
import { pluginOf } from '../support/plugin-of.js';
import { useTestServers } from '../support/test-servers.js';

/**
 * Call inside `describe`. Before each test the result gets `one` and `two`, the `Hud`s of two plugins that have just
 * been loaded, and `ann` and `bob`, who have just joined. Bob plays in German.
 */
export function useHudScene(config = {}) {
  const start = useTestServers();
  const scene = { reload: (id) => scene.server.until(scene.server.get(Plugins).reload(id)) };
  before(async () => {
    const plugins = ['one', 'two'].map((id) => pluginOf(id, [Hud], (hud) => void (scene[id] = hud)));
    const off = { 'modules.achievements.enabled': false, 'modules.spawning.enabled': false };
    scene.server = await start({ plugins, config: { ...off, ...config } });
    scene.tick = (count) => scene.server.tick(count);
    /** "Jumps" in English and "Sprünge" in German. */
    scene.jumps = scene.server.life.component(ServerMessages).t('statistics.name.jump');
  });
  beforeEach(async () => {
    scene.ann = await scene.server.join('Ann');
    scene.bob = await scene.server.join('Bob', { locale: 'de_de' });
    await scene.tick();
  });
  afterEach(async () => {
    for (const { client } of [scene.ann, scene.bob]) client.close();
    await scene.reload('one');
    await scene.reload('two');
    const errors = scene.server.logs.splice(0).filter(({ level }) => level === 'error');
    assert.deepEqual(errors, []);
  });
  return scene;
}
