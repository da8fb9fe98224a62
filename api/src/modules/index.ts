export * from './portals.js';
