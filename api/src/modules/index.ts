export * from './achievements.js';
export * from './combat.js';
export * from './portals.js';
export * from './statistics.js';
