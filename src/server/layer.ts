import type { Layer } from '../core/feature.js';
import { PluginConfigs } from './config/plugin-configs.js';
import { loggingSettings } from './logging/settings.js';

export const serverLayer: Layer = { features: [PluginConfigs], settings: [loggingSettings] };
