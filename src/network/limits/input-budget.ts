import type { LimitSettings } from '../settings.js';
import { TokenBucket } from './token-bucket.js';

/** After a stall on the way, everything that a client sent meanwhile arrives at once. */
const BURST_SECONDS = 5;
/** The game asks on each key stroke, and a held key repeats some thirty times a second. */
const COMPLETIONS_PER_SECOND = 40;

function bucket(perSecond: number): TokenBucket {
  return new TokenBucket(perSecond, perSecond * BURST_SECONDS);
}

/** How much one logged-in client may send. */
export class InputBudget {
  readonly packets: TokenBucket;
  readonly bytes: TokenBucket;
  readonly chat: TokenBucket;
  readonly command: TokenBucket;
  readonly complete: TokenBucket = bucket(COMPLETIONS_PER_SECOND);

  constructor(limits: LimitSettings) {
    this.packets = bucket(limits.packetsPerSecond);
    this.bytes = bucket(limits.packetKilobytes * 1024);
    this.chat = bucket(limits.chatPerSecond);
    this.command = bucket(limits.commandsPerSecond);
  }
}
