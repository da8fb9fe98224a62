import { setTimeout as sleep } from 'node:timers/promises';

const TICK_MILLISECONDS = 50;
/** About how long a batch of chunks keeps the threads busy, with the painting that may follow it. */
const CLEARANCE_MILLISECONDS = 28;

/** The game's clock, as the site's thread sees it. */
export class Heartbeat {
  constructor(private readonly lastTick: BigInt64Array) {}

  get millisecondsSinceTick(): number {
    return Number(process.hrtime.bigint() - Atomics.load(this.lastTick, 0)) / 1e6;
  }

  /** Waits if a tick is about to begin, so that on few cores the map's work falls between ticks. */
  async giveWay(): Promise<void> {
    const untilTick = TICK_MILLISECONDS - this.millisecondsSinceTick;
    if (untilTick > -2 && untilTick < CLEARANCE_MILLISECONDS) await sleep(untilTick + 3);
  }
}
