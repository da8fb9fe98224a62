export * from './inject.js';
export * from './plugin.js';
export * from './plugin-files.js';
export * from './plugin-scope.js';
export * from './plugins.js';
export * from './service.js';
