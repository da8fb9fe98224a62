import { Blocks } from '@froglight/api';
import type { BlockClick, BlockFacts, BlockLike, Vec3, World } from '@froglight/api';
import { stateById, stateId } from '@froglight/api/host';
import { Component } from '../../core/component.js';
import { Services } from '../../core/services.js';
import { FLUID, IS_FULL_CUBE, IS_SOLID, LIGHT_OPACITY } from '../../data/block-facts.js';
import type { StateId } from '../../data/chunk-data.js';
import { checkInteger, checkVector } from '../../world/checks.js';
import { NeighborRules } from '../../world/neighbor-rules.js';
import { Worlds } from '../../world/worlds.js';
import { isReplaceable } from '../blocks/replacing.js';
import { canSet, mayBuild } from '../build-rights.js';
import { Interactions } from '../interactions.js';
import type { BlockUse } from '../interactions.js';
import { Predictions } from '../predictions.js';
import { BehaviorTable } from './behavior-table.js';
import { ScheduledTicks } from './scheduled-ticks.js';

const FLUIDS = [undefined, 'water', 'lava'] as const;

/** Provides `Blocks`. It is constructed before the built-in uses of blocks and items, so plugins get a click first. */
@Component()
export class BlockService {
  readonly #facts = new Map<StateId, BlockFacts>();

  constructor(
    services: Services,
    neighbors: NeighborRules,
    interactions: Interactions,
    private readonly predictions: Predictions,
    private readonly worlds: Worlds,
    private readonly table: BehaviorTable,
    private readonly ticks: ScheduledTicks,
  ) {
    services.provide(Blocks, (scope) => ({
      addBehavior: (blocks, behavior) => table.add(scope, blocks, behavior),
      scheduleTick: (world, position, delay) => this.#schedule(world, position, delay),
      factsOf: (block) => this.#factsOf(block),
    }));
    neighbors.observer = {
      heedsPlacing: (state) => table.has(state, 'onPlace'),
      placed(world, position) {
        table.call('onPlace', { world, position, block: world.getBlock(position.x, position.y, position.z) });
      },
      neighborChanged(world, position, state, towards) {
        if (!table.has(state, 'onNeighborChange')) return;
        table.call('onNeighborChange', { world, position, block: stateById(state) }, towards);
      },
    };
    interactions.onBlock((use) => this.#click('onUse', use));
    interactions.onItemOnBlock(
      (use) =>
        mayBuild(use.player) && canSet(use.player, use.site.position, use.state) && this.#click('onUseItem', use),
    );
  }

  #schedule(world: World, position: Vec3, delay: number): void {
    const { x, y, z } = checkVector("A block's position", position);
    checkInteger('A delay in ticks', delay, 0, 2 ** 31 - 1);
    this.ticks.schedule(this.worlds.of(world), { x: Math.floor(x), y: Math.floor(y), z: Math.floor(z) }, delay);
  }

  #click(hook: 'onUse' | 'onUseItem', { player, site, state, face, hand, stack }: BlockUse): boolean {
    if (!this.table.has(stateId(state), hook)) return false;
    const { world, inventory } = player;
    const click: BlockClick = { world, position: site.position, block: state, player, face, hand, item: stack };
    if (!this.table.call(hook, click)) return false;
    // The client knows nothing of behaviours, and may have placed what it holds.
    this.predictions.correct(player, world, [site.position, site.step(face).position]);
    if (stack) inventory.sendWindowSlot(inventory.equipmentWindowSlot(hand));
    return true;
  }

  #factsOf(block: BlockLike): BlockFacts {
    const state = stateId(block);
    let facts = this.#facts.get(state);
    if (facts) return facts;
    facts = Object.freeze({
      solid: IS_SOLID[state] === 1,
      fullCube: IS_FULL_CUBE[state] === 1,
      opaque: LIGHT_OPACITY[state] === 15,
      replaceable: isReplaceable(stateById(state)),
      fluid: FLUIDS[FLUID[state]],
    });
    this.#facts.set(state, facts);
    return facts;
  }
}
