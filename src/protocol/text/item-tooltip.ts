import { text } from '@froglight/api';
import type { ItemStack, NbtCompound, NbtValue, Text } from '@froglight/api';
import { enchantmentComponent } from '@froglight/api/host';
import type { Dialect } from '../dialect.js';

/** Before it, text inside a component is a string of JSON, and enchantments are wrapped. */
const NBT_TEXT_SINCE = 770;

/** Without the italics that the game gives to a name. */
export const shownName = (name: Text): Text => text(name).italic(false);

/** Without the purple italics that the game gives to lore. */
export const shownLore = (line: Text): Text => text(line).italic(false).color('gray');

/** What hover text shows of a stack besides its type, in the form in which that version stores components. */
export function tooltipComponents(
  item: ItemStack,
  out: Dialect & { text(text: Text): NbtCompound },
): NbtCompound | undefined {
  const isNewer = out.protocol >= NBT_TEXT_SINCE;
  const written = (content: Text): NbtValue => (isNewer ? out.text(content) : JSON.stringify(out.text(content)));
  const components: Record<string, NbtValue> = {};
  if (item.name) components['minecraft:custom_name'] = written(shownName(item.name));
  if (item.lore.length > 0) components['minecraft:lore'] = item.lore.map((line) => written(shownLore(line)));
  if (item.potion) components['minecraft:potion_contents'] = { potion: `minecraft:${item.potion}` };
  const known = Object.entries(item.enchantments).filter(
    ([name]) => out.registries.id('enchantment', name) !== undefined,
  );
  if (known.length > 0) {
    const levels = Object.fromEntries(known.map(([name, level]) => [`minecraft:${name}`, level]));
    components[`minecraft:${enchantmentComponent(item.type)}`] = isNewer ? levels : { levels };
  }
  return Object.keys(components).length > 0 ? components : undefined;
}
