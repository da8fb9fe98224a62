/** How a player plays. */
export type GameMode = 'survival' | 'creative' | 'adventure' | 'spectator';

/** How hard a world is. */
export type Difficulty = 'peaceful' | 'easy' | 'normal' | 'hard';

/** The rules of one world. */
export interface GameplayRules {
  /** The mode that players get here. `undefined` leaves it to the server's default. */
  readonly gameMode: GameMode | undefined;
  /** Whether players can hurt each other. On by default. */
  readonly pvp: boolean;
  /** `normal` by default. */
  readonly difficulty: Difficulty;
  /** Whether the time of day advances. On by default. */
  readonly daylightCycle: boolean;
  /** Whether rain comes and goes by itself. On by default. */
  readonly weatherCycle: boolean;
  /** Whether the `seasons` module lets the year advance. On by default, except in imported maps. */
  readonly seasonCycle: boolean;
  /** Whether the `nature` module makes things flow, fall and grow. On by default, except in imported maps. */
  readonly nature: boolean;
  /** Whether the `spawning` module makes mobs appear. On by default, except in imported, `flat` and `void` worlds. */
  readonly spawning: boolean;
  /** Players cannot change blocks, and nothing is written to storage. What plugins change stays in memory. */
  readonly readOnly: boolean;
}
