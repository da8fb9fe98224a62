import assert from 'node:assert/strict';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { create } from 'tar';
import { temporaryFolder, writeFiles } from '../../support/temporary-folder.js';
import { answering, FolderServer, source } from '../folder-server.js';

function archive(files) {
  const cwd = temporaryFolder(files);
  create({ cwd, gzip: true, sync: true, file: join(cwd, 'out.tgz') }, ['package']);
  return readFileSync(join(cwd, 'out.tgz'));
}

const SHOP = `class Sale extends Deal {}
@Service() class Unasked { @On(Paid) paid(event) { heard.push(event.amount); } }
const heard = [];`;

describe('bundles', () => {
  let server;
  before(async () => {
    server = await FolderServer.start({
      'package.json': '{ "type": "module" }',
      'plugins/plain.js': `import { Commands, inject, Plugin } from '@froglight/api';
        export default Plugin({ id: 'plain', version: '1.0.0' })(class {
          commands = inject(Commands);
          async enable() {
            const { sep } = await import('node:path/posix');
            this.commands.register('plain', {}, (sender) => sender.sendMessage(import.meta.url.split(sep).at(-1)));
          }
        });`,
      'plugins/common.cjs': `const api = require('@froglight/api');
        module.exports = api.Plugin({ id: 'common', version: '1.0.0' })(class {});`,
      'plugins/folder/package.json': '{ "main": "code/main.js", "version": "2.1.0" }',
      'plugins/folder/code/main.ts': source(
        'folder',
        `files = inject(PluginFiles); messages = inject(Messages);
        @Command('folder') async run(sender) {
          sender.sendMessage([shout(await this.files.readAssetText('a.txt')), this.messages.t('hi')].join(' '));
        }`,
        `import shout from 'shout'; import pkg from '../package.json';`,
      ).replace('"1.0.0"', 'pkg.version'),
      'plugins/folder/node_modules/shout/index.js': 'module.exports = (text) => text.toUpperCase();',
      'plugins/folder/assets/a.txt': 'asset',
      'plugins/folder/lang/en.properties': 'hi = hello',
      'plugins/packed-1.0.0.tgz': archive({
        'package/index.ts': answering('packed', `this.messages.t('hi')`, 'messages = inject(Messages);'),
        'package/lang/en.properties': 'hi = unpacked',
      }),
      'plugins/future.tgz': archive({ 'package/package.json': '{ "froglight": { "format": 99 } }' }),
      'plugins/torn.tgz': archive({ 'package/index.ts': source('torn') }).subarray(0, 100),
      'plugins/z-economy.ts': source(
        'economy',
        'name = "main";',
        `export class Paid { amount = 5; } export class Deal { kind = 'deal'; }
        @Service() export class Bank { events = inject(Events); pay() { this.events.emit(new Paid()); } }`,
      ),
      'plugins/a-shop.ts': source(
        { id: 'shop', depends: { economy: '^1.0.0' }, softDepends: { taxes: '*' } },
        `constructor(private bank: Bank, private economy: Economy, private taxes?: Taxes) {}
        @Command('shop') run(sender) {
          this.bank.pay();
          sender.sendMessage([heard, new Sale().kind, this.economy.name, typeof Taxes, typeof this.taxes].join(' '));
        }`,
        `import Economy, { Bank, Deal, Paid } from 'plugin:economy'; import { Taxes } from 'plugin:taxes';\n${SHOP}`,
      ),
      'plugins/computed.ts': source(
        { id: 'computed', depends: { economy: '*' } },
        '',
        `import { Deal, Paid } from 'plugin:economy'; const major = () => 3;\n${SHOP}`,
      ).replace('"1.0.0"', '`${major()}.0.0`'),
      'plugins/sneaky.ts': source('sneaky', 'bank = Bank;', `import { Bank } from 'plugin:economy';`),
      'plugins/erased.ts': source(
        { id: 'erased', softDepends: { taxes: '*' } },
        'constructor(store: Store) {}',
        `import type { Store } from '@froglight/api';`,
      ),
      'plugins/syntax.ts': source('syntax', 'enable() { let = = 1; }'),
      'plugins/lost.ts': source('lost', 'x = x;', `import x from 'not-installed';`),
      'plugins/waits.ts': source('waits', '', 'await 1;'),
      'plugins/thrower/index.ts': source('thrower', 'enable() { fail(); }', `import { fail } from './fail.js';`),
      'plugins/thrower/fail.ts': `interface A {}\n\nexport function fail(): never {\n  throw new Error('deep');\n}`,
      'plugins/twin-new.ts': answering({ id: 'twin', version: '1.1.0' }, 'word').replace(
        '\n',
        `import { word } from './words.js';`,
      ),
      'plugins/twin-1.ts': answering('twin', `'old'`),
      'plugins/words.ts': `export const word = 'new';`,
      'plugins/empty.ts': 'export const nothing = 1;',
      'plugins/plain.test.ts': 'syntax error',
      'plugins/types.d.ts': 'syntax error',
      'plugins/.hidden.ts': 'syntax error',
      'plugins/tsconfig.json': '{ "extends": "./none.json" }',
      'plugins/node_modules/x/index.js': 'syntax error',
      'plugins/Essentials.jar': '',
    });
  });
  after(() => server.stop());
  const errorOf = (id) => server.plugins.get(id).lastError.message;

  it('may be plain JavaScript', async () => {
    assert.equal(await server.run('plain'), 'plain.js');
    assert.equal(server.state('common'), 'running');
  });

  it('may be a folder with packages, assets and languages', async () => {
    assert.equal(await server.run('folder'), 'ASSET hello');
    assert.equal(server.plugins.get('folder').version, '2.1.0');
  });

  it('may be an archive, if it is whole and of a known format', async () => {
    assert.equal(await server.run('packed'), 'unpacked');
    assert.match(errorOf('torn.tgz'), /^plugins\/torn.tgz: The archive is damaged/);
    assert.match(errorOf('future.tgz'), /format 99, and this server reads up to 1/);
  });

  it("use a dependency's live exports at module level, and an absent one's as undefined", async () => {
    assert.equal(await server.run('shop'), '5 deal main undefined undefined');
    assert.deepEqual([server.state('computed'), server.plugins.get('computed').version], ['running', '3.0.0']);
  });

  it('are told of undeclared imports and erased types', () => {
    assert.match(errorOf('sneaky'), /imports "plugin:economy", so its manifest must have "economy"/);
    assert.match(errorOf('erased'), /"import type"/);
  });

  it('are reported with their own file and line', () => {
    assert.match(errorOf('syntax.ts'), /^plugins\/syntax.ts:5:\d+: /);
    assert.match(errorOf('lost.ts'), /^plugins\/lost.ts:2:\d+: .*not-installed/);
    assert.match(errorOf('waits.ts'), /^plugins\/waits.ts:2:1: .*top-level await/);
    assert.match(errorOf('thrower'), /^plugins\/thrower\/fail.ts:4: .*deep/);
    assert.match(server.log, /at Main.enable \(plugins\/thrower\/index.ts:5:/);
  });

  it('do not share an id', async () => {
    assert.equal(await server.run('twin'), 'new');
    assert.match(server.log, /plugins\/twin-1.ts: The id "twin" is already taken by plugins\/twin-new.ts/);
  });

  it('are told from other files', () => {
    assert.doesNotMatch(server.log, /words\.ts|\.test\.|\.d\.ts|hidden|tsconfig|node_modules/);
    assert.match(errorOf('empty.ts'), /default export must be a class marked with @Plugin/);
    assert.match(server.log, /Essentials.jar is ignored/);
  });

  it('are compiled again at the next start only if they changed', async () => {
    const { dir } = server;
    const compiledAt = (name) => statSync(join(dir, 'data/cache/plugins', name, 'compiled.json')).mtimeMs;
    const before = ['folder', 'packed-1.0.0.tgz'].map(compiledAt);
    await server.stop();
    writeFiles(dir, { 'plugins/words.ts': `export const word = 'newer';` });
    server = await FolderServer.start({}, { dir, config: { 'plugins.watch': false } });
    assert.deepEqual(['folder', 'packed-1.0.0.tgz'].map(compiledAt), before);
    assert.deepEqual([await server.run('packed'), await server.run('twin')], ['unpacked', 'newer']);
  });

  it('are found by /plugin enable when nothing watches', async () => {
    writeFiles(server.dir, { 'plugins/late.ts': answering('late', `'here'`) });
    assert.match(await server.run('plugin enable late'), /late 1.0.0 is enabled/);
    assert.equal(await server.run('late'), 'here');
  });
});
