import assert from 'node:assert/strict';
import { join } from 'node:path';
import { Messages, text } from '@froglight/api';
import { legacyText } from '@froglight/api/host';
import { Scope } from '../../src/core/scope.js';
import { Services } from '../../src/core/services.js';
import { localeOfName } from '../../src/i18n/locales.js';
import { Translations } from '../../src/i18n/translations.js';
import { RecordingLogger } from '../support/recording-logger.js';
import { temporaryFolder } from '../support/temporary-folder.js';

/** `files` lie below one folder: the package in `package/`, the server in `dir`, and the plugin "shop" in `shop/`. */
function open(files, { language = 'en_us', dir = 'server' } = {}) {
  const root = temporaryFolder(files);
  const log = new RecordingLogger();
  const services = new Services(log);
  const environment = { dir: join(root, dir), packageDir: join(root, 'package'), inMemory: false };
  new Translations(environment, services, log, { get: () => ({ language }) }).prepare();
  const of = (id, origin) => services.get(Messages, new Scope(id, log, origin));
  return {
    log,
    server: services.get(Messages),
    module: of('gamemode', { builtIn: true }),
    shop: of('shop', { builtIn: false, folder: join(root, 'shop') }),
  };
}

const shopWith = (files, options?) =>
  open(Object.fromEntries(Object.entries(files).map(([name, body]) => [`shop/lang/${name}.properties`, body])), options)
    .shop;
const read = (rich, ...locales) => locales.map((locale) => rich.toString(locale));

