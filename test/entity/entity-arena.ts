import assert from 'node:assert/strict';
import { Entities, Events, Universe } from '@froglight/api';
import { useTestServers } from '../support/test-servers.js';

/**
 * Call inside `describe`. Each test gets a flat world of its own on one shared server, as `arena.world`, whose chunks
 * around the origin are loaded. `at(x, z, up)` is a point on its ground, and `record(Type)` lists its events.
 */
export function useArena(config = {}) {
  const start = useTestServers();
  const players = [];
  let count = 0;
  let ground;
  const arena = {
    at: (x, z, up = 0) => ({ x, y: ground + up, z }),
    spawn: (type, position, options) => arena.entities.spawn(type, arena.world, position, options),
    record(type, listener = () => {}) {
      const seen = [];
      arena.server.get(Events).on(type, (event) => (seen.push(event), listener(event)), { key: arena.world.name });
      return seen;
    },
    async join(position = arena.at(0.5, 0.5), options = {}) {
      const joined = await arena.server.join(`Player${++count}`, options);
      players.push(joined);
      await arena.server.until(joined.player.teleport(position, { world: arena.world, yaw: 0, pitch: 0 }));
      await arena.server.tick(2);
      return joined;
    },
  };
  before(async () => {
    arena.server = await start({ config: { 'modules.nature.enabled': false, ...config } });
    arena.entities = arena.server.get(Entities);
  });
  beforeEach(async () => {
    const { server } = arena;
    const options = { generator: 'flat', storage: 'memory' };
    arena.world = await server.until(server.get(Universe).createWorld(`arena-${++count}`, options));
    await server.until(Promise.all([-1, 0].flatMap((x) => [-1, 0].map((z) => arena.world.loadChunk(x, z)))));
    ground = arena.world.getHighestBlockY(0, 0) + 1;
  });
  afterEach(async () => {
    for (const joined of players.splice(0)) if (joined.player.connected) await joined.quit();
    await arena.server.until(arena.server.get(Universe).removeWorld(arena.world.name));
    assert.deepEqual(
      arena.server.logs.splice(0).filter(({ level }) => level === 'error'),
      [],
    );
  });
  return arena;
}

/** Whether a client has been shown an entity and not told to forget it since. */
export function knows({ client }, { id }) {
  const last = client.updates.findLast(
    (update) =>
      (update.type === 'spawnEntity' && update.entityId === id) ||
      (update.type === 'removeEntities' && update.entityIds.includes(id)),
  );
  return last?.type === 'spawnEntity';
}
