import type { Layer } from '../core/feature.js';
import { PluginCommands } from './plugin-commands.js';
import { PluginManager } from './plugin-manager.js';
import { pluginSettings } from './settings.js';

export const pluginsLayer: Layer = { features: [PluginCommands, PluginManager], settings: [pluginSettings] };
