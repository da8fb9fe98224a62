import { BlockHarvestEvent, BlockPlaceEvent, Deposits } from '@froglight/api';
import type { BlockState, Vec3, World } from '@froglight/api';
import { stateById } from '@froglight/api/host';
import { Component } from '../core/component.js';
import type { Feature } from '../core/feature.js';
import { Services } from '../core/services.js';
import { EventBus } from '../events/event-bus.js';
import { checkVector } from '../world/checks.js';
import { Worlds } from '../world/worlds.js';
import { decodeMarks, encodeMarks, markAt, MARKS_KEY } from './deposit-marks.js';
import type { DepositMarks } from './deposit-marks.js';
import { DepositRegistry } from './deposit-registry.js';
import type { Deposit } from './deposit-registry.js';

interface Found {
  readonly name: string;
  readonly marks: DepositMarks;
  readonly index: number;
}

/**
 * Gives each plugin its `Deposits`, and makes stand-in blocks drop their item. A chunk marks those that were generated.
 * A mark goes when its block is harvested or anything is placed there, so none can be used twice.
 */
@Component()
export class DepositService implements Feature {
  constructor(
    services: Services,
    worlds: Worlds,
    private readonly registry: DepositRegistry,
    private readonly events: EventBus,
  ) {
    services.provide(Deposits, (scope) => ({
      get names() {
        return registry.rules.map(({ name }) => name);
      },
      register: (name, deposit) => registry.register(scope, name, deposit),
      dropOf: (name) => registry.get(name)?.drop,
      depositAt: (world, position) => {
        const { x, y, z } = checkVector('A position', position);
        return this.#depositOf(find(worlds.of(world), position), world.getBlock(x, y, z))?.rule.name;
      },
    }));
  }

  prepare(): void {
    const forget = ({ world, position }: BlockHarvestEvent | BlockPlaceEvent): void => unmark(world, position);
    this.events.on(BlockHarvestEvent, (event) => this.#harvest(event), { priority: 'first' });
    this.events.on(BlockHarvestEvent, forget, { priority: 'monitor' });
    this.events.on(BlockPlaceEvent, forget, { priority: 'monitor', ignoreCancelled: true });
  }

  #harvest(event: BlockHarvestEvent): void {
    // No drops means that the tool was not good enough.
    if (event.drops.length === 0) return;
    const drop = this.#depositOf(find(event.world, event.position), event.block)?.drop;
    if (drop) event.drops = [drop];
  }

  #depositOf(found: Found | undefined, block: BlockState): Deposit | undefined {
    const deposit = found && this.registry.get(found.name);
    const blocks = deposit ? [deposit.rule.block, deposit.rule.deepBlock] : [];
    return blocks.some((state) => stateById(state).name === block.name) ? deposit : undefined;
  }
}

function find(world: World, position: Vec3): Found | undefined {
  const [x, y, z] = [position.x, position.y, position.z].map(Math.floor);
  if (!world.isChunkLoaded(x >> 4, z >> 4)) return undefined;
  const marks = decodeMarks(world.getChunkData(x >> 4, z >> 4, MARKS_KEY));
  for (const [name, cells] of marks) {
    const index = cells.indexOf(markAt(x, y, z));
    if (index >= 0) return { name, marks, index };
  }
  return undefined;
}

function unmark(world: World, position: Vec3): void {
  const found = find(world, position);
  if (!found) return;
  found.marks.get(found.name)!.splice(found.index, 1);
  world.setChunkData(position.x >> 4, position.z >> 4, MARKS_KEY, encodeMarks(found.marks));
}
