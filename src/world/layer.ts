import type { Layer } from '../core/feature.js';
import { Autosave } from './autosave.js';
import { PluginSaves } from './save-hooks.js';
import { BiomeLookService } from './biome-look-service.js';
import { BlockCommands } from './commands/block-commands.js';
import { SaveCommand } from './commands/save-command.js';
import { SkyCommands } from './commands/sky-commands.js';
import { WorldCommand } from './commands/world-command.js';
import { CustomRegistries } from './custom-registries.js';
import { ProviderService } from './provider-service.js';
import { UniverseService } from './universe-service.js';
import { perWorldSettings, worldServerSettings } from './world-settings.js';
import { WorldStartUp } from './world-start-up.js';

export const worldLayer: Layer = {
  features: [
    UniverseService,
    ProviderService,
    CustomRegistries,
    BiomeLookService,
    WorldStartUp,
    WorldCommand,
    BlockCommands,
    SkyCommands,
    SaveCommand,
  ],
  settings: [worldServerSettings, perWorldSettings],
};

/** Comes after the plugins, so that it stops before them. */
export const autosaveLayer: Layer = { features: [PluginSaves, Autosave] };
