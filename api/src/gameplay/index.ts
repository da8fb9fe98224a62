export { BlockBreakEvent, BlockPlaceEvent } from './building-events.js';
