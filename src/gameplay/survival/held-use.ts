import type { Hand, ItemStack } from '@froglight/api';
import { Component } from '../../core/component.js';
import { ActionRouter } from '../../entity/action-router.js';
import type { GamePlayer } from '../../entity/game-player.js';
import { PlayerContext } from '../../entity/player/player-context.js';
import { Scenes } from '../../entity/scenes.js';
import { Ticker } from '../../scheduler/ticker.js';
import { showFields } from '../body/living.js';

const USING = 0x01;
const OFF_HAND = 0x02;

/** A use that lasts while the button is held. Its callbacks get the stack as it is by then. */
export interface Use {
  readonly hand: Hand;
  readonly stack: ItemStack;
  /** After how many ticks it is complete. */
  readonly ticks: number;
  complete?(stack: ItemStack): void;
  /** The player let go, after so many ticks. */
  release?(stack: ItemStack, ticks: number): void;
}

/** Times the uses that take a while, such as eating and drawing a bow, and shows them to others. */
@Component()
export class HeldUse {
  readonly #uses = new Map<GamePlayer, Use & { readonly startedAt: number }>();

  constructor(
    router: ActionRouter,
    ticker: Ticker,
    scenes: Scenes,
    private readonly context: PlayerContext,
  ) {
    router.on('releaseItem', (player) => this.#check(player, true));
    router.on('heldSlot', (player) => {
      if (this.#uses.get(player)?.hand === 'main_hand') this.#stop(player);
    });
    // A client that enters a world has let go, and does not say so.
    scenes.onShown((player) => {
      if (this.#uses.has(player)) this.#stop(player);
    });
    ticker.on('input', () => this.#uses.forEach((_, player) => this.#check(player, false)));
  }

  begin(player: GamePlayer, use: Use): void {
    const running = this.#uses.get(player);
    if (running?.hand === use.hand && running.stack.stacksWith(use.stack)) return;
    this.#uses.set(player, { ...use, startedAt: this.context.now() });
    player.image.setField('living_entity_flags', use.hand === 'off_hand' ? USING | OFF_HAND : USING);
  }

  #check(player: GamePlayer, released: boolean): void {
    const use = this.#uses.get(player);
    if (!use) return;
    const stack = player.inventory.getEquipment(use.hand);
    const isAble = player.connected && !player.dead && player.gameMode !== 'spectator';
    if (!isAble || !stack?.stacksWith(use.stack)) return this.#stop(player);
    const ticks = this.context.now() - use.startedAt;
    if (ticks < use.ticks && !released) return;
    try {
      if (ticks >= use.ticks) use.complete?.(stack);
      else use.release?.(stack, ticks);
    } finally {
      this.#stop(player);
    }
  }

  #stop(player: GamePlayer): void {
    this.#uses.delete(player);
    showFields(player, { living_entity_flags: 0 });
  }
}
