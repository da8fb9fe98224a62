import type { ConfigSchema } from '@froglight/api';
import type { DeclaredSetting } from '@froglight/api/host';
import { describeAllowed, settingsOf, withoutOptional } from './schema.js';
import type { Spelling } from './schema.js';

const COMMENT_WIDTH = 110;

function tomlKey(key: string): string {
  return /^[\w-]+$/.test(key) ? key : tomlValue(key);
}

/** A value on one line. */
export function tomlValue(value: unknown, spell: Spelling = String): string {
  if (typeof value === 'string') return JSON.stringify(value).replaceAll('\x7f', '\\u007F');
  if (Array.isArray(value)) return `[${value.map((item) => tomlValue(item, spell)).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const pairs = Object.entries(value).filter(([, item]) => item !== undefined);
  return `{${pairs.map(([key, item]) => ` ${tomlKey(spell(key))} = ${tomlValue(item, spell)}`).join(',')} }`;
}

function comment(text: string | undefined): string[] {
  const lines = text?.match(new RegExp(`\\S.{0,${COMMENT_WIDTH}}(?=\\s|$)|\\S+`, 'g')) ?? [];
  return lines.map((line) => `# ${line}`);
}

class TemplateWriter {
  readonly lines: string[] = [];

  constructor(
    private readonly spell: Spelling,
    private readonly values: Readonly<Record<string, unknown>>,
  ) {}

  /** An `example` is written commented out. */
  section(schema: ConfigSchema, path: readonly string[], doc: string | undefined, example: boolean): void {
    const entries = settingsOf(schema).map(([key, entry]) => [this.spell(key), entry] as const);
    const isTable = (entry: DeclaredSetting<unknown>): boolean =>
      ['section', 'table'].includes(withoutOptional(entry).rule.kind);
    const keys = entries.filter(([, entry]) => !isTable(entry));
    if (path.length > 0 && keys.length > 0) this.#header(path, doc, example);
    for (const [key, entry] of keys) this.#key([...path, key], entry, example);
    for (const [key, entry] of entries) if (isTable(entry)) this.#table([...path, key], entry, example);
  }

  #table(path: readonly string[], declared: DeclaredSetting<unknown>, example: boolean): void {
    const { rule, doc } = withoutOptional(declared);
    if (rule.kind === 'section') this.section(rule.schema, path, doc, example || declared.rule.kind === 'optional');
    if (rule.kind !== 'table') return;
    const inner = rule.of.rule;
    if (inner.kind === 'section') this.section(inner.schema, [...path, 'NAME'], doc, true);
    else this.section({ NAME: rule.of }, path, doc, true);
    const prefix = `${path.join('.')}.`;
    const chosen = Object.entries(this.values).filter(([key]) => key.startsWith(prefix));
    if (chosen.length > 0) this.#header(path, undefined, false);
    for (const [key, value] of chosen) {
      this.lines.push(`${key.slice(prefix.length).split('.').map(tomlKey).join('.')} = ${tomlValue(value)}`);
    }
  }

  #header(path: readonly string[], doc: string | undefined, example: boolean): void {
    this.lines.push('', ...comment(doc), `${example ? '# ' : ''}[${path.map(tomlKey).join('.')}]`);
  }

  #key(path: readonly string[], declared: DeclaredSetting<unknown>, example: boolean): void {
    const entry = withoutOptional(declared);
    const chosen = this.values[path.join('.')];
    const allowed = entry.rule.kind === 'choice' ? describeAllowed(entry).replace(/^o(.*)/, 'O$1.') : '';
    const isLive = chosen !== undefined || (!example && entry === declared);
    const pair = `${tomlKey(path.at(-1)!)} = ${tomlValue(chosen ?? entry.defaultValue, this.spell)}`;
    this.lines.push(...comment(`${entry.doc ?? ''} ${allowed}`.trim()), isLive ? pair : `# ${pair}`);
  }
}

/** A commented file of a schema's defaults. `values`, by dotted key, stand in place of theirs. */
export function writeTemplate(
  heading: string,
  schema: ConfigSchema,
  spell: Spelling,
  values: Readonly<Record<string, unknown>> = {},
): string {
  const writer = new TemplateWriter((key) => (key === 'NAME' ? key : spell(key)), values);
  writer.section(schema, [], undefined, false);
  return `${[...comment(heading), '', ...writer.lines].join('\n').replace('\n\n\n', '\n\n')}\n`;
}
