import type { Layer } from '../core/feature.js';

export const pluginsLayer: Layer = { features: [] };
