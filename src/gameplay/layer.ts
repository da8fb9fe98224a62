import type { Layer } from '../core/feature.js';
import { BlockPicking } from './block-picking.js';
import { BlockShapes } from './block-shapes.js';
import { EntityEffects } from './body/entity-effects.js';
import { EquipmentChanges } from './body/equipment-changes.js';
import { LagService } from './body/lag-service.js';
import { VitalsService } from './body/vitals-service.js';
import { Digging } from './digging.js';
import { BlockPlacing } from './block-placing.js';
import { CheckpointService } from './checkpoints.js';
import { ContainerScreens } from './containers/container-screens.js';
import { RecipeScreen } from './crafting/recipe-screen.js';
import { Furnaces } from './furnaces/furnaces.js';
import { Books } from './items/books.js';
import { Buckets } from './items/buckets.js';
import { CreativeItems } from './items/creative-items.js';
import { HandActions } from './items/hand-actions.js';
import { ItemCommands } from './items/item-commands.js';
import { Predictions } from './predictions.js';
import { CommandBreaking } from './survival/command-breaking.js';
import { Doors } from './survival/doors.js';
import { Eating } from './survival/eating.js';
import { Shooting } from './survival/shooting.js';
import { Signs } from './survival/signs.js';
import { SurvivalCommands } from './survival/survival-commands.js';
import { BlockService } from './ticking/block-service.js';
import { RandomTicks } from './ticking/random-ticks.js';
import { ScheduledTicks } from './ticking/scheduled-ticks.js';
import { blockTickSettings } from './ticking/settings.js';
import { MenuService } from './windows/menu-service.js';
import { WindowClicks } from './windows/window-clicks.js';

export const gameplayLayer: Layer = {
  features: [
    Predictions,
    ScheduledTicks,
    RandomTicks,
    BlockService,
    BlockShapes,
    Digging,
    CommandBreaking,
    Doors,
    Signs,
    Eating,
    Shooting,
    EntityEffects,
    EquipmentChanges,
    VitalsService,
    LagService,
    SurvivalCommands,
    BlockPlacing,
    HandActions,
    CreativeItems,
    Buckets,
    Books,
    WindowClicks,
    RecipeScreen,
    MenuService,
    Furnaces,
    CheckpointService,
    ContainerScreens,
    ItemCommands,
    BlockPicking,
  ],
  settings: [blockTickSettings],
};
