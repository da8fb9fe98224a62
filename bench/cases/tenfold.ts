// The same jobs at a usual size and at ten times that. Each figure is CPU time for one item, so it should not grow.
import { Universe } from '@froglight/api';
import { ManualServer } from '../../src/testing/test-server.js';
import { answering, FolderServer } from '../../test/plugins/folder-server.js';
import { temporaryFolder } from '../../test/support/temporary-folder.js';
import { figure, median, repeat, row } from '../support/figures.js';

type Costs = Record<string, number>;

/** Microseconds for each of `count` items. */
async function cost(count: number, work: () => Promise<unknown>): Promise<number> {
  gc!();
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / count;
}

async function each<T>(items: readonly T[], work: (item: T, index: number) => unknown): Promise<void> {
  for (const [index, item] of items.entries()) await work(item, index);
}

function names(prefix: string, length: number): string[] {
  return Array.from({ length }, (_, index) => `${prefix}${index}`);
}

async function inServer(measure: (server: ManualServer, universe: Universe) => Promise<Costs>): Promise<Costs> {
  const server = new ManualServer({ config: { 'server.max-players': 2000 } });
  await server.start();
  return measure(server, server.get(Universe)).finally(() => server.stop());
}

function worlds(count: number): Promise<Costs> {
  const arenas = names('arena', count);
  return inServer(async (server, universe) => ({
    'copying one': await cost(count, () => each(arenas, (name) => universe.copyWorld(universe.defaultWorld, name))),
    'an idle tick': await cost(2000, () => server.tick(2000)),
    'removing one': await cost(count, () =>
      server.until(
        each(arenas, (name) => universe.removeWorld(name)),
        1e5,
      ),
    ),
  }));
}

function chunks(count: number): Promise<Costs> {
  return inServer(async (server, universe) => {
    const world = universe.defaultWorld;
    const radius = Math.round(Math.sqrt(count / 100) / 2 - 0.5);
    const tickets = [];
    const load = (_: string, at: number): Promise<unknown> => {
      tickets.push(
        universe.addTicket(world, (at % 10) * (2 * radius + 1), Math.floor(at / 10) * (2 * radius + 1), { radius }),
      );
      return server.until(tickets.at(-1).loaded, 1e5);
    };
    const loaded = 100 * (2 * radius + 1) ** 2;
    return {
      'loading one': await cost(loaded, () => each(names('', 100), load)),
      'a tick in which none changes': await cost(2000, () => server.tick(2000)),
      'changing a block and saving': await cost(50, () =>
        each(names('', 50), (_, at) => (world.setBlock(0, at, 0, 'stone'), server.until(world.save()))),
      ),
    };
  });
}

/** Ten to a world. Each join and quit is still told to everybody, so those two do grow with the server. */
function players(count: number): Promise<Costs> {
  return inServer(async (server, universe) => {
    const everybody = [];
    const forget = (): void => everybody.forEach(({ client }) => (client.updates.length = 0));
    const join = async (name: string, at: number): Promise<void> => {
      if (at % 10 === 0) await universe.copyWorld(universe.defaultWorld, `arena${at / 10}`);
      everybody.push(await server.join(name));
      const world = universe.getWorld(`arena${Math.floor(at / 10)}`);
      await server.until(everybody[at].player.teleportToSpawn({ world }));
      forget();
    };
    const step = (_: string, tick: number): Promise<void> => {
      for (const { player, client } of everybody) {
        const position = { ...player.position, x: player.position.x + (tick % 2 ? 0.2 : -0.2) };
        client.act({ type: 'move', position, rotation: undefined, onGround: true });
      }
      forget();
      return server.tick();
    };
    return {
      'a join, told to all': await cost(count, () => each(names('Player', count), join)),
      'a step': await cost(count * 100, () => each(names('', 100), step)),
      'a quit, told to all': await cost(count, () => each(everybody, (one) => (forget(), one.quit()))),
    };
  });
}

async function plugins(count: number): Promise<Costs> {
  const ids = names('plugin', count);
  const dir = temporaryFolder(Object.fromEntries(ids.map((id) => [`plugins/${id}.ts`, answering(id, "'yes'")])));
  await (await FolderServer.start({}, { dir })).stop();
  let server: FolderServer;
  const costs = {
    'starting, for each': await cost(count, async () => (server = await FolderServer.start({}, { dir }))),
    'reloading one': await cost(20, () => repeat(20, () => server.plugins.reload(ids[0]))),
  };
  await server!.stop();
  return costs;
}

export default async function tenfold(): Promise<void> {
  for (const [measure, usual] of [
    [players, 100],
    [worlds, 100],
    [plugins, 20],
    [chunks, 2500],
  ] as const) {
    const few = await repeat(3, () => measure(usual));
    const many = await measure(usual * 10);
    for (const [job, value] of Object.entries(many)) {
      const ratio = value / median(few.map((costs) => costs[job]));
      row(`${usual * 10} ${measure.name}: ${job}`, `${figure(value)} µs, ${figure(ratio)} times that with ${usual}`);
    }
  }
}
