import type { ItemStack, Skin } from '@froglight/api';
import { enchantmentComponent, traitsKey } from '@froglight/api/host';
import { markOf } from '../../client/item-mark.js';
import { shownLore, shownName } from '../text/item-tooltip.js';
import { extraComponents } from './item-extras.js';
import type { WireComponent } from './item-extras.js';
import type { PacketOutput } from './packet-output.js';

const EMPTY = { itemCount: 0 };
/** Before it, several components end in a flag that shows them in the tooltip. */
const TOOLTIP_DISPLAY_SINCE = 770;
const TOOLTIP_FLAGS = { showTooltip: true, showInTooltip: true };

/** The value for a `Slot` field, or for an `ItemStackTemplate` field when the stack is not empty. */
export function slotOf(item: ItemStack | undefined, out: PacketOutput): object {
  return item ? slotWith(item, componentsOf(item, out), out) : EMPTY;
}

/** For a stack that is only seen. A player who leafs through a hotbar of full books must not flood those around them. */
export function seenSlotOf(item: ItemStack | undefined, out: PacketOutput): object {
  if (!item) return EMPTY;
  const visible = componentsOf(item, out).filter(({ type }) => type !== 'writable_book_content');
  return slotWith(item, visible, out);
}

function slotWith(item: ItemStack, components: readonly object[], out: PacketOutput): object {
  return {
    itemCount: item.count,
    itemId: out.itemId(item.type),
    addedComponentCount: components.length,
    removedComponentCount: 0,
    components,
    removeComponents: [],
  };
}

function componentsOf(item: ItemStack, out: PacketOutput): WireComponent[] {
  if (traitsKey(item) === '' && out.itemName(item) === item.type) return [];
  const { name, lore, model, damage, glint, color, skin } = item;
  const hasFlags = out.protocol < TOOLTIP_DISPLAY_SINCE;
  const components: WireComponent[] = [];
  const add = (type: string, data: unknown): unknown => components.push({ type, data });

  add('custom_data', { froglight: markOf(item) });
  if (name) add('custom_name', out.text(shownName(name)));
  const lines = lore.map((line) => out.text(shownLore(line)));
  if (lines.length > 0) add('lore', lines);
  const enchantments = Object.entries(item.enchantments)
    .map(([enchantment, level]) => ({ id: out.registries.id('enchantment', enchantment), level }))
    .filter(({ id }) => id !== undefined);
  if (enchantments.length > 0) add(enchantmentComponent(item.type), { enchantments, ...TOOLTIP_FLAGS });
  if (model) add('item_model', modelFor(model, out));
  if (damage > 0) add('damage', damage);
  if (item.unbreakable) add('unbreakable', true);
  if (glint !== undefined) add('enchantment_glint_override', glint);
  if (color) {
    const rgb = Number.parseInt(color.slice(1), 16);
    add('dyed_color', hasFlags ? { color: rgb, ...TOOLTIP_FLAGS } : rgb);
  }
  if (skin) add('profile', profileOf(skin));
  return [...components, ...extraComponents(item, out)];
}

/** The model of an item that this version lacks is that of its substitute. */
function modelFor(model: string, { tables }: PacketOutput): string {
  const id = model.startsWith('minecraft:') ? tables.itemIds.get(model.slice('minecraft:'.length)) : undefined;
  return id === undefined ? model : `minecraft:${tables.itemNames[id]}`;
}

function profileOf(skin: Skin): object {
  return { type: 'partial', properties: [{ name: 'textures', ...skin }], skinPatch: {} };
}
