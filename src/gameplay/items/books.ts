import { BookEditEvent, Hud, nbt, text } from '@froglight/api';
import type { ItemStack, NbtValue, Text } from '@froglight/api';
import { itemFromNbt, itemToNbt, textOfComponent } from '@froglight/api/host';
import type { ActionOf } from '../../client/actions.js';
import { Component } from '../../core/component.js';
import { Services } from '../../core/services.js';
import { extrasOf } from '../../data/item-extras.js';
import { ActionRouter } from '../../entity/action-router.js';
import type { GamePlayer } from '../../entity/game-player.js';
import { HOTBAR_START, WORN_SLOTS } from '../../entity/player/inventory-holder.js';
import { EventBus } from '../../events/event-bus.js';
import { ServerMessages } from '../../i18n/server-messages.js';
import { Interactions } from '../interactions.js';
import type { ItemUse } from '../interactions.js';

/** Of UTF-8. A double chest and an inventory full of such books still fit into the largest packet that a client takes. */
const MOST_BYTES = 20_000;
const DRAFT = 'minecraft:writable_book_content';

function pagesThatFit(pages: readonly string[]): readonly string[] {
  let bytes = 0;
  return pages.filter((page) => (bytes += Buffer.byteLength(page)) <= MOST_BYTES);
}

function written(book: ItemStack, pages: readonly string[], title: string | undefined, author: string): ItemStack {
  const stored = itemToNbt(book);
  const { [DRAFT]: _earlier, ...others } = nbt.asCompound(stored.components) ?? {};
  if (title === undefined) {
    const draft = pages.length > 0 ? { pages: pages.map((raw) => ({ raw })) } : undefined;
    return itemFromNbt({ ...stored, components: { ...others, [DRAFT]: draft } })!;
  }
  // Always a compound, since a bare string might be read as JSON.
  const content = {
    title: { raw: title },
    author,
    pages: pages.map((page) => ({ raw: { text: page } })),
    resolved: true,
  };
  const components = { ...others, 'minecraft:written_book_content': content };
  return itemFromNbt({ ...stored, id: 'written_book', components })!;
}

/** A page that `Text` cannot hold, such as one with a score, is blank. */
function pageText(page: NbtValue): Text {
  try {
    return textOfComponent(page);
  } catch {
    return text('');
  }
}

/** Lets players write in a book and quill, sign it, and read a signed book. */
@Component()
export class Books {
  constructor(
    router: ActionRouter,
    interactions: Interactions,
    private readonly services: Services,
    private readonly events: EventBus,
    private readonly messages: ServerMessages,
  ) {
    router.on('writeBook', (player, action) => this.#write(player, action));
    // A client opens a book and quill by itself.
    interactions.onItem((use) => use.stack.is('writable_book') || this.#read(use));
  }

  #read({ player, stack }: ItemUse): boolean {
    const book = stack.is('written_book') && extrasOf(stack).written_book_content;
    if (!book) return false;
    this.services.get(Hud).openBook(player, book.pages.length > 0 ? book.pages.map(pageText) : ['']);
    return true;
  }

  #write(player: GamePlayer, action: ActionOf<'writeBook'>): void {
    const { inventory } = player;
    const slot = action.slot === 'off_hand' ? WORN_SLOTS.off_hand : HOTBAR_START + action.slot;
    const book = inventory.getWindowSlot(slot);
    if (!book?.is('writable_book') || player.gameMode === 'spectator') return inventory.sendWindowSlot(slot);
    const pages = pagesThatFit(action.pages);
    const isWhole = pages.length === action.pages.length;
    const title = isWhole ? action.title : undefined;
    const { cancelled } = this.events.emit(new BookEditEvent(player, book, Object.freeze(pages), title));
    if (cancelled || !player.connected || inventory.getWindowSlot(slot) !== book) return inventory.sendWindowSlot(slot);
    inventory.setWindowSlot(slot, written(book, pages, title, player.name));
    if (!isWhole) player.sendMessage(this.messages.t('book.too-long', { page: pages.length }));
  }
}
