import type { Layer } from '../core/feature.js';

export const gameplayLayer: Layer = { features: [] };
