import { createHmac, randomBytes } from 'node:crypto';
import type { ItemStack } from '@froglight/api';
import { traitsKey, traitsOf } from '@froglight/api/host';

/** Keeps a client from testing guesses at plugin data against a mark. */
const SECRET = randomBytes(16);
const MARKS = new WeakMap<object, { readonly type: string; readonly mark: string }>();

/**
 * What a client is given in place of all that it may not know or cannot keep of a stack. Stacks have the same mark when
 * they stack, so a client predicts merges rightly, and the mark tells which stack a creative client has moved.
 */
export function markOf(stack: ItemStack): string {
  const traits = traitsOf(stack);
  const known = MARKS.get(traits);
  if (known?.type === stack.type) return known.mark;
  const digest = createHmac('sha256', SECRET).update(`${stack.type} ${traitsKey(stack)}`);
  const mark = digest.digest('base64url').slice(0, 16);
  MARKS.set(traits, { type: stack.type, mark });
  return mark;
}
