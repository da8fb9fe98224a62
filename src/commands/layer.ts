import type { Layer } from '../core/feature.js';
import { ChatCommands } from './built-in/chat-commands.js';
import { HelpCommand } from './built-in/help-command.js';
import { ServerCommands } from './built-in/server-commands.js';
import { TeleportCommand } from './built-in/teleport-command.js';
import { TpsCommand } from './built-in/tps-command.js';
import { CommandService } from './command-service.js';

export const commandsLayer: Layer = {
  features: [CommandService, HelpCommand, ChatCommands, ServerCommands, TeleportCommand, TpsCommand],
};
