import { item } from '@froglight/api';
import type { ItemStack } from '@froglight/api';
import { BadPacketError } from '../bad-packet-error.js';
import type { Dialect } from '../dialect.js';
import type { ByteReader } from '../wire/byte-reader.js';
import { inRange } from './decoder.js';

interface WireSlot {
  readonly itemCount: number;
  readonly itemId: number;
}

const MAX_COUNT = 99;

/** The stack that a creative player made up. */
export function readCreativeItem(reader: ByteReader, { protocol, wire, tables }: Dialect): ItemStack | undefined {
  const { itemCount, itemId } = wire.read<WireSlot>(protocol >= 770 ? 'UntrustedSlot' : 'Slot', reader);
  if (inRange(itemCount, 0, MAX_COUNT, 'count of items') === 0) return undefined;
  const name = tables.itemNames[itemId];
  if (name === undefined) throw new BadPacketError(`there is no item ${itemId}`);
  return name === 'air' ? undefined : item(name, { count: itemCount });
}

/** What the client believes a slot to hold after a click. The server works that out for itself. */
export function skipPredictedItem(reader: ByteReader, { protocol, wire }: Dialect): void {
  if (protocol < 770) wire.read('Slot', reader);
  else if (reader.bool()) wire.read('HashedSlot', reader);
}
