import { atLeast, report, row } from '../figures.js';
import { Crowd } from './crowd.js';
import type { CrowdOptions, Walk } from './crowd.js';
import { ticksOf } from './contenders.js';
import type { Contender, Froglight } from './contenders.js';
import { memoryOf, withCpu } from './usage.js';

const SECONDS = 10;

export interface Trial extends Walk {
  /** Percent of one core, while they walk. */
  readonly cpu: number;
  readonly joinSeconds: number;
  readonly online: number;
  readonly inPlace: number;
  readonly peakMemory: number;
  /** Only Froglight's. */
  readonly ticksPerSecond: number | undefined;
}

/** Has a crowd join a fresh server and walk there, and stops the server. */
export async function trial(starting: Promise<Contender | Froglight>, options: CrowdOptions): Promise<Trial> {
  const server = await starting;
  let crowd: Crowd | undefined;
  try {
    crowd = await Crowd.join(server.port, options);
    const [walk, cpu] = await withCpu(server.pid, () => crowd!.walk(SECONDS));
    const ticks = 'run' in server ? await ticksOf(server, SECONDS) : undefined;
    const inPlace = await crowd.shareInPlace();
    const { joinSeconds, online } = crowd;
    const peakMemory = memoryOf(server.pid, 'peak');
    return { ...walk, cpu, joinSeconds, online, inPlace, peakMemory, ticksPerSecond: ticks?.ticksPerSecond };
  } finally {
    const stopped = server.stop();
    crowd?.leave();
    await stopped;
  }
}

/** What must hold under any load. One bad round fails it. */
export function reportSoundness(label: string, trials: readonly Trial[], players: number): void {
  const online = Math.min(...trials.map((each) => each.online));
  const inPlace = Math.min(...trials.map((each) => each.inPlace));
  const rates = trials.map((each) => each.ticksPerSecond!);
  const joins = trials.map((each) => each.joinSeconds);
  report(`${label} time to join them all`, joins, 's');
  report(`${label} ticks`, rates, 'a second', atLeast(19.9));
  row(`${label} worst round`, `${online} online, ${Math.floor(inPlace * 100)}% seen in the right place`, {
    text: 'all',
    met: online === players && inPlace === 1,
  });
}
