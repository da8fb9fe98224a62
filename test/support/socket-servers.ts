import { Universe } from '@froglight/api';
import { createServer } from '../../src/server/create-server.js';
import { eventually } from './eventually.js';
import { temporaryFolder } from './temporary-folder.js';
import { WireClient } from './wire-client.js';

const DEFAULTS = {
  'server.host': '127.0.0.1',
  'server.port': 0,
  'server.view-distance': 2,
  'auth.mode': 'offline',
  'auth.url': 'http://127.0.0.1:1',
  'worlds.world.generator': 'flat',
};

/**
 * Call inside `describe`. The function it returns starts servers in this process, on real loopback sockets, which are
 * stopped after the suite. They gain `port`, `log` (one text), `connect(options)`, `player(name)` and `logged(pattern)`.
 */
export function useSocketServers() {
  const servers = [];
  after(() => Promise.all(servers.splice(0).map((server) => server.stop())));
  return async (config = {}, { dir = temporaryFolder(), plugins = [] } = {}) => {
    let log = '';
    const onLog = ({ level, message }) => (log += `${level} ${message}\n`);
    const server = await createServer({ dir, plugins, config: { ...DEFAULTS, ...config }, onLog });
    await server.start();
    servers.push(server);
    const { port } = server.address;
    return {
      ...server,
      dir,
      port,
      get log() {
        return log;
      },
      connect: (options = {}) => new WireClient(port, options),
      player: (name) => server.get(Universe).getPlayer(name),
      logged: (pattern) =>
        eventually(
          () => pattern.test(log),
          () => `${pattern} in:\n${log}`,
        ),
    };
  };
}