describe('messages', () => {
  it('reads a locale from the end of a file name', () => {
    const names = { de: 'de', de_de: 'de_de', messages_de_DE: 'de_de', 'shop-pt-BR': 'pt_br', ui_fr: 'fr' };
    Object.assign(names, { ban_de: 'de', fil_ph: 'fil_ph', es_419: 'es_419', m_zh_Hant: 'zh_tw' });
    Object.assign(names, { messages: '', gui: '', ban: '', shop_ui: '' });
    assert.deepEqual(Object.keys(names).map(localeOfName), Object.values(names));
  });

  it('falls back from region to language to the file without a locale, key by key', () => {
    const shop = shopWith({ de_at: 'a=at', messages_de: 'a=de\nb=de', more_de: 'd=more', messages: 'a=-\nb=-\nc=-' });
    assert.deepEqual(read(shop.t('a'), 'de_at', 'de_DE', 'ja_jp', undefined, '__proto__'), ['at', 'de', '-', '-', '-']);
    assert.deepEqual(
      ['b', 'c', 'd'].map((key) => shop.t(key).toString('de_at')),
      ['de', '-', 'more'],
    );
  });

  it("prefers another region's file to another language", () => {
    assert.deepEqual(read(shopWith({ de_ch: 'a=ch', de_de: 'a=de', en_us: 'a=en' }).t('a'), 'de_at', 'fr_fr'), [
      'de',
      'en',
    ]);
  });

  it("uses the server's language for the console and for readers who have none", () => {
    const shop = shopWith({ de: 'a=de', messages: 'a=en\nb=en' }, { language: 'de-DE' });
    assert.deepEqual(read(shop.t('a'), undefined, 'ja_jp', 'en_gb'), ['de', 'de', 'en']);
    assert.equal(String(shop.t('b')), 'en');
  });

  it("picks plurals by each language's rules", () => {
    const shop = shopWith({
      en: 'n_zero=none\nn_one=one\nn_other={count} things',
      pl: 'n_one=jeden\nn_few=kilka\nn_other=inne',
      fr: 'n_one=un\nn_other=des',
    });
    const forms = (locale) => [0, 1, 3, 5].map((count) => shop.t('n', { count }).toString(locale)).join();
    assert.deepEqual(['en_us', 'pl_pl', 'fr_fr'].map(forms), [
      'none,one,3 things,5 things',
      'inne,jeden,kilka,inne',
      'un,un,des,des',
    ]);
    assert.equal(String(shop.t('n', [1])), 'one');
  });

  it('fills each of the three pattern styles', () => {
    const shop = shopWith({ en: "a={x} {{ x }} it''s\nb={0} '{1}' it''s {1,number,#.00} {1} {2}" });
    assert.equal(String(shop.t('a', { x: 1 })), "1 {{ x }} it''s");
    assert.equal(shop.t('b', ['A', 1234.5]).toString('de_de'), "A {1} it's 1234,50 1.234,5 {2}");
    shop.patternStyle = '{{name}}';
    assert.equal(String(shop.t('a', { x: 1 })), "{x} 1 it''s");
    shop.patternStyle = '{0}';
    assert.equal(String(shop.t('a')), "{x} {{ x }} it's");
    assert.throws(() => (shop.patternStyle = '%s'), /one of \{name\}, \{\{name\}\}, \{0\}, not "%s"/);
  });

  it("makes MessageFormat's choices", () => {
    const shop = shopWith({ en: 'a={0,choice,0#no files|1#one file|1<{0,number,integer} files}' });
    assert.deepEqual(
      [0, 1, 2000].map((n) => String(shop.t('a', [n]))),
      ['no files', 'one file', '2,000 files'],
    );
  });

  it('parses markup and codes in a pattern, and nothing in a value', () => {
    const shop = shopWith({ en: 'a.b\\:c=<red>{x} &9{y} $t(secret)\nsecret=no\nlist=§c{0}{1}\nempty=' });
    const x = "<b>&l§l{y}{1}{{y}}$t(secret)$&'";
    const shown = x.replace('§', '');
    assert.equal(legacyText(shop.t('a.b:c', { x, y: text('!').bold() })), `§c${shown} §9§l!§9 $t(secret)`);
    assert.equal(legacyText(shop.t('list', [x, shop.t('secret')])), `§c${shown}no`);
    assert.equal(String(shop.t('empty')), '');
  });

  it('shows a missing key as itself, and warns once', () => {
    const { shop, log } = open({ 'shop/lang/en.properties': 'a=b' });
    assert.deepEqual([shop.t('constructor'), shop.t('constructor')].map(String), ['constructor', 'constructor']);
    assert.equal(log.lines.length, 1);
    assert.match(log.text, /No language file has the message "constructor"/);
  });

  it('takes patterns from code, under those of the operator', () => {
    const { shop } = open({ 'server/lang/shop/de.properties': 'a=operator' });
    shop.add('en', { a: 'en' });
    shop.add('de_DE', { a: 'de' });
    assert.deepEqual(read(shop.t('a'), 'en_us', 'de_de'), ['en', 'operator']);
    assert.throws(() => shop.add('German', {}), /"German" is not a locale/);
  });

  it("lets an operator override a plugin's message in one language, and add a language", () => {
    const { shop } = open({
      'shop/lang/en_us.properties': 'a=en\nb=en',
      'shop/lang/de.properties': 'a=de',
      'server/lang/shop/messages.properties': 'a=mine',
      'server/lang/shop/ja.properties': 'a=ja',
    });
    assert.deepEqual(read(shop.t('a'), 'en_us', 'fr_fr', 'de_de', 'ja_jp'), ['mine', 'mine', 'de', 'ja']);
    assert.equal(shop.t('b').toString('ja_jp'), 'en');
  });

  for (const dir of ['server', 'package']) {
    it(`lets an operator override the server's and a module's messages in the ${dir} folder`, () => {
      const files = {
        'package/lang/en.properties': 'a=en\nb=en\nc=en',
        [`${dir}/lang/froglight/en.properties`]: 'a=mine',
        [`${dir}/lang/gamemode/en.properties`]: 'b=mine',
      };
      const { server, module, log } = open(files, { dir });
      assert.deepEqual(
        ['a', 'b', 'c'].map((key) => `${server.t(key)} ${module.t(key)}`),
        ['mine mine', 'en mine', 'en en'],
      );
      assert.equal(log.text, '');
    });
  }

  it('warns of an override that matches nothing, and of a file in an old code page', () => {
    const { server, log } = open({
      'package/lang/en.properties': 'a=en',
      'server/lang/en.properties': 'a=mine\nshop.sold=x',
      'shop/lang/ru.properties': Buffer.from('a=\xe4\xe0', 'latin1'),
    });
    assert.equal(String(server.t('a')), 'mine');
    assert.match(log.text, /does not have: shop\.sold\. A plugin's messages go in lang\/PLUGIN-ID/);
    assert.match(log.text, /ru\.properties is not UTF-8/);
  });
});
