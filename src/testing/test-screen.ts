import type { ItemStack, MenuClickType, Text } from '@froglight/api';
import { plainText } from '@froglight/api/host';
import type { Action } from '../client/actions.js';
import type { MemoryClient } from './memory-client.js';

/** A stack as a player sees it, with its text in their language. */
export interface ShownItem {
  /** With its namespace. */
  readonly type: string;
  /** How many. */
  readonly count: number;
  /** The name that it was given, if any. */
  readonly name: string | undefined;
  /** The lines under its name. */
  readonly lore: readonly string[];
}

/** A menu, container or crafting table as a player sees it. */
export interface ShownMenu {
  /** As plain text in their language. */
  readonly title: string;
  /** Its own slots, without the player's inventory below them. A crafting table has its result and then its grid. */
  readonly slots: readonly (ShownItem | undefined)[];
}

interface OpenWindow {
  readonly id: number;
  readonly title: Text;
  readonly size: number;
  items: (ItemStack | undefined)[];
}

const SIZES = { crafting: 10, furnace: 3, smoker: 3, blast_furnace: 3 } as const;
const CLICKS = {
  left: { mode: 'pickUp', button: 0 },
  right: { mode: 'pickUp', button: 1 },
  shift_left: { mode: 'quickMove', button: 0 },
  shift_right: { mode: 'quickMove', button: 1 },
  middle: { mode: 'clone', button: 2 },
  drop: { mode: 'throw', button: 0 },
  number: { mode: 'swap', button: 0 },
  swap: { mode: 'swap', button: 40 },
} as const;

/** Follows what a client has been sent, to tell which screen it has open. */
export class TestScreen {
  #closedByPlayer: unknown;

  constructor(private readonly client: MemoryClient) {}

  get shown(): ShownMenu | undefined {
    const window = this.#window();
    if (!window) return undefined;
    const read = (text: Text): string => plainText(text, this.client.settings.locale);
    const slots = window.items.slice(0, window.size).map((stack) => {
      if (!stack) return undefined;
      return { type: stack.type, count: stack.count, name: stack.name && read(stack.name), lore: stack.lore.map(read) };
    });
    return { title: read(window.title), slots };
  }

  click(target: number | string, type: MenuClickType): Action {
    const window = this.#window();
    if (!window) throw new Error(`${this.client.profile.name} has no menu open.`);
    if (!Object.hasOwn(CLICKS, type)) {
      throw new RangeError(`A click must be one of ${Object.keys(CLICKS).join(', ')}, not "${type}".`);
    }
    const names = this.shown!.slots.map((stack) => stack?.name);
    const slot = typeof target === 'string' ? names.indexOf(target) : target;
    if (!Number.isInteger(slot) || slot < 0 || slot >= window.items.length) {
      const named = JSON.stringify(names.filter(Boolean));
      throw new RangeError(
        `The menu has no slot ${JSON.stringify(target)}. It has ${window.size}, and shows ${named}.`,
      );
    }
    return { type: 'clickWindow', window: window.id, revision: 0, slot, ...CLICKS[type] };
  }

  close(): Action {
    const window = this.#window()?.id ?? 0;
    this.#closedByPlayer = this.client.received('openWindow').at(-1);
    return { type: 'closeWindow', window };
  }

  #window(): OpenWindow | undefined {
    let open: OpenWindow | undefined;
    for (const update of this.client.updates) {
      if (update === this.#closedByPlayer || ['closeWindow', 'respawn', 'join'].includes(update.type)) {
        open = undefined;
      } else if (update.type === 'openWindow') {
        const size = typeof update.kind === 'number' ? update.kind * 9 : SIZES[update.kind];
        open = { id: update.window, title: update.title, size, items: [] };
      } else if (update.type === 'windowItems' && update.window === open?.id) {
        open.items = [...update.items];
      } else if (update.type === 'windowSlot' && update.window === open?.id) {
        open.items[update.slot] = update.item;
      }
    }
    return this.client.closed ? undefined : open;
  }
}
