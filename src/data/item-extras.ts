// The components that a stack carries in the game's stored form, has no property for, and still shows to players.
import { nbt } from '@froglight/api';
import type { Effect, EffectName, ItemStack, NbtCompound, NbtValue, Text } from '@froglight/api';
import { foreignComponents, textOfComponent, traitsOf } from '@froglight/api/host';
import { EFFECT_NAMES } from './generated/effect-names.js';

/** What a client refuses to decode more of. */
export const BOOK_LIMITS = { pages: 100, page: 1024, title: 32 } as const;

export interface WrittenBook {
  readonly title: string;
  readonly author: string;
  readonly generation: number;
  readonly pages: readonly NbtValue[];
}

export interface ModelData {
  readonly floats: readonly number[];
  readonly flags: readonly boolean[];
  readonly strings: readonly string[];
  readonly colors: readonly number[];
}

/** By component. Every value is one that a client accepts. */
export interface ItemExtras {
  readonly item_name?: Text;
  readonly rarity?: string;
  readonly custom_model_data?: ModelData;
  /** What it holds besides the stack's `potion`. */
  readonly potion_contents?: { readonly color: number | undefined; readonly effects: readonly Effect[] };
  readonly suspicious_stew_effects?: readonly Effect[];
  readonly ominous_bottle_amplifier?: number;
  /** The duration of its flight. */
  readonly fireworks?: number;
  readonly instrument?: string;
  readonly block_state?: Readonly<Record<string, string>>;
  readonly writable_book_content?: readonly string[];
  readonly written_book_content?: WrittenBook;
}

type Stored = NbtValue | undefined;

const RARITIES = ['common', 'uncommon', 'rare', 'epic'];
const LARGEST_INT = 2 ** 31 - 1;
const LONGEST_LIST = 256;
const LONGEST_WORD = 256;
const STEW_TICKS = 160;

function expected<T>(what: string, value: T | undefined): T {
  if (value === undefined) throw new TypeError(`It must be ${what}.`);
  return value;
}

const compoundIn = (value: Stored): NbtCompound => expected('a compound', nbt.asCompound(value));
const numberIn = (value: Stored): number => expected('a number', nbt.asNumber(value));
const intIn = (value: Stored): number => wholeIn(value, -LARGEST_INT - 1, LARGEST_INT);
const nameIn = (value: Stored): string => stringIn(value).replace(/^minecraft:/, '');
/** The game keeps a player's text beside a filtered copy of it. */
const unfiltered = (value: Stored): Stored => nbt.asCompound(value)?.raw ?? value;

function wholeIn(value: Stored, min: number, max: number): number {
  const number = numberIn(value);
  const fits = Number.isInteger(number) && number >= min && number <= max;
  return expected(`a whole number from ${min} to ${max}`, fits ? number : undefined);
}

function stringIn(value: Stored, longest = LONGEST_WORD): string {
  const fits = typeof value === 'string' && value.length <= longest;
  return expected(`a string of up to ${longest} characters`, fits ? value : undefined);
}

function listIn<T>(value: Stored, read: (element: NbtValue) => T, longest = LONGEST_LIST): T[] {
  const list = value === undefined ? [] : nbt.asList(value);
  const fits = list && list.length <= longest;
  return expected(`a list of up to ${longest}`, fits ? list : undefined).map((element) => read(element));
}

function effectIn(value: Stored, usualTicks: number): Effect {
  const { id, amplifier = 0, duration = usualTicks, show_particles: particles = true } = compoundIn(value);
  const name = EFFECT_NAMES.find((known) => known === nameIn(id)) as EffectName | undefined;
  const ticks = wholeIn(duration, -1, LARGEST_INT);
  return {
    name: expected('an effect such as speed', name),
    level: (wholeIn(amplifier, -128, 255) & 0xff) + 1,
    ticks: ticks < 0 ? Infinity : Math.max(ticks, 1),
    particles: numberIn(particles) !== 0,
  };
}

const READERS: { readonly [Name in keyof ItemExtras]-?: (value: NbtValue) => ItemExtras[Name] } = {
  item_name: textOfComponent,
  rarity: (value) =>
    expected(
      `one of ${RARITIES.join(', ')}`,
      RARITIES.find((known) => known === value),
    ),
  custom_model_data(value) {
    const { floats, flags, strings, colors } = compoundIn(value);
    return {
      floats: listIn(floats, numberIn),
      flags: listIn(flags, (flag) => numberIn(flag) !== 0),
      strings: listIn(strings, stringIn),
      colors: listIn(colors, intIn),
    };
  },
  potion_contents(value) {
    const { custom_color: color, custom_effects: effects } =
      typeof value === 'string' ? ({} as NbtCompound) : compoundIn(value);
    return {
      color: color === undefined ? undefined : intIn(color),
      effects: listIn(effects, (effect) => effectIn(effect, 1)),
    };
  },
  suspicious_stew_effects: (value) => listIn(value, (effect) => effectIn(effect, STEW_TICKS)),
  ominous_bottle_amplifier: (value) => wholeIn(value, 0, 4),
  fireworks: (value) => wholeIn(compoundIn(value).flight_duration ?? 0, -128, 255) & 0xff,
  instrument: nameIn,
  block_state: (value) =>
    Object.fromEntries(Object.entries(compoundIn(value)).map(([name, word]) => [stringIn(name), stringIn(word)])),
  writable_book_content: (value) =>
    listIn(compoundIn(value).pages, (page) => stringIn(unfiltered(page), BOOK_LIMITS.page), BOOK_LIMITS.pages),
  written_book_content(value) {
    const { title, author, generation = 0, pages } = compoundIn(value);
    return {
      title: stringIn(unfiltered(title), BOOK_LIMITS.title),
      author: stringIn(author),
      generation: wholeIn(generation, 0, 3),
      pages: listIn(pages, (page) => unfiltered(page)!, BOOK_LIMITS.pages),
    };
  },
};

export const EXTRA_COMPONENTS = Object.keys(READERS) as readonly (keyof ItemExtras)[];

const NONE: ItemExtras = Object.freeze({});
const KNOWN = new WeakMap<object, ItemExtras>();

/** Whether a component, without its namespace, is one of these. Throws if it is, and has a wrong value. */
export function checkExtra(component: string, value: NbtValue): boolean {
  return Object.hasOwn(READERS, component) && READERS[component as keyof ItemExtras](value) !== undefined;
}

export function extrasOf(stack: ItemStack): ItemExtras {
  const traits = traitsOf(stack);
  if (traits.foreign === undefined) return NONE;
  if (!KNOWN.has(traits)) KNOWN.set(traits, readExtras(foreignComponents(stack)));
  return KNOWN.get(traits)!;
}

function readExtras(components: NbtCompound): ItemExtras {
  const extras: Record<string, unknown> = {};
  for (const name of EXTRA_COMPONENTS) {
    const value = components[`minecraft:${name}`];
    try {
      if (value !== undefined) extras[name] = READERS[name](value);
    } catch {
      // A client would disconnect over it. It stays with the stack, unseen.
    }
  }
  return extras;
}
