import type { TabText, TabTextOptions, Text } from '@froglight/api';
import type { UpdateOf } from '../../client/updates.js';
import { checkOptions } from '../../world/checks.js';
import { checkPriority, checkText } from '../option-checks.js';
import { TabTextPart } from '../parts/tab-text-part.js';
import type { TabTextSource } from '../parts/tab-text-part.js';
import type { Screens } from '../screens.js';
import { ScreenElement } from './screen-element.js';

export class GameTabText extends ScreenElement implements TabText, TabTextSource {
  priority: number = 0;
  header: Text | undefined;
  footer: Text | undefined;
  lastUpdate: UpdateOf<'tabText'> | undefined;

  constructor(screens: Screens, options: TabTextOptions) {
    super(screens, TabTextPart);
    this.update(options);
  }

  update(changes: TabTextOptions): void {
    checkOptions("The tab list's options", changes, ['header', 'footer', 'priority']);
    const { header, footer, priority } = {
      header: this.header,
      footer: this.footer,
      priority: this.priority,
      ...changes,
    };
    Object.assign(this, {
      header: header === undefined ? undefined : checkText("The tab list's header", header),
      footer: footer === undefined ? undefined : checkText("The tab list's footer", footer),
      priority: checkPriority(priority),
    });
    this.redraw();
  }
}
