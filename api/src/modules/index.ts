export * from './combat.js';
export * from './portals.js';
