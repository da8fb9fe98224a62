/** Everything that a Froglight plugin imports. @packageDocumentation */
export * from './core/index.js';
export * from './events/index.js';
export * from './text/index.js';
export * from './nbt/index.js';
export * from './blocks/index.js';
export * from './items/index.js';
export * from './world/index.js';
export * from './terrain/index.js';
export * from './storage/index.js';
export * from './entity/index.js';
export * from './gameplay/index.js';
export * from './survival/index.js';
export * from './commands/index.js';
export * from './permissions/index.js';
export * from './plugin/index.js';
export * from './network/index.js';
export * from './modules/index.js';
