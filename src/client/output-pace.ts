import { Component } from '../core/component.js';

/** Milliseconds of a tick that encrypting and writing may take before moves thin out, and before they thicken again. */
const TOO_SLOW = 30;
const EASY = 24;
const LONGEST_STRIDE = 10;
const TICKS_PER_DECISION = 5;
/** AES-CFB8, as the game uses it, on one core. */
const ENCRYPTED_BYTES_PER_MILLISECOND = 29_000;

/** What the network tells the game of its output, so that the game sends no more than a tick can write. */
@Component()
export class OutputPace {
  /** An entity that many see has its moves sent in one tick of this many. */
  stride: number = 1;
  /** The bytes of chunks that wait to be encrypted at the end of this tick. */
  chunkBytesToEncrypt: number = 0;
  #quickest = Infinity;
  #ticks = 0;

  /** What those chunks will add to this tick. */
  get owedMilliseconds(): number {
    return this.chunkBytesToEncrypt / ENCRYPTED_BYTES_PER_MILLISECOND;
  }

  /** Called after each tick's output with the time it took. The quickest of a few counts, so that one pause does not. */
  record(milliseconds: number): void {
    this.chunkBytesToEncrypt = 0;
    this.#quickest = Math.min(this.#quickest, milliseconds);
    if (++this.#ticks % TICKS_PER_DECISION !== 0) return;
    const { stride } = this;
    if (this.#quickest > TOO_SLOW)
      this.stride = Math.min(LONGEST_STRIDE, Math.ceil((stride * this.#quickest) / TOO_SLOW));
    else if (stride > 1 && (this.#quickest * stride) / (stride - 1) < EASY) this.stride--;
    this.#quickest = Infinity;
  }
}
