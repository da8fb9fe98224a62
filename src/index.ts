/** Froglight as a library: a server inside your own program. @packageDocumentation */
export type { PluginClass, PluginSource } from './core/environment.js';
export type { ConfigOverrides } from './server/config/overrides.js';
export { createServer } from './server/create-server.js';
export type { EmbeddedServer, ServerOptions } from './server/create-server.js';
export type { LogEntry, LogLevel } from './server/logging/log-line.js';
export { convertWorld } from './storage/worlds/convert-world.js';
export type { ConvertOptions, ConvertResult } from './storage/worlds/convert-world.js';
export type { GameDimension } from './storage/worlds/world-file.js';
