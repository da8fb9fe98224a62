import type { Layer } from '../../core/feature.js';
import { Database } from './postgres/database.js';
import { ServerStore } from './server-store.js';
import { databaseSettings, serverNameSettings } from './settings.js';

export const storeLayer: Layer = {
  features: [Database, ServerStore],
  settings: [databaseSettings, serverNameSettings],
};
