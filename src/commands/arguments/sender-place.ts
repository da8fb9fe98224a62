import { isPlayer } from '@froglight/api';
import type { CommandSender, Universe, World } from '@froglight/api';
import type { Stance } from './coordinates.js';

/** Where `~` and selectors measure from. As in the game, a sender without a body is at the default spawn. */
export function placeOf(sender: CommandSender, universe: Universe): Stance & { readonly world: World } {
  if (isPlayer(sender)) return sender;
  const world = universe.defaultWorld;
  const { x, y, z } = world.spawn;
  return { world, position: { x, y, z }, rotation: { yaw: 0, pitch: 0 } };
}
