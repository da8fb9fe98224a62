import { setting } from '@froglight/api';
import type { ConfigSchema } from '@froglight/api';
import { declaredSetting } from '@froglight/api/host';
import type { DeclaredSetting } from '@froglight/api/host';
import { kebabCase, settingsOf, withoutOptional } from './schema.js';
import { tableAt } from './toml-document.js';
import type { Given, GivenTable } from './toml-document.js';

/** A value that stands in place of the file's. */
export interface Override {
  readonly path: readonly string[];
  readonly given: Given;
}

/** Settings as in `config/server.toml`, under dotted keys or as nested objects. */
export interface ConfigOverrides {
  readonly [key: string]: string | number | bigint | boolean | readonly unknown[] | ConfigOverrides | undefined;
}

const ENVIRONMENT_PREFIX = 'FROGLIGHT_';

export function textOverride(key: string, value: string, origin: string): Override {
  return { path: key.split('.'), given: { origin, value, untyped: true } };
}

function toGiven(value: unknown, origin: string): Given {
  if (Array.isArray(value)) return { origin, value: value.map((item) => toGiven(item, origin)) };
  if (typeof value !== 'object' || value === null) return { origin, value: value as Given['value'] };
  return { origin, value: new Map(Object.entries(value).map(([key, item]) => [key, toGiven(item, origin)])) };
}

export function objectOverrides(config: ConfigOverrides, origin: string, prefix: readonly string[] = []): Override[] {
  return Object.entries(config).flatMap(([key, value]) => {
    const path = [...prefix, ...key.split('.')];
    if (value === undefined) return [];
    const isTable = typeof value === 'object' && value !== null && !Array.isArray(value);
    return isTable
      ? objectOverrides(value as ConfigOverrides, origin, path)
      : [{ path, given: toGiven(value, origin) }];
  });
}

/** Finds the key that the words of a variable's name spell. A name that the operator chose may be any of them. */
function pathSpelledBy(
  words: readonly string[],
  entry: DeclaredSetting<unknown>,
  given: Given | undefined,
): string[] | undefined {
  if (words.length === 0) return [];
  const { rule } = withoutOptional(entry);
  const table = given?.value instanceof Map ? given.value : undefined;
  for (let length = 1; length <= words.length; length++) {
    const name = words.slice(0, length).join('_');
    const matches = (key: string): boolean => key.toLowerCase().replace(/[-.]/g, '_') === name;
    let found: readonly [string, DeclaredSetting<unknown>] | undefined;
    if (rule.kind === 'table') found = [[...(table?.keys() ?? [])].find(matches) ?? name, rule.of];
    if (rule.kind === 'section') {
      found = settingsOf(rule.schema)
        .map(([key, inner]) => [kebabCase(key), inner] as const)
        .find(([key]) => matches(key));
    }
    const rest = found && pathSpelledBy(words.slice(length), found[1], table?.get(found[0]));
    if (found && rest) return [found[0], ...rest];
  }
  return undefined;
}

/** `FROGLIGHT_SERVER_MAX_PLAYERS` sets `server.max-players`. One that spells no key ends up as an unknown key. */
export function environmentOverrides(variables: NodeJS.ProcessEnv, schema: ConfigSchema, file: GivenTable): Override[] {
  return Object.entries(variables).flatMap(([origin, value]) => {
    if (!origin.startsWith(ENVIRONMENT_PREFIX) || value === undefined) return [];
    const words = origin.slice(ENVIRONMENT_PREFIX.length).toLowerCase().split(/_+/);
    const guess = words.length > 1 ? [words[0], words.slice(1).join('-')] : words;
    const path = pathSpelledBy(words, declaredSetting(setting.section(schema)), { origin, value: file }) ?? guess;
    return [{ path, given: { origin, value, untyped: true } }];
  });
}

export function applyOverrides(table: GivenTable, overrides: readonly Override[]): void {
  for (const { path, given } of overrides) tableAt(table, path.slice(0, -1), given.origin).set(path.at(-1)!, given);
}
