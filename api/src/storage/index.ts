export { Schematics } from './schematics.js';
export type { Schematic } from './schematics.js';
