import { BlockInteractEvent, ItemUseEvent } from '@froglight/api';
import type { BlockFace, BlockState, Hand, ItemStack, RaycastHit, Rotation, Vec3 } from '@froglight/api';
import type { ActionOf } from '../client/actions.js';
import { Component } from '../core/component.js';
import { ActionRouter } from '../entity/action-router.js';
import { directionOf } from '../entity/coordinates.js';
import type { GamePlayer } from '../entity/game-player.js';
import { EventBus } from '../events/event-bus.js';
import { beside } from './blocks/directions.js';
import { findOtherHalf } from './blocks/halves.js';
import { Site } from './blocks/site.js';
import { canReach } from './build-rights.js';
import { Predictions } from './predictions.js';

/** A right click on a block within reach, which no listener has cancelled. The world may be read-only. */
export interface BlockUse {
  readonly player: GamePlayer;
  readonly hand: Hand;
  readonly stack: ItemStack | undefined;
  readonly site: Site;
  readonly state: BlockState;
  readonly face: BlockFace;
  /** Where on the block, each from 0 to 1. */
  readonly cursor: Vec3;
}

/** A right click with an item, which no listener has cancelled. */
export interface ItemUse {
  readonly player: GamePlayer;
  readonly hand: Hand;
  readonly stack: ItemStack;
  /** Where the player looked at that moment, which is newer than `player.rotation`. */
  readonly rotation: Rotation;
}

/** True if it has dealt with the click. If none has, whatever the client predicted is undone. */
export type Behavior<Use> = (use: Use) => boolean;

const REACH = 5;

/** The block at which an item is aimed. A client names none when it is used on a fluid. */
export function lookedAt({ player, rotation }: ItemUse, stopAt: 'solid' | 'fluid'): RaycastHit | undefined {
  return player.world.raycast(player.eyePosition, directionOf(rotation), { maxDistance: REACH, stopAt });
}

/** Turns right clicks into events, and then offers them to the behaviours of blocks and items, oldest first. */
@Component()
export class Interactions {
  readonly #ofBlocks: Behavior<BlockUse>[] = [];
  readonly #ofItemsOnBlocks: Behavior<BlockUse & { readonly stack: ItemStack }>[] = [];
  readonly #ofItems: Behavior<ItemUse>[] = [];

  constructor(
    router: ActionRouter,
    private readonly events: EventBus,
    private readonly predictions: Predictions,
  ) {
    router.on('useOnBlock', (player, action) => this.#useOnBlock(player, action));
    router.on('useItem', (player, action) => this.#useItem(player, action));
  }

  /** What a block does when clicked, as a door opens. A player who sneaks with something in either hand skips these. */
  onBlock(behavior: Behavior<BlockUse>): void {
    this.#ofBlocks.push(behavior);
  }

  /** What an item does to a block that did nothing itself, as a hoe tills and a block is placed. */
  onItemOnBlock(behavior: Behavior<BlockUse & { readonly stack: ItemStack }>): void {
    this.#ofItemsOnBlocks.push(behavior);
  }

  /** What an item does by itself, as food is eaten. */
  onItem(behavior: Behavior<ItemUse>): void {
    this.#ofItems.push(behavior);
  }

  #useOnBlock(player: GamePlayer, action: ActionOf<'useOnBlock'>): void {
    const { hand, position, face, sequence } = action;
    const { world, inventory } = player;
    this.predictions.acknowledge(player, sequence);
    const site = new Site(world, position);
    if (this.#offer(player, site, action)) return;
    const other = findOtherHalf(site.state, site);
    this.predictions.correct(player, world, [position, beside(position, face), ...(other ? [other.position] : [])]);
    if (inventory.getEquipment(hand)) inventory.sendWindowSlot(inventory.equipmentWindowSlot(hand));
  }

  #offer(player: GamePlayer, site: Site, { hand, face, cursor }: ActionOf<'useOnBlock'>): boolean {
    const { world, inventory } = player;
    const { position, state } = site;
    if (player.gameMode === 'spectator' || !canReach(player, position) || state.is('void_air')) return false;
    const event = new BlockInteractEvent(player, position, state, face, hand, inventory.getEquipment(hand));
    if (this.events.emit(event).cancelled) return false;
    if (!player.connected || player.world !== world || site.state !== state) return false;

    const stack = inventory.getEquipment(hand);
    const use = { player, hand, stack, site, state, face, cursor };
    const skipsBlock = player.sneaking && (inventory.getEquipment('main_hand') ?? inventory.getEquipment('off_hand'));
    if (!skipsBlock && hand === 'main_hand' && this.#ofBlocks.some((behavior) => behavior(use))) return true;
    return stack !== undefined && this.#ofItemsOnBlocks.some((behavior) => behavior({ ...use, stack }));
  }

  #useItem(player: GamePlayer, { hand, rotation, sequence }: ActionOf<'useItem'>): void {
    const { inventory } = player;
    this.predictions.acknowledge(player, sequence);
    const stack = inventory.getEquipment(hand);
    if (!stack || player.gameMode === 'spectator') return;
    const { cancelled } = this.events.emit(new ItemUseEvent(player, stack, hand));
    const goesOn = !cancelled && player.connected && stack.equals(inventory.getEquipment(hand));
    if (goesOn && this.#ofItems.some((behavior) => behavior({ player, hand, stack, rotation }))) return;
    // The client may have put on armour or emptied a bucket.
    inventory.sendAll();
  }
}
