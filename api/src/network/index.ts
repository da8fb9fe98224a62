export * from './connections.js';
export * from './endpoints.js';
export * from './network.js';
export * from './profiles.js';
export * from './query-events.js';
export * from './server-list-ping-event.js';
