import type { Layer } from '../core/feature.js';

export const entityLayer: Layer = { features: [] };
