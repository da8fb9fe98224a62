import { block, BlockBreakEvent, BlockPlaceEvent, item } from '@froglight/api';
import type { BlockState, RaycastHit, Vec3 } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { GamePlayer } from '../../entity/game-player.js';
import { EventBus } from '../../events/event-bus.js';
import { isReplaceable } from '../blocks/replacing.js';
import { holdsWater, Site } from '../blocks/site.js';
import { canSet, mayBuild } from '../build-rights.js';
import { Interactions, lookedAt } from '../interactions.js';
import type { ItemUse } from '../interactions.js';
import { Predictions } from '../predictions.js';
import { Tosses } from './tosses.js';

type Fluid = 'water' | 'lava';

/** Takes up and pours water and lava. To listeners these are a break and a placement, so protection covers them. */
@Component()
export class Buckets {
  constructor(
    interactions: Interactions,
    private readonly events: EventBus,
    private readonly predictions: Predictions,
    private readonly tosses: Tosses,
  ) {
    interactions.onItem((use) => this.#use(use));
  }

  #use(use: ItemUse): boolean {
    const { player, stack } = use;
    const { world } = player;
    const fluid = /:(water|lava)_bucket$/.exec(stack.type)?.[1] as Fluid | undefined;
    const hit = fluid || stack.is('bucket') ? lookedAt(use, fluid ? 'solid' : 'fluid') : undefined;
    if (!hit) return false;
    const site = new Site(world, hit.position);
    if (mayBuild(player) && (fluid ? this.#pour(use, fluid, site, hit) : this.#fill(use, site))) return true;
    this.predictions.correct(player, world, [site.position, site.step(hit.face).position]);
    return false;
  }

  #fill(use: ItemUse, site: Site): boolean {
    const { player, hand } = use;
    const { state, position } = site;
    const isLogged = state.properties.waterlogged === 'true';
    const isSource = (state.is('water') || state.is('lava')) && state.properties.level === '0';
    if (!isLogged && !isSource) return false;
    const fluid: Fluid = state.is('lava') ? 'lava' : 'water';
    const left = isLogged ? state.with({ waterlogged: false }) : block('air');
    if (!this.#change(use, site, left, new BlockBreakEvent(player, position, block(fluid)))) return false;

    const full = item(`${fluid}_bucket`);
    if (player.gameMode !== 'creative') {
      const rest = player.inventory.useUp(hand, full);
      if (rest) this.tosses.toss(player, rest);
    } else if (player.inventory.count(full) === 0) {
      player.inventory.add(full);
    }
    playToOthers(player, fluid === 'lava' ? 'item.bucket.fill_lava' : 'item.bucket.fill', position);
    return true;
  }

  #pour(use: ItemUse, fluid: Fluid, clicked: Site, { face }: RaycastHit): boolean {
    const { player, hand, stack } = use;
    const soaks = ({ state }: Site): boolean =>
      fluid === 'water' &&
      'waterlogged' in state.properties &&
      !holdsWater(state) &&
      state.properties.type !== 'double';
    const site = soaks(clicked) ? clicked : clicked.step(face);
    if (!soaks(site) && !isReplaceable(site.state)) return false;
    const poured = soaks(site) ? site.state.with({ waterlogged: true }) : block(fluid);
    if (!this.#change(use, site, poured, new BlockPlaceEvent(player, site.position, poured, stack, hand))) return false;
    const rest = player.inventory.useUp(hand, item('bucket'));
    if (rest) this.tosses.toss(player, rest);
    playToOthers(player, fluid === 'lava' ? 'item.bucket.empty_lava' : 'item.bucket.empty', site.position);
    return true;
  }

  #change(
    { player, hand, stack }: ItemUse,
    site: Site,
    to: BlockState,
    event: BlockBreakEvent | BlockPlaceEvent,
  ): boolean {
    const { world, inventory } = player;
    const { state, position } = site;
    if (!canSet(player, position, to) || this.events.emit(event).cancelled) return false;
    if (site.state !== state || !stack.equals(inventory.getEquipment(hand))) return false;
    world.setBlock(position.x, position.y, position.z, to);
    return true;
  }
}

/** The player's own client has played it already. */
function playToOthers(player: GamePlayer, sound: string, { x, y, z }: Vec3): void {
  const position = { x: x + 0.5, y: y + 0.5, z: z + 0.5 };
  player.world.sendToChunk(
    x >> 4,
    z >> 4,
    { type: 'sound', sound, category: 'block', position, volume: 1, pitch: 1 },
    player,
  );
}
