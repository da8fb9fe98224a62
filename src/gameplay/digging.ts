import { BlockBreakEvent } from '@froglight/api';
import type { BlockState, Vec3 } from '@froglight/api';
import { stateId } from '@froglight/api/host';
import type { ActionOf } from '../client/actions.js';
import { Component } from '../core/component.js';
import { HARDNESS } from '../data/block-facts.js';
import { ActionRouter } from '../entity/action-router.js';
import type { GamePlayer } from '../entity/game-player.js';
import { EventBus } from '../events/event-bus.js';
import { named, names } from './blocks/by-name.js';
import { findOtherHalf } from './blocks/halves.js';
import { remainsOf, Site } from './blocks/site.js';
import { canReach, canSet, mayBuild } from './build-rights.js';
import { Predictions } from './predictions.js';

const isIntangible = named(names('air *_air water lava bubble_column'));
/** In creative mode these hit things without breaking them. */
const WEAPONS = /_sword$|:(trident|mace|debug_stick)$/;

/** Breaks the blocks that players dig. */
@Component()
export class Digging {
  /** Where each player has begun to dig. */
  readonly #started = new WeakMap<GamePlayer, string>();

  constructor(
    router: ActionRouter,
    private readonly events: EventBus,
    private readonly predictions: Predictions,
  ) {
    router.on('dig', (player, action) => this.#dig(player, action));
  }

  #dig(player: GamePlayer, { stage, position, sequence }: ActionOf<'dig'>): void {
    this.predictions.acknowledge(player, sequence);
    const place = `${player.world.name} ${position.x} ${position.y} ${position.z}`;
    const wasStarted = this.#started.get(player) === place;
    // A client that stops digging and resumes at the same block may send no second start.
    if (stage === 'cancel') return;
    this.#started.delete(player);

    const { world } = player;
    const site = new Site(world, position);
    const { state } = site;
    const other = findOtherHalf(state, site);
    const sites = other ? [site, other] : [site];
    const positions = sites.map((each) => each.position);
    const isAllowed = this.#mayBreak(player, state, position) && sites.every((each) => canClear(player, each));
    const isInstant = player.gameMode === 'creative' || HARDNESS[stateId(state)] === 0;
    if (isAllowed && stage === 'start' && !isInstant) {
      this.#started.set(player, place);
    } else if (!isAllowed || (stage === 'finish' && !wasStarted) || !this.#break(player, site, positions)) {
      this.predictions.correct(player, world, positions);
    }
  }

  #mayBreak(player: GamePlayer, state: BlockState, position: Vec3): boolean {
    if (!mayBuild(player) || !canReach(player, position) || isIntangible(state)) return false;
    if (player.gameMode !== 'creative') return HARDNESS[stateId(state)] >= 0;
    return !WEAPONS.test(player.inventory.getEquipment('main_hand')?.type ?? '');
  }

  /** The other half of a door goes by the rules of neighbours. */
  #break(player: GamePlayer, site: Site, positions: readonly Vec3[]): boolean {
    const { world } = player;
    const { state, position } = site;
    const event = this.events.emit(new BlockBreakEvent(player, position, state, positions));
    if (event.cancelled || site.state !== state) return false;
    world.setBlock(position.x, position.y, position.z, remainsOf(state));
    // The digger's own client has already shown the particles.
    const effect = { type: 'blockBreakEffect', position, state: stateId(state) } as const;
    world.sendToChunk(position.x >> 4, position.z >> 4, effect, player);
    return true;
  }
}

function canClear(player: GamePlayer, site: Site): boolean {
  return canSet(player, site.position, remainsOf(site.state));
}
