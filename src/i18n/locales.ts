/** The locale of a file whose name has none. */
export const NO_LOCALE = '';

/** The game's languages that have no region. Other words of three letters are file names, such as `gui` or `ban`. */
const REGIONLESS = /^(bar|brb|enp|enws|esan|fil|isv|ksh|lmo|lzh|nah|ovd|pls|rpr|sxu|szl|tok)$/;
const SCRIPTS: Readonly<Record<string, string>> = { hans: 'zh', hant: 'zh_tw' };

/** Those of our own files. Asking the runtime loads megabytes of its tables. */
const USUAL_LANGUAGES: readonly string[] = ['en', 'de', 'es', 'fr', 'pt', 'zh'];

let languageNames: Intl.DisplayNames | undefined;

function isLanguage(code: string): boolean {
  if (USUAL_LANGUAGES.includes(code)) return true;
  languageNames ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  return languageNames.of(code) !== undefined;
}

/** The game's spelling of a locale: `de-DE` becomes `de_de`. */
export function normalizeLocale(locale: string): string {
  return locale.toLowerCase().replaceAll('-', '_');
}

export function languageOf(locale: string): string {
  return locale.split('_')[0];
}

/** The locale that a name such as `de`, `de_de` or `messages_de_DE` ends with, or {@link NO_LOCALE}. */
export function localeOfName(name: string): string {
  const words = name.toLowerCase().split(/[_.-]/);
  const [third, second = '', last] = [words.at(-3), words.at(-2), words[words.length - 1]];
  const isRegion = /^([a-z]{2}|\d{3})$/.test(last);
  if (third === 'zh' && Object.hasOwn(SCRIPTS, second) && isRegion) return `zh_${last}`;
  if (second === 'zh' && Object.hasOwn(SCRIPTS, last)) return SCRIPTS[last];
  // In `ban_de` the first word is a topic. It is a language in `fil_ph`, since `ph` is none.
  const isTopic = second.length === 3 && /^[a-z]{2}$/.test(last) && isLanguage(last);
  if (isRegion && /^[a-z]{2,3}$/.test(second) && !isTopic && isLanguage(second)) return `${second}_${last}`;
  return REGIONLESS.test(last) || (/^[a-z]{2}$/.test(last) && isLanguage(last)) ? last : NO_LOCALE;
}

/** The locale as `Intl` spells it. What it cannot read, and {@link NO_LOCALE}, count as English. */
export function intlLocale(locale: string): string {
  const [, language = 'en', region] = /^([a-z]{2,3})(?:_([a-z]{2}|\d{3}))?$/.exec(locale) ?? [];
  return region ? `${language}-${region.toUpperCase()}` : language;
}

/**
 * Of the `available` locales, those that speak a reader's language, best first: their region, then the language alone.
 * Where there is no file for the language alone, another region's is still better than another language.
 */
export function matchingLocales(locale: string, available: ReadonlySet<string>): string[] {
  const language = languageOf(locale);
  const own = [...new Set([locale, language])].filter((candidate) => available.has(candidate));
  if (available.has(language) || (language === 'en' && available.has(NO_LOCALE))) return own;
  const main = language === 'en' ? 'en_us' : `${language}_${language}`;
  const others = [...available].filter((other) => other !== locale && languageOf(other) === language);
  return [...own, ...others.sort((a, b) => Number(b === main) - Number(a === main))];
}
