import type { Layer } from '../core/feature.js';

export const storageLayer: Layer = { features: [] };
