import type { Layer } from '../core/feature.js';
import { BlockPicking } from './block-picking.js';
import { BlockShapes } from './block-shapes.js';
import { Digging } from './digging.js';
import { InventoryActions } from './inventory-actions.js';
import { BlockPlacing } from './block-placing.js';
import { Predictions } from './predictions.js';

export const gameplayLayer: Layer = {
  features: [Predictions, BlockShapes, Digging, BlockPlacing, InventoryActions, BlockPicking],
};
