import type { EntityType } from '../entity-types.js';
import { BOOLEAN, choice } from './value-kinds.js';
import type { ValueKind } from './value-kinds.js';

/** An entity's metadata by the API's names, with values that have been checked. */
export type Values = Readonly<Record<string, unknown>>;

/** One field of the API's metadata. */
export interface Field {
  readonly kind: ValueKind;
  /** The game's fields that follow from it. Several of ours may share one of those, so it is given them all. */
  shown(value: never, all: Values): Values;
}

export type Fields = Readonly<Record<string, Field>>;

/** The fields of the types that are named, with spaces between them, or that pass a test. */
export type FieldGroup = readonly [types: string | ((type: EntityType) => boolean), fields: Fields];

/** A field that is one of the game's as it is. */
export function plain(name: string, kind: ValueKind, usual?: unknown): Field {
  return { kind, shown: (value: unknown) => ({ [name]: value ?? usual }) };
}

/** A choice that the game numbers, in this order. The first is the default. */
export function numbered(name: string, choices: string): Field {
  const names = choices.split(' ');
  return { kind: choice(names), shown: (value: string = names[0]) => ({ [name]: names.indexOf(value) }) };
}

export function bitsOf(masks: Readonly<Record<string, number>>, all: Values): number {
  return Object.entries(masks).reduce((sum, [field, mask]) => (all[field] ? sum | mask : sum), 0);
}

/** Switches that share one of the game's bytes. */
export function bits(name: string, masks: Readonly<Record<string, number>>): Fields {
  const field: Field = { kind: BOOLEAN, shown: (_value, all) => ({ [name]: bitsOf(masks, all) }) };
  return Object.fromEntries(Object.keys(masks).map((key) => [key, field]));
}

/** Fields of these kinds that are shown together. */
export function together(kinds: Readonly<Record<string, ValueKind>>, show: (all: Values) => Values): Fields {
  return Object.fromEntries(
    Object.entries(kinds).map(([key, kind]) => [key, { kind, shown: (_value: unknown, all: Values) => show(all) }]),
  );
}
