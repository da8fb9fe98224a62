import type { ParticleName, SoundName } from '../blocks/index.js';
import type { Vec3 } from '../core/geometry.js';
import type { Player } from '../entity/index.js';
import type { ParticleOptions, SoundOptions } from './effects.js';
import type { GameplayRules } from './gameplay.js';
import type { DimensionType } from './registries.js';
import type { WorldBlocks } from './world-blocks.js';
import type { WorldChunks } from './world-chunks.js';
import type { BorderOptions, SpawnPoint, Weather, WeatherOptions, WorldBorder, WorldResources } from './world-state.js';

/** A place where players can be. Worlds come from {@link Universe}, and what lives in them from {@link Entities}. */
export interface World extends WorldBlocks, WorldChunks {
  /** Its name, which is also the key of its events. */
  readonly name: string;
  /** The names of every world that has these same blocks, this one included. */
  readonly sharedNames: readonly string[];
  /** True once it has been removed or unloaded. It then has no chunks. */
  readonly removed: boolean;
  /** Its height, sky and look. */
  readonly dimension: DimensionType;
  /** The players in it. */
  readonly players: readonly Player[];
  /** The seed of its generator. */
  readonly seed: number;
  /** The name of its generator. */
  readonly generator: string;
  /** Where its chunks are kept: `frog`, `polar`, `anvil`, `memory` or the name of a plugin's storage. */
  readonly storage: string;
  /** The name of the provider that draws its map, if it has one of its own. */
  readonly worldMap: string | undefined;
  /** The y of the sea's surface. */
  readonly seaLevel: number;
  /** Named data that is kept with it. */
  readonly resources: WorldResources;
  /** Its spawn point. A player who would be unsafe there arrives at the nearest safe spot. */
  readonly spawn: Required<SpawnPoint>;
  /** Its rules. */
  readonly gameplay: GameplayRules;
  /** How many ticks it has run, not counting those while it was paused. */
  readonly tickCount: number;
  /** Its clock, in ticks. A day has 24,000: 0 is sunrise, 6,000 noon and 18,000 midnight. It counts on past a day. */
  readonly time: number;
  /** Its weather. */
  readonly weather: Weather;
  /** Its border, with the size that it has now. */
  readonly border: WorldBorder;
  /** Whether its clock, weather and simulation stand still. Players can still move and build. */
  readonly paused: boolean;

  /** Chooses the generator of the chunks that do not exist yet. */
  setGenerator(name: string, settings?: Readonly<Record<string, unknown>>): void;
  /** Moves the spawn point, or with a name hands the choice to a {@link SpawnProvider}. */
  setSpawn(spawn: SpawnPoint | string): void;
  /** Changes some of its rules. */
  setGameplay(rules: Partial<GameplayRules>): void;
  /** Sets its clock. */
  setTime(time: number): void;
  /** Sets the level of rain, of thunder, or both. */
  setWeather(weather: Partial<Weather>, options?: WeatherOptions): void;
  /** Moves or resizes its border. */
  setBorder(border: Partial<WorldBorder>, options?: BorderOptions): void;
  /** Pauses it, or lets it run again. */
  setPaused(paused: boolean): void;
  /** Plays a sound to the players in earshot. A namespaced name may be one from a resource pack. */
  playSound(sound: SoundName | `${string}:${string}`, position: Vec3, options?: SoundOptions): void;
  /** Shows particles to the players who see that place. */
  spawnParticles(particle: ParticleName, position: Vec3, options?: ParticleOptions): void;
  /** Writes what has changed, and resolves when it is safely stored. If it rejects, the changes are kept and retried. */
  save(): Promise<void>;
}
