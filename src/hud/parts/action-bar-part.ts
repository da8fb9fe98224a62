import { text } from '@froglight/api';
import type { UpdateOf } from '../../client/updates.js';
import { TimedPart } from './timed-part.js';
import type { Notice } from './timed-part.js';

/** How long the game shows a line. It fades during the last third. */
export const ACTION_BAR_TICKS = 60;
const REFRESH_TICKS = 35;
const NOTHING: UpdateOf<'message'> = { type: 'message', text: text(''), actionBar: true };

type Line = Notice<UpdateOf<'message'>>;

export class ActionBarPart extends TimedPart<UpdateOf<'message'>> {
  #sent: Line | undefined;
  #sentAt = 0;

  forget(): void {
    this.#sent = undefined;
  }

  protected present(line: Line | undefined, tick: number, retranslate: boolean): number {
    if (!line) {
      if (this.#sent && tick < this.#sentAt + ACTION_BAR_TICKS) this.player.send(NOTHING);
      this.#sent = undefined;
      return Infinity;
    }
    if (retranslate || line !== this.#sent || tick >= this.#refreshOf(line)) {
      this.player.send(line.update);
      this.#sent = line;
      this.#sentAt = tick;
    }
    return this.#refreshOf(line);
  }

  #refreshOf({ end }: Line): number {
    return end! > this.#sentAt + ACTION_BAR_TICKS ? this.#sentAt + REFRESH_TICKS : Infinity;
  }
}
