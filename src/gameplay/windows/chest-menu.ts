import type { ItemStack, Menu, MenuClick, MenuClickType, MenuOptions, Player, Text, TextLike } from '@froglight/api';
import type { Disposable } from '@froglight/api';
import { toText } from '@froglight/api/host';
import type { Scope } from '../../core/scope.js';
import { GamePlayer } from '../../entity/game-player.js';
import { checkSlot, checkStack } from '../../entity/player/slot-searches.js';
import { checkInteger } from '../../world/checks.js';
import { OFF_HAND_BUTTON } from './clicks.js';
import type { Click } from './clicks.js';
import type { Stacks } from './draft.js';
import type { Screen } from './screen.js';
import type { Windows } from './windows.js';

/** A double click has been heard as two single ones already, and a drag needs something on the cursor. */
function typeOf({ mode, button }: Click): MenuClickType | undefined {
  if (mode === 'pickUp') return button === 0 ? 'left' : 'right';
  if (mode === 'quickMove') return button === 0 ? 'shift_left' : 'shift_right';
  if (mode === 'swap') return button === OFF_HAND_BUTTON ? 'swap' : 'number';
  if (mode === 'clone') return 'middle';
  return mode === 'throw' ? 'drop' : undefined;
}

/** A plugin's menu. Its scope holds it only while it has viewers, so a menu made for each visit is simply forgotten. */
export class ChestMenu implements Menu {
  readonly size: number;
  readonly #windows: Windows;
  readonly #scope: Scope;
  readonly #screen: Screen & { title: Text };
  /** Each with the registration that closes it for them when the plugin goes. */
  readonly #viewers = new Map<GamePlayer, Disposable>();
  readonly #handlers = new Map<number, (click: MenuClick) => unknown>();
  readonly #onClose: ((player: Player) => unknown) | undefined;
  #stacks: Stacks;
  #disposed = false;

  constructor(windows: Windows, scope: Scope, { title, rows = 3, onClose }: MenuOptions) {
    if (title === undefined) throw new TypeError('A menu needs a title.');
    checkInteger('The rows of a menu', rows, 1, 6);
    this.size = rows * 9;
    this.#windows = windows;
    this.#scope = scope;
    this.#stacks = Array.from({ length: this.size });
    this.#onClose = onClose && this.#guard('onClose of a menu', onClose);
    this.#screen = {
      title: toText(title),
      read: () => this.#stacks,
      click: (player, click) => this.#click(player, click),
      staysOpen: () => !this.#disposed && !scope.disposed,
      opened: (player) => this.#viewers.set(player, scope.own(this.close.bind(this, player))),
      closed: (player) => this.#closed(player),
    };
  }

  get viewers(): readonly Player[] {
    return [...this.#viewers.keys()];
  }

  get(slot: number): ItemStack | undefined {
    return this.#stacks[checkSlot('A slot of this menu', slot, this.size)];
  }

  set(slot: number, stack: ItemStack | undefined, onClick?: (click: MenuClick) => unknown): void {
    checkSlot('A slot of this menu', slot, this.size);
    if (stack !== undefined) checkStack(stack);
    if (onClick) this.#handlers.set(slot, this.#guard(`slot ${slot} of a menu`, onClick));
    else this.#handlers.delete(slot);
    this.#stacks = this.#stacks.with(slot, stack);
  }

  clear(): void {
    this.#handlers.clear();
    this.#stacks = Array.from({ length: this.size });
  }

  setTitle(title: TextLike): void {
    this.#screen.title = toText(title);
    for (const player of this.#viewers.keys()) this.#windows.of(player).show();
  }

  open(player: Player): void {
    if (!(player instanceof GamePlayer)) throw new TypeError(`A menu opens for a player, not for ${String(player)}.`);
    if (this.#disposed) throw new Error('This menu has been disposed.');
    if (!this.#scope.disposed) this.#windows.open(player, this.#screen);
  }

  close(player?: Player): void {
    for (const viewer of (player ? [player] : this.viewers) as readonly GamePlayer[]) {
      if (this.#viewers.has(viewer)) this.#windows.close(viewer);
    }
  }

  dispose(): void {
    this.#disposed = true;
    this.close();
    this.clear();
  }

  #guard<T>(name: string, code: (value: T) => unknown): (value: T) => unknown {
    if (typeof code !== 'function')
      throw new TypeError(`The handler for ${name} must be a function, not ${String(code)}.`);
    return this.#scope.guard({ kind: 'callback', name }, code);
  }

  #click(player: GamePlayer, click: Click): void {
    const { slot } = click;
    const type = typeOf(click);
    if (type) this.#handlers.get(slot)?.({ player, menu: this, slot, item: this.#stacks[slot], type });
  }

  #closed(player: GamePlayer): void {
    const registration = this.#viewers.get(player);
    this.#viewers.delete(player);
    registration?.dispose();
    if (!this.#scope.disposed) this.#onClose?.(player);
  }
}
