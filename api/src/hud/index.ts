export * from './advancement-tabs.js';
export * from './general-statistics.js';
export * from './hud.js';
export * from './hud-elements.js';
export * from './odometers.js';
export * from './resource-packs.js';
export * from './statistics-screen.js';
export * from './teams.js';
