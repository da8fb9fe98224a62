export * from './entity.js';
export * from './game-profile.js';
export * from './player.js';
export * from './player-events.js';
