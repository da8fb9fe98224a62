import type { GameplayRules } from '@froglight/api';
import type { Ticker } from '../../scheduler/ticker.js';
import type { WorldFile } from '../../storage/worlds/world-file.js';
import type { KeptMetadata } from './kept-metadata.js';
import { MovingBorder } from './moving-border.js';
import { WorldClock } from './world-clock.js';
import { hasRecord, toMetadata } from './world-record.js';
import type { WorldMoment, WorldRecord } from './world-record.js';
import { WorldWeather } from './world-weather.js';

/** A map that was built elsewhere stays as its builders left it. */
function defaultRules({ imported, generator }: WorldRecord): GameplayRules {
  return {
    gameMode: undefined,
    pvp: true,
    difficulty: 'normal',
    daylightCycle: true,
    weatherCycle: true,
    seasonCycle: !imported,
    nature: !imported,
    spawning: !imported && !['flat', 'void'].includes(generator.name),
    readOnly: false,
  };
}

/** All that a world has besides blocks and entities. Worlds that share blocks each have their own. */
export class WorldState {
  readonly clock: WorldClock;
  readonly weather: WorldWeather;
  readonly border: MovingBorder;
  rules!: GameplayRules;
  /** Whether somebody changed it since it was last written. The passing of time is no change. */
  changed: boolean = false;
  /** The rules that `server.toml` sets. They win over the record, and are not written into it. */
  readonly configured: { -readonly [K in keyof GameplayRules]?: GameplayRules[K] };
  #provided: Partial<GameplayRules> = {};

  constructor(
    ticker: Ticker,
    readonly record: WorldRecord,
    moment: WorldMoment,
    configured: Partial<GameplayRules>,
  ) {
    this.clock = new WorldClock(ticker, moment.tickCount ?? 0, moment.time ?? 1000);
    this.weather = new WorldWeather(this.clock, moment.weather);
    this.border = new MovingBorder(this.clock, moment.border);
    this.configured = { ...configured };
    this.#combineRules();
  }

  get moment(): WorldMoment {
    const { tickCount, time } = this.clock;
    return { tickCount, time, weather: this.weather.stored, border: this.border.target };
  }

  /** The newest word counts, so this also overrides `server.toml` until the next start. */
  setRules(rules: Partial<GameplayRules>): void {
    this.record.gameplay = { ...this.record.gameplay, ...rules };
    for (const key of Object.keys(rules) as (keyof GameplayRules)[]) {
      if (key !== 'readOnly') delete this.configured[key];
    }
    this.#combineRules();
  }

  /** What a gameplay provider answered. */
  provideRules(rules: Partial<GameplayRules>): void {
    this.#provided = rules;
    this.#combineRules();
  }

  /** Says whether it wrote. An imported map's own metadata is left alone when only its blocks change. */
  async writeTo(file: WorldFile | KeptMetadata, chunksWritten: boolean): Promise<boolean> {
    const ours = hasRecord(file.metadata) || ('source' in file && file.source.format === 'frog');
    if (!this.changed && !(chunksWritten && ours)) return false;
    this.changed = false;
    try {
      await file.writeMetadata(toMetadata(this.record, this.moment, file.metadata));
      return true;
    } catch (error) {
      this.changed = true;
      throw error;
    }
  }

  #combineRules(): void {
    const defaults = defaultRules(this.record);
    this.rules = Object.freeze({ ...defaults, ...this.#provided, ...this.record.gameplay, ...this.configured });
    this.clock.setAdvancing(this.rules.daylightCycle);
    this.weather.setCycling(this.rules.weatherCycle);
  }
}
