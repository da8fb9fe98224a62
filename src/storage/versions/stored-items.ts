// An item inside a block's NBT, from any game version's form to today's and back.
import { nbt } from '@froglight/api';
import type { NbtValue } from '@froglight/api';
import { DATA_VERSION } from './data-versions.js';
import { downgradeItemName, upgradeItemName } from './item-renames.js';
import { asFloats, componentsFromTag, componentsToTag, firstFloat, putTag, takeTag } from './item-tags.js';
import { compoundsIn, convert, each, edit, move } from './nbt-edits.js';
import type { Conversion, Draft } from './nbt-edits.js';
import { textFromJson, textToJson } from './stored-text.js';

const CONTAINER = 'minecraft:container';
const ENCHANTMENTS = ['minecraft:enchantments', 'minecraft:stored_enchantments'];

function convertTexts(components: Draft, text: Conversion): void {
  const page: Conversion = (value) =>
    nbt.asCompound(value)?.raw === undefined ? text(value) : edit((filtered) => convert(filtered, 'raw', text))(value);
  convert(components, 'minecraft:custom_name', text);
  convert(components, 'minecraft:item_name', text);
  convert(components, 'minecraft:lore', each(text));
  convert(
    components,
    'minecraft:written_book_content',
    edit((book) => convert(book, 'pages', each(page))),
  );
}

function convertContents(components: Draft, item: Conversion): void {
  convert(components, CONTAINER, each(edit((slot) => convert(slot, 'item', item))));
  convert(components, 'minecraft:bundle_contents', each(item));
  convert(components, 'minecraft:charged_projectiles', each(item));
}

function upgradeComponents(components: Draft, dataVersion: number): void {
  if (dataVersion >= DATA_VERSION.textAsNbt) return;
  convertTexts(components, textFromJson);
  for (const key of ENCHANTMENTS) convert(components, key, (value) => nbt.asCompound(value)?.levels ?? value);
  convert(components, 'minecraft:dyed_color', (value) => nbt.asCompound(value)?.rgb ?? value);
  convert(components, 'minecraft:custom_model_data', asFloats);
}

function downgradeComponents(components: Draft, dataVersion: number): void {
  if (dataVersion >= DATA_VERSION.textAsNbt) return;
  convertTexts(components, textToJson);
  for (const key of ENCHANTMENTS) convert(components, key, (levels) => ({ levels }));
  if (dataVersion < DATA_VERSION.v1_21_4) convert(components, 'minecraft:custom_model_data', firstFloat);
}

export function upgradeItem(stored: NbtValue, dataVersion: number): NbtValue {
  const item: Draft = { ...nbt.asCompound(stored) };
  if (typeof item.id !== 'string') return stored;
  const id = (item.id = upgradeItemName(item.id, dataVersion));
  convert(
    item,
    'components',
    edit((components) => upgradeComponents(components, dataVersion)),
  );
  move(item, 'Count', 'count', (count) => nbt.asNumber(count));
  move(item, 'tag', 'components', (value) => {
    const tag: Draft = { ...nbt.asCompound(value) };
    const contents = compoundsIn(takeTag(tag, 'BlockEntityTag.Items'));
    const components = componentsFromTag(id, tag, dataVersion);
    if (contents.length > 0)
      components[CONTAINER] = contents.map(({ Slot, ...inner }) => ({ slot: nbt.asNumber(Slot) ?? 0, item: inner }));
    return Object.keys(components).length > 0 ? components : undefined;
  });
  convert(
    item,
    'components',
    edit((components) => convertContents(components, (inner) => upgradeItem(inner, dataVersion))),
  );
  return item;
}

export function downgradeItem(current: NbtValue, dataVersion: number): NbtValue {
  const item: Draft = { ...nbt.asCompound(current) };
  const { id } = item;
  if (typeof id !== 'string') return current;
  item.id = downgradeItemName(id, dataVersion) ?? id;
  convert(
    item,
    'components',
    edit((components) => convertContents(components, (inner) => downgradeItem(inner, dataVersion))),
  );
  if (dataVersion >= DATA_VERSION.itemComponents) {
    convert(
      item,
      'components',
      edit((components) => downgradeComponents(components, dataVersion)),
    );
    return item;
  }
  item.count ??= 1;
  move(item, 'count', 'Count', (count) => nbt.byte(Math.min(127, nbt.asNumber(count) ?? 1)));
  move(item, 'components', 'tag', (value) => {
    const { [CONTAINER]: slots, ...components } = nbt.asCompound(value) ?? {};
    const tag = componentsToTag(id, components, dataVersion);
    const contents = compoundsIn(slots).map(({ slot, item: inner }) => ({
      ...nbt.asCompound(inner),
      Slot: nbt.byte((nbt.asNumber(slot) ?? 0) & 127),
    }));
    if (contents.length > 0) putTag(tag, 'BlockEntityTag.Items', contents);
    return tag;
  });
  return item;
}
