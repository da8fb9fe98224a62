export * from './deposits.js';
export * from './noise.js';
export * from './populators.js';
export * from './structures.js';
