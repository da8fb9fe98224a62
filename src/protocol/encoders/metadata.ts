import type { GameProfile, ItemStack, Text, Vec3 } from '@froglight/api';
import type { EntityKind } from '../tables/version-tables.js';
import { BLOCK_FACES } from '../wire/block-faces.js';
import { bareName } from '../wire/identifier.js';
import { metadataType } from './metadata-types.js';
import type { PacketOutput } from './packet-output.js';
import { particleOf } from './particle.js';
import type { ParticleOptions } from './particle.js';
import { seenSlotOf } from './slot.js';

/** By id. */
const POSES = `standing fall_flying sleeping swimming spin_attack crouching long_jumping dying croaking using_tongue
  sitting roaring sniffing emerging digging sliding shooting inhaling`.split(/\s+/);
const ARMS = ['left', 'right'];
const ARM_TYPE_SINCE = 774;
/** By id. Protocol 769 takes the name. */
const MOOSHROOM_TYPES = ['red', 'brown'];

/** By id. In protocol 769 these are the client's own lists, not registries that it is sent. */
const FIXED_VARIANTS: Readonly<Record<string, readonly string[]>> = {
  cat_variant: 'tabby black red siamese british_shorthair calico persian ragdoll white jellie all_black'.split(' '),
  frog_variant: ['temperate', 'warm', 'cold'],
};

function idIn(names: readonly string[], value: string): number {
  const id = names.indexOf(value);
  if (id < 0) throw new RangeError(`"${value}" is not one of ${names.join(', ')}.`);
  return id;
}

/** From the game's values to the library's, by serializer. The others need no change. */
const VALUES: Readonly<Record<string, (value: never, out: PacketOutput) => unknown>> = {
  byte: (value: number) => (value << 24) >> 24,
  int: (value: number) => value | 0,
  component: (text: Text, out) => out.text(text),
  optional_component: (text: Text | undefined, out) => text && out.text(text),
  item_stack: (item: ItemStack | undefined, out) => seenSlotOf(item, out),
  rotations: ({ x, y, z }: Vec3) => ({ pitch: x, yaw: y, roll: z }),
  direction: (face: string) => idIn(BLOCK_FACES, face),
  block_state: (state: number, out) => out.state(state),
  optional_block_state: (state: number | undefined, out) => out.state(state ?? 0),
  optional_unsigned_int: (value: number | undefined) => (value ?? -1) + 1,
  particle: (options: ParticleOptions, out) => particleOf(options, out),
  particles: (list: ParticleOptions[], out) => list.map((options) => particleOf(options, out)),
  pose: (pose: string) => idIn(POSES, pose),
  resolvable_profile: ({ uuid, name, skin }: GameProfile) => ({
    type: 'complete',
    uuid,
    name,
    properties: skin ? [{ name: 'textures', ...skin }] : [],
    skinPatch: {},
  }),
};

/** A variant that the client lacks is shown as the first one that it has. */
function variant(registry: string, name: string, out: PacketOutput): unknown {
  const fixed = out.protocol === 769 ? FIXED_VARIANTS[registry] : undefined;
  const id = fixed ? Math.max(0, fixed.indexOf(bareName(name))) : (out.registries.id(registry, name) ?? 0);
  const isHolder = registry === 'painting_variant' || (registry === 'wolf_variant' && out.protocol === 769);
  return isHolder ? { variantId: id } : id;
}

function entryOf(key: number, type: string, value: unknown, out: PacketOutput): object {
  if (type.endsWith('_variant')) return { key, type, value: variant(type, value as string, out) };
  if (type === 'humanoid_arm' && out.protocol < ARM_TYPE_SINCE) {
    return { key, type: 'byte', value: idIn(ARMS, value as string) };
  }
  return { key, type, value: VALUES[type] ? VALUES[type](value as never, out) : value };
}

/** The entries for those of the fields that this version's entity has. */
export function metadataOf(kind: EntityKind, fields: Readonly<Record<string, unknown>>, out: PacketOutput): object[] {
  return Object.entries(fields).flatMap(([field, value]) => {
    const key = kind.fields.indexOf(field);
    if (out.protocol === 769 && kind.name === 'mooshroom' && field === 'type') {
      return [{ key, type: 'string', value: MOOSHROOM_TYPES[value as number] }];
    }
    const type = key < 0 ? undefined : metadataType(kind.name, field);
    return type ? [entryOf(key, type, value, out)] : [];
  });
}
