import { Messages, Permissions, Plugin } from '@froglight/api';

// The server makes every @Service that a bundle holds, and registers its commands and listeners.
export { Back } from './back.js';
export { Homes } from './homes.js';
export { Spawn } from './spawn.js';
export { TeleportRequests } from './teleport-requests.js';
export { Warps } from './warps.js';

@Plugin({
  id: 'essentials',
  version: '1.0.0',
  api: '^1.0.0',
  description: 'Homes, warps, spawn, teleport requests and /back.',
})
export default class Essentials {
  constructor(permissions: Permissions, messages: Messages) {
    for (const node of ['home', 'warp', 'spawn', 'tpa', 'back']) {
      permissions.declare(`essentials.${node}`, { default: 'everyone', description: messages.t(`permission.${node}`) });
    }
    for (const node of ['setwarp', 'setspawn', 'unlimited-homes', 'instant']) {
      permissions.declare(`essentials.${node}`, { description: messages.t(`permission.${node}`) });
    }
  }
}
