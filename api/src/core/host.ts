export * from './method-bindings.js';
