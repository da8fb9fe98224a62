import { Messages, Text } from '@froglight/api';
import type { Logger, MessageValue, MessageValues, PatternStyle } from '@froglight/api';
import { fillPlaceholders, localizedText, markupOf } from '@froglight/api/host';
import type { PatternPiece } from '@froglight/api/host';
import type { Catalogue } from './catalogue.js';
import { intlLocale, localeOfName, NO_LOCALE, normalizeLocale } from './locales.js';
import { fillMessageFormat } from './message-format.js';

const STYLES: readonly PatternStyle[] = ['{name}', '{{name}}', '{0}'];
const PLACEHOLDERS = { '{name}': /\{([\w.-]+)\}/, '{{name}}': /\{\{\s*([\w.-]+)\s*\}\}/ };
/** Keys may be made from what players type, so the ones we have warned about are not kept without end. */
const MAX_WARNINGS = 100;

/** `Messages` for one owner. */
export class CatalogueMessages extends Messages {
  readonly #warned = new Set<string>();
  #style: PatternStyle = '{name}';

  constructor(
    private readonly catalogue: Catalogue,
    private readonly defaultLocale: string,
    private readonly log: Logger,
  ) {
    super();
  }

  get patternStyle(): PatternStyle {
    return this.#style;
  }

  set patternStyle(style: PatternStyle) {
    if (!STYLES.includes(style))
      throw new RangeError(`A pattern style is one of ${STYLES.join(', ')}, not "${style}".`);
    this.#style = style;
  }

  t(key: string, values: MessageValues = {}): Text {
    if (typeof values !== 'object' || values === null) {
      throw new TypeError(`The values of "${key}" must be an object or an array, not ${String(values)}.`);
    }
    if (!this.has(key) && this.#warned.size < MAX_WARNINGS && !this.#warned.has(key)) {
      this.#warned.add(key);
      this.log.warn(`No language file has the message "${key}", so players see its key.`);
    }
    const style = Array.isArray(values) ? '{0}' : this.#style;
    return translated(this.catalogue, String(key), snapshot(values), style, this.defaultLocale);
  }

  has(key: string): boolean {
    return this.catalogue.has(key);
  }

  add(locale: string, patterns: Readonly<Record<string, string>>): void {
    const normalized = localeOfName(String(locale));
    if (normalized === NO_LOCALE) throw new RangeError(`"${locale}" is not a locale such as "de" or "pt_br".`);
    const entries = Object.entries(patterns);
    const wrong = entries.find(([, pattern]) => typeof pattern !== 'string');
    if (wrong) throw new TypeError(`The pattern of "${wrong[0]}" must be a string, not ${typeof wrong[1]}.`);
    this.catalogue.add(new Map([[normalized, new Map(entries)]]));
  }
}

type Values = Readonly<Record<string, MessageValue>>;

/** A text may outlive its plugin and be read much later, so it keeps none of the plugin's own objects. */
function snapshot(values: MessageValues): Values {
  const copy = (value: MessageValue): MessageValue => {
    if (value instanceof Date) return new Date(value);
    return value instanceof Text || typeof value === 'number' || typeof value === 'bigint' ? value : String(value);
  };
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, copy(value)]));
}

function translated(catalogue: Catalogue, key: string, values: Values, style: PatternStyle, fallback: string): Text {
  const counted = values.count ?? values[0];
  const count = typeof counted === 'number' || typeof counted === 'bigint' ? Number(counted) : undefined;
  return localizedText((locale) => {
    const pattern = catalogue.pattern(key, locale, count);
    if (pattern === undefined) return key;
    return markupOf(fill(pattern, values, style, intlLocale(normalizeLocale(locale || fallback))));
  });
}

function fill(pattern: string, values: Values, style: PatternStyle, locale: string): PatternPiece[] {
  if (style === '{0}') return fillMessageFormat(pattern, Object.values(values), locale);
  return fillPlaceholders(pattern, PLACEHOLDERS[style], values).map((piece) =>
    typeof piece !== 'string' && piece.value instanceof Date
      ? { value: piece.value.toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' }) }
      : piece,
  );
}
