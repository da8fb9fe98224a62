// 300 and 1,000 players in one spot, beside a server that does nothing but relay their moves.
import { atLeast, atMost, repeat, report, ROUNDS, row } from '../support/figures.js';
import { hasFloor, launchFloor, startFroglight } from '../support/load/contenders.js';
import { reportSoundness, trial } from '../support/load/trial.js';

export default async function crowd(): Promise<void> {
  if (!hasFloor) row('The floor', 'skipped: ../shared, with the tools, is absent');
  for (const players of [300, 1000]) {
    const rounds = await repeat(ROUNDS, async () => ({
      ours: await trial(startFroglight(), { players }),
      floor: hasFloor ? await trial(launchFloor(), { players }) : undefined,
    }));
    const ours = rounds.map((round) => round.ours);
    const of = (key: string): number[] => ours.map((each) => each[key]);
    const small = players === 300;
    const label = `${players} players:`;
    report(`${label} CPU`, of('cpu'), '% of a core');
    if (hasFloor) {
      const floors = rounds.map(({ floor }) => floor!.cpu);
      const ratios = floors.map((floor, index) => ours[index].cpu / floor);
      report(`${label} the floor's CPU`, floors, '% of a core');
      report(`${label} against the floor`, ratios, 'times', small ? atMost(2) : undefined);
    }
    report(`${label} moves seen`, of('moves'), 'a second', small ? atLeast(19) : undefined);
    report(`${label} delay, p95`, of('delayP95'), 'ms', small ? atMost(100) : undefined);
    report(`${label} most memory`, of('peakMemory'), 'MB', small ? undefined : atMost(600));
    reportSoundness(label, ours, players);
  }
}
