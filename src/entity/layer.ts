import type { Layer } from '../core/feature.js';
import { EntityCommands } from './commands/entity-commands.js';
import { TagCommand } from './commands/tag-command.js';
import { PlayerData } from './data/player-data.js';
import { EntityActions } from './entity-actions.js';
import { EntityShelves } from './persistence/entity-shelves.js';
import { PlayerControls } from './player-controls.js';
import { SavedMarks } from './player/saved-marks.js';
import { Admissions } from './session/admissions.js';
import { Reconfiguration } from './session/reconfiguration.js';
import { Sessions } from './session/sessions.js';
import { chatSettings, entitySettings, playerSettings } from './settings.js';
import { EntityService } from './spawned/entity-service.js';
import { Simulation } from './spawned/simulation.js';
import { WorldPopulation } from './world-population.js';

export const entityLayer: Layer = {
  // Sessions stop before the data does, so that the last save follows the last quit.
  features: [
    PlayerData,
    SavedMarks,
    Sessions,
    Admissions,
    PlayerControls,
    Reconfiguration,
    WorldPopulation,
    EntityService,
    EntityShelves,
    Simulation,
    EntityActions,
    EntityCommands,
    TagCommand,
  ],
  settings: [playerSettings, chatSettings, entitySettings],
};
