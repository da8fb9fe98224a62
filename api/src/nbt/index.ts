export { nbt } from './nbt.js';
export type { NbtFormat } from './nbt.js';
export type { NbtLimits } from './nbt-reader.js';
export { NbtError } from './nbt-value.js';
export type { NbtCompound, NbtList, NbtNumber, NbtType, NbtValue } from './nbt-value.js';
