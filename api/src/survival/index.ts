export type { EffectName } from '../generated/effect-names.js';
export * from './body-events.js';
export * from './effects.js';
export * from './lag.js';
export * from './survival-events.js';
export * from './vitals.js';
