import type { Layer } from '../core/feature.js';

export const permissionsLayer: Layer = { features: [] };
