import { createRequire } from 'node:module';
import type { i18n } from 'i18next';
import { mergeBundles } from './bundle.js';
import type { Bundle } from './bundle.js';
import { intlLocale, languageOf, matchingLocales, NO_LOCALE, normalizeLocale } from './locales.js';

/** The patterns of one locale, from the bundle or from the operator. */
interface Source {
  readonly locale: string;
  readonly isOverride: boolean;
}

const NAMESPACE = 'translation';
const ENDINGS: readonly string[] = ['', '_other', '_one', '_zero', '_two', '_few', '_many'];
const PLURAL_SUFFIX = new RegExp(`(${ENDINGS.slice(1).join('|')})$`);

/** The key that a plural form belongs to. */
export function baseKey(key: string): string {
  return key.replace(PLURAL_SUFFIX, '');
}

/** One owner's patterns in all its languages, under the operator's overrides. */
export class Catalogue {
  readonly #locales = new Set<string>();
  #bundle: Bundle = new Map();
  #i18next: i18n | undefined;

  constructor(
    bundle: Bundle,
    private readonly overrides: Bundle,
    private readonly defaultLocale: string,
  ) {
    this.add(bundle);
    for (const locale of overrides.keys()) this.#locales.add(locale);
  }

  add(bundle: Bundle): void {
    this.#bundle = mergeBundles([this.#bundle, bundle]);
    for (const locale of bundle.keys()) this.#locales.add(locale);
    this.#i18next = undefined;
  }

  has(key: string): boolean {
    for (const ending of ENDINGS) {
      for (const bundle of [this.#bundle, this.overrides]) {
        for (const patterns of bundle.values()) if (patterns.has(key + ending)) return true;
      }
    }
    return false;
  }

  /** The best pattern for a reader, in the plural form for `count`, or `undefined` if no language has one. */
  pattern(key: string, locale: string | undefined, count?: number): string | undefined {
    const i18next = (this.#i18next ??= createI18next());
    // One source at a time, so that the languages nobody reads are never handed to i18next.
    for (const source of this.#sourcesFor(normalizeLocale(locale || this.defaultLocale))) {
      const lng = tagOf(source);
      if (!i18next.hasResourceBundle(lng, NAMESPACE)) this.#load(i18next, source);
      const options = { lng, lngs: [lng], count, skipInterpolation: true };
      if (i18next.exists(key, options)) return i18next.t(key, options);
    }
    return undefined;
  }

  *#sourcesFor(locale: string): Generator<Source> {
    const fallback = this.#sourcesIn([NO_LOCALE]);
    const inDefaultLanguage = this.#sourcesSpeaking(this.defaultLocale);
    yield* this.#sourcesSpeaking(locale);
    // A file without a locale is nearly always English. Only an operator's choice of another language goes before it.
    const wantsEnglish = languageOf(locale) === 'en';
    if (!wantsEnglish && languageOf(this.defaultLocale) !== 'en') yield* inDefaultLanguage;
    if (!wantsEnglish) yield* inDefaultLanguage.filter((source) => source.isOverride);
    yield* fallback;
    yield* inDefaultLanguage;
    yield* this.#sourcesSpeaking('en_us');
    yield* this.#sourcesIn([...this.#locales]);
  }

  #sourcesSpeaking(locale: string): Source[] {
    const sources = this.#sourcesIn(matchingLocales(locale, this.#locales));
    // An override without a locale also replaces the messages of the server's language.
    if (this.overrides.has(NO_LOCALE) && languageOf(locale) === languageOf(this.defaultLocale)) {
      sources.splice(sources.filter((source) => source.isOverride).length, 0, { locale: NO_LOCALE, isOverride: true });
    }
    return sources;
  }

  #sourcesIn(locales: readonly string[]): Source[] {
    return [
      ...locales.filter((locale) => this.overrides.has(locale)).map((locale) => ({ locale, isOverride: true })),
      ...locales.filter((locale) => this.#bundle.has(locale)).map((locale) => ({ locale, isOverride: false })),
    ];
  }

  #load(i18next: i18n, source: Source): void {
    const patterns = (source.isOverride ? this.overrides : this.#bundle).get(source.locale) ?? new Map();
    const resources: Record<string, string> = Object.create(null);
    const bundled = source.isOverride ? this.#bundle.get(source.locale) : undefined;
    for (const [key, pattern] of patterns) {
      resources[key] = pattern;
      // i18next tries the bare key where a plural form is missing, and "other" is closer than another language.
      if (key.endsWith('_other') && !bundled?.has(key)) resources[baseKey(key)] ??= pattern;
    }
    i18next.store.data[tagOf(source)] = { [NAMESPACE]: resources };
  }
}

/** i18next picks plural rules by the language, and ignores the private-use part that tells our sources apart. */
function tagOf({ locale, isOverride }: Source): string {
  const words = locale === NO_LOCALE ? ['none'] : locale.split('_');
  return [intlLocale(locale), 'x', isOverride ? 'operator' : 'bundle', ...words].join('-');
}

function createI18next(): i18n {
  // Loaded on first use, and without an await, because text is resolved in the middle of a tick.
  const instance = (createRequire(import.meta.url)('i18next') as i18n).createInstance();
  void instance.init({
    resources: {},
    initAsync: false,
    fallbackLng: false,
    keySeparator: false,
    nsSeparator: false,
    ignoreJSONStructure: false,
    returnEmptyString: true,
  });
  return instance;
}
