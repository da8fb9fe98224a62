import type { Layer } from '../../core/feature.js';
import { authSettings, proxySettings } from '../settings.js';
import { OfflineUuidGuard } from './offline-uuid-guard.js';
import { ProfileFinder } from './profile-finder.js';
import { SessionService } from './session-service.js';

/** Prepared straight after the store, since it may move players' data before anything else has read it. */
export const identityLayer: Layer = {
  features: [OfflineUuidGuard, SessionService, ProfileFinder],
  settings: [authSettings, proxySettings],
};
