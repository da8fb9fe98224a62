import type { Layer } from '../core/feature.js';
import { HudService } from './hud-service.js';
import { ScreenActions } from './screen-actions.js';
import { Screens } from './screens.js';
import { TitleCommand } from './title-command.js';

export const hudLayer: Layer = { features: [Screens, HudService, ScreenActions, TitleCommand] };
