// Beside flying-squid, the other Minecraft server for Node.js: starting, and 20 players who join and walk.
import { setTimeout as sleep } from 'node:timers/promises';
import { atMost, repeat, report, ROUNDS } from '../support/figures.js';
import type { Target } from '../support/figures.js';
import {
  exampleFolder,
  hasFloor,
  launchFloor,
  launchFroglight,
  launchSquid,
  startFroglight,
} from '../support/load/contenders.js';
import type { Contender } from '../support/load/contenders.js';
import { reportSoundness, trial } from '../support/load/trial.js';
import { memoryOf } from '../support/load/usage.js';

interface Round {
  readonly ours: object;
  readonly squid: object;
}

function compare(label: string, rounds: Round[], key: string, unit: string, target: Target): void {
  const of = (who: string): number[] => rounds.map((round) => round[who][key]);
  const ratios = rounds.map(({ ours, squid }) => ours[key] / squid[key]);
  report(label, of('ours'), unit);
  report(`${label}, flying-squid`, of('squid'), unit);
  report(`${label}, against it`, ratios, 'times', target);
}

async function startAndStop(launching: Promise<Contender>): Promise<{ time: number; memory: number }> {
  const server = await launching;
  // What a server puts off until just after it listens counts too.
  await sleep(1500);
  const memory = memoryOf(server.pid);
  await server.stop();
  return { time: server.startMilliseconds, memory };
}

export default async function flyingSquid(): Promise<void> {
  const dir = exampleFolder();
  const startBoth = async (): Promise<Round> => ({
    ours: await startAndStop(launchFroglight(dir)),
    squid: await startAndStop(launchSquid()),
  });
  const starts = (await repeat(1 + ROUNDS * 2, startBoth)).slice(1);
  compare('Second start: time', starts, 'time', 'ms', atMost(1));
  compare('Second start: memory', starts, 'memory', 'MB', atMost(1));

  const rounds = await repeat(ROUNDS, async () => ({
    ours: await trial(startFroglight(), { players: 20 }),
    squid: await trial(launchSquid(), { players: 20 }),
    floor: hasFloor ? await trial(launchFloor(), { players: 20 }) : undefined,
  }));
  compare('20 players: CPU', rounds, 'cpu', '% of a core', atMost(0.1));
  if (hasFloor) {
    const shares = rounds.map(({ floor, squid }) => floor!.cpu / squid.cpu);
    report('20 players: CPU, the floor against flying-squid', shares, 'times');
  }
  compare('20 players: joining', rounds, 'joinSeconds', 's', atMost(0.1));
  const ours = rounds.map((round) => round.ours);
  reportSoundness('20 players:', ours, 20);
}
