import { ManualServer } from '../../src/testing/test-server.js';

/**
 * Call inside `describe`. The function it returns starts test-kit servers, which are stopped after the suite.
 * Beyond the public kit: `server.life.component(Class)`, and for a joined player `act(...actions)`, `client.updates`
 * and `client.received(type)`.
 */
export function useTestServers() {
  const servers = [];
  after(() => Promise.all(servers.splice(0).map((server) => server.life.stopping || server.stop())));
  return async (options = {}) => {
    const server = new ManualServer(options);
    await server.start();
    servers.push(server);
    return server;
  };
}

/** The server's log as one text, for `assert.match`. */
export function logText(server) {
  return server.logs
    .map(({ level, source, message }) => `${level} ${source ? `[${source}] ` : ''}${message}`)
    .join('\n');
}
