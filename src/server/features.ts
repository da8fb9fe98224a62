import type { Layer } from '../core/feature.js';
import type { Section } from '../core/settings.js';
import { coreLayer } from '../core/layer.js';
import { clusterLayer, membershipLayer } from '../cluster/layer.js';
import { commandsLayer } from '../commands/layer.js';
import { entityLayer } from '../entity/layer.js';
import { eventsLayer } from '../events/layer.js';
import { gameplayLayer } from '../gameplay/layer.js';
import { hudLayer } from '../hud/layer.js';
import { i18nLayer } from '../i18n/layer.js';
import { identityLayer } from '../network/identity/layer.js';
import { networkLayer } from '../network/layer.js';
import { permissionsLayer } from '../permissions/layer.js';
import { pluginsLayer } from '../plugins/layer.js';
import { protocolLayer } from '../protocol/layer.js';
import { schedulerLayer } from '../scheduler/layer.js';
import { storageLayer } from '../storage/layer.js';
import { storeLayer } from '../storage/store/layer.js';
import { lockLayer } from '../storage/lock/layer.js';
import { backupLayer } from './backup/layer.js';
import { moduleSections, moduleTables } from './enabled-modules.js';
import { serverLayer } from './layer.js';
import { terrainLayer } from '../terrain/layer.js';
import { autosaveLayer, worldLayer } from '../world/layer.js';

/** In starting order: worlds are ready before plugins are enabled, and plugins before the port opens. */
export const layers: readonly Layer[] = [
  coreLayer,
  lockLayer,
  schedulerLayer,
  eventsLayer,
  i18nLayer,
  storeLayer,
  membershipLayer,
  identityLayer,
  storageLayer,
  commandsLayer,
  permissionsLayer,
  worldLayer,
  terrainLayer,
  entityLayer,
  gameplayLayer,
  hudLayer,
  clusterLayer,
  serverLayer,
  pluginsLayer,
  autosaveLayer,
  backupLayer,
  protocolLayer,
  networkLayer,
];

/** Everything that `config/server.toml` can hold. */
export const sections: readonly Section[] = [
  ...layers.flatMap(({ settings }) => settings ?? []),
  ...moduleTables.values(),
  ...moduleSections.values(),
];
