import type { ConfigSchema, StringSettingOptions } from '@froglight/api';
import type { DeclaredSetting } from '@froglight/api/host';
import { closest, distance } from 'fastest-levenshtein';
import { OperatorError } from '../../core/operator-error.js';
import { describeAllowed, settingsOf, withoutOptional } from './schema.js';
import type { Spelling } from './schema.js';
import { readTomlValue } from './toml-document.js';
import type { Given, GivenTable } from './toml-document.js';

export interface CheckedConfig {
  /** Under the schema's own keys, with defaults filled in. */
  readonly values: Record<string, unknown>;
  readonly warnings: readonly string[];
}

const WRONG = Symbol('wrong');

function typed(given: Given, { rule }: DeclaredSetting<unknown>): Given['value'] {
  const { value, origin } = given;
  if (typeof value !== 'string' || rule.kind === 'string' || rule.kind === 'choice') return value;
  // A number or boolean in quotes can mean only one thing.
  if (!given.untyped && !['integer', 'number', 'boolean'].includes(rule.kind)) return value;
  if (rule.kind !== 'list' || value.trim().startsWith('[')) return readTomlValue(value, origin)?.value ?? value;
  const items = value.trim() === '' ? [] : value.split(',');
  return items.map((item) => ({ origin, value: item.trim(), untyped: true }));
}

function show(value: Given['value']): string {
  if (value instanceof Map) return 'a table';
  if (value instanceof Date) return 'a date';
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}

function allows({ pattern, accepts }: StringSettingOptions, text: string): boolean {
  if (pattern && !new RegExp(`^(?:${pattern.source})$`, pattern.flags).test(text)) return false;
  try {
    return accepts?.(text) ?? true;
  } catch {
    return false;
  }
}

class ConfigChecker {
  readonly errors: string[] = [];
  readonly warnings: string[] = [];

  constructor(
    private readonly root: ConfigSchema,
    private readonly spell: Spelling,
  ) {}

  section(schema: ConfigSchema, table: GivenTable, prefix: string): Record<string, unknown> {
    const entries = settingsOf(schema);
    const known = entries.map(([key]) => this.spell(key));
    for (const [key, given] of table) if (!known.includes(key)) this.#warnOfUnknown(prefix, key, given, schema);
    return Object.fromEntries(
      entries.map(([key, entry], index) => [key, this.#value(entry, table.get(known[index]), prefix + known[index])]),
    );
  }

  #value(declared: DeclaredSetting<unknown>, given: Given | undefined, key: string): unknown {
    if (!given) {
      const { rule } = declared;
      return rule.kind === 'section' ? this.section(rule.schema, new Map(), `${key}.`) : declared.defaultValue;
    }
    const entry = withoutOptional(declared);
    const value = typed(given, entry);
    const result = this.#read(entry, value, key);
    if (result !== WRONG) return result;
    const instead = entry.rule.kind === 'string' && entry.rule.secret ? '' : `, not ${show(value)}`;
    this.errors.push(`${given.origin}: ${key} must be ${describeAllowed(entry)}${instead}.`);
    return undefined;
  }

  #read({ rule }: DeclaredSetting<unknown>, value: Given['value'], key: string): unknown {
    switch (rule.kind) {
      case 'boolean':
        return typeof value === 'boolean' ? value : WRONG;
      case 'integer':
      case 'number': {
        const isOfKind = rule.kind === 'integer' ? Number.isSafeInteger : Number.isFinite;
        if (typeof value !== 'number' || !isOfKind(value)) return WRONG;
        return value >= (rule.min ?? -Infinity) && value <= (rule.max ?? Infinity) ? value : WRONG;
      }
      case 'string': {
        // Seeds and passwords are often all digits, and written without quotes.
        const text = typeof value === 'bigint' || Number.isSafeInteger(value) ? String(value) : value;
        return typeof text === 'string' && allows(rule, text) ? text : WRONG;
      }
      case 'choice':
        return rule.values.find((choice) => choice.toLowerCase() === String(value).toLowerCase()) ?? WRONG;
      case 'list':
        return Array.isArray(value)
          ? value.map((item, index) => this.#value(rule.of, item, `${key}[${index}]`))
          : WRONG;
      case 'section':
        return value instanceof Map ? this.section(rule.schema, value, `${key}.`) : WRONG;
      default: {
        if (!(value instanceof Map)) return WRONG;
        const pairs = [...value].map(([name, item]) => [name, this.#value(rule.of, item, `${key}.${name}`)]);
        // Without a prototype, a name such as "constructor" is found only if the operator wrote it.
        return Object.setPrototypeOf(Object.fromEntries(pairs), null);
      }
    }
  }

  /** Suggests a sibling that is spelled alike, or else the same key in another table. */
  #warnOfUnknown(prefix: string, key: string, given: Given, schema: ConfigSchema): void {
    const siblings = Object.keys(schema).map(this.spell);
    const sibling = siblings.length > 0 ? closest(key, siblings) : undefined;
    const isNear = sibling !== undefined && distance(key, sibling) <= 2;
    const elsewhere = isNear ? undefined : this.#keysOf(this.root, '').find((path) => path.endsWith(`.${key}`));
    const nearest = elsewhere ?? (sibling && prefix + sibling);
    const hint = nearest ? ` Did you mean ${nearest}?` : '';
    this.warnings.push(`${given.origin}: ${prefix}${key} is not a setting, and is ignored.${hint}`);
  }

  #keysOf(schema: ConfigSchema, prefix: string): string[] {
    return settingsOf(schema).flatMap(([key, { rule }]) => {
      const path = prefix + this.spell(key);
      return rule.kind === 'section' ? this.#keysOf(rule.schema, `${path}.`) : [path];
    });
  }
}

/** Holds what was given against a schema. Throws one error with a line for each wrong value. */
export function checkConfig(schema: ConfigSchema, given: GivenTable, spell: Spelling): CheckedConfig {
  const checker = new ConfigChecker(schema, spell);
  const values = checker.section(schema, given, '');
  if (checker.errors.length > 0) throw new OperatorError([...checker.errors, ...checker.warnings].join('\n'));
  return { values, warnings: checker.warnings };
}
