import { CommandError } from '@froglight/api';
import type { ServerMessages } from '../../i18n/server-messages.js';
import { ENTITY_TAGS } from './entity-tags.js';
import { SELECTOR_OPTIONS } from './selector-options.js';
import type { Selector } from './selector.js';

const BASES = new Map<string, Pick<Selector, 'among' | 'limit' | 'sort'>>([
  ['@a', { among: 'players', limit: Infinity, sort: 'arbitrary' }],
  ['@p', { among: 'players', limit: 1, sort: 'nearest' }],
  ['@r', { among: 'players', limit: 1, sort: 'random' }],
  ['@s', { among: 'self', limit: 1, sort: 'arbitrary' }],
  ['@e', { among: 'entities', limit: Infinity, sort: 'arbitrary' }],
  ['@n', { among: 'entities', limit: 1, sort: 'nearest' }],
]);
/** The game's filters that need scoreboards, data packs or an entity's NBT. */
const UNSUPPORTED = new Set(['scores', 'nbt', 'predicate']);

/** `undefined` for what is not shaped like a selector. Throws a `CommandError` that names a wrong filter. */
export function parseSelector(input: string, messages: ServerMessages): Selector | undefined {
  const [, letter = '', inside = ''] = /^(@\w)(?:\[(.*)\])?$/.exec(input) ?? [];
  const base = BASES.get(letter);
  if (!base) return undefined;
  const selector: Selector = { ...base, local: false, reach: Infinity, origin: {}, size: {}, filters: [] };
  const list = inside.trim().replace(/ +/g, ' ');
  const pair = / ?(\w+) ?= ?(!?) ?(?:"([^"]*)"|'([^']*)'|(\{(?:[^{}]|\{[^{}]*\})*\}|[^, "']*)) ?(?:,|$)/y;
  const seen = new Set<string>();
  while (pair.lastIndex < list.length) {
    // The name is judged first, because the values of unsupported filters have a syntax of their own.
    const filter = /^ ?(\w+) ?=/.exec(list.slice(pair.lastIndex))?.[1];
    if (filter === undefined) return undefined;
    const option = SELECTOR_OPTIONS.get(filter);
    if (!option) {
      const known = [...SELECTOR_OPTIONS.keys()].join(', ');
      const key = UNSUPPORTED.has(filter) ? 'selector.unsupported-filter' : 'selector.unknown-filter';
      throw new CommandError(messages.t(key, { filter, known }));
    }
    const match = pair.exec(list);
    if (!match) return undefined;
    const not = match[2];
    const value = match[3] ?? match[4] ?? match[5];
    const misplaced = !option.negatable && (not !== '' || seen.has(filter));
    if (misplaced || !option.apply(selector, value, not !== '')) {
      if (filter === 'type' && value.startsWith('#')) {
        throw new CommandError(messages.t('selector.unknown-tag', { tag: value, known: ENTITY_TAGS.join(', ') }));
      }
      throw new CommandError(messages.t('selector.wrong-filter', { filter: `${filter}=${not}${value}` }));
    }
    seen.add(filter);
  }
  return selector;
}

/** Completes a selector's letter, or the filter that it ends in. */
export function suggestSelectors(typed: string): string[] {
  if (!typed.includes('[')) return [...BASES.keys()];
  const cut = Math.max(typed.lastIndexOf('['), typed.lastIndexOf(',')) + 1;
  const [filter, value] = typed.slice(cut).split('=');
  if (value === undefined) return [...SELECTOR_OPTIONS.keys()].map((key) => `${typed.slice(0, cut)}${key}=`);
  const before = `${typed.slice(0, cut)}${filter}=${value.startsWith('!') ? '!' : ''}`;
  return SELECTOR_OPTIONS.get(filter)?.values?.map((known) => before + known) ?? [];
}
