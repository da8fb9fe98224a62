export { snapshotOf } from './snapshot-sections.js';
