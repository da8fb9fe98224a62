import { nbt } from '@froglight/api';
import type { ItemStack, NbtCompound, NbtValue } from '@froglight/api';
import { itemFromNbt } from '@froglight/api/host';
import type { PredictedItem } from '../../client/actions.js';
import { BadPacketError } from '../bad-packet-error.js';
import type { Dialect } from '../dialect.js';
import { ByteReader } from '../wire/byte-reader.js';
import { ByteWriter } from '../wire/byte-writer.js';
import { VARIANTS } from './creative-variants.js';
import { inRange } from './decoder.js';

interface WireSlot {
  readonly itemCount: number;
  readonly itemId: number;
  readonly components?: readonly { readonly type: string; readonly data: unknown }[];
  readonly removeComponents?: readonly unknown[];
}

const MAX_COUNT = 99;
/** From it on, a client sends components as bytes or hashes. */
const OPAQUE_COMPONENTS_SINCE = 770;

const componentCount = (slot: WireSlot): number =>
  (slot.components?.length ?? 0) + (slot.removeComponents?.length ?? 0);

/** The stack that a creative player made up. Of its components we believe only what the creative screen offers. */
export function readCreativeItem(reader: ByteReader, dialect: Dialect): { item: ItemStack | undefined; mark?: string } {
  const { protocol, wire, tables } = dialect;
  const slot = wire.read<WireSlot>(protocol >= OPAQUE_COMPONENTS_SINCE ? 'UntrustedSlot' : 'Slot', reader);
  if (inRange(slot.itemCount, 0, MAX_COUNT, 'count of items') === 0) return { item: undefined };
  const name = tables.itemNames[slot.itemId];
  if (name === undefined) throw new BadPacketError(`there is no item ${slot.itemId}`);
  if (name === 'air') return { item: undefined };
  const stack = itemFromNbt({ id: name, count: slot.itemCount, components: offeredComponents(name, slot, dialect) });
  if (componentCount(slot) === 0) return { item: stack };
  const customData = nbt.asCompound(componentOf<NbtValue>(slot, 'custom_data', dialect));
  return { item: stack, mark: nbt.asString(customData?.froglight) ?? '' };
}

function componentOf<T>(slot: WireSlot, type: string, { protocol, wire, tables }: Dialect): T | undefined {
  const data = slot.components?.find((component) => component.type === type)?.data;
  if (data === undefined || protocol < OPAQUE_COMPONENTS_SINCE) return data as T | undefined;
  const bytes = new ByteWriter()
    .varint(tables.componentTypes.indexOf(type))
    .raw(data as Buffer)
    .finish();
  return wire.read<{ data: T }>('SlotComponent', new ByteReader(bytes, 0, bytes.length)).data;
}

function offeredComponents(name: string, slot: WireSlot, dialect: Dialect): NbtCompound {
  const variant = VARIANTS.get(name);
  const data = variant && componentOf<never>(slot, variant.component, dialect);
  return variant && data !== undefined ? { [`minecraft:${variant.component}`]: variant.read(data, dialect) } : {};
}

/** What the client believes a slot to hold after a click. The server works that out for itself. */
export function readPredictedItem(reader: ByteReader, { protocol, wire, tables }: Dialect): PredictedItem {
  const isHashed = protocol >= OPAQUE_COMPONENTS_SINCE;
  if (isHashed && !reader.bool()) return undefined;
  const slot = wire.read<WireSlot>(isHashed ? 'HashedSlot' : 'Slot', reader);
  if (slot.itemCount === 0) return undefined;
  return { type: `minecraft:${tables.itemNames[slot.itemId]}`, count: slot.itemCount, plain: !componentCount(slot) };
}
