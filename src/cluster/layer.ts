import type { Layer } from '../core/feature.js';
import { AccessSync } from './access-sync.js';
import { RemoteWhispers } from './commands/remote-whispers.js';
import { ServerCommands } from './commands/server-commands.js';
import { Directory } from './directory.js';
import { HandOver } from './hand-over.js';
import { Membership } from './membership.js';
import { MigrationCheck } from './migration/migration-check.js';
import { NetworkMark } from './network-mark.js';
import { NetworkService } from './network-service.js';
import { clusterSettings } from './settings.js';

/** Straight after the store: the server's name is its own before anything is written under it, and until the last save. */
export const membershipLayer: Layer = {
  features: [MigrationCheck, Membership, NetworkMark],
  settings: [clusterSettings],
};

export const clusterLayer: Layer = {
  features: [Directory, AccessSync, HandOver, NetworkService, ServerCommands, RemoteWhispers],
};
