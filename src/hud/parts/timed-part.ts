import type { Update } from '../../client/updates.js';
import { foremost, ScreenPart } from './screen-part.js';
import type { Shown } from './screen-part.js';

/** A title or an action bar, which a plugin shows for a while. */
export interface Notice<U extends Update> extends Shown {
  /** The id of the plugin. */
  readonly owner: string;
  readonly priority: number;
  readonly update: U;
  readonly ticks: number;
  /** The tick at which it ends. Its time runs from the first draw, whether or not another one covers it. */
  end: number | undefined;
}

/** A place that shows the foremost of the notices whose time is not up. */
export abstract class TimedPart<U extends Update> extends ScreenPart<Notice<U>> {
  draw(tick: number, retranslate: boolean): number | undefined {
    for (const notice of this.elements) {
      notice.end ??= tick + notice.ticks;
      if (notice.end <= tick) notice.hide(this.player);
    }
    const refresh = this.present(foremost(this.elements), tick, retranslate);
    const due = Math.min(refresh, ...[...this.elements].map(({ end }) => end!));
    return due === Infinity ? undefined : due;
  }

  /** Gives the tick at which the client needs to be told again. */
  protected abstract present(notice: Notice<U> | undefined, tick: number, retranslate: boolean): number;
}
