// An item's `tag`, which held its data until 1.20.4, to today's components and back.
import { nbt } from '@froglight/api';
import type { NbtCompound, NbtValue } from '@froglight/api';
import { namespaced } from '../worlds/sections.js';
import { patternsFromCodes, patternsToCodes } from './banner-patterns.js';
import { profileFromOwner, profileToOwner } from './head-profiles.js';
import { compoundsIn, defined, each } from './nbt-edits.js';
import type { Conversion, Draft } from './nbt-edits.js';
import { textFromJson, textToJson } from './stored-text.js';

/** Components that an older tag has no place for wait here, unseen by the game, until we read them again. */
const KEPT_COMPONENTS = 'froglight:components';

/** A tag, possibly inside another, the component it became, and the conversions to that and back. */
type Rule = readonly [path: string, component: string, up?: Conversion, down?: Conversion];

const SWEEPING = ['minecraft:sweeping', 'minecraft:sweeping_edge'];

function levelsFromList(list: NbtValue): NbtValue {
  const entries = compoundsIn(list).map(({ id, lvl }) => {
    const name = namespaced(String(id));
    return [name === SWEEPING[0] ? SWEEPING[1] : name, Math.min(255, Math.max(1, nbt.asNumber(lvl) ?? 1))];
  });
  return Object.fromEntries(entries);
}

function levelsToList(levels: NbtValue): NbtValue {
  return Object.entries(nbt.asCompound(levels) ?? {}).map(([id, level]) => ({
    id: id === SWEEPING[1] ? SWEEPING[0] : id,
    lvl: nbt.short(Math.min(255, nbt.asNumber(level) ?? 1)),
  }));
}

export function firstFloat(modelData: NbtValue): number | undefined {
  const first = nbt.asNumber(nbt.asList(nbt.asCompound(modelData)?.floats)?.[0]);
  return first === undefined ? undefined : first | 0;
}

export function asFloats(modelData: NbtValue): NbtValue {
  const number = nbt.asNumber(modelData);
  return number === undefined ? modelData : { floats: [nbt.float(number)] };
}

const unlessZero: Conversion = (value) => nbt.asNumber(value) || undefined;

function rulesFor(dataVersion: number): Rule[] {
  return [
    ['display.Name', 'custom_name', textFromJson, textToJson],
    ['display.Lore', 'lore', each(textFromJson), each(textToJson)],
    ['display.color', 'dyed_color'],
    ['Damage', 'damage', unlessZero],
    ['RepairCost', 'repair_cost', unlessZero],
    ['Unbreakable', 'unbreakable', (on) => (nbt.asNumber(on) ? {} : undefined), () => nbt.byte(1)],
    ['Enchantments', 'enchantments', levelsFromList, levelsToList],
    ['StoredEnchantments', 'stored_enchantments', levelsFromList, levelsToList],
    ['CustomModelData', 'custom_model_data', asFloats, firstFloat],
    ['Potion', 'potion_contents', (potion) => ({ potion }), (contents) => nbt.asCompound(contents)?.potion],
    ['SkullOwner', 'profile', profileFromOwner, (profile) => profileToOwner(profile, dataVersion)],
    ['BlockEntityTag.Patterns', 'banner_patterns', patternsFromCodes, patternsToCodes],
    ['Trim', 'trim'],
    ['map', 'map_id'],
  ];
}

/** Removes what lies at a path, and with it a compound that this leaves empty. */
export function takeTag(tag: Draft, path: string): NbtValue | undefined {
  const [outer, inner] = path.split('.');
  const holder: Draft = inner ? { ...nbt.asCompound(tag[outer]) } : tag;
  const value = holder[inner ?? outer];
  if (value === undefined) return undefined;
  delete holder[inner ?? outer];
  if (inner && Object.keys(holder).length > 0) tag[outer] = holder;
  else delete tag[outer];
  return value;
}

export function putTag(tag: Draft, path: string, value: NbtValue): void {
  const [outer, inner] = path.split('.');
  tag[outer] = inner ? { ...nbt.asCompound(tag[outer]), [inner]: value } : value;
}

function bookFromTag(id: string, tag: Draft, components: Draft): void {
  if (id !== 'minecraft:written_book' && id !== 'minecraft:writable_book') return;
  const signed = id === 'minecraft:written_book';
  const pages = (nbt.asList(takeTag(tag, 'pages')) ?? []).map((page) => ({ raw: signed ? textFromJson(page) : page }));
  const cover = signed && { title: { raw: takeTag(tag, 'title') ?? '' }, author: takeTag(tag, 'author') ?? '' };
  if (signed || pages.length > 0) components[`${id}_content`] = { ...cover, pages };
}

function bookToTag(id: string, components: Draft, tag: Draft): void {
  const content = id.endsWith('_book') && nbt.asCompound(components[`${id}_content`]);
  if (!content) return;
  delete components[`${id}_content`];
  const raw = (value: NbtValue): NbtValue => nbt.asCompound(value)?.raw ?? value;
  const pages = (nbt.asList(content.pages) ?? []).map(raw);
  tag.pages = id === 'minecraft:written_book' ? pages.map(textToJson) : pages;
  Object.assign(tag, defined({ title: content.title && raw(content.title), author: content.author }));
}

/** Tags without a component of their own become custom data, as they do in the game. */
export function componentsFromTag(id: string, stored: NbtCompound, dataVersion: number): Draft {
  const tag: Draft = { ...stored };
  const components: Draft = { ...nbt.asCompound(takeTag(tag, KEPT_COMPONENTS)) };
  for (const [path, component, up] of rulesFor(dataVersion)) {
    const value = takeTag(tag, path);
    if (value !== undefined) components[`minecraft:${component}`] = up ? up(value) : value;
  }
  bookFromTag(id, tag, components);
  if (Object.keys(tag).length > 0) components['minecraft:custom_data'] = tag;
  return defined(components);
}

export function componentsToTag(id: string, current: NbtCompound, dataVersion: number): Draft {
  const components: Draft = { ...current };
  const tag: Draft = { ...nbt.asCompound(components['minecraft:custom_data']) };
  delete components['minecraft:custom_data'];
  for (const [path, component, , down] of rulesFor(dataVersion)) {
    const value = components[`minecraft:${component}`];
    const converted = value !== undefined && down ? down(value) : value;
    if (converted === undefined) continue;
    putTag(tag, path, converted);
    delete components[`minecraft:${component}`];
  }
  bookToTag(id, components, tag);
  if (Object.keys(components).length > 0) tag[KEPT_COMPONENTS] = components;
  return tag;
}
