import type { Layer } from '../core/feature.js';
import { GameListener } from './game-listener.js';
import { SessionService } from './identity/session-service.js';
import { Authenticator } from './phases/authenticator.js';
import { authSettings, limitSettings, listenerSettings, proxySettings } from './settings.js';
import { ServerList } from './status/server-list.js';

export const networkLayer: Layer = {
  features: [SessionService, Authenticator, ServerList, GameListener],
  settings: [listenerSettings, authSettings, proxySettings, limitSettings],
};
