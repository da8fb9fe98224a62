import type { Layer } from '../core/feature.js';
import { PluginCommands } from './plugin-commands.js';
import { PluginManager } from './plugin-manager.js';
import { pluginSettings } from './settings.js';
import { WorkerModules } from './worker-modules.js';

export const pluginsLayer: Layer = {
  features: [WorkerModules, PluginCommands, PluginManager],
  settings: [pluginSettings],
};
