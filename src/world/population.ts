import type { Player, TextLike, World } from '@froglight/api';

/** What `entity/`, which lies above, tells the worlds about players. It sets `Worlds.population` in a constructor. */
export interface Population {
  all(): readonly Player[];
  find(nameOrUuid: string): Player | undefined;
  inWorld(world: World): readonly Player[];
  /** Tells every player and the console. */
  announce(message: TextLike): void;
  /** Moves every player of a world that is going to the default world. No listener can prevent it. */
  drain(world: World): Promise<void>;
}

export const NOBODY: Population = {
  all: () => [],
  find: () => undefined,
  inWorld: () => [],
  announce: () => undefined,
  drain: () => Promise.resolve(),
};
