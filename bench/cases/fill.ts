import { fork } from 'node:child_process';
import type { ChildProcess } from 'node:child_process';
import { on, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Universe } from '@froglight/api';
import type { World } from '@froglight/api';
import { createServer } from '../../dist/index.js';
import { temporaryFolder } from '../../test/support/temporary-folder.js';
import { figure, median, row, summary } from '../support/figures.js';

const VIEWERS = 10;
const VIEW_DISTANCE = 6;
const ROUNDS = 3;
/** In the open air, where it throws the most shade, and not aligned with sections. */
const BOX = { min: { x: -50, y: 70, z: -50 }, max: { x: 49, y: 169, z: 49 } };
const BLOCKS = 1_000_000;

interface Outcome {
  readonly wall: number;
  readonly cpu: number;
  readonly longestPause: number;
  readonly longestWork: number;
}

function cpuTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Notes the gaps between turns of the event loop. On a busy machine, a gap's CPU time says how much of it was ours. */
function watchPauses(): () => Pick<Outcome, 'longestPause' | 'longestWork'> {
  const longest = { longestPause: 0, longestWork: 0 };
  let [lastWall, lastCpu] = [performance.now(), cpuTime()];
  const timer = setInterval(() => {
    const [wall, cpu] = [performance.now(), cpuTime()];
    longest.longestPause = Math.max(longest.longestPause, wall - lastWall);
    longest.longestWork = Math.max(longest.longestWork, Math.min(wall - lastWall, cpu - lastCpu));
    [lastWall, lastCpu] = [wall, cpu];
  }, 2);
  return () => {
    clearInterval(timer);
    return longest;
  };
}

/** Resolves, once every viewer has had all that was sent so far, to how many changed blocks each has seen. */
async function blocksSeen(world: World, viewers: ChildProcess): Promise<number[]> {
  const counts: number[] = [];
  for (const player of world.players) player.sendMessage('count');
  for await (const [count] of on(viewers, 'message', { signal: AbortSignal.timeout(30_000) })) {
    if (counts.push(count) === VIEWERS) break;
  }
  return counts;
}

async function measure(world: World, viewers: ChildProcess, block: string): Promise<Outcome> {
  await sleep(200);
  await blocksSeen(world, viewers);
  const pauses = watchPauses();
  const [start, startCpu] = [performance.now(), cpuTime()];
  await world.fillAsync(BOX, block);
  // The last changes go out at the end of a tick, and the line that asks for the count must follow them.
  for (const tick = world.tickCount; world.tickCount === tick;) await sleep(2);
  const counts = await blocksSeen(world, viewers);
  const outcome = { wall: performance.now() - start, cpu: cpuTime() - startCpu, ...pauses() };
  if (counts.some((count) => count < BLOCKS))
    throw new Error(`The viewers saw ${counts.join(', ')} blocks of ${block}.`);
  const [shade, glow] = [world.getLight(0, 69, 0, 'sky'), world.getLight(50, 100, 0, 'block')];
  // Water that ran out of the box may still lie under it.
  const isOpen = block === 'air' && world.getBlock(0, 69, 0).isAir;
  if ((shade === 15) !== isOpen || (glow === 14) !== (block === 'glowstone'))
    throw new Error(`Beside the ${block} the sky light is ${shade}, and the block light ${glow}.`);
  return outcome;
}

function report(label: string, outcomes: readonly Outcome[]): void {
  const [walls, cpus, pauses] = (['wall', 'cpu', 'longestPause'] as const).map((key) =>
    outcomes.map((one) => one[key]),
  );
  const time = `${summary(walls, 'ms')}, ${figure(median(cpus))} ms of CPU`;
  row(`${label}: time`, time, { text: 'under 1 s', met: median(walls) < 1000 });
  row(
    `${label}: longest pause`,
    `${summary(pauses, 'ms')}, ${figure(median(outcomes.map((one) => one.longestWork)))} ms of CPU`,
    { text: '50 ms', met: median(pauses) <= 50 },
  );
}

export default async function fill(): Promise<void> {
  const config = {
    server: { host: '127.0.0.1', port: 0, 'view-distance': VIEW_DISTANCE },
    'auth.mode': 'offline',
    'worlds.world.generator': 'flat',
  };
  const server = await createServer({ dir: temporaryFolder(), plugins: [], config, onLog: () => undefined });
  await server.start();
  const args = [server.address!.port, VIEWERS, VIEW_DISTANCE].map(String);
  const execArgv = ['--import', new URL('../../test/support/register.js', import.meta.url).href];
  const viewers = fork(new URL('../support/fill-viewers.ts', import.meta.url), args, { execArgv });
  try {
    await once(viewers, 'message', { signal: AbortSignal.timeout(60_000) });
    await sleep(3000);
    const world = server.get(Universe).defaultWorld;
    console.log(`Timed: from fillAsync until ${VIEWERS} players in another process have had all blocks and light.`);
    console.log('The pause is the longest that the game thread was busy at a stretch, so no tick took longer.');
    for (const block of ['stone', 'glowstone', 'water']) {
      const [fills, clearings]: Outcome[][] = [[], []];
      while (fills.length < ROUNDS) {
        fills.push(await measure(world, viewers, block));
        clearings.push(await measure(world, viewers, 'air'));
      }
      report(`A million blocks of ${block}`, fills);
      report('  and back to air', clearings);
    }
  } finally {
    viewers.kill();
    await server.stop();
  }
}
