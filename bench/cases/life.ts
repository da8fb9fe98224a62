import { Universe } from '@froglight/api';
import type { Box } from '@froglight/api';
import { ManualServer } from '../../src/testing/test-server.js';
import { figure, median, percentile, row } from '../support/figures.js';

const RADIUS = 10;
const FLOOR = -60;
const OFF = { modules: { nature: { enabled: false }, spawning: { enabled: false }, seasons: { enabled: false } } };

/** The CPU time of each tick, in milliseconds. */
async function ticksOf(server: ManualServer, count: number): Promise<number[]> {
  const times: number[] = [];
  while (times.length < count) {
    const before = process.cpuUsage();
    await server.tick();
    const { user, system } = process.cpuUsage(before);
    times.push((user + system) / 1000);
  }
  return times;
}

async function startWithLand(config: object): Promise<ManualServer> {
  const server = new ManualServer({ config: { ...config } });
  await server.start();
  const universe = server.get(Universe);
  await server.until(universe.addTicket(universe.defaultWorld, 0, 0, { radius: RADIUS }).loaded);
  await server.tick(1000);
  return server;
}

function spread(times: readonly number[]): string {
  return `median ${figure(median(times))} ms a tick, p99 ${figure(percentile(times, 0.99))} ms`;
}

/** What nature costs in 441 loaded chunks: at rest, under wheat, and in a flood that is over the cap. */
export default async function (): Promise<void> {
  const bare = await startWithLand(OFF);
  const server = await startWithLand({});
  const world = server.get(Universe).defaultWorld;
  const total = async (each: ManualServer): Promise<number> => (await ticksOf(each, 5000)).reduce((a, b) => a + b);
  row('A world at rest', `${figure((await total(server)) / (await total(bare)))} times its cost without the modules`);
  await bare.stop();

  const edge = RADIUS * 16;
  const layer = (y: number): Box => ({ min: { x: -edge, y, z: -edge }, max: { x: edge, y, z: edge } });
  world.fill(layer(FLOOR), 'wheat', { updateNeighbors: false });
  row('100,000 growing crops', spread(await ticksOf(server, 200)));
  world.fill(layer(FLOOR), 'air');
  await server.tick(5);

  for (let x = -edge + 8; x < edge; x += 16) {
    for (let z = -edge + 8; z < edge; z += 16) world.setBlock(x, FLOOR + 3, z, 'water');
  }
  row('400 springs at once', spread(await ticksOf(server, 120)));
  await server.stop();
}
