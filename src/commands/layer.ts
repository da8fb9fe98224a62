import type { Layer } from '../core/feature.js';

export const commandsLayer: Layer = { features: [] };
