// Reads the NBT of /summon, as the game spells it, into the options of an entity.
import { block, nbt, text } from '@froglight/api';
import type { ItemStack, NbtCompound, NbtValue, Quaternion, Text, Vec3 } from '@froglight/api';
import { itemWith } from '../../commands/arguments/item-syntax.js';
import { DYES } from '../metadata/mob-fields.js';
import { TAGS_KEY } from '../parts/tags.js';

/** Options that are still being put together. */
export interface Summoning {
  readonly options: Record<string, unknown>;
  readonly metadata: Record<string, unknown>;
  passengers: readonly NbtCompound[];
}

type TagReader = (value: NbtValue, summoning: Summoning) => unknown;
type TagReaders = Readonly<Record<string, TagReader>>;

const SLOT_NAMES: Readonly<Record<string, string>> = { mainhand: 'main_hand', offhand: 'off_hand' };

function need<T>(value: T | undefined, expected: string): T {
  if (value === undefined) throw new TypeError(`Expected ${expected}.`);
  return value;
}

const number = (value: NbtValue | undefined): number => need(nbt.asNumber(value), 'a number');
const flag = (value: NbtValue): boolean => number(value) !== 0;
const word = (value: NbtValue | undefined): string => need(nbt.asString(value), 'a string').replace(/^minecraft:/, '');
const list = (value: NbtValue | undefined): readonly NbtValue[] => need(nbt.asList(value), 'a list');
const compound = (value: NbtValue | undefined): NbtCompound => need(nbt.asCompound(value), 'a compound');

function vector(value: NbtValue | undefined): Vec3 {
  const [x, y, z] = list(value).map(number);
  return { x, y, z };
}

function quaternion(value: NbtValue): Quaternion {
  return { ...vector(value), w: number(list(value)[3]) };
}

const hex = (color: NbtValue): string => `#${(number(color) & 0xffffff).toString(16).padStart(6, '0')}`;

function stack(value: NbtValue | undefined): ItemStack {
  const { id, count = 1, components = {}, ...others } = compound(value);
  if (Object.keys(others).length > 0) throw new RangeError('An item can have only id, count and components.');
  return itemWith(word(id), compound(components)).with({ count: number(count) });
}

/** A text component in NBT, or in the JSON string that 1.21.4 uses. */
function component(value: NbtValue): Text {
  if (typeof value === 'string') return /^(\{.*\}|\[.*\]|".*")$/s.test(value) ? part(nbt.parse(value)) : text(value);
  return part(value);
}

function part(value: NbtValue): Text {
  if (typeof value === 'string') return text(value);
  if (nbt.asList(value)) return text(...list(value).map(part));
  const { extra = [], ...fields } = compound(value);
  const plain = Object.entries(fields).map(([key, field]) => [key, nbt.asNumber(field) ?? field]);
  return text.fromJSON({ ...Object.fromEntries(plain), version: 1 }).append(...list(extra).map(part));
}

function state(value: NbtValue): unknown {
  const { Name, Properties = {} } = compound(value);
  return block(word(Name), compound(Properties) as Record<string, string>);
}

const field =
  (name: string, read: (value: NbtValue) => unknown): TagReader =>
  (value, { metadata }) =>
    (metadata[name] = read(value));

const option =
  (name: string, read: (value: NbtValue) => unknown): TagReader =>
  (value, { options }) =>
    (options[name] = read(value));

/** For tags that each add a part to one option. */
const merged =
  (name: string, read: (value: NbtValue) => object): TagReader =>
  (value, { options }) =>
    (options[name] = { ...(options[name] as object | undefined), ...read(value) });

/** The equipment of 1.21.4: a list in which an empty compound is an empty slot. */
const wornAt = (...slots: readonly string[]): TagReader =>
  merged('equipment', (stacks) => {
    const worn = list(stacks).map(
      (each, index) => [need(slots[index], `${slots.length} items at most`), each] as const,
    );
    return Object.fromEntries(worn.filter(([, each]) => compound(each).id).map(([slot, each]) => [slot, stack(each)]));
  });

const nested =
  (readers: TagReaders): TagReader =>
  (value, summoning) =>
    readTags(readers, compound(value), summoning);

