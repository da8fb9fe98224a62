import type { Layer } from '../core/feature.js';
import { BlockPicking } from './block-picking.js';
import { BlockShapes } from './block-shapes.js';
import { Digging } from './digging.js';
import { InventoryActions } from './inventory-actions.js';
import { BlockPlacing } from './block-placing.js';
import { Predictions } from './predictions.js';
import { BlockService } from './ticking/block-service.js';
import { RandomTicks } from './ticking/random-ticks.js';
import { ScheduledTicks } from './ticking/scheduled-ticks.js';
import { blockTickSettings } from './ticking/settings.js';

export const gameplayLayer: Layer = {
  features: [
    Predictions,
    ScheduledTicks,
    RandomTicks,
    BlockService,
    BlockShapes,
    Digging,
    BlockPlacing,
    InventoryActions,
    BlockPicking,
  ],
  settings: [blockTickSettings],
};
