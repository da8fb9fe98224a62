import type { BlockState } from '@froglight/api';
import { stateId } from '@froglight/api/host';
import type { Update } from '../../client/updates.js';
import { Component } from '../../core/component.js';
import type { GameWorld } from '../../world/game-world.js';
import { Worlds } from '../../world/worlds.js';
import type { Site } from '../blocks/site.js';

function soundOf(state: BlockState): string {
  if (state.is('barrel')) return 'block.barrel';
  return state.name.endsWith('shulker_box') ? 'block.shulker_box' : 'block.chest';
}

/** Shows a container open for as long as anybody looks into it, in every world that shares it. */
@Component()
export class Lids {
  /** For each store of blocks, the number of viewers by position. */
  readonly #viewers = new WeakMap<object, Map<string, number>>();

  constructor(private readonly worlds: Worlds) {}

  /** Counts one more viewer, and gives the function that counts them out. */
  lift(world: GameWorld, parts: readonly Site[]): () => void {
    const counts = this.#viewers.get(world.store) ?? new Map<string, number>();
    this.#viewers.set(world.store, counts);
    const kinds = parts.map(({ state }) => state.name);
    const count = (change: 1 | -1): void =>
      parts.forEach((part, index) => {
        const { x, y, z } = part.position;
        const key = `${x} ${y} ${z}`;
        const viewers = (counts.get(key) ?? 0) + change;
        if (viewers > 0) counts.set(key, viewers);
        else counts.delete(key);
        const moves = viewers === (change > 0 ? 1 : 0);
        if (moves && part.state.name === kinds[index]) this.#move(world, part, change > 0, index === 0);
      });
    count(1);
    return () => count(-1);
  }

  #move(world: GameWorld, { position, state }: Site, open: boolean, isHeard: boolean): void {
    const { x, y, z } = position;
    // A barrel's lid is a part of its block. It is only shown, since looking into one must not change the world.
    const update: Update = state.is('barrel')
      ? { type: 'block', position, state: stateId(open ? state.with({ open }) : state) }
      : { type: 'lid', position, open };
    // A block that was set in this tick would otherwise arrive after its lid.
    world.store.chunks.find(x >> 4, z >> 4)?.publish();
    const sound = `${soundOf(state)}.${open ? 'open' : 'close'}`;
    for (const name of world.sharedNames) {
      const sharer = this.worlds.get(name);
      sharer?.sendToChunk(x >> 4, z >> 4, update);
      if (isHeard) sharer?.playSound(sound, { x: x + 0.5, y: y + 0.5, z: z + 0.5 }, { category: 'block', volume: 0.5 });
    }
  }
}
