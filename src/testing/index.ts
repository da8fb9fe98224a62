/** The real server with in-memory players and a tick that the test advances. @packageDocumentation */
export type { JoinOptions, TestPlayer } from './test-player.js';
export { createTestServer } from './test-server.js';
export type { TestServer, TestServerOptions } from './test-server.js';
