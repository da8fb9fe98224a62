import type { BlockName } from '../generated/names.js';

/** Properties to set on a block. Numbers and booleans may be given as such. */
export type BlockProperties = Readonly<Record<string, string | number | boolean>>;

/** A block with all its properties. There is one object for each state, so `===` compares them. */
export interface BlockState {
  /** With its namespace, such as `minecraft:oak_stairs`. */
  readonly name: `minecraft:${BlockName}`;
  /** Every property of the block, sorted, with its value as the game writes it: `'north'`, `'true'`, `'3'`. */
  readonly properties: Readonly<Record<string, string>>;
  /** Whether this is `air`, `cave_air` or `void_air`. */
  readonly isAir: boolean;
  /** Whether this is a state of that block, whatever its properties. */
  is(name: BlockName | `minecraft:${BlockName}`): boolean;
  /** The same block with these properties changed. Throws for one that the block lacks. */
  with(properties: BlockProperties): BlockState;
  /** Such as `minecraft:oak_log[axis=y]`, which {@link block} reads back. */
  toString(): string;
  /** The same text, so that a state can be put in a store. */
  toJSON(): string;
}

/** A state, or what {@link block} makes one from: a name, or a name with properties such as `oak_log[axis=x]`. */
export type BlockLike = BlockState | BlockName | (string & {});
