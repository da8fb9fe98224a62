export { STACK_SIZES } from '../generated/game-tables.js';
export { BLOCK_TYPES, blockTypeNamed, STATE_COUNT } from './block-types.js';
export type { BlockType } from './block-types.js';
export { stateById, stateId } from './block.js';
