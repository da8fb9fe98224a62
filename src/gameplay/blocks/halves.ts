// Doors, beds and tall plants, which take two blocks.
import type { BlockFace, BlockState } from '@froglight/api';
import { opposite } from './directions.js';
import { facingOf } from './site.js';
import type { Site } from './site.js';

export interface OtherHalf {
  readonly towards: BlockFace;
  readonly state: BlockState;
}

/** Where the block's other half belongs and what it is, if it has one. */
export function otherHalfOf(state: BlockState): OtherHalf | undefined {
  const { half, part, age } = state.properties;
  if (part === 'foot') return { towards: facingOf(state), state: state.with({ part: 'head' }) };
  if (part === 'head') return { towards: opposite(facingOf(state)), state: state.with({ part: 'foot' }) };
  if (half === 'upper') return { towards: 'down', state: state.with({ half: 'lower' }) };
  // A pitcher crop is one block tall until it has nearly grown.
  if (half === 'lower' && !(Number(age) < 3)) return { towards: 'up', state: state.with({ half: 'upper' }) };
  return undefined;
}

/** The site of the block's other half, if that is really there. */
export function findOtherHalf(state: BlockState, site: Site): Site | undefined {
  const expected = otherHalfOf(state);
  if (!expected) return undefined;
  const other = site.step(expected.towards);
  const belongs = other.state.name === state.name && otherHalfOf(other.state)?.towards === opposite(expected.towards);
  return belongs ? other : undefined;
}
