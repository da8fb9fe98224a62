import { Entities, item, Universe } from '@froglight/api';
import type { SpawnedEntity, Vec3, World } from '@froglight/api';
import { ManualServer } from '../../src/testing/test-server.js';
import { figure, median, repeat, row } from '../support/figures.js';

const TICK_MILLISECONDS = 50;
/** The entities stand within this many chunks of the origin, where a player keeps them loaded and sees most of them. */
const RADIUS = 6;
const SIDE = RADIUS * 2 * 16;

/** The median of five runs, in milliseconds of CPU time for each time. */
async function milliseconds(times: number, work: () => unknown): Promise<number> {
  const runs = await repeat(5, async () => {
    const before = process.cpuUsage();
    await work();
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1000 / times;
  });
  return median(runs);
}

/** Points spread evenly over the square. */
function spread(count: number, y: number): Vec3[] {
  const perRow = Math.ceil(Math.sqrt(count));
  const along = (step: number): number => ((step + 0.5) / perRow - 0.5) * SIDE;
  return Array.from({ length: count }, (_, index) => ({
    x: along(index % perRow),
    y,
    z: along(Math.floor(index / perRow)),
  }));
}

async function measureQueries(entities: Entities, world: World): Promise<void> {
  const box = { min: { x: 1000, y: 0, z: 0 }, max: { x: 1024, y: 10, z: 24 } };
  for (let index = 0; index < 20; index++) entities.spawn('marker', world, { x: 1000 + index, y: 5, z: index });
  const query = (): Promise<number> =>
    milliseconds(20_000, () => {
      for (let count = 0; count < 20_000; count++) entities.find(world, { box });
    });
  await query();
  const alone = await query();
  for (let index = 0; index < 100_000; index++) {
    entities.spawn('marker', world, { x: 2000 + (index % 316) * 4, y: 5, z: Math.floor(index / 316) * 4 });
  }
  await query();
  const crowded = await query();
  const result = `${figure(crowded * 1000)} µs, ${figure(crowded / alone)} times that with none`;
  row('A box with 20 entities, 100,000 elsewhere', result, { text: 'under 1.5 times', met: crowded / alone < 1.5 });
}

/** What entities add to a tick of the whole server, without encoding, and what a look-up by box costs. */
export default async function (): Promise<void> {
  const server = new ManualServer({
    config: { 'server.view-distance': RADIUS + 3, 'entities.max-per-world': 200_000, 'modules.nature.enabled': false },
  });
  await server.start();
  const entities = server.get(Entities);
  const world = server.get(Universe).defaultWorld;
  const { client } = await server.join('Watcher');
  await server.until(() => world.isChunkLoaded(RADIUS, RADIUS) && world.isChunkLoaded(-RADIUS, -RADIUS));
  const ground = world.getHighestBlockY(0, 0)! + 1;
  const tick = (): Promise<number> =>
    milliseconds(100, async () => {
      await server.tick(100);
      client.updates.length = 0;
    });
  const report = async (label: string, share: number, all: SpawnedEntity[]): Promise<void> => {
    await server.tick(100);
    const cost = await tick();
    const before = all.map(({ position }) => position);
    await server.tick();
    const moving = all.filter(({ position }, index) => position !== before[index]).length;
    const target = { text: `under ${share * TICK_MILLISECONDS} ms`, met: cost < share * TICK_MILLISECONDS };
    row(label, `${figure(cost)} ms a tick, ${moving} moving at once`, target);
    for (const entity of all) entity.remove();
  };

  await tick();
  row('No entities', `${figure(await tick())} ms a tick`);
  const resting = spread(10_000, ground + 1).map((position, index) =>
    index % 2 === 0
      ? entities.spawn('pig', world, position)
      : entities.dropItem(item('apple'), world, position, { pickupDelay: Infinity }),
  );
  await report('10,000 resting pigs and items', 0.1, resting);
  for (const [manner, pause] of [
    ['', 100],
    [' without a pause', 0],
  ] as const) {
    const goals = [{ type: 'wander', pause }, { type: 'look' }] as const;
    const pigs = spread(2000, ground).map((position) => entities.spawn('pig', world, position, { goals }));
    await report(`2,000 pigs wandering${manner}`, 0.5, pigs);
  }
  await measureQueries(entities, world);
  await server.stop();
}
