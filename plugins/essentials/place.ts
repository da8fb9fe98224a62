import { CommandError } from '@froglight/api';
import type { Location, Messages, Rotation, Vec3 } from '@froglight/api';

const VERSION = 1;

/** A location as JSON. It names its world, which need not be loaded. */
export interface Place {
  readonly version: number;
  readonly world: string;
  readonly position: Vec3;
  readonly rotation: Rotation;
}

/** A player is a `Location` too. */
export function placeOf({ world, position, rotation }: Location): Place {
  return { version: VERSION, world: world.name, position, rotation };
}

/** Refuses what a later version of this plugin has stored, so that it is neither misread nor overwritten. */
export function checkVersion(place: Place | undefined, messages: Messages): void {
  if (place && place.version > VERSION) throw new CommandError(messages.t('place.newer'));
}
