// The game's way to write an item in a command: `diamond_sword[damage=5,enchantments={sharpness:2}]`.
import { item, nbt } from '@froglight/api';
import type { ItemStack, NbtCompound, NbtValue } from '@froglight/api';
import { itemFromNbt, itemNamed, readComponent } from '@froglight/api/host';
import { checkExtra, EXTRA_COMPONENTS } from '../../data/item-extras.js';
import { textFromJson } from '../../storage/versions/stored-text.js';

/** The components that the syntax takes, as an error lists them. */
export const ITEM_COMPONENTS: string =
  'custom_name, lore, enchantments, stored_enchantments, item_model, damage, unbreakable, ' +
  `enchantment_glint_override, dyed_color, profile, custom_data, ${EXTRA_COMPONENTS.join(', ')}`;

/** A quoted string, or the name before an equals sign. */
const STRING_OR_NAME = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|(?<![\w:./])(?:minecraft:)?([\w:./]+)\s*=/g;

/** Always wrapped, since the elements of a stored list are all of one type. */
const pageInNewestForm = (page: NbtValue): NbtValue => ({ raw: textFromJson(nbt.asCompound(page)?.raw ?? page) });

/** A 1.21.4 client accepts only that version's forms, in which text is JSON and some values are wrapped. */
function inNewestForm(name: string, value: NbtValue): NbtValue {
  if (name === 'custom_name' || name === 'item_name') return textFromJson(value);
  if (name === 'lore') return nbt.asList(value)?.map(textFromJson) ?? value;
  const wrapper = nbt.asCompound(value);
  const pages = name === 'written_book_content' && nbt.asList(wrapper?.pages);
  if (pages) return { ...wrapper, pages: pages.map(pageInNewestForm) };
  if (name.endsWith('enchantments')) return wrapper?.levels ?? value;
  return name === 'dyed_color' ? (wrapper?.rgb ?? value) : value;
}

/** `undefined` if there is no such item. Throws if its components are malformed, or not ones that a stack has. */
export function parseItem(input: string): ItemStack | undefined {
  const opening = input.indexOf('[');
  const name = itemNamed((opening < 0 ? input : input.slice(0, opening)).toLowerCase());
  if (name === undefined || opening < 0) return name && item(name);
  if (!input.endsWith(']')) throw new SyntaxError('The components do not end with a bracket.');
  const list = input.slice(opening + 1, -1);
  const given = nbt.parse(`{${list.replace(STRING_OR_NAME, (match, key?: string) => (key ? `"${key}":` : match))}}`);
  return itemWith(name, given as NbtCompound);
}

/** Throws for a type, a component or a value that a stack cannot have. */
export function itemWith(type: string, given: NbtCompound): ItemStack {
  const plain = item(type);
  const components = Object.entries(given).map(([key, typed]) => {
    const component = key.replace(/^minecraft:/, '');
    const value = inNewestForm(component, typed!);
    const read = readComponent(plain.type, component, value);
    if (!checkExtra(component, value) && !read) throw new RangeError(`${type} has no component "${component}".`);
    const { rest: _rest, ...properties } = read ?? {};
    // It throws for a value that is out of range, which reading the NBT would pass over.
    plain.with(properties);
    return [`minecraft:${component}`, value];
  });
  return itemFromNbt({ id: plain.type, components: Object.fromEntries(components) })!;
}
