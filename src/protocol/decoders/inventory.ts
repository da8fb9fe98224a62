import type { PredictedItem } from '../../client/actions.js';
import { BOOK_LIMITS } from '../../data/item-extras.js';
import type { ByteReader } from '../wire/byte-reader.js';
import { inRange, readChoice } from './decoder.js';
import type { Decoders } from './decoder.js';
import { readCreativeItem, readPredictedItem } from './slot.js';

const CLICK_MODES = ['pickUp', 'quickMove', 'swap', 'clone', 'throw', 'drag', 'collect'] as const;
const OUTSIDE_WINDOW = -999;
const BETWEEN_SLOTS = -1;
/** More than the largest window has. */
const MAX_SLOTS = 128;
const CRAFTING_RESULT = 0;
const CRAFTING_BOOK = 0;
const OFF_HAND_SLOT = 45;
const OFF_HAND_BUTTON = 40;
/** Room for a written book. */
const MAX_ITEM_PACKET_SIZE = 256 * 1024;

const readWindow = (reader: ByteReader): number => inRange(reader.varint(), 0, 255, 'window');

/** Without formatting codes, and with no control character but the line break. */
const readWriting = (reader: ByteReader, max: number): string => reader.string(max).replace(/§.?|(?!\n)\p{Cc}/gu, '');

export const inventoryDecoders: Decoders = {
  held_item_slot: { maxSize: 2, read: (reader) => ({ type: 'heldSlot', slot: inRange(reader.i16(), 0, 8, 'slot') }) },
  close_window: { maxSize: 5, read: (reader) => ({ type: 'closeWindow', window: readWindow(reader) }) },

  set_creative_slot: {
    maxSize: MAX_ITEM_PACKET_SIZE,
    read(reader, dialect) {
      const slot = inRange(reader.i16(), -1, OFF_HAND_SLOT, 'slot');
      const claimed = readCreativeItem(reader, dialect);
      return slot === CRAFTING_RESULT ? undefined : { type: 'creativeSlot', slot, ...claimed };
    },
  },

  recipe_book: {
    maxSize: 7,
    read(reader) {
      const [book, isOpen, _isFiltered] = [reader.varint(), reader.bool(), reader.bool()];
      return book === CRAFTING_BOOK && isOpen ? { type: 'openRecipeBook' } : undefined;
    },
  },

  craft_recipe_request: {
    maxSize: 11,
    read: (reader) => ({
      type: 'placeRecipe',
      window: readWindow(reader),
      recipe: reader.varint(),
      all: reader.bool(),
    }),
  },

  edit_book: {
    maxSize: 16 + BOOK_LIMITS.pages * (2 + 3 * BOOK_LIMITS.page) + 3 * BOOK_LIMITS.title,
    read(reader) {
      const slot = reader.varint();
      const pages = Array.from({ length: reader.count(BOOK_LIMITS.pages) }, () =>
        readWriting(reader, BOOK_LIMITS.page),
      );
      const title = reader.bool() ? readWriting(reader, BOOK_LIMITS.title).replaceAll('\n', ' ') : undefined;
      return {
        type: 'writeBook',
        slot: slot === OFF_HAND_BUTTON ? 'off_hand' : inRange(slot, 0, 8, 'slot'),
        pages,
        title,
      };
    },
  },

  window_click: {
    maxSize: MAX_ITEM_PACKET_SIZE,
    read(reader, dialect) {
      const window = readWindow(reader);
      const revision = reader.varint();
      const slot = reader.i16();
      if (slot !== OUTSIDE_WINDOW) inRange(slot, BETWEEN_SLOTS, MAX_SLOTS - 1, 'slot');
      const button = inRange(reader.i8(), 0, OFF_HAND_BUTTON, 'button');
      const mode = readChoice(reader, CLICK_MODES, 'kind of click');
      const slots = new Map<number, PredictedItem>();
      for (let left = reader.count(MAX_SLOTS); left > 0; left--)
        slots.set(reader.i16(), readPredictedItem(reader, dialect));
      const prediction = { slots, cursor: readPredictedItem(reader, dialect) };
      return slot === BETWEEN_SLOTS
        ? undefined
        : { type: 'clickWindow', window, revision, slot, mode, button, prediction };
    },
  },
};
