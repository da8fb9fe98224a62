import { BlockBreakEvent, BlockHarvestEvent, Entities } from '@froglight/api';
import type { BlockFace, BlockState, ItemStack, Vec3 } from '@froglight/api';
import { stateId } from '@froglight/api/host';
import { Component } from '../../core/component.js';
import { Services } from '../../core/services.js';
import { HARDNESS } from '../../data/block-facts.js';
import type { GamePlayer } from '../../entity/game-player.js';
import { EventBus } from '../../events/event-bus.js';
import { named, names } from '../blocks/by-name.js';
import { findOtherHalf } from '../blocks/halves.js';
import { remainsOf, Site } from '../blocks/site.js';
import { ItemWear } from '../body/item-wear.js';
import { canReach, canSet, mayBuild } from '../build-rights.js';
import { ContainerSpills } from '../containers/container-spills.js';
import { Predictions } from '../predictions.js';
import { dropsOf } from './block-drops.js';
import { wearOf } from './dig-speed.js';

const isIntangible = named(names('air *_air water lava bubble_column'));
const growsInColumns = named(names('sugar_cane cactus bamboo'));
/** In creative mode these hit things without breaking them. */
const WEAPONS = /_sword$|:(trident|mace|debug_stick)$/;
const FACES: readonly BlockFace[] = ['down', 'up', 'north', 'south', 'west', 'east'];

function halvesOf(site: Site): Site[] {
  const other = findOtherHalf(site.state, site);
  return other ? [site, other] : [site];
}

/** The blocks that may fall with this one, such as a torch on it, with what they are now. */
function dependentsOf(site: Site): [Site, BlockState][] {
  const towardsOtherHalf = findOtherHalf(site.state, site)?.position;
  const sites = FACES.map((face) => site.step(face));
  for (let above = site.step('up'); growsInColumns(above.state);) sites.push((above = above.step('up')));
  const isOtherHalf = ({ x, y, z }: Vec3): boolean =>
    x === towardsOtherHalf?.x && y === towardsOtherHalf.y && z === towardsOtherHalf.z;
  return sites.filter((each) => !isIntangible(each.state) && !isOtherHalf(each.position)).map((at) => [at, at.state]);
}

/** Breaks a block for a player, with its events, its drops and the wear on their tool. */
@Component()
export class BlockBreaking {
  constructor(
    private readonly services: Services,
    private readonly events: EventBus,
    private readonly predictions: Predictions,
    private readonly spills: ContainerSpills,
    private readonly wear: ItemWear,
  ) {}

  allows(player: GamePlayer, site: Site): boolean {
    const { state, position } = site;
    if (!mayBuild(player) || !canReach(player, position) || isIntangible(state)) return false;
    if (!halvesOf(site).every((half) => canSet(player, half.position, remainsOf(half.state)))) return false;
    if (player.gameMode !== 'creative') return HARDNESS[stateId(state)] >= 0;
    return !WEAPONS.test(player.inventory.getEquipment('main_hand')?.type ?? '');
  }

  /** Shows the player that the block is still there. */
  refuse(player: GamePlayer, site: Site): void {
    const positions = halvesOf(site).map((half) => half.position);
    this.predictions.correct(player, player.world, positions);
  }

  /** The other half of a door goes by the rules of neighbours. */
  break(player: GamePlayer, site: Site): void {
    const { world } = player;
    const { state, position } = site;
    const positions = halvesOf(site).map((half) => half.position);
    const event = this.events.emit(new BlockBreakEvent(player, position, state, positions));
    if (event.cancelled || site.state !== state) return this.predictions.correct(player, world, positions);
    const harvests = player.gameMode !== 'creative' && player.world === world;
    const dependents = harvests ? dependentsOf(site) : [];
    this.spills.spill(world, position);
    world.setBlock(position.x, position.y, position.z, remainsOf(state));
    // The digger's own client has already shown the particles.
    const effect = { type: 'blockBreakEffect', position, state: stateId(state) } as const;
    world.sendToChunk(position.x >> 4, position.z >> 4, effect, player);
    if (!harvests) return;

    const tool = player.inventory.getEquipment('main_hand');
    const fallen = dependents.filter(([at]) => isIntangible(at.state));
    this.wear.wearOut(player, 'main_hand', wearOf(tool, state));
    this.#harvest(player, position, state, tool);
    for (const [at, was] of fallen) this.#harvest(player, at.position, was, undefined);
  }

  #harvest(player: GamePlayer, position: Vec3, state: BlockState, tool: ItemStack | undefined): void {
    const event = new BlockHarvestEvent(player, position, state, tool, dropsOf(state, tool, Math.random));
    if (this.events.emit(event).cancelled) return;
    const middle = { x: position.x + 0.5, y: position.y + 0.3, z: position.z + 0.5 };
    for (const stack of event.drops) this.services.get(Entities).dropItem(stack, event.world, middle);
  }
}
