import type { Weather } from '@froglight/api';
import type { Update } from '../client/updates.js';
import type { WorldState } from './state/world-state.js';
import type { Viewer } from './viewer.js';
import type { WorldContext } from './world-context.js';

/** Clients run their own clock, and are corrected this often. */
const TICKS_PER_TIME_UPDATE = 100;

/** Those who are shown a world. Only while there are some does the world take part in the tick. */
export class WorldAudience {
  readonly #viewers = new Set<Viewer>();
  #shownWeather: Weather | undefined;

  constructor(
    private readonly context: WorldContext,
    private readonly state: WorldState,
  ) {}

  add(viewer: Viewer, greeting: readonly Update[]): void {
    const { clock, weather, border } = this.state;
    this.showWeather();
    this.#viewers.add(viewer);
    for (const update of [...greeting, clock.update(), border.update()]) viewer.send(update);
    viewer.send({ type: 'weather', ...weather.current });
    this.context.activity.ticking.add(this.#tick);
  }

  remove(viewer: Viewer): void {
    this.#viewers.delete(viewer);
  }

  send(update: Update): void {
    for (const viewer of this.#viewers) viewer.send(update);
  }

  showWeather(): void {
    const weather = this.state.weather.current;
    if (weather.rain === this.#shownWeather?.rain && weather.thunder === this.#shownWeather.thunder) return;
    this.#shownWeather = weather;
    this.send({ type: 'weather', ...weather });
  }

  clear(): void {
    this.#viewers.clear();
  }

  readonly #tick = (): boolean => {
    const { clock } = this.state;
    if (!clock.paused && clock.tickCount % TICKS_PER_TIME_UPDATE === 0) this.send(clock.update());
    this.showWeather();
    return this.#viewers.size > 0;
  };
}
