import type { Layer } from '../core/feature.js';

export const i18nLayer: Layer = { features: [] };
