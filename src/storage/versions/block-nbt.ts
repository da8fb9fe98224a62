// A block entity's NBT, from any game version's form to today's and back.
import { isDeepStrictEqual } from 'node:util';
import { nbt } from '@froglight/api';
import type { NbtCompound, NbtValue } from '@froglight/api';
import { patternsFromCodes, patternsToCodes } from './banner-patterns.js';
import { withoutNamespace } from './block-renames.js';
import { DATA_VERSION } from './data-versions.js';
import { profileFromOwner, profileToOwner } from './head-profiles.js';
import { compoundsIn, convert, each, edit, move } from './nbt-edits.js';
import type { Conversion, Draft } from './nbt-edits.js';
import { downgradeItem, upgradeItem } from './stored-items.js';
import { isJsonText, textFromJson, textToJson } from './stored-text.js';

const LINES = ['Text1', 'Text2', 'Text3', 'Text4'];
const SIDES = ['front_text', 'back_text'];
const NAMES = ['CustomName', 'custom_name', 'LastOutput'];
const SINGLE_ITEMS = ['Book', 'RecordItem', 'item'];

function signSide(messages: NbtValue[], color: NbtValue = 'black', glowing: NbtValue = nbt.byte(0)): NbtCompound {
  return { messages, color, has_glowing_text: glowing };
}

function convertSides(data: Draft, lines: Conversion): void {
  const side = edit((text) => ['messages', 'filtered_messages'].forEach((key) => convert(text, key, lines)));
  for (const key of SIDES) convert(data, key, side);
}

function convertItems(data: Draft, item: Conversion): void {
  convert(data, 'Items', each(item));
  for (const key of SINGLE_ITEMS) convert(data, key, item);
}

function upgradeOneSidedSign(data: Draft): void {
  if (LINES.every((line) => data[line] === undefined)) return;
  data.front_text ??= signSide(
    LINES.map((line) => textFromJson(data[line] ?? '')),
    data.Color,
    data.GlowingText,
  );
  data.back_text ??= signSide(['', '', '', '']);
  data.is_waxed ??= nbt.byte(0);
  for (const key of [...LINES, 'Color', 'GlowingText']) delete data[key];
}

/** A back that has text stays in the NBT, where the game passes over it and we find it again. */
function downgradeToOneSidedSign(data: Draft): void {
  const front = nbt.asCompound(data.front_text);
  if (!front) return;
  LINES.forEach((line, index) => (data[line] = nbt.asList(front.messages)?.[index] ?? textToJson('')));
  data.Color = front.color ?? 'black';
  data.GlowingText = front.has_glowing_text ?? nbt.byte(0);
  delete data.front_text;
  const back = nbt.asList(nbt.asCompound(data.back_text)?.messages) ?? [];
  if (back.every((line) => line === textToJson(''))) delete data.back_text;
  if (!nbt.asNumber(data.is_waxed)) delete data.is_waxed;
}

/** Older forms are told by their tags where they can be, since Polar files do not say their version truly. */
export function upgradeBlockNbt(id: string | undefined, stored: NbtCompound, dataVersion: number): NbtCompound {
  const data: Draft = { ...stored };
  const type = withoutNamespace(id ?? '');
  if (dataVersion < DATA_VERSION.textAsNbt) {
    convertSides(data, each(textFromJson));
    for (const key of NAMES) convert(data, key, textFromJson);
  }
  if (type === '' || type.endsWith('sign')) upgradeOneSidedSign(data);
  if (type === '' || /skull$|head$/.test(type))
    for (const key of ['ExtraType', 'Owner', 'SkullOwner']) move(data, key, 'profile', profileFromOwner);
  if (type === '' || type.endsWith('banner')) move(data, 'Patterns', 'patterns', patternsFromCodes);
  convert(data, 'SpawnData', (spawn) => (nbt.asCompound(spawn)?.id === undefined ? spawn : { entity: spawn }));
  convertItems(data, (item) => upgradeItem(item, dataVersion));
  return data;
}

/** Items that are as they were in `stored` keep the very tags they had, wherever in the container they now lie. */
export function downgradeBlockNbt(
  id: string,
  current: NbtCompound,
  dataVersion: number,
  stored?: NbtCompound,
): NbtCompound {
  if (dataVersion >= DATA_VERSION.current) return current;
  const data: Draft = { ...current };
  const type = withoutNamespace(id);
  if (dataVersion < DATA_VERSION.textAsNbt) {
    convertSides(data, each(textToJson));
    for (const key of NAMES) convert(data, key, textToJson);
  }
  if (dataVersion < DATA_VERSION.twoSidedSigns && type === 'sign') downgradeToOneSidedSign(data);
  if (dataVersion < DATA_VERSION.itemComponents) {
    const ownerKey = dataVersion < DATA_VERSION.v1_16 ? 'Owner' : 'SkullOwner';
    if (type === 'skull') move(data, 'profile', ownerKey, (profile) => profileToOwner(profile, dataVersion));
    if (type === 'banner') move(data, 'patterns', 'Patterns', patternsToCodes);
  }
  if (dataVersion < DATA_VERSION.noLevelTag)
    convert(data, 'SpawnData', (spawn) => nbt.asCompound(spawn)?.entity ?? spawn);
  const storedItems = compoundsIn([
    ...(nbt.asList(stored?.Items) ?? []),
    ...SINGLE_ITEMS.map((key) => stored?.[key] ?? ''),
  ]);
  convertItems(data, (item) => {
    const Slot = nbt.asCompound(item)?.Slot;
    const candidates = storedItems.map((old) => (Slot === undefined ? old : { ...old, Slot }));
    return (
      candidates.find((old) => isDeepStrictEqual(upgradeItem(old, dataVersion), item)) ??
      downgradeItem(item, dataVersion)
    );
  });
  return data;
}

function allJson(lines: NbtValue): boolean {
  return nbt.asList(lines)?.every(isJsonText) ?? false;
}

/** For Polar, whose writers stamp a new version on sign text that they never upgraded. */
export function withJsonSignsUpgraded(stored: NbtCompound): NbtCompound {
  const data: Draft = { ...stored };
  convertSides(data, (lines) => (allJson(lines) ? each(textFromJson)(lines) : lines));
  return data;
}

/** Keeps lines that someone typed as JSON from being taken for it by {@link withJsonSignsUpgraded}. */
export function withLiteralSignsMarked(current: NbtCompound): NbtCompound {
  const data: Draft = { ...current };
  convertSides(data, (lines) => (allJson(lines) ? each((text) => ({ text }))(lines) : lines));
  return data;
}
