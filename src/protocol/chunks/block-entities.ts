// A block's NBT may hold anything: a chest's contents, a command, a plugin's secrets. Clients get only what they draw.
import { nbt } from '@froglight/api';
import type { NbtCompound, NbtValue } from '@froglight/api';
import type { BlockEntityData, StateId } from '../../data/chunk-data.js';
import type { Dialect } from '../dialect.js';
import { visibleComponent } from '../text/stored-component.js';
import { bareName, withNamespace } from '../wire/identifier.js';

export interface VisibleBlockEntity {
  /** The client's id for its type. */
  readonly type: number;
  readonly nbt: NbtCompound;
}

const SIGN_LINES = 4;
/** Before it, text inside NBT is a string of JSON. */
const NBT_TEXT_SINCE = 770;

const compounds = (list: NbtValue | undefined): NbtCompound[] =>
  (nbt.asList(list) ?? []).map(nbt.asCompound).filter((element) => element !== undefined);

/** The game sends unstyled lines as bare strings, and bots can read no others. A list cannot mix the two forms. */
function simplest(lines: NbtCompound[]): NbtValue {
  const isPlain = (line: NbtCompound): boolean =>
    Object.entries(line).every(([key, value]) => key === 'text' || value === undefined);
  return lines.every(isPlain) ? lines.map(({ text }) => nbt.asString(text) ?? '') : lines;
}

function signSide(stored: NbtValue | undefined, { protocol }: Dialect): NbtCompound | undefined {
  const side = nbt.asCompound(stored);
  if (!side) return undefined;
  const lines = Array.from({ length: SIGN_LINES }, (_, line) =>
    visibleComponent(nbt.asList(side.messages)?.[line], protocol),
  );
  return {
    messages: protocol >= NBT_TEXT_SINCE ? simplest(lines) : lines.map((line) => JSON.stringify(line)),
    color: nbt.asString(side.color) ?? 'black',
    has_glowing_text: Boolean(nbt.asNumber(side.has_glowing_text)),
  };
}

function sign(data: NbtCompound, dialect: Dialect): NbtCompound {
  return {
    front_text: signSide(data.front_text, dialect),
    back_text: signSide(data.back_text, dialect),
    is_waxed: Boolean(nbt.asNumber(data.is_waxed)),
  };
}

function head({ profile }: NbtCompound): NbtCompound {
  const { name, id, properties, texture, model } = nbt.asCompound(profile) ?? { name: profile };
  // The client drops the whole profile, skin and all, over a name that no player could have.
  const validName = /^[!-~]{1,16}$/.test(nbt.asString(name) ?? '') ? name : undefined;
  return (validName ?? id ?? properties ?? texture)
    ? { profile: { name: validName, id, properties, texture, model } }
    : {};
}

function banner({ patterns }: NbtCompound, { registries }: Dialect): NbtCompound {
  const isKnown = ({ pattern }: NbtCompound): boolean =>
    typeof pattern !== 'string' || registries.id('banner_pattern', pattern) !== undefined;
  return {
    patterns: compounds(patterns)
      .filter(isKnown)
      .map(({ pattern, color }) => ({ pattern, color })),
  };
}

/** Items that lie in plain sight, without their components. */
function displayedItems(data: NbtCompound, { tables }: Dialect): NbtCompound {
  const items = compounds(data.Items).flatMap(({ id, Slot }) => {
    const itemId = tables.itemIds.get(bareName(nbt.asString(id) ?? ''));
    return itemId ? [{ id: withNamespace(tables.itemNames[itemId]), count: 1, Slot }] : [];
  });
  return { Items: items, align_items_to_bottom: data.align_items_to_bottom };
}

function spawner({ SpawnData }: NbtCompound, { tables }: Dialect): NbtCompound {
  const id = nbt.asString(nbt.asCompound(nbt.asCompound(SpawnData)?.entity)?.id);
  const kind = tables.entities.get(bareName(id ?? ''));
  return kind ? { SpawnData: { entity: { id: withNamespace(kind.name) } } } : {};
}

const VISIBLE_PARTS: Readonly<Record<string, (data: NbtCompound, dialect: Dialect) => NbtCompound>> = {
  sign,
  hanging_sign: sign,
  skull: head,
  banner,
  campfire: displayedItems,
  shelf: displayedItems,
  mob_spawner: spawner,
  decorated_pot: ({ sherds }) => ({ sherds }),
};

/** What the client is told of the block entity of a block, or `undefined` if it draws that block without one. */
export function blockEntityOf(
  state: StateId,
  data: BlockEntityData | undefined,
  dialect: Dialect,
): VisibleBlockEntity | undefined {
  const type = dialect.tables.blockEntities[state] ?? -1;
  if (type < 0) return undefined;
  const name = dialect.tables.blockEntityTypes[type];
  const belongs = data && (data.id === undefined || bareName(data.id) === name);
  return { type, nbt: (belongs && VISIBLE_PARTS[name]?.(data.nbt, dialect)) || {} };
}
