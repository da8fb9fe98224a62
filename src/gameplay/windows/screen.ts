import type { Text, Vec3 } from '@froglight/api';
import type { GamePlayer } from '../../entity/game-player.js';
import type { Click } from './clicks.js';
import type { Stacks } from './draft.js';
import type { Layout } from './layouts.js';

/** What a window shows above the player's own slots: a container, a menu, a furnace or a crafting table. */
export interface Screen {
  readonly title: Text;
  /** Where its block is, if it has one. */
  readonly position?: Vec3;
  /** By default that of a chest, with rows of nine. */
  readonly layout?: Layout;
  /** Its slots. Giving the same array until one changes saves comparing them. A crafting table has none of its own. */
  read(): Stacks;
  /** Absent where nothing can be put in or taken out. False if it refuses, and has changed nothing. */
  write?(stacks: Stacks): boolean;
  /** The numbers behind its flame and arrow, in the game's order. */
  gauges?(): readonly number[];
  /** If present, it hears of clicks, and they move nothing. */
  click?(player: GamePlayer, click: Click): void;
  /** Asked at every tick and click. False closes it. */
  staysOpen(player: GamePlayer): boolean;
  opened?(player: GamePlayer): void;
  closed?(player: GamePlayer): void;
}
