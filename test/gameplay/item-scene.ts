import { Entities, Events, Universe } from '@froglight/api';
import { Windows } from '../../src/gameplay/windows/windows.js';
import { logText, useTestServers } from '../support/test-servers.js';
import assert from 'node:assert/strict';

/** Call inside `describe`: one server with Ann and Bob (who reads German), put back in order before each test. */
export function useItemScene(options = {}) {
  const start = useTestServers();
  const listeners = [];
  const scene = {
    /** On the ground, two blocks north of the players. */
    at: (x, y = 0, z = 0) => ({ x, y: scene.floor + y, z: z - 2 }),
    set: ({ x, y, z }, state, nbt?) => scene.world.setBlock(x, y, z, state, { nbt }),
    blockAt: ({ x, y, z }) => scene.world.getBlock(x, y, z),
    listen: (type, listener) => listeners.push(scene.server.get(Events).on(type, listener)),
    windowOf: ({ player }) => scene.server.life.component(Windows).of(player),
    clickOf: (who, slot, mode = 'pickUp', button = 0) => {
      return { type: 'clickWindow', window: scene.windowOf(who).id, revision: 0, slot, mode, button };
    },
    click: (who, ...click) => who.act(scene.clickOf(who, ...click)),
    droppedEntities: (world = scene.world) => scene.server.get(Entities).find(world, { type: 'item' }),
    dropped: () => scene.droppedEntities().map((entity) => entity.metadata.item),
    async reset() {
      for (const listener of listeners.splice(0)) listener.dispose();
      scene.world.setGameplay({ readOnly: false });
      for (const { player } of [scene.ann, scene.bob]) {
        player.inventory.clear();
        scene.server.life.component(Windows).close(player);
        player.setGameMode('survival');
        await scene.server.until(
          player.teleport({ x: 0.5, y: scene.floor, z: 0.5 }, { world: scene.world, yaw: 0, pitch: 0 }),
        );
      }
      for (const entity of scene.droppedEntities()) entity.remove();
      scene.world.fill({ min: scene.at(-3), max: scene.at(3, 1) }, 'air');
      await scene.server.tick();
    },
  };
  before(async () => {
    scene.server = await start(options);
    scene.world = scene.server.get(Universe).defaultWorld;
    scene.ann = await scene.server.join('Ann', { operator: true });
    scene.bob = await scene.server.join('Bob', { locale: 'de_de' });
    scene.floor = Math.floor(scene.ann.player.position.y);
    await scene.server.until(() => scene.world.isChunkLoaded(-1, -1) && scene.world.isChunkLoaded(0, -1));
  });
  beforeEach(() => scene.reset());
  afterEach(() => assert.doesNotMatch(logText(scene.server), /^error(?!.*on purpose)(?! \[)/m));
  return scene;
}
