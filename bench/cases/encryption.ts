// 300 players in one spot who logged in online, so that every byte to each of them is encrypted.
import { MockAuth } from '../../test/support/mock-auth.js';
import { atMost, repeat, report, ROUNDS } from '../support/figures.js';
import { startFroglight } from '../support/load/contenders.js';
import type { Froglight } from '../support/load/contenders.js';
import { reportSoundness, trial } from '../support/load/trial.js';

const players = 300;

export default async function encryption(): Promise<void> {
  const auth = await MockAuth.start();
  const start = (): Promise<Froglight> => startFroglight({ auth: 'online', set: { 'auth.url': auth.url } });
  const trials = await repeat(ROUNDS, () => trial(start(), { players, auth })).finally(() => auth.stop());
  const of = (key: string): number[] => trials.map((each) => each[key]);
  const label = `${players} encrypted:`;
  report(`${label} CPU`, of('cpu'), '% of a core');
  report(`${label} output`, of('megabytesPerSecond'), 'MB a second');
  report(`${label} moves seen`, of('moves'), 'a second');
  // A queue that grows shows as delay.
  report(`${label} delay, p95`, of('delayP95'), 'ms', atMost(500));
  report(`${label} most memory`, of('peakMemory'), 'MB');
  reportSoundness(label, trials, players);
}
