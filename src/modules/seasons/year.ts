import type { Season } from '@froglight/api';

export const SEASONS: readonly Season[] = ['spring', 'summer', 'autumn', 'winter'];
export const DAY = 24_000;
const VERSION = 1;

/**
 * Where one world stands in its year. It counts the sunrises that the world's clock passes, so setting the clock back,
 * as `/time set day` does, never undoes a season.
 */
export class Year {
  /** Seasons since the start of spring, from 0 up to 4, so that their length can be changed. */
  #progress = 0;
  /** The day of the world's clock on which that held. */
  #day = 0;

  constructor(private readonly daysPerSeason: number) {}

  get season(): Season {
    return SEASONS[Math.floor(this.#daysGone / this.daysPerSeason)];
  }

  /** From 1. */
  get dayOfSeason(): number {
    return (this.#daysGone % this.daysPerSeason) + 1;
  }

  get #daysGone(): number {
    return Math.round(this.#progress * this.daysPerSeason) % (SEASONS.length * this.daysPerSeason);
  }

  /** Returns how many days the clock has moved, forwards or back. They count only if `isCycling`. */
  follow(time: number, isCycling: boolean): number {
    const days = Math.floor(time / DAY) - this.#day;
    this.#day += days;
    if (isCycling && days > 0) this.#progress = ((this.#daysGone + days) / this.daysPerSeason) % SEASONS.length;
    return days;
  }

  begin(season: Season): void {
    this.#progress = SEASONS.indexOf(season);
  }

  encode(): Uint8Array {
    return new TextEncoder().encode(JSON.stringify({ version: VERSION, progress: this.#progress, day: this.#day }));
  }

  /** Throws for data that is damaged or from a newer version. */
  restore(data: Uint8Array): void {
    const { version, progress, day } = JSON.parse(new TextDecoder().decode(data)) as Record<string, number>;
    if (version > VERSION) throw new Error('It was saved by a newer Froglight.');
    if (!(progress >= 0 && progress < SEASONS.length && Number.isSafeInteger(day))) throw new Error('It is damaged.');
    this.#progress = progress;
    this.#day = day;
  }
}
