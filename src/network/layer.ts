import type { Layer } from '../core/feature.js';
import { lanSettings, limitSettings, listenerSettings, querySettings, rconSettings } from './settings.js';

export const networkLayer: Layer = {
  features: [],
  settings: [listenerSettings, limitSettings, querySettings, rconSettings, lanSettings],
};
