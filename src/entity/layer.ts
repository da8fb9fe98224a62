import type { Layer } from '../core/feature.js';
import { PlayerData } from './data/player-data.js';
import { PlayerControls } from './player-controls.js';
import { Admissions } from './session/admissions.js';
import { Reconfiguration } from './session/reconfiguration.js';
import { Sessions } from './session/sessions.js';
import { chatSettings, entitySettings, playerSettings } from './settings.js';
import { WorldPopulation } from './world-population.js';

export const entityLayer: Layer = {
  // Sessions stop before the data does, so that the last save follows the last quit.
  features: [PlayerData, Sessions, Admissions, PlayerControls, Reconfiguration, WorldPopulation],
  settings: [playerSettings, chatSettings, entitySettings],
};
