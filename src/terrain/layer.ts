import type { Layer } from '../core/feature.js';

export const terrainLayer: Layer = { features: [] };
