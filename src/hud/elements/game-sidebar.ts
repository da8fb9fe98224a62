import type { Sidebar, SidebarOptions } from '@froglight/api';
import type { UpdateOf } from '../../client/updates.js';
import { checkOptions } from '../../world/checks.js';
import { checkPriority, checkText, checkTexts } from '../option-checks.js';
import { SidebarPart } from '../parts/sidebar-part.js';
import type { SidebarSource, SidebarState } from '../parts/sidebar-part.js';
import type { Screens } from '../screens.js';
import { ScreenElement } from './screen-element.js';

const MAX_LINES = 15;

export class GameSidebar extends ScreenElement implements Sidebar, SidebarSource {
  priority: number = 0;
  state!: SidebarState;
  /** As they were given, so that a string that has not changed is recognised. */
  #options: SidebarOptions | undefined;

  constructor(screens: Screens, options: SidebarOptions) {
    super(screens, SidebarPart);
    this.update(options);
  }

  update(changes: Partial<SidebarOptions>): void {
    checkOptions("A sidebar's options", changes, ['title', 'lines', 'priority']);
    const old = this.#options;
    const options = { ...old, ...changes } as SidebarOptions;
    const lines = options.lines ?? [];
    const title = checkText("A sidebar's title", options.title);
    const rows = checkTexts("A sidebar's lines", lines, 0, MAX_LINES).map((text, row): UpdateOf<'sidebarRow'> =>
      lines[row] === old?.lines?.[row] ? this.state.rows[row] : { type: 'sidebarRow', row, text },
    );
    this.priority = checkPriority(options.priority);
    if (options.title === old?.title) {
      this.state = { ...this.state, rows };
    } else {
      const addition: UpdateOf<'sidebar'> = { type: 'sidebar', change: 'add', title };
      this.state = { addition, title: { ...addition, change: 'title' }, rows };
    }
    this.#options = { ...options, lines: [...lines] };
    this.redraw();
  }
}
