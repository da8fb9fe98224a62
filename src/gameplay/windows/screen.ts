import type { Text, Vec3 } from '@froglight/api';
import type { GamePlayer } from '../../entity/game-player.js';
import type { Click } from './clicks.js';
import type { Stacks } from './draft.js';

/** What a window shows above the player's own slots: a container, a menu or a crafting table. */
export interface Screen {
  readonly title: Text;
  /** Where its block is, if it has one. */
  readonly position?: Vec3;
  /** Its slots, in rows of nine: the same array until one changes. A crafting table has none of its own. */
  read(): Stacks;
  /** Absent where nothing can be put in or taken out. False if it refuses, and has changed nothing. */
  write?(stacks: Stacks): boolean;
  /** If present, it hears of clicks, and they move nothing. */
  click?(player: GamePlayer, click: Click): void;
  /** Asked at every tick and click. False closes it. */
  staysOpen(player: GamePlayer): boolean;
  opened?(player: GamePlayer): void;
  closed?(player: GamePlayer): void;
}
