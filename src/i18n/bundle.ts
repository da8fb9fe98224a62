import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Logger } from '@froglight/api';
import { intlLocale, localeOfName } from './locales.js';
import { parseProperties } from './properties-file.js';

/** Patterns by locale and key. */
export type Bundle = ReadonlyMap<string, ReadonlyMap<string, string>>;

const EXTENSION = /\.properties$/i;
const DAMAGE = {
  'stray-bytes': 'this line has a byte that is not UTF-8, unlike the rest of the file. Type the line again.',
  'other-encoding': 'this line is neither UTF-8 nor Latin-1, so players see it garbled. Convert the file to UTF-8.',
} as const;

/** The patterns of them all. Where two have a key in one locale, the later wins. */
export function mergeBundles(bundles: readonly Bundle[]): Bundle {
  const merged = new Map<string, ReadonlyMap<string, string>>();
  for (const [locale, patterns] of bundles.flatMap((bundle) => [...bundle])) {
    const earlier = merged.get(locale);
    merged.set(locale, earlier ? new Map([...earlier, ...patterns]) : patterns);
  }
  return merged;
}

/** Every .properties file in a folder, which need not exist. One that cannot be read is reported and left out. */
export function readBundle(folder: string, log: Logger): Bundle {
  const names = attempt(folder, log, () => readdirSync(folder)) ?? [];
  const files = names.filter((name) => EXTENSION.test(name) && !name.startsWith('.')).sort();
  return mergeBundles(
    files.map((name) => readFile(join(folder, name), localeOfName(name.replace(EXTENSION, '')), log)),
  );
}

function readFile(path: string, locale: string, log: Logger): Bundle {
  const bytes = attempt(path, log, () => readFileSync(path));
  if (!bytes) return new Map();
  const { encoding, damage, entries } = parseProperties(bytes);
  if (damage) {
    log.warn(`${path}:${damage.line}: ${DAMAGE[damage.kind]}`);
  } else if (encoding === 'ISO-8859-1' && !fitsLatin1(locale)) {
    log.warn(`${path} is not UTF-8, so it was read as Latin-1, which lacks letters of its language. Save it as UTF-8.`);
  }
  return new Map([[locale, entries]]);
}

function fitsLatin1(locale: string): boolean {
  const { language, script } = new Intl.Locale(intlLocale(locale)).maximize();
  return script === 'Latn' && !/^(az|bs|cs|hr|hu|lt|lv|pl|ro|sk|sl|tr|vi)$/.test(language);
}

function attempt<T>(path: string, log: Logger, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== 'ENOENT') log.warn(`${path} cannot be read (${code}), so its messages are left out.`);
    return undefined;
  }
}