const TAGS: TagReaders = {
  CustomName: field('customName', component),
  CustomNameVisible: field('customNameVisible', flag),
  Glowing: field('glowing', flag),
  Invisible: field('invisible', flag),
  Silent: field('silent', flag),
  HasVisualFire: field('onFire', flag),
  Health: field('health', (health) => need(number(health) > 0 ? number(health) : undefined, 'more than 0')),
  Invulnerable: merged('data', (value) => ({ 'froglight:invulnerable': flag(value) })),
  IsBaby: field('baby', flag),
  Age: field('baby', (age) => number(age) < 0),
  Color: field('color', (id) => need(DYES[number(id)], 'a colour from 0 to 15')),
  Sheared: field('sheared', flag),
  Size: field('size', (size) => number(size) + 1),
  powered: field('charged', flag),
  variant: field('variant', word),
  VillagerData: nested({ profession: field('profession', word), type: field('variant', word), level: number }),
  Small: field('small', flag),
  ShowArms: field('arms', flag),
  NoBasePlate: field('noBasePlate', flag),
  Marker: field('marker', flag),
  Pose: nested({
    Head: field('headPose', vector),
    Body: field('bodyPose', vector),
    LeftArm: field('leftArmPose', vector),
    RightArm: field('rightArmPose', vector),
    LeftLeg: field('leftLegPose', vector),
    RightLeg: field('rightLegPose', vector),
  }),
  Item: field('item', stack),
  item: field('item', stack),
  BlockState: field('block', state),
  block_state: field('block', state),
  text: field('text', component),
  billboard: field('billboard', word),
  transformation: nested({
    translation: field('translation', vector),
    scale: field('scale', vector),
    left_rotation: field('leftRotation', quaternion),
    right_rotation: field('rightRotation', quaternion),
  }),
  brightness: field('brightness', (light) => Math.max(number(compound(light).sky), number(compound(light).block))),
  view_range: field('viewRange', number),
  item_display: field('itemTransform', word),
  alignment: field('alignment', word),
  line_width: field('lineWidth', number),
  shadow: field('textShadow', flag),
  see_through: field('seeThrough', flag),
  background: (argb, { metadata }) =>
    Object.assign(metadata, { backgroundColor: hex(argb), backgroundOpacity: (number(argb) >>> 24) / 255 }),
  width: field('width', number),
  height: field('height', number),
  NoGravity: option('gravity', (value) => !flag(value)),
  Motion: option('velocity', vector),
  PickupDelay: option('pickupDelay', (ticks) => (number(ticks) === 32_767 ? Infinity : number(ticks))),
  Tags: merged('data', (tags) => ({ [TAGS_KEY]: list(tags).map(word) })),
  HandItems: wornAt('main_hand', 'off_hand'),
  ArmorItems: wornAt('feet', 'legs', 'chest', 'head'),
  equipment: merged('equipment', (slots) =>
    Object.fromEntries(Object.entries(compound(slots)).map(([slot, worn]) => [SLOT_NAMES[slot] ?? slot, stack(worn)])),
  ),
  attributes: option('attributes', (all) =>
    Object.fromEntries(list(all).map((each) => [word(compound(each).id), number(compound(each).base)])),
  ),
  Rotation: (angles, { options }) => ([options.yaw, options.pitch] = list(angles).map(number)),
  Passengers: (riders, summoning) => (summoning.passengers = list(riders).map(compound)),
  // What these ask for holds for every summoned entity: it has no goals, and never despawns.
  NoAI: flag,
  PersistenceRequired: flag,
  // Older versions of the game needed it to keep a falling block.
  Time: number,
};

function readTags(readers: TagReaders, tags: NbtCompound, summoning: Summoning): void {
  for (const [tag, value] of Object.entries(tags)) {
    if (!Object.hasOwn(readers, tag)) throw new RangeError(`${tag} is not one of ${Object.keys(readers).join(', ')}.`);
    try {
      readers[tag](value!, summoning);
    } catch (error) {
      throw new RangeError(`${tag}: ${(error as Error).message}`, { cause: error });
    }
  }
}

/** Throws, naming the tag, for one that is unknown or does not fit. */
export function readSummonTags(tags: NbtCompound): Summoning {
  const summoning: Summoning = { options: {}, metadata: {}, passengers: [] };
  readTags(TAGS, tags, summoning);
  return summoning;
}
