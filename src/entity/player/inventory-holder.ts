import { ItemStack } from '@froglight/api';
import type { EquipmentSlot, PlayerInventory } from '@froglight/api';
import type { GamePlayer } from '../game-player.js';

/** Window 0 has the crafting result and grid, armour, 27 slots, the hotbar and the off hand, in that order. */
export const WINDOW_SIZE = 46;
const HOTBAR_START = 36;
const HOTBAR_SIZE = 9;
const WORN_SLOTS = { head: 5, chest: 6, legs: 7, feet: 8, off_hand: 45 } as const;
const EQUIPMENT_SLOTS: readonly EquipmentSlot[] = ['main_hand', 'off_hand', 'head', 'chest', 'legs', 'feet'];

/** A player's items. It keeps their own screen, and what others see them hold and wear, in step. */
export class InventoryHolder implements PlayerInventory {
  readonly size: number = 36;
  readonly #slots: (ItemStack | undefined)[] = Array.from({ length: WINDOW_SIZE });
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

  get(slot: number): ItemStack | undefined {
    return this.#slots[this.#windowSlotOf(slot)];
  }

  set(slot: number, stack: ItemStack | undefined): void {
    this.setWindowSlot(this.#windowSlotOf(slot), stack);
  }

  add(stack: ItemStack): ItemStack | undefined {
    if (!(stack instanceof ItemStack)) throw notAStack(stack);
    let left = stack.count;
    for (const toppingUp of [true, false]) {
      for (let slot = 0; slot < this.size && left > 0; slot++) {
        const present = this.get(slot);
        if (toppingUp ? !stack.stacksWith(present) : present) continue;
        const count = present?.count ?? 0;
        const moved = Math.min(left, stack.maxCount - count);
        if (moved <= 0) continue;
        this.set(slot, stack.with({ count: count + moved }));
        left -= moved;
      }
    }
    return left > 0 ? stack.with({ count: left }) : undefined;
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
    checkSlot('A window slot', slot, WINDOW_SIZE);
    if (stack !== undefined && !(stack instanceof ItemStack)) throw notAStack(stack);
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
    this.player.send({ type: 'windowSlot', window: 0, revision: this.#nextRevision(), slot, item: this.#slots[slot] });
  }

  /** Sends every slot, which undoes whatever the client predicted. */
  sendAll(): void {
    const items = [...this.#slots];
    this.player.send({ type: 'windowItems', window: 0, revision: this.#nextRevision(), items, cursor: undefined });
  }

  #nextRevision(): number {
    this.#revision = (this.#revision + 1) & 0x7fff;
    return this.#revision;
  }

  #windowSlotOf(slot: number): number {
    checkSlot('An inventory slot', slot, this.size);
    return slot < HOTBAR_SIZE ? HOTBAR_START + slot : slot;
  }

  #showEquipment(): void {
    for (const slot of EQUIPMENT_SLOTS) this.player.image.setEquipment(slot, this.getEquipment(slot));
  }
}

function checkSlot(what: string, slot: number, size: number): void {
  if (Number.isInteger(slot) && slot >= 0 && slot < size) return;
  throw new RangeError(`${what} must be a whole number from 0 to ${size - 1}, not ${slot}.`);
}

function notAStack(value: unknown): TypeError {
  return new TypeError(`An inventory takes stacks made by item(), not ${String(value)}.`);
}
