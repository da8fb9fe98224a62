import type { Update } from '../../client/updates.js';
import type { Ticker } from '../../scheduler/ticker.js';

/** A world's tick count and time of day. Both are worked out when asked for, so nothing has to advance them. */
export class WorldClock {
  #paused = false;
  #advancing = true;
  #tickCount: number;
  #time: number;
  /** The server's tick at which those two held. */
  #since: number;

  constructor(
    private readonly ticker: Ticker,
    tickCount: number,
    time: number,
  ) {
    this.#tickCount = tickCount;
    this.#time = time;
    this.#since = ticker.current;
  }

  get tickCount(): number {
    return this.#tickCount + this.#elapsed();
  }

  get time(): number {
    return this.#time + (this.#advancing ? this.#elapsed() : 0);
  }

  set time(time: number) {
    this.#catchUp();
    this.#time = time;
  }

  get paused(): boolean {
    return this.#paused;
  }

  set paused(paused: boolean) {
    this.#catchUp();
    this.#paused = paused;
  }

  setAdvancing(advancing: boolean): void {
    this.#catchUp();
    this.#advancing = advancing;
  }

  update(): Update {
    return { type: 'time', age: this.tickCount, time: this.time, advancing: this.#advancing && !this.#paused };
  }

  #elapsed(): number {
    return this.#paused ? 0 : this.ticker.current - this.#since;
  }

  #catchUp(): void {
    [this.#tickCount, this.#time] = [this.tickCount, this.time];
    this.#since = this.ticker.current;
  }
}
