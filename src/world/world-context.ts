import { Logger } from '@froglight/api';
import type { World } from '@froglight/api';
import { Component } from '../core/component.js';
import { EventBus } from '../events/event-bus.js';
import { Ticker } from '../scheduler/ticker.js';
import { BiomeNames } from './biome-names.js';
import { ChunkLighter } from './light/chunk-lighter.js';
import { NeighborRules } from './neighbor-rules.js';
import { NOBODY } from './population.js';
import type { Population } from './population.js';
import { Providers } from './providers.js';
import { TickBudget } from './tick-budget.js';
import { WorldActivity } from './world-activity.js';

/** What every world of a server works with. */
@Component()
export class WorldContext {
  population: Population = NOBODY;
  readonly ruleListeners: ((world: World) => void)[] = [];

  constructor(
    readonly log: Logger,
    readonly events: EventBus,
    readonly ticker: Ticker,
    readonly activity: WorldActivity,
    readonly budget: TickBudget,
    readonly providers: Providers,
    readonly lighter: ChunkLighter,
    readonly neighbors: NeighborRules,
    readonly biomes: BiomeNames,
  ) {}
}
