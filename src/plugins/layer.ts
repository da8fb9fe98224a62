import type { Layer } from '../core/feature.js';
import { PluginManager } from './plugin-manager.js';
import { pluginSettings } from './settings.js';

export const pluginsLayer: Layer = { features: [PluginManager], settings: [pluginSettings] };
