export * from './achievements.js';
export * from './combat.js';
export * from './nature.js';
export * from './portals.js';
export * from './seasons.js';
export * from './spawning.js';
export * from './statistics.js';
