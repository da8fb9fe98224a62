import { WorldEvent } from '../events/event-types.js';
import type { World } from '../world/index.js';

/** A quarter of the year. A new world begins in spring, when biomes have their own look. */
export type Season = 'spring' | 'summer' | 'autumn' | 'winter';

/** The service of the `seasons` module. Each world's year follows its `time`, while its `seasonCycle` rule is on. */
export abstract class Seasons {
  /** The season of a world. */
  abstract get(world: World): Season;
  /** Moves a world to the first day of a season. Its time of day stays. */
  abstract set(world: World, season: Season): void;
}

/** Fired when a world's season has changed, by itself or because it was set. */
export class SeasonChangeEvent extends WorldEvent {
  constructor(
    world: World,
    /** The season now. */
    readonly season: Season,
    /** The season until now. */
    readonly previous: Season,
  ) {
    super(world);
  }
}
