import type { Logger } from '@froglight/api';
import { TokenBucket } from './token-bucket.js';

const LINES_PER_SECOND = 0.5;
const BURST_LINES = 20;
const MAX_LINE_LENGTH = 400;

/** For lines that strangers can cause. A flood costs a line every two seconds, which counts those left out. */
export class ThrottledLog {
  readonly #lines = new TokenBucket(LINES_PER_SECOND, BURST_LINES);
  #leftOut = 0;

  constructor(private readonly log: Logger) {}

  write(level: 'info' | 'warn' | 'error', message: string, cause?: unknown): void {
    if (!this.#lines.take(performance.now())) {
      this.#leftOut++;
      return;
    }
    const note = this.#leftOut > 0 ? ` (${this.#leftOut} more such lines were left out.)` : '';
    this.#leftOut = 0;
    this.log[level](message.slice(0, MAX_LINE_LENGTH) + note, cause);
  }
}
