import { BlockPlaceEvent } from '@froglight/api';
import type { Box, Hand, ItemStack } from '@froglight/api';
import { stateId } from '@froglight/api/host';
import { Component } from '../core/component.js';
import { collisionBoxes } from '../data/block-facts.js';
import type { GamePlayer } from '../entity/game-player.js';
import { EventBus } from '../events/event-bus.js';
import type { GameWorld } from '../world/game-world.js';
import { blockOfItem, floatingBlockOfItem } from './blocks/block-items.js';
import { findOtherHalf } from './blocks/halves.js';
import { placeSoundOf } from './blocks/place-sounds.js';
import { planPlacement } from './blocks/placement.js';
import type { PlacedBlock } from './blocks/placement.js';
import { remainsOf, Site } from './blocks/site.js';
import { isSupported } from './blocks/support.js';
import { isUsable } from './blocks/usable.js';
import { canSet, mayBuild } from './build-rights.js';
import { carriedContents } from './containers/carried-contents.js';
import { Interactions, lookedAt } from './interactions.js';
import type { BlockUse, ItemUse } from './interactions.js';
import { Predictions } from './predictions.js';

/** Touching is not overlapping, though a position arrives with rounding errors. */
const OVERLAP_MARGIN = 1e-4;

/** Places the blocks that players hold. */
@Component()
export class BlockPlacing {
  constructor(
    interactions: Interactions,
    private readonly events: EventBus,
    private readonly predictions: Predictions,
  ) {
    interactions.onItemOnBlock((use) => this.#use(use, use.stack));
    interactions.onItem((use) => this.#float(use));
  }

  #float(use: ItemUse): boolean {
    const { player, hand, stack } = use;
    const { world } = player;
    const state = floatingBlockOfItem(stack);
    const hit = state && lookedAt(use, 'fluid');
    if (!state || !hit) return false;
    const site = new Site(world, hit.position).step('up');
    const plan = site.state.isAir && isSupported(state, site) ? [{ site, state }] : [];
    if (isAllowed(player, plan) && this.#place(player, stack, hand, plan)) return true;
    this.predictions.correct(player, world, [site.position]);
    return false;
  }

  #use({ player, hand, site: clicked, face, cursor }: BlockUse, stack: ItemStack): boolean {
    const { world, rotation, sneaking } = player;
    const kind = blockOfItem(stack);
    if (!kind || (isUsable(clicked.state) && !sneaking)) return false;
    const plan = planPlacement(kind, { clicked, face, cursor, rotation, sneaking });
    if (isAllowed(player, plan) && this.#place(player, stack, hand, plan)) return true;
    const others = plan.slice(1).map(({ site }) => site.position);
    this.predictions.correct(player, world, others);
    return false;
  }

  #place(player: GamePlayer, stack: ItemStack, hand: Hand, plan: readonly PlacedBlock[]): boolean {
    const { world, inventory } = player;
    const [{ site, state }] = plan;
    const slot = inventory.equipmentWindowSlot(hand);
    const before = plan.map((placed) => placed.site.state);
    const positions = plan.map((placed) => placed.site.position);
    const event = this.events.emit(new BlockPlaceEvent(player, site.position, state, stack, hand, positions));
    if (event.cancelled || plan.some((placed, index) => placed.site.state !== before[index])) return false;

    // A listener may have taken the stack away, or put another in its place.
    const held = inventory.getWindowSlot(slot);
    if (player.gameMode !== 'creative' && held?.stacksWith(stack)) {
      inventory.setWindowSlot(slot, held.count > 1 ? held.with({ count: held.count - 1 }) : undefined);
    }
    build(world, plan);
    const { x, y, z } = site.position;
    const contents = carriedContents(stack);
    if (contents) world.setBlockNbt(x, y, z, contents);
    const position = { x: x + 0.5, y: y + 0.5, z: z + 0.5 };
    const sound = { type: 'sound', sound: placeSoundOf(state), category: 'block', volume: 1, pitch: 0.8 } as const;
    world.sendToChunk(x >> 4, z >> 4, { ...sound, position }, player);
    return true;
  }
}

function isAllowed(player: GamePlayer, plan: readonly PlacedBlock[]): boolean {
  if (plan.length === 0 || !mayBuild(player)) return false;
  return plan.every((placed) => canSet(player, placed.site.position, placed.state) && !isInPlayer(player, placed));
}

function isInPlayer(builder: GamePlayer, { site, state }: PlacedBlock): boolean {
  const boxes = collisionBoxes(stateId(state));
  const overlaps = ({ min, max }: Box): boolean =>
    boxes.some((box) =>
      (['x', 'y', 'z'] as const).every((axis, index) => {
        const corner = site.position[axis];
        return min[axis] + OVERLAP_MARGIN < corner + box[index + 3] && max[axis] - OVERLAP_MARGIN > corner + box[index];
      }),
    );
  if (boxes.length === 0) return false;
  // A fence reaches half a block above its own.
  const { x, y, z } = site.position;
  const near =
    builder.cell?.grid.inBox({ min: site.position, max: { x: x + 1, y: y + 1.5, z: z + 1 } }, 'player') ?? [];
  return (near as GamePlayer[]).some((each) => each.gameMode !== 'spectator' && overlaps(each.boundingBox));
}

function build(world: GameWorld, plan: readonly PlacedBlock[]): void {
  // A tall plant goes first. Otherwise its top, falling away, would take the half of a door that is not yet whole.
  for (const { site } of plan.length > 1 ? plan : []) {
    const { x, y, z } = site.position;
    if (findOtherHalf(site.state, site)) world.setBlock(x, y, z, remainsOf(site.state));
  }
  for (const { site, state } of plan) world.setBlock(site.position.x, site.position.y, site.position.z, state);
}
