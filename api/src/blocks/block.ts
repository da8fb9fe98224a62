import type { BlockLike, BlockProperties, BlockState } from './block-state.js';
import { blockTypeNamed, blockTypeOf, STATE_COUNT } from './block-types.js';
import type { BlockProperty, BlockType } from './block-types.js';

const AIR = new Set(['air', 'cave_air', 'void_air']);
const STATE_SYNTAX = /^([^[\]]+)\[([^[\]]*)\]$/;

class InternedState implements BlockState {
  readonly name: BlockState['name'];
  readonly properties: Readonly<Record<string, string>>;
  readonly isAir: boolean;
  readonly #id: number;
  readonly #type: BlockType;

  constructor(id: number, type: BlockType) {
    this.#id = id;
    this.#type = type;
    this.name = `minecraft:${type.name}` as BlockState['name'];
    const pairs = type.properties.map((property) => [property.name, property.values[this.#indexOf(property)]]);
    this.properties = Object.freeze(Object.fromEntries(pairs.sort(([a], [b]) => (a < b ? -1 : 1))));
    this.isAir = AIR.has(type.name);
    Object.freeze(this);
  }

  static idOf(state: InternedState): number {
    return state.#id;
  }

  is(name: string): boolean {
    return blockTypeNamed(name) === this.#type;
  }

  with(properties: BlockProperties): BlockState {
    let id = this.#id;
    for (const [key, value] of Object.entries(properties)) {
      const property = this.#type.properties.find(({ name }) => name === key);
      if (!property) {
        const known = Object.keys(this.properties).join(', ') || 'none';
        throw new RangeError(`${this.name} has no property "${key}". It has ${known}.`);
      }
      const index = property.values.indexOf(String(value));
      if (index < 0) {
        throw new RangeError(`${key} of ${this.name} must be one of ${property.values.join(', ')}, not "${value}".`);
      }
      id += (index - this.#indexOf(property)) * property.stride;
    }
    return stateById(id);
  }

  toString(): string {
    const pairs = Object.entries(this.properties).map(([key, value]) => `${key}=${value}`);
    return pairs.length > 0 ? `${this.name}[${pairs.join(',')}]` : this.name;
  }

  toJSON(): string {
    return this.toString();
  }

  #indexOf({ stride, values }: BlockProperty): number {
    return Math.floor((this.#id - this.#type.firstState) / stride) % values.length;
  }
}

const interned: (InternedState | undefined)[] = Array.from({ length: STATE_COUNT });

export function stateById(id: number): BlockState {
  const known = interned[id];
  if (known) return known;
  const type = blockTypeOf(id);
  if (!type) throw new RangeError(`There is no block state ${id}.`);
  return (interned[id] = new InternedState(id, type));
}

/** Throws, naming the cause, for what is not a block. */
export function stateId(state: BlockLike): number {
  return InternedState.idOf(block(state) as InternedState);
}

function parse(source: string): BlockState {
  const plain = blockTypeNamed(source);
  if (plain) return stateById(plain.defaultState);
  const [, name = source, list = ''] = STATE_SYNTAX.exec(source) ?? [];
  const type = blockTypeNamed(name);
  if (!type) throw new RangeError(`There is no block called "${name}".`);
  const pairs = list.trim() === '' ? [] : list.split(',').map((pair) => pair.split('=').map((part) => part.trim()));
  if (pairs.some((pair) => pair.length !== 2)) {
    throw new RangeError(`The properties in "${source}" must be written as key=value, separated by commas.`);
  }
  return stateById(type.defaultState).with(Object.fromEntries(pairs));
}

/**
 * A block state. Properties that are not given take their defaults, and an unknown name, property or value throws.
 *
 * @example
 * ```ts
 * block('oak_stairs', { facing: 'north' }) === block('minecraft:oak_stairs[facing=north]');
 * ```
 */
export function block(name: BlockLike, properties?: BlockProperties): BlockState {
  if (typeof name !== 'string' && !(name instanceof InternedState)) {
    throw new TypeError(`A block must be a name or a BlockState, not ${String(name)}.`);
  }
  const state = typeof name === 'string' ? parse(name) : name;
  return properties ? state.with(properties) : state;
}
