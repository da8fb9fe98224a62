import type { Layer } from '../core/feature.js';

export const worldLayer: Layer = { features: [] };
