import type { NumberArgOptions, Text } from '@froglight/api';
import { text } from '@froglight/api';
import type { ServerMessages } from '../../i18n/server-messages.js';
import type { ArgumentParser } from './argument-parser.js';
import { parseDecimal } from './coordinates.js';
import { parseDuration, suggestDurations } from './durations.js';

export const TEXT_EXTENTS = { word: 1, string: 'quoted', rest: 'rest' } as const;
/** Longer lists of choices are completed by the server, which keeps the client's tree small. */
const MOST_LITERALS = 32;
const INT32 = 2 ** 31;

export function textParser(kind: keyof typeof TEXT_EXTENTS, messages: ServerMessages): ArgumentParser {
  return {
    extent: TEXT_EXTENTS[kind],
    syntax: { kind },
    expected: () => messages.t(kind === 'string' ? 'command.expected.string' : 'command.expected.text'),
    parse: (input) => input,
  };
}

function describeRange(kind: Text, { min, max }: NumberArgOptions, messages: ServerMessages): Text {
  if (min === undefined && max === undefined) return kind;
  // As strings, the bounds are shown the way they must be typed.
  const values = { kind, min: String(min), max: String(max) };
  if (min === undefined) return messages.t('command.expected.at-most', values);
  return messages.t(max === undefined ? 'command.expected.at-least' : 'command.expected.between', values);
}

function boundForClient(bound: number | undefined, round: (value: number) => number): number | undefined {
  return bound !== undefined && Math.abs(bound) < INT32 - 1 ? round(bound) : undefined;
}

export function numberParser(
  kind: 'integer' | 'number',
  bounds: NumberArgOptions,
  messages: ServerMessages,
): ArgumentParser {
  const { min = -Infinity, max = Infinity } = bounds;
  if (!(min <= max)) throw new RangeError(`No number lies between min ${min} and max ${max}.`);
  const whole = kind === 'integer';
  return {
    extent: 1,
    syntax: {
      kind,
      min: boundForClient(bounds.min, whole ? Math.ceil : Number),
      max: boundForClient(bounds.max, whole ? Math.floor : Number),
    },
    expected: () => describeRange(messages.t(`command.expected.${kind}`), bounds, messages),
    parse(input) {
      const value = parseDecimal(input);
      if (value === undefined || (whole && (input.includes('.') || !Number.isSafeInteger(value)))) return undefined;
      return value >= min && value <= max ? value : undefined;
    },
  };
}

export function choiceParser(values: readonly string[]): ArgumentParser {
  if (!Array.isArray(values) || values.length === 0 || values.some((value) => !/^\S+$/.test(value))) {
    throw new TypeError(`arg.choice needs a list of words without spaces, not ${JSON.stringify(values)}.`);
  }
  const short = values.length <= MOST_LITERALS;
  return {
    extent: 1,
    syntax: { kind: 'profile' },
    literals: short ? values : undefined,
    asksServer: true,
    suggest: () => values,
    expected: () => text(values.slice(0, MOST_LITERALS).join(' | ') + (short ? '' : ' | ...')),
    parse: (input) =>
      values.includes(input) ? input : values.find((value) => value.toLowerCase() === input.toLowerCase()),
  };
}

export function booleanParser(): ArgumentParser {
  const { extent, suggest, expected, parse } = choiceParser(['true', 'false']);
  return {
    extent,
    syntax: { kind: 'boolean' },
    suggest,
    expected,
    parse(input, sender) {
      const word = parse(input, sender);
      return word === undefined ? undefined : word === 'true';
    },
  };
}

export function durationParser(messages: ServerMessages): ArgumentParser {
  return {
    extent: 1,
    syntax: { kind: 'word' },
    asksServer: true,
    suggest: (_sender, typed) => suggestDurations(typed),
    expected: () => messages.t('command.expected.duration'),
    parse: parseDuration,
  };
}
