import type { Layer } from '../../core/feature.js';
import { ServerStore } from './server-store.js';

export const storeLayer: Layer = { features: [ServerStore] };
