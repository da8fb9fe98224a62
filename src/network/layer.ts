import type { Layer } from '../core/feature.js';
import { Endpoints } from './endpoints/endpoints.js';
import { GameListener } from './game-listener.js';
import { NetworkListing } from './network-listing.js';
import { Authenticator } from './phases/authenticator.js';
import { lanSettings, limitSettings, listenerSettings, querySettings, rconSettings } from './settings.js';
import { ServerList } from './status/server-list.js';

export const networkLayer: Layer = {
  features: [Authenticator, ServerList, GameListener, NetworkListing, Endpoints],
  settings: [listenerSettings, limitSettings, querySettings, rconSettings, lanSettings],
};
