import { setting } from '@froglight/api';
import type { ConfigSchema, Setting } from '@froglight/api';
import { declaredSetting, DeclaredSetting } from '@froglight/api/host';

/** How a key of a schema is written in the file. */
export type Spelling = (key: string) => string;

export const asWritten: Spelling = (key) => key;
export const kebabCase: Spelling = (key) => key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

function toSetting(entry: ConfigSchema[string], key: string): Setting<unknown> {
  if (entry instanceof DeclaredSetting) return entry;
  if (typeof entry === 'string') return setting.string(entry);
  if (typeof entry === 'number') return setting.number(entry);
  if (typeof entry === 'boolean') return setting.boolean(entry);
  if (Array.isArray(entry)) return setting.list(entry, toSetting(entry[0] ?? '', key));
  if (typeof entry === 'object' && entry !== null) return setting.section(entry as ConfigSchema);
  throw new TypeError(`The default of "${key}" is ${String(entry)}. Use setting.optional() for a key that has none.`);
}

/** A schema's keys with their settings, plain defaults turned into the settings they stand for. */
export function settingsOf(schema: ConfigSchema): [string, DeclaredSetting<unknown>][] {
  return Object.entries(schema).map(([key, entry]) => [key, declaredSetting(toSetting(entry, key))]);
}

export function withoutOptional(entry: DeclaredSetting<unknown>): DeclaredSetting<unknown> {
  return entry.rule.kind === 'optional' ? withoutOptional(entry.rule.of) : entry;
}

/** Completes the sentence "... must be". */
export function describeAllowed(entry: DeclaredSetting<unknown>): string {
  const { rule } = withoutOptional(entry);
  switch (rule.kind) {
    case 'boolean':
      return 'true or false';
    case 'integer':
    case 'number': {
      const kind = rule.kind === 'integer' ? 'a whole number' : 'a number';
      if (rule.min !== undefined && rule.max !== undefined) return `${kind} from ${rule.min} to ${rule.max}`;
      if (rule.min !== undefined) return `${kind} of at least ${rule.min}`;
      return rule.max === undefined ? kind : `${kind} of at most ${rule.max}`;
    }
    case 'string':
      return rule.expected ?? (rule.pattern ? `text that matches ${rule.pattern}` : 'text');
    case 'choice':
      return `one of ${rule.values.map((value) => `"${value}"`).join(', ')}`;
    case 'list':
      return 'a list in [brackets]';
    default:
      return 'a table of keys';
  }
}
