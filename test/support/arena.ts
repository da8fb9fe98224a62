import { Effects, Entities, Events, item, Universe, Vitals } from '@froglight/api';
import { useTestServers } from './test-servers.js';

/**
 * Call inside `describe`. Before each test the result gets a fresh `world` on one shared `server`, and `ann` and `bob`,
 * who stand two blocks apart at `at(0, 0, 0)` and `at(0, 0, 2)`. What `on` listens to ends with the test.
 */
export function useArena(options = {}) {
  const start = useTestServers();
  const listeners = [];
  let round = 0;
  const arena = {
    /** The position of a block. The ground is at a `y` of -1. */
    block: (x, y, z) => ({ x: x + 8, y: y + arena.floor, z: z + 8 }),
    at: (x, y, z) => ({ x: x + 8.5, y: y + arena.floor, z: z + 8.5 }),
    put(x, y, z, block) {
      const position = arena.block(x, y, z);
      arena.world.setBlock(position.x, position.y, position.z, block);
      return position;
    },
    blockAt: ({ x, y, z }) => arena.world.getBlock(x, y, z),
    hold: ({ player }, type, properties) => player.inventory.setEquipment('main_hand', item(type, properties)),
    held: ({ player }) => player.inventory.getEquipment('main_hand'),
    health: (who) => Math.round(arena.vitals.getHealth(who.player ?? who) * 100) / 100,
    drops: () =>
      arena.entities
        .find(arena.world, { type: 'item' })
        .map(({ metadata }) => String(metadata.item).replace('minecraft:', ''))
        .sort(),
    /** Returns the events so far, as a list that grows. */
    on(type, listener = () => {}) {
      const seen = [];
      listeners.push(arena.server.get(Events).on(type, (event) => (seen.push(event), listener(event))));
      return seen;
    },
  };
  before(async () => {
    const config = { 'modules.spawning.enabled': false, 'modules.nature.enabled': false, ...options.config };
    const server = await start({ ...options, config });
    Object.assign(arena, {
      server,
      vitals: server.get(Vitals),
      effects: server.get(Effects),
      entities: server.get(Entities),
    });
  });
  beforeEach(async () => {
    const { server } = arena;
    round++;
    arena.world = await server.until(
      server.get(Universe).createWorld(`arena${round}`, { generator: 'flat', storage: 'memory' }),
    );
    arena.floor = Math.floor(arena.world.spawn.y);
    for (const [name, z] of Object.entries({ ann: 0, bob: 2 })) {
      const joined = (arena[name] = await server.join(`${name}${round}`));
      await server.until(joined.player.teleport(arena.at(0, 0, z), { world: arena.world, yaw: 0, pitch: 0 }));
      await joined.move(arena.at(0, 0, z));
    }
    await server.tick(3);
  });
  afterEach(async () => {
    for (const listener of listeners.splice(0)) listener.dispose();
    for (const { client } of [arena.ann, arena.bob]) client.close();
    await arena.server.until(arena.server.get(Universe).removeWorld(arena.world.name));
    const errors = arena.server.logs.splice(0).filter(({ level }) => level === 'error');
    if (errors.length > 0) throw new Error(JSON.stringify(errors, (_, value) => value?.stack ?? value));
  });
  return arena;
}
