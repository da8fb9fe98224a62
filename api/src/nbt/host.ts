export { NbtReader } from './nbt-reader.js';
export { TAG as NBT_TAG } from './nbt-value.js';
export { decodeModifiedUtf8 } from './modified-utf8.js';
