import { fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { ChunkLoadEvent, Events, Server, Universe } from '@froglight/api';
import type { Player, World } from '@froglight/api';
import { OVERWORLD } from '../../src/data/registries.js';
import { createServer } from '../../src/index.js';
import { Ticker } from '../../src/scheduler/ticker.js';
import { BUILT_IN_VEINS } from '../../src/terrain/deposit-registry.js';
import { OVERWORLD_VERSION } from '../../src/terrain/overworld/overworld-settings.js';
import { overworld } from '../../src/terrain/terrain-job.js';
import { temporaryFolder } from '../../test/support/temporary-folder.js';
import { figure, median, percentile, row, summary } from '../support/figures.js';
import { requireRival } from '../support/rivals.js';

const SEED = 1;
/** Each round makes a square of chunks at a new place, so that the rounds together see every kind of land. */
const SQUARE = 16;
const WARM_UP = 4;
const ROUNDS = 10;
const CHUNKS_APART = 37;
const FLIERS = 10;
const VIEW_DISTANCE = 8;
const FLIGHT_SECONDS = 65;
const ALTITUDE = 260;
/** On Linux, its second number is how long this thread has waited for a core, in nanoseconds. */
const SCHEDULER_FIGURES = '/proc/thread-self/schedstat';

/** In milliseconds of CPU time. */
function costOfChunk(round: number, generate: (x: number, z: number) => unknown): number {
  const [west, north] = [(round % 5) * CHUNKS_APART, Math.floor(round / 5) * CHUNKS_APART];
  const before = process.cpuUsage();
  for (let at = 0; at < SQUARE ** 2; at++) generate(west + (at % SQUARE), north + Math.floor(at / SQUARE));
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000 / SQUARE ** 2;
}

function compareChunks(): void {
  const require = requireRival();
  const { generation, version } = require('flying-squid/config/default-settings.json');
  const generators = require('flying-squid/src/lib/generations');
  const rival = generators[generation.name]({ ...generation.options, seed: SEED, version });
  const basis = { dimension: OVERWORLD, seed: SEED, version: OVERWORLD_VERSION, settings: {} };
  const [ours, theirs]: number[][] = [[], []];
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    ours.push(costOfChunk(round, (x, z) => overworld({ ...basis, x, z }, BUILT_IN_VEINS)));
    theirs.push(costOfChunk(round, rival));
  }
  for (const costs of [ours, theirs]) costs.splice(0, WARM_UP);
  const share = ours.reduce((a, b) => a + b) / theirs.reduce((a, b) => a + b);
  console.log(`Timed: CPU time on one thread, in ${ROUNDS} squares of ${SQUARE ** 2} chunks, taken in turns.`);
  row(`A chunk of flying-squid's ${generation.name}`, summary(theirs, 'ms'));
  row('A chunk of overworld, populated and lit', summary(ours, 'ms'));
  row('  all of them, as a share of the time', figure(share), { text: 'a third', met: share <= 1 / 3 });
}

/** A clock, in milliseconds, that stands still while this thread waits for a core. */
function ownTime(): number {
  const waited = (): number => Number(readFileSync(SCHEDULER_FIGURES, 'latin1').split(' ')[1]) / 1e6;
  for (;;) {
    const [before, time, after] = [waited(), performance.now(), waited()];
    if (before === after) return time - after;
  }
}

/** From now on, collects how long each tick took apart from the time for which others had the cores. */
function watchOwnTime(times: number[]): void {
  if (!existsSync(SCHEDULER_FIGURES)) return;
  const { tick } = Ticker.prototype;
  Ticker.prototype.tick = function (this: Ticker): void {
    const began = ownTime();
    tick.call(this);
    times.push(ownTime() - began);
  };
}

function hasLand({ world, position: { x, z } }: Player): boolean {
  return world.isChunkLoaded(Math.floor(x / 16), Math.floor(z / 16));
}

async function measureFlight(server: Server, events: Events, world: World): Promise<void> {
  const ownTimes: number[] = [];
  const overLand: boolean[] = [];
  let chunks = 0;
  events.on(ChunkLoadEvent, () => void chunks++);
  watchOwnTime(ownTimes);
  const pauses = monitorEventLoopDelay({ resolution: 1 });
  pauses.enable();
  for (let second = 0; second < FLIGHT_SECONDS; second++) {
    await sleep(1000);
    overLand.push(...world.players.map(hasLand));
  }
  const { p99, mean, max, ticksPerSecond } = server.tickStats(FLIGHT_SECONDS);
  const flown = world.players.map(({ position: { x, z } }) => Math.hypot(x - world.spawn.x, z - world.spawn.z));
  if (flown.length < FLIERS || Math.min(...flown) < FLIGHT_SECONDS * 20) {
    throw new Error(`The players flew only ${flown.map(Math.round).join(', ')} blocks.`);
  }
  console.log(
    `Timed: ${FLIGHT_SECONDS} s, with a save, in which ${FLIERS} players fly ${figure(median(flown))} blocks.`,
  );
  row('A tick in flight: 99th percentile', `${figure(p99)} ms`, { text: 'under 15 ms', met: p99 < 15 });
  if (ownTimes.length > 0) row('  without waiting for a core', `${figure(percentile(ownTimes, 0.99))} ms`);
  row('  mean and longest', `${figure(mean)} and ${figure(max)} ms, ${figure(ticksPerSecond)} ticks a second`);
  row('  longest pause of the game thread', `${figure(pauses.max / 1e6)} ms`);
  row('  new chunks a second', figure(chunks / FLIGHT_SECONDS));
  row('  share of the flight over finished land', figure(overLand.filter(Boolean).length / overLand.length));
}

async function fly(): Promise<void> {
  const config = {
    server: { host: '127.0.0.1', port: 0, 'view-distance': VIEW_DISTANCE },
    'auth.mode': 'offline',
    'worlds.world': { generator: 'overworld', seed: String(SEED), gamemode: 'creative' },
  };
  const server = await createServer({ dir: temporaryFolder(), plugins: [], config, onLog: () => undefined });
  await server.start();
  const args = [server.address!.port, FLIERS, VIEW_DISTANCE].map(String);
  const execArgv = ['--import', new URL('../../test/support/register.js', import.meta.url).href];
  const fliers = fork(new URL('../support/fliers.ts', import.meta.url), args, { execArgv });
  try {
    await once(fliers, 'message', { signal: AbortSignal.timeout(60_000) });
    const world = server.get(Universe).defaultWorld;
    await Promise.all(world.players.map((player) => player.teleport({ ...world.spawn, y: ALTITUDE })));
    await sleep(3000);
    fliers.send('fly');
    await measureFlight(server.get(Server), server.get(Events), world);
  } finally {
    fliers.kill();
    await server.stop();
  }
}

export default async function terrain(): Promise<void> {
  compareChunks();
  await fly();
}
