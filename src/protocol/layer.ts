import type { Layer } from '../core/feature.js';

export const protocolLayer: Layer = { features: [] };
