import { copyFileSync, existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Universe } from '@froglight/api';
import type { World } from '@froglight/api';
import { createServer } from '../../dist/index.js';
import { sharedPath } from '../../test/support/shared-material.js';
import { temporaryFolder } from '../../test/support/temporary-folder.js';
import { figure, median, row, summary } from '../support/figures.js';

const WORLDS = 100;
const SPIKES = sharedPath('samples/polar/v7-spikes.polar');

/** In bytes, after collection. `held` is the game thread's heap and buffers, and `resident` the whole process. */
async function memory(): Promise<{ held: number; resident: number }> {
  for (let round = 0; round < 3; round++) {
    gc!();
    await sleep(100);
  }
  const { heapUsed, external, rss } = process.memoryUsage();
  return { held: heapUsed + external, resident: rss };
}

async function measureDerived(universe: Universe, source: World): Promise<void> {
  const chunks = source.getLoadedChunks().length;
  for (const kind of ['shareWorld', 'copyWorld'] as const) {
    const names = Array.from({ length: WORLDS }, (_, index) => `derived-${index}`);
    const times: number[] = [];
    const before = await memory();
    for (const name of names) {
      const start = performance.now();
      await universe[kind](source, name);
      times.push(performance.now() - start);
    }
    const kilobytes = ((await memory()).held - before.held) / WORLDS / 1000;
    const label = `${kind}, ${chunks} chunks loaded`;
    row(`${label}: time`, summary(times, 'ms'), { text: 'under 1 ms', met: median(times) < 1 });
    row(`${label}: memory`, `${figure(kilobytes)} kB`, { text: 'under 50 kB', met: kilobytes < 50 });
    for (const name of names) await universe.removeWorld(name);
  }
}

async function measureSpikes(universe: Universe, dir: string): Promise<World> {
  mkdirSync(join(dir, 'worlds'), { recursive: true });
  copyFileSync(SPIKES, join(dir, 'worlds', 'spikes.polar'));
  const before = await memory();
  const world = await universe.loadWorld('spikes');
  const positions = await world.listChunks();
  for (let at = 0; at < positions.length; at += 128) {
    await Promise.all(positions.slice(at, at + 128).map(({ chunkX, chunkZ }) => world.loadChunk(chunkX, chunkZ)));
  }
  // Reading light makes it final, borders included.
  for (const { chunkX, chunkZ } of positions) {
    universe.addTicket(world, chunkX, chunkZ);
    world.getLight(chunkX * 16, 0, chunkZ * 16);
  }
  const after = await memory();
  for (const [key, what] of [
    ['held', 'heap and buffers'],
    ['resident', 'resident, threads included'],
  ] as const) {
    const megabytes = (after[key] - before[key]) / 1e6;
    row(`v7-spikes.polar, all lit: ${what}`, `${figure(megabytes)} MB`, { text: 'under 60 MB', met: megabytes < 60 });
  }
  return world;
}

export default async function worldCopies(): Promise<void> {
  const dir = temporaryFolder();
  const config = { server: { host: '127.0.0.1', port: 0 }, 'auth.mode': 'offline', 'worlds.world.seed': '1' };
  const server = await createServer({ dir, plugins: [], config, onLog: () => undefined });
  await server.start();
  const universe = server.get(Universe);
  await universe.addTicket(universe.defaultWorld, 0, 0, { radius: 1 }).loaded;
  await measureDerived(universe, universe.defaultWorld);
  if (existsSync(SPIKES)) await measureDerived(universe, await measureSpikes(universe, dir));
  else row('v7-spikes.polar', 'skipped: ../shared, with the samples, is absent');
  await server.stop();
}
