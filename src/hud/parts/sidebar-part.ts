import type { UpdateOf } from '../../client/updates.js';
import { foremost, ScreenPart } from './screen-part.js';
import type { Shown } from './screen-part.js';

/** One state of a sidebar. What has not changed is the same object as in the state before. */
export interface SidebarState {
  readonly addition: UpdateOf<'sidebar'>;
  readonly title: UpdateOf<'sidebar'>;
  readonly rows: readonly UpdateOf<'sidebarRow'>[];
}

export interface SidebarSource extends Shown {
  readonly priority: number;
  readonly state: SidebarState;
}

export class SidebarPart extends ScreenPart<SidebarSource> {
  #sent: SidebarState | undefined;

  draw(_tick: number, retranslate: boolean): undefined {
    const { player } = this;
    const sent = this.#sent;
    const wanted = foremost(this.elements)?.state;
    this.#sent = wanted;
    if (!wanted) {
      if (sent) player.send({ type: 'sidebarRemove' });
      return;
    }
    if (!sent) player.send(wanted.addition);
    else if (retranslate || sent.title !== wanted.title) player.send(wanted.title);
    for (const update of wanted.rows) {
      if (retranslate || sent?.rows[update.row] !== update) player.send(update);
    }
    for (const { row } of sent?.rows.slice(wanted.rows.length) ?? []) {
      player.send({ type: 'sidebarRow', row, text: undefined });
    }
  }

  forget(): void {
    this.#sent = undefined;
  }
}
