export { itemNamed } from './item-stack.js';
