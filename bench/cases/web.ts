// What ten clients that pull uncached tiles as fast as they can do to the tick of a server with a player and mobs.
import { setPriority } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { joinBot } from '../../test/support/bots.js';
import { eventually } from '../../test/support/eventually.js';
import { ServerProcess } from '../../test/support/server-process.js';
import { temporaryFolder } from '../../test/support/temporary-folder.js';
import { WebSite } from '../../test/support/web-site.js';
import { figure, median, repeat, row, summary } from '../support/figures.js';

const CLIENTS = 10;
const ROUNDS = 5;
const ROUND_SECONDS = 10;
const RADIUS = 12;
const MOBS = 300;
const PROBE = `
import { arg, Command, Entities, Every, Plugin, Server, Universe, WebMap } from '@froglight/api';

@Plugin({ id: 'probe', version: '1.0.0', depends: { web: '*' } })
export default class Probe {
  starts = [];

  constructor(private server: Server, private universe: Universe, private entities: Entities, private map: WebMap) {}

  async enable() {
    const { universe } = this;
    const land = await universe.createWorld('land', { generator: 'overworld', seed: 1, spawn: { x: 0, y: 100, z: 0 } });
    for (let client = 0; client < ${CLIENTS}; client++) await universe.shareWorld(land, 'view-' + client);
    const world = universe.defaultWorld;
    await universe.addTicket(world, 0, 0, { radius: 2 }).loaded;
    for (let mob = 0; mob < ${MOBS}; mob++) {
      const position = { x: (mob % 20) * 2 - 20, y: world.spawn.y, z: Math.floor(mob / 20) * 2 - 15 };
      this.entities.spawn('sheep', world, position, { goals: [{ type: 'wander' }] });
    }
  }

  @Every(1)
  note() {
    this.starts.push(performance.now());
  }

  @Command('forget', { args: [arg.world('world')] })
  forget(sender, world) {
    this.map.refresh(world);
    sender.sendMessage('forgot ' + world.name);
  }

  @Command('measure')
  measure(sender) {
    const starts = this.starts.splice(0).filter((time) => time > performance.now() - ${ROUND_SECONDS * 1000});
    const gaps = starts.slice(1).map((time, at) => time - starts[at]).sort((a, b) => a - b);
    const { mean, p99 } = this.server.tickStats(${ROUND_SECONDS});
    sender.sendMessage(['measured', p99, mean, gaps[Math.floor(gaps.length * 0.99)], 'ms'].join(' '));
  }
}`;

/** Each client has a world of its own over the same stored chunks, and has it forgotten once it has seen all of it. */
async function pull(server: ServerProcess, site: WebSite, world: string, going: () => boolean): Promise<void> {
  while (going()) {
    await server.run(`forget ${world}`, new RegExp(`forgot ${world}`));
    for (let tile = 0; tile < 4 && going(); tile++) {
      const { status, text } = await site.tile(world, 0, (tile & 1) - 1, (tile >> 1) - 1);
      if (status !== 200) throw new Error(`A tile gave ${status}: ${text}`);
    }
  }
}

export default async function web(): Promise<void> {
  const dir = temporaryFolder({ 'plugins/probe.ts': PROBE });
  const server = await ServerProcess.start({ dir, set: { 'web.enabled': true, 'web.port': 0 } });
  // Visitors and players have machines of their own.
  setPriority(10);
  const site = new WebSite(server.output);
  const bot = await joinBot(server.port, 'Player');

  const measure = async (): Promise<number[]> => {
    await sleep(ROUND_SECONDS * 1000);
    return (await server.run('measure', /measured (\S+) (\S+) (\S+) ms/)).slice(1).map(Number);
  };
  const underLoad = async (): Promise<number[]> => {
    let going = true;
    const [began, before] = [performance.now(), await site.metric('froglight_map_chunks_drawn_total')];
    const clients = Array.from({ length: CLIENTS }, (_, client) => pull(server, site, `view-${client}`, () => going));
    const [figures] = await Promise.all([measure().finally(() => (going = false)), ...clients]);
    const chunks = (await site.metric('froglight_map_chunks_drawn_total')) - before;
    return [...figures, (chunks * 1000) / (performance.now() - began)];
  };

  try {
    await server.run(`world pregenerate land ${RADIUS}`);
    await eventually(
      () => server.output.includes('Finished pregenerating'),
      () => 'the land',
      300,
    );
    await underLoad();
    const rounds = await repeat(ROUNDS, async () => ({ quiet: await measure(), loaded: await underLoad() }));

    ['Tick time, p99', 'Tick time, mean', 'From one tick to the next, p99'].forEach((name, at) => {
      const [quiet, loaded] = [rounds.map((round) => round.quiet[at]), rounds.map((round) => round.loaded[at])];
      const ratio = median(loaded) / median(quiet);
      const result = `${summary(quiet, 'ms')} quiet, ${summary(loaded, 'ms')} loaded: ${figure(ratio)} times`;
      row(name, result, at === 0 ? { text: 'at most 1.2 times', met: ratio <= 1.2 } : undefined);
    });
    row(
      'Stored chunks drawn',
      summary(
        rounds.map(({ loaded }) => loaded[3]),
        'a second',
      ),
    );
  } finally {
    await bot.leave();
    await server.stop();
  }
}
