import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { readBundle } from '../../src/i18n/bundle.js';
import { RecordingLogger } from '../support/recording-logger.js';

const bundle = readBundle(fileURLToPath(new URL('../../lang', import.meta.url)), new RecordingLogger());

/** A singular may spell its number out, so only the other forms must show `{count}`. */
function placeholdersByKey(patterns) {
  const placeholders = (key, pattern) =>
    [...new Set(pattern.match(/\{[\w.-]+\}/g))].filter((name) => name !== '{count}' || !key.endsWith('_one')).sort();
  return Object.fromEntries([...patterns].map(([key, pattern]) => [key, placeholders(key, pattern)]));
}

describe("the server's languages", () => {
  it('include English, German, Spanish, French, Portuguese and Chinese', () => {
    assert.deepEqual(
      ['en', 'de', 'es', 'fr', 'pt', 'zh'].filter((locale) => !bundle.get(locale)?.size),
      [],
    );
  });

  for (const [locale, patterns] of bundle) {
    if (locale === 'en') continue;
    it(`${locale} has every key of English, with the same placeholders`, () => {
      assert.deepEqual(placeholdersByKey(patterns), placeholdersByKey(bundle.get('en')));
    });
  }
});
