// What statistics and the starter achievements cost while 1,000 players walk, and what saving them costs.
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { ManualServer } from '../../src/testing/test-server.js';
import type { ScriptedPlayer } from '../../src/testing/test-player.js';
import { Saves } from '../../src/world/saves.js';
import { temporaryFolder } from '../../test/support/temporary-folder.js';
import { figure, median, row } from '../support/figures.js';

const PLAYERS = 1000;
const PER_ROW = 32;
const SPACING = 12;
/** In which each player's distance is gathered once. */
const TICKS = 100;
const ROUNDS = 3;

interface Crowd {
  readonly server: ManualServer;
  readonly players: readonly ScriptedPlayer[];
}

async function gather(counted: boolean): Promise<Crowd> {
  const server = new ManualServer({
    dir: temporaryFolder(),
    config: {
      server: { 'max-players': PLAYERS, 'save-interval': 3600 },
      modules: { 'statistics.enabled': counted, 'achievements.enabled': counted },
      'modules.spawning.enabled': false,
      'modules.nature.enabled': false,
    },
  });
  await server.start();
  const players: ScriptedPlayer[] = [];
  const arrivals: Promise<boolean>[] = [];
  for (let index = 0; index < PLAYERS; index++) {
    const joined = await server.join(`walker${index}`);
    const [x, z] = [(index % PER_ROW) * SPACING, Math.floor(index / PER_ROW) * SPACING];
    arrivals.push(joined.player.teleport({ x, y: joined.player.position.y, z }));
    if (index % PER_ROW === 0) await server.tick();
    players.push(joined);
    for (const { client } of players) client.updates.length = 0;
  }
  await server.until(Promise.all(arrivals));
  return { server, players };
}

async function cpuMilliseconds(work: () => Promise<unknown>): Promise<number> {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

async function walk({ server, players }: Crowd): Promise<void> {
  for (let tick = 0; tick < TICKS; tick++) {
    for (const { client, player } of players) {
      const position = { ...player.position, x: player.position.x + (tick < TICKS / 2 ? 0.2 : -0.2) };
      client.act({ type: 'move', position, rotation: undefined, onGround: true });
      client.updates.length = 0;
    }
    await server.tick();
  }
}

async function save({ server }: Crowd): Promise<{ cpu: number; pause: number }> {
  const delays = monitorEventLoopDelay({ resolution: 1 });
  delays.enable();
  const cpu = await cpuMilliseconds(() => server.life.component(Saves).saveAll());
  delays.disable();
  return { cpu, pause: delays.max / 1e6 };
}

export default async function (): Promise<void> {
  const crowds = [await gather(false), await gather(true)];
  const ticks: number[][] = [[], []];
  const saves: { cpu: number; pause: number }[][] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, crowd] of crowds.entries()) {
      ticks[index].push((await cpuMilliseconds(() => walk(crowd))) / TICKS);
      saves[index].push(await save(crowd));
    }
  }
  const compare = (label: string, [off, on]: number[][]): void =>
    row(label, `${figure(median(on))} ms, ${figure(median(on) / median(off))} times that with both modules off`);
  compare('A tick with 1,000 walking players, in CPU time', ticks);
  compare(
    'Saving everything to SQLite, in CPU time',
    saves.map((all) => all.map(({ cpu }) => cpu)),
  );
  row('The longest pause of a save', `${figure(Math.max(...saves[1].map(({ pause }) => pause)))} ms`);
  const [{ server, players }] = crowds.slice(1);
  row('A walker has covered', (await server.run(`stats ${players[0].player.name}`))[2]);
  for (const crowd of crowds) await crowd.server.stop();
}
