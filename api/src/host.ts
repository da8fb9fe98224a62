// What the server needs from this package and plugins do not. It is no part of the stable API.
export * from './core/host.js';
export * from './text/host.js';
export * from './nbt/host.js';
export * from './blocks/host.js';
export * from './items/host.js';
export * from './world/host.js';
export * from './commands/host.js';
export * from './plugin/host.js';
