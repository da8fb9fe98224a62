// What worlds copied from one map cost, with ten players in each and with none.
import { setTimeout as sleep } from 'node:timers/promises';
import { atMost, repeat, report, ROUNDS } from '../support/figures.js';
import { startFroglight } from '../support/load/contenders.js';
import type { Froglight } from '../support/load/contenders.js';
import { reportSoundness, trial } from '../support/load/trial.js';
import { withCpu } from '../support/load/usage.js';

function withArenas(count: number): Promise<Froglight> {
  const plugin = `
    import { On, PlayerJoinEvent, Plugin, Universe } from '@froglight/api';

    @Plugin({ id: 'arenas', version: '1.0.0' })
    export default class Arenas {
      constructor(private readonly universe: Universe) {}

      async enable() {
        for (let at = 0; at < ${count}; at++) await this.universe.copyWorld(this.universe.defaultWorld, 'arena-' + at);
      }

      @On(PlayerJoinEvent)
      async place({ player }) {
        const world = this.universe.getWorld('arena-' + (Number(player.name.replace('walker', '')) % ${count}));
        await player.teleportToSpawn({ world });
      }
    }`;
  return startFroglight({ files: { 'plugins/arenas.ts': plugin } });
}

async function idleCpu(worlds: number): Promise<number[]> {
  const server = await withArenas(worlds);
  // The runtime goes on compiling and collecting for a while after the start.
  await sleep(15_000);
  return repeat(3, async () => (await withCpu(server.pid, () => sleep(5000)))[1]).finally(() => server.stop());
}

export default async function manyWorlds(): Promise<void> {
  const rounds = await repeat(ROUNDS, async () => ({
    few: await trial(withArenas(1), { players: 10 }),
    many: await trial(withArenas(100), { players: 1000, worlds: 100 }),
  }));
  const trials = rounds.map(({ many }) => many);
  const of = (key: string): number[] => trials.map((each) => each[key]);
  const ratios = rounds.map(({ few, many }) => many.cpu / 1000 / (few.cpu / 10));
  const label = '1000 in 100 worlds:';
  report(`${label} CPU`, of('cpu'), '% of a core');
  report(`${label} a player, against 10 in one`, ratios, 'times', atMost(1));
  report(`${label} moves seen`, of('moves'), 'a second');
  report(`${label} most memory`, of('peakMemory'), 'MB');
  reportSoundness(label, trials, 1000);
  report('Idle with 100 empty worlds', await idleCpu(100), '% of a core', atMost(1));
  report('Idle with 1000 empty worlds', await idleCpu(1000), '% of a core');
}
