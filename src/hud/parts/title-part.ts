import type { UpdateOf } from '../../client/updates.js';
import { TimedPart } from './timed-part.js';
import type { Notice } from './timed-part.js';

type Title = Notice<UpdateOf<'title'>>;

export class TitlePart extends TimedPart<UpdateOf<'title'>> {
  #sent: Title | undefined;

  forget(): void {
    this.#sent = undefined;
  }

  protected present(title: Title | undefined, tick: number, retranslate: boolean): number {
    if (title && (retranslate || title !== this.#sent)) this.player.send(restOf(title, tick));
    if (!title && this.#sent && this.#sent.end! > tick) this.player.send({ type: 'clearTitle' });
    this.#sent = title;
    return Infinity;
  }
}

/** A title that comes back ends when it would have. */
function restOf({ update, ticks, end }: Title, tick: number): UpdateOf<'title'> {
  const left = end! - tick;
  if (left === ticks) return update;
  const fadeOut = Math.min(update.fadeOut, left);
  return { ...update, fadeIn: 0, stay: left - fadeOut, fadeOut };
}
