import { randomInt } from 'node:crypto';
import type { Weather } from '@froglight/api';
import type { WorldClock } from './world-clock.js';
import type { WorldMoment } from './world-record.js';

const FADE_TICKS = 100;
const CLEAR: Weather = Object.freeze({ rain: 0, thunder: 0 });

/** A world's weather, worked out when asked for. What is set shows at once, and the cycle's own changes fade in. */
export class WorldWeather {
  #cycling = true;
  #from: Weather = CLEAR;
  #target: Weather = CLEAR;
  #fadeEnd = 0;
  #changesAt = 0;

  constructor(
    private readonly clock: WorldClock,
    stored: WorldMoment['weather'],
  ) {
    this.set(stored ?? CLEAR, stored?.ticksLeft);
  }

  /** The same object for as long as it does not change. */
  get current(): Weather {
    const now = this.clock.tickCount;
    if (this.#cycling && now >= this.#changesAt) {
      const [from, due] = [this.#target, this.#changesAt];
      this.set(from.rain > 0 ? CLEAR : { rain: 1, thunder: randomInt(5) === 0 ? 1 : 0 });
      this.#from = from;
      this.#fadeEnd = due + FADE_TICKS;
    }
    if (now >= this.#fadeEnd) return this.#target;
    const left = (this.#fadeEnd - now) / FADE_TICKS;
    const level = (key: keyof Weather): number => this.#from[key] * left + this.#target[key] * (1 - left);
    return { rain: level('rain'), thunder: level('thunder') };
  }

  get stored(): WorldMoment['weather'] {
    return { ...this.#target, ticksLeft: Math.max(0, this.#changesAt - this.clock.tickCount) };
  }

  set({ rain, thunder }: Weather, duration: number = randomInt(12_000, rain > 0 ? 24_000 : 180_000)): void {
    this.#target = Object.freeze({ rain, thunder });
    this.#fadeEnd = 0;
    this.#changesAt = this.clock.tickCount + duration;
  }

  setCycling(cycling: boolean): void {
    if (cycling && !this.#cycling) this.set(this.#target);
    this.#cycling = cycling;
  }
}
