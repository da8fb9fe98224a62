export { declaredSetting, DeclaredSetting } from './declared-setting.js';
export * from './method-bindings.js';
export * from './option-keys.js';
