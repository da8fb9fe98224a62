import { Commands, item, markup, Menus, Messages, Service } from '@froglight/api';
import type { Menu, Player, Text } from '@froglight/api';
import { Settings } from './settings.js';

const MOST_BUTTONS = 54;

/** The menu of things to do. One menu serves everybody, since each viewer reads it in their own language. */
@Service()
export class Selector {
  private menu: Menu | undefined;

  constructor(
    private readonly menus: Menus,
    private readonly commands: Commands,
    private readonly messages: Messages,
    private readonly settings: Settings,
  ) {
    const { length } = settings.values.buttons;
    if (length > MOST_BUTTONS) {
      throw new RangeError(`config/plugins/lobby.toml has ${length} buttons, and a menu holds ${MOST_BUTTONS}.`);
    }
  }

  open(player: Player): void {
    this.menu ??= this.build();
    this.menu.open(player);
  }

  private build(): Menu {
    const { buttons } = this.settings.values;
    const rows = Math.max(1, Math.ceil(buttons.length / 9));
    const menu = this.menus.create({ title: this.messages.t('menu.title'), rows });
    for (const [slot, { name, description, icon, command }] of buttons.entries()) {
      const stack = item(icon, { name: this.read(name), lore: description ? [this.read(description)] : [] });
      menu.set(slot, stack, async ({ player }) => {
        if (!command) return;
        menu.close(player);
        await this.commands.run(player, command);
      });
    }
    return menu;
  }

  private read(keyOrMarkup: string): Text {
    return this.messages.has(keyOrMarkup) ? this.messages.t(keyOrMarkup) : markup(keyOrMarkup);
  }
}
