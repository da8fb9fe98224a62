import {
  AddWorldEvent,
  BiomeLooks,
  Events,
  Every,
  Logger,
  On,
  PluginConfig,
  RemoveWorldEvent,
  SeasonChangeEvent,
  Seasons,
  Service,
} from '@froglight/api';
import type { Disposable, Season, World } from '@froglight/api';
import { seasonSettings } from './settings.js';
import { looksIn } from './variants.js';
import { DAY, SEASONS, Year } from './year.js';

const RESOURCE = 'froglight:season';
const TICKS_PER_CHECK = 20;
const SNOWFALL_TICKS = DAY / 2;

interface Entry {
  readonly year: Year;
  /** What players see and listeners have heard. */
  shown: Season;
  look?: Disposable;
  /** While `reading`, the stored year is not known yet. An `unreadable` one is never overwritten. */
  stored: 'reading' | 'read' | 'unreadable';
  /** Whether the season was set while the stored one was being read. */
  wasSet?: boolean;
}

/** Keeps each world's year, and shows it. */
@Service({ provides: Seasons })
export class Calendar implements Seasons {
  readonly daysPerSeason: number;
  readonly #entries = new Map<World, Entry>();
  readonly #work = new Set<Promise<void>>();

  constructor(
    config: PluginConfig,
    private readonly looks: BiomeLooks,
    private readonly events: Events,
    private readonly log: Logger,
  ) {
    this.daysPerSeason = config.load(seasonSettings).daysPerSeason;
  }

  get(world: World): Season {
    return this.yearOf(world).season;
  }

  set(world: World, season: Season): void {
    if (!SEASONS.includes(season)) {
      throw new RangeError(`A season must be one of ${SEASONS.join(', ')}, not "${String(season)}".`);
    }
    const entry = this.#entryOf(world);
    entry.year.follow(world.time, false);
    entry.year.begin(season);
    entry.wasSet = true;
    this.#save(world, entry);
    this.#announce(world, entry);
  }

  yearOf(world: World): Year {
    const entry = this.#entryOf(world);
    this.#follow(world, entry);
    return entry.year;
  }

  /** Resolves when nothing is being read or written. */
  async settled(): Promise<void> {
    while (this.#work.size > 0) await Promise.all(this.#work);
  }

  @On(AddWorldEvent)
  added({ world }: AddWorldEvent): void {
    this.#entryOf(world);
  }

  @On(RemoveWorldEvent, { priority: 'monitor' })
  removed({ world }: RemoveWorldEvent): void {
    this.#entries.delete(world);
  }

  @Every(TICKS_PER_CHECK)
  followAll(): void {
    for (const [world, entry] of this.#entries) {
      if (world.removed) this.#entries.delete(world);
      else this.#follow(world, entry);
    }
  }

  #entryOf(world: World): Entry {
    if (typeof world?.getBiome !== 'function') throw new TypeError(`Expected a World, not ${String(world)}.`);
    let entry = this.#entries.get(world);
    if (entry) return entry;
    const data = world.resources.get(RESOURCE);
    entry = { year: new Year(this.daysPerSeason), shown: 'spring', stored: 'reading' };
    this.#entries.set(world, entry);
    this.#track(this.#read(world, entry, data));
    return entry;
  }

  async #read(world: World, entry: Entry, reading: Promise<Uint8Array | undefined>): Promise<void> {
    try {
      const data = await reading;
      if (data) (entry.wasSet ? new Year(this.daysPerSeason) : entry.year).restore(data);
      entry.stored = 'read';
    } catch (error) {
      entry.stored = 'unreadable';
      if (!world.removed) this.log.warn(`The season of "${world.name}" is left unread. ${(error as Error).message}`);
    }
    if (world.removed) return;
    if (entry.wasSet) this.#save(world, entry);
    entry.year.follow(world.time, world.gameplay.seasonCycle);
    this.#show(world, entry);
  }

  #follow(world: World, entry: Entry): void {
    if (entry.stored === 'reading') return;
    const { seasonCycle } = world.gameplay;
    const days = entry.year.follow(world.time, seasonCycle);
    if (days === 0 || !seasonCycle) return;
    // While the clock only runs forwards, the year follows from what was saved last.
    if (days < 0) return this.#save(world, entry);
    const changed = entry.shown !== entry.year.season;
    if (entry.year.season === 'winter' && !changed && entry.year.dayOfSeason % 2 === 1) letItSnow(world);
    this.#announce(world, entry);
  }

  #announce(world: World, entry: Entry): void {
    const previous = entry.shown;
    if (!this.#show(world, entry)) return;
    if (entry.shown === 'winter') letItSnow(world);
    this.events.emit(new SeasonChangeEvent(world, entry.shown, previous));
  }

  /** Says whether the season was new. */
  #show(world: World, entry: Entry): boolean {
    const { season } = entry.year;
    if (season === entry.shown) return false;
    entry.shown = season;
    entry.look?.dispose();
    entry.look = this.looks.show(world, looksIn(season));
    return true;
  }

  #save(world: World, { year, stored }: Entry): void {
    // Shares have one set of resources, which belongs to the oldest.
    if (stored !== 'read' || world.sharedNames[0] !== world.name) return;
    const report = (error: unknown): void => this.log.error(`Could not save the season of "${world.name}".`, error);
    this.#track(world.resources.set(RESOURCE, year.encode()).catch(report));
  }

  #track(work: Promise<void>): void {
    const tracked: Promise<void> = work.finally(() => this.#work.delete(tracked));
    this.#work.add(tracked);
  }
}

/** In the variants of winter, clients draw rain as snow. */
function letItSnow(world: World): void {
  if (world.gameplay.weatherCycle) world.setWeather({ rain: 1, thunder: 0 }, { ticks: SNOWFALL_TICKS });
}
