import type { Layer } from '../core/feature.js';
import { AccessRecords } from './access-records.js';
import { BanCommands } from './commands/ban-commands.js';
import { OperatorCommands } from './commands/operator-commands.js';
import { PermCommand } from './commands/perm-command.js';
import { PermReports } from './commands/perm-reports.js';
import { WhitelistCommand } from './commands/whitelist-command.js';
import { ListImport } from './import/list-import.js';
import { LoginGate } from './login-gate.js';
import { PermissionService } from './permission-service.js';
import { whitelistSettings } from './whitelist-settings.js';

export const permissionsLayer: Layer = {
  features: [
    AccessRecords,
    ListImport,
    PermissionService,
    LoginGate,
    OperatorCommands,
    WhitelistCommand,
    BanCommands,
    PermReports,
    PermCommand,
  ],
  settings: [whitelistSettings],
};
