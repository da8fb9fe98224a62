import { commonSettings } from './common-settings.js';
import type { Layer } from './feature.js';
import { Workers, workerSettings } from './workers.js';

export const coreLayer: Layer = { features: [Workers], settings: [commonSettings, workerSettings] };
