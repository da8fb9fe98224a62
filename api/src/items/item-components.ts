// The game's item components, in the newest version's stored form, and the properties that they stand for.
import { nbt } from '../nbt/nbt.js';
import type { NbtCompound, NbtValue } from '../nbt/nbt-value.js';
import type { ItemData } from './item-data.js';
import type { ItemProperties } from './item-properties.js';
import { traitsOf } from './item-stack.js';
import type { ItemStack } from './item-stack.js';
import type { PotionName } from './potion-names.js';
import { tooltipText, uprightComponent } from './text-nbt.js';

/** The properties that a component gives, and the part of it that they do not cover. */
export type ReadComponent = ItemProperties & { readonly rest?: NbtCompound };

const DATA_KEY = 'froglight:data';
const DATA_VERSION = 1;

function expected<T>(what: string, value: T | undefined): T {
  if (value === undefined) throw new TypeError(`It must be ${what}.`);
  return value;
}

const numberIn = (value: NbtValue | undefined): number => expected('a number', nbt.asNumber(value));
const stringIn = (value: NbtValue | undefined): string => expected('a string', nbt.asString(value));
const compoundIn = (value: NbtValue | undefined): NbtCompound => expected('a compound', nbt.asCompound(value));

function readEnchantments(value: NbtValue): ReadComponent {
  const levels = Object.entries(compoundIn(value)).map(([name, level]) => [name, numberIn(level)]);
  return { enchantments: Object.fromEntries(levels) };
}

function readProfile(value: NbtValue): ReadComponent {
  const { properties, ...rest } = nbt.asCompound(value) ?? {};
  const textures = nbt.asList(properties)?.find((property) => compoundIn(property).name === 'textures');
  const { value: skin, signature } = compoundIn(
    expected('a profile with textures, since names are not looked up', textures),
  );
  return { skin: { value: stringIn(skin), signature: nbt.asString(signature) }, rest };
}

function readPotion(value: NbtValue): ReadComponent {
  const { potion, ...rest } = typeof value === 'string' ? { potion: value } : compoundIn(value);
  return { potion: potion === undefined ? undefined : (stringIn(potion) as PotionName), rest };
}

function readCustomData(value: NbtValue): ReadComponent {
  const { [DATA_KEY]: ours, ...rest } = compoundIn(value);
  const { version, json } = nbt.asCompound(ours) ?? {};
  return version === DATA_VERSION
    ? { data: JSON.parse(stringIn(json)) as ItemData, rest }
    : { rest: compoundIn(value) };
}

const READERS = new Map<string, (value: NbtValue) => ReadComponent>(
  Object.entries({
    custom_name: (value) => ({ name: tooltipText(value) }),
    lore: (value) => ({ lore: expected('a list', nbt.asList(value)).map((line) => tooltipText(line, 'gray')) }),
    item_model: (value) => ({ model: stringIn(value) }),
    damage: (value) => ({ damage: numberIn(value) }),
    unbreakable: () => ({ unbreakable: true }),
    enchantment_glint_override: (value) => ({ glint: numberIn(value) !== 0 }),
    dyed_color: (value) => ({ color: `#${(numberIn(value) & 0xffffff).toString(16).padStart(6, '0')}` }),
    profile: readProfile,
    potion_contents: readPotion,
    custom_data: readCustomData,
  } satisfies Record<string, (value: NbtValue) => ReadComponent>),
);

/** The component, without its namespace, that holds the enchantments of a type of item. */
export function enchantmentComponent(type: string): string {
  return type === 'minecraft:enchanted_book' ? 'stored_enchantments' : 'enchantments';
}

/** `undefined` for a component that has no property. Throws for a value that its property cannot hold. */
export function readComponent(type: string, component: string, value: NbtValue): ReadComponent | undefined {
  const name = component.replace(/^minecraft:/, '');
  return name === enchantmentComponent(type) ? readEnchantments(value) : READERS.get(name)?.(value);
}

/** The components of a stack that have no property. */
export function foreignComponents(stack: ItemStack): NbtCompound {
  const { foreign } = traitsOf(stack);
  return foreign === undefined ? {} : (nbt.parse(foreign) as NbtCompound);
}

export function componentsOf(stack: ItemStack): NbtCompound {
  const { name, lore, enchantments, model, damage, unbreakable, glint, color, skin, potion, data } = traitsOf(stack);
  const components = { ...foreignComponents(stack) };
  const put = (component: string, value: NbtValue | undefined): void => {
    if (value !== undefined) components[`minecraft:${component}`] = value;
  };
  const add = (component: string, part: NbtCompound): void =>
    put(component, { ...nbt.asCompound(components[`minecraft:${component}`]), ...part });

  put('custom_name', name && uprightComponent(name));
  put(
    'lore',
    lore?.map((line) => uprightComponent(line, 'gray')),
  );
  if (enchantments) {
    const levels = Object.entries(enchantments).map(([enchantment, level]) => [`minecraft:${enchantment}`, level]);
    add(enchantmentComponent(stack.type), Object.fromEntries(levels));
  }
  put('item_model', model);
  put('damage', damage);
  put('unbreakable', unbreakable && {});
  put('enchantment_glint_override', glint);
  put('dyed_color', color && Number.parseInt(color.slice(1), 16));
  if (skin) add('profile', { properties: [{ name: 'textures', ...skin }] });
  if (potion) add('potion_contents', { potion: `minecraft:${potion}` });
  if (data) add('custom_data', { [DATA_KEY]: { version: DATA_VERSION, json: JSON.stringify(data) } });
  return components;
}
