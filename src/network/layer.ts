import type { Layer } from '../core/feature.js';

export const networkLayer: Layer = { features: [] };
