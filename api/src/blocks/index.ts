export type * from '../generated/names.js';
export { block } from './block.js';
export type { BlockLike, BlockProperties, BlockState } from './block-state.js';
