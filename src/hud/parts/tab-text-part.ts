import { text } from '@froglight/api';
import type { Text } from '@froglight/api';
import type { UpdateOf } from '../../client/updates.js';
import { foremost, ScreenPart } from './screen-part.js';
import type { Shown } from './screen-part.js';

const NOTHING = text('');
const EMPTY: UpdateOf<'tabText'> = { type: 'tabText', header: NOTHING, footer: NOTHING };

export interface TabTextSource extends Shown {
  readonly priority: number;
  readonly header: Text | undefined;
  readonly footer: Text | undefined;
  /** The last update made with its text, which its other viewers most likely need too. */
  lastUpdate: UpdateOf<'tabText'> | undefined;
}

export class TabTextPart extends ScreenPart<TabTextSource> {
  #sent = EMPTY;

  draw(_tick: number, retranslate: boolean): undefined {
    const wanted = this.#wanted();
    const differs = wanted.header !== this.#sent.header || wanted.footer !== this.#sent.footer;
    if (differs || (retranslate && wanted !== EMPTY)) this.player.send(wanted);
    this.#sent = wanted;
  }

  forget(): void {
    this.#sent = EMPTY;
  }

  #wanted(): UpdateOf<'tabText'> {
    const above = foremost([...this.elements].filter(({ header }) => header));
    const below = foremost([...this.elements].filter(({ footer }) => footer));
    const source = above ?? below;
    if (!source) return EMPTY;
    const header = above?.header ?? NOTHING;
    const footer = below?.footer ?? NOTHING;
    const last = source.lastUpdate;
    if (last?.header === header && last.footer === footer) return last;
    return (source.lastUpdate = { type: 'tabText', header, footer });
  }
}
