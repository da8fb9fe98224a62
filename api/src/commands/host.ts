export * from './declared-arg.js';
