/** The real server with in-memory players and a tick that the test advances. @packageDocumentation */
export type { PluginClass, PluginSource } from '../core/environment.js';
export type { ConfigOverrides } from '../server/config/overrides.js';
export type { LogEntry, LogLevel } from '../server/logging/log-line.js';
export type { ShownAdvancement, ShownBossBar, ShownHud, ShownSidebar, ShownTeam } from './shown-hud.js';
export type { JoinOptions, TestPlayer } from './test-player.js';
export { createTestServer } from './test-server.js';
export type { TestServer, TestServerOptions } from './test-server.js';
export type { ShownItem, ShownMenu } from './test-screen.js';
