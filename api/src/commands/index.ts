export * from './arg.js';
export * from './arg-types.js';
export * from './command-error.js';
export * from './command-event.js';
export * from './command-sender.js';
export * from './commands.js';
