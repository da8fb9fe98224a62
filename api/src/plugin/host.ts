export * from './injector.js';
export * from './marks.js';
