import type { EquipmentSlot, Hand, ItemFilter, ItemStack, PlayerInventory } from '@froglight/api';
import type { GamePlayer } from '../game-player.js';
import { addTo, checkSlot, checkStack, countIn, removeFrom, withCount } from './slot-searches.js';

/** Window 0 has the crafting result and grid, armour, 27 slots, the hotbar and the off hand, in that order. */
export const WINDOW_SIZE = 46;
/** What the open grid would make. It is only a picture: nobody owns it yet. */
export const RESULT_SLOT = 0;
/** The cursor and the grid of a crafting table follow window 0's slots, so that they are saved with the player. */
export const CURSOR_SLOT = 46;
export const TABLE_START = 47;
export const SLOT_COUNT = 56;
export const HOTBAR_START = 36;
export const WORN_SLOTS = { head: 5, chest: 6, legs: 7, feet: 8, off_hand: 45 } as const;
const HOTBAR_SIZE = 9;
const EQUIPMENT_SLOTS: readonly EquipmentSlot[] = ['main_hand', 'off_hand', 'head', 'chest', 'legs', 'feet'];

/** A window that is open over the player's own, and shows some of their slots under other numbers. */
export interface CoveringWindow {
  readonly id: number;
  /** -1 if it does not show that slot of the player's. */
  indexOf(slot: number): number;
  sendAll(): void;
}

/** A player's items. It keeps their own screen, and what others see them hold and wear, in step. */
export class InventoryHolder implements PlayerInventory {
  readonly size: number = 36;
  covering: CoveringWindow | undefined;
  readonly #slots: (ItemStack | undefined)[] = Array.from({ length: SLOT_COUNT });
  #heldSlot = 0;
  #revision = 0;

  constructor(private readonly player: GamePlayer) {}

  get heldSlot(): number {
    return this.#heldSlot;
  }

  set heldSlot(slot: number) {
    this.acceptHeldSlot(slot);
    this.player.send({ type: 'heldSlot', slot });
  }

  /** That of the last update. A click that names another was made before the client had seen it. */
  get revision(): number {
    return this.#revision;
  }

  get(slot: number): ItemStack | undefined {
    return this.#slots[this.#windowSlotOf(slot)];
  }

  set(slot: number, stack: ItemStack | undefined): void {
    this.setWindowSlot(this.#windowSlotOf(slot), stack);
  }

  add(stack: ItemStack): ItemStack | undefined {
    return addTo(this, stack);
  }

  count(filter: ItemFilter): number {
    return countIn(this.#everySlot(), filter);
  }

  remove(filter: ItemFilter, count?: number): number {
    return removeFrom(this.#everySlot(), filter, count);
  }

  clear(): void {
    this.#slots.fill(undefined);
    this.#showEquipment();
    this.sendAll();
  }

  getEquipment(slot: EquipmentSlot): ItemStack | undefined {
    return this.#slots[this.equipmentWindowSlot(slot)];
  }

  setEquipment(slot: EquipmentSlot, stack: ItemStack | undefined): void {
    this.setWindowSlot(this.equipmentWindowSlot(slot), stack);
  }

  /**
   * Takes one item from a hand, except in creative mode, and gives `remainder` for it, such as an empty bowl. Returns
   * the remainder if there is no room for it.
   */
  useUp(hand: Hand, remainder?: ItemStack): ItemStack | undefined {
    const held = this.getEquipment(hand);
    if (!held || this.player.gameMode === 'creative') return undefined;
    const left = withCount(held, held.count - 1);
    this.setEquipment(hand, left ?? remainder);
    return left && remainder && this.add(remainder);
  }

  equipmentWindowSlot(slot: EquipmentSlot): number {
    if (slot === 'main_hand') return HOTBAR_START + this.#heldSlot;
    if (Object.hasOwn(WORN_SLOTS, slot)) return WORN_SLOTS[slot];
    throw new RangeError(`An equipment slot must be one of ${EQUIPMENT_SLOTS.join(', ')}, not "${slot}".`);
  }

  getWindowSlot(slot: number): ItemStack | undefined {
    return this.#slots[slot];
  }

  /** Changes a slot of window 0 and tells the client. */
  setWindowSlot(slot: number, stack: ItemStack | undefined): void {
    this.acceptWindowSlot(slot, stack);
    this.sendWindowSlot(slot);
  }

  /** Takes a change that the client has already made on its screen. */
  acceptWindowSlot(slot: number, stack: ItemStack | undefined): void {
    checkSlot('A window slot', slot, SLOT_COUNT);
    if (stack !== undefined) checkStack(stack);
    this.#slots[slot] = stack;
    this.#showEquipment();
  }

  /** Takes the hotbar slot that the client has already selected. */
  acceptHeldSlot(slot: number): void {
    checkSlot('The held slot', slot, HOTBAR_SIZE);
    this.#heldSlot = slot;
    this.#showEquipment();
  }

  sendWindowSlot(slot: number): void {
    const item = this.#slots[slot];
    const index = this.covering?.indexOf(slot) ?? -1;
    if (slot === CURSOR_SLOT) this.player.send({ type: 'cursor', item });
    else if (index >= 0) this.sendSlot(this.covering!.id, index, item);
    else if (slot < WINDOW_SIZE) this.sendSlot(0, slot, item);
  }

  /** Sends every slot, which undoes whatever the client predicted. */
  sendAll(): void {
    this.sendItems(0, this.#slots.slice(0, WINDOW_SIZE));
    this.covering?.sendAll();
  }

  sendSlot(window: number, slot: number, item: ItemStack | undefined): void {
    this.player.send({ type: 'windowSlot', window, revision: this.#nextRevision(), slot, item });
  }

  sendItems(window: number, items: readonly (ItemStack | undefined)[]): void {
    const cursor = this.#slots[CURSOR_SLOT];
    this.player.send({ type: 'windowItems', window, revision: this.#nextRevision(), items, cursor });
  }

  #nextRevision(): number {
    this.#revision = (this.#revision + 1) & 0x7fff;
    return this.#revision;
  }

  #windowSlotOf(slot: number): number {
    checkSlot('An inventory slot', slot, this.size);
    return slot < HOTBAR_SIZE ? HOTBAR_START + slot : slot;
  }

  /** The numbered slots, then the grid and armour, and then the off hand, the cursor and a table's grid. */
  #everySlot(): Pick<PlayerInventory, 'size' | 'get' | 'set'> {
    const slotAt = (index: number): number => {
      if (index < this.size) return this.#windowSlotOf(index);
      return index + 1 < WORN_SLOTS.off_hand ? index + 1 - this.size : index + 1;
    };
    return {
      size: SLOT_COUNT - 1,
      get: (index) => this.#slots[slotAt(index)],
      set: (index, stack) => this.setWindowSlot(slotAt(index), stack),
    };
  }

  #showEquipment(): void {
    for (const slot of EQUIPMENT_SLOTS) this.player.image.setEquipment(slot, this.getEquipment(slot));
  }
}
