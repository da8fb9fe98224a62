import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually } from '../../support/eventually.js';
import { temporaryFolder, writeFiles } from '../../support/temporary-folder.js';
import { typeErrorsIn } from '../../support/typescript.js';
import { answering, FolderServer, source } from '../folder-server.js';

describe('editor support', () => {
  let server;
  afterEach(() => server.stop());

  it("types the API, Node and a plugin that arrives later, and finds an author's mistake", async () => {
    server = await FolderServer.start();
    await server.change({ 'plugins/bank/index.ts': source('bank', '', 'export const RATE = 3;') }, /Loaded bank/);
    const generated = join(server.dir, 'plugins/.froglight/tsconfig.json');
    await eventually(() => readFileSync(generated, 'utf8').includes('plugin:bank'));
    await server.stop();
    writeFiles(server.dir, {
      'plugins/shop.ts': `import { join } from 'node:path';
import { RATE } from 'plugin:bank';
import { text } from '@froglight/api';
join('a', RATE);
text('a').colour('red');`,
    });
    const errors = typeErrorsIn(join(server.dir, 'plugins'));
    assert.equal(errors.length, 2, errors.join('\n'));
    assert.match(errors[0], /^shop\.ts\(4,.*'number' is not assignable/);
    assert.match(errors[1], /^shop\.ts\(5,.*'colour' does not exist/);
  });

  it("leaves an operator's own tsconfig.json alone", async () => {
    server = await FolderServer.start({ 'plugins/tsconfig.json': '{ "mine": true }' });
    assert.equal(readFileSync(join(server.dir, 'plugins/tsconfig.json'), 'utf8'), '{ "mine": true }');
  });

  it('writes nothing for a plugin that runs from elsewhere, which reloads with its language files', async () => {
    const project = temporaryFolder({
      'src/index.ts': answering('far', "this.messages.t('word')", 'messages = inject(Messages);'),
      'lang/en.properties': 'word = one',
    });
    server = await FolderServer.start({}, { plugins: [project] });
    assert.ok(!existsSync(join(server.dir, 'plugins')));
    writeFiles(project, { 'lang/en.properties': 'word = two' });
    await server.waitFor(/Reloaded far/);
    assert.equal(await server.run('far'), 'two');
  });
});
