import assert from 'node:assert/strict';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildProject } from '../../../src/cli/build/build-project.js';
import { unpackArchive } from '../../../src/plugins/compiler/unpack-archive.js';
import { createTestServer } from '../../../src/testing/index.js';
import { temporaryFolder, writeFiles } from '../../support/temporary-folder.js';
import { logText } from '../../support/test-servers.js';

const SHOP = `import { Command, Messages, Plugin, PluginFiles } from '@froglight/api';
import type { CommandSender } from '@froglight/api';
import { shout } from 'shout';
export const PRICE: number = 3;
@Plugin({ id: 'shop', version: ['1', '2', '3'].join('.') })
export default class Shop {
  constructor(private readonly messages: Messages, private readonly files: PluginFiles) {}
  @Command('sign') async sign(sender: CommandSender): Promise<void> {
    sender.sendMessage(this.messages.t('sign', { word: shout(await this.files.readAssetText('word.txt')) }));
  }
  @Command('fail') fail(): void {
    throw new Error('on purpose');
  }
}`;

const FILES = {
  'src/index.ts': SHOP,
  'lang/en.properties': 'sign = We are {word}',
  'assets/word.txt': 'open',
  'assets/.secret': '',
  '.env': '',
  'workers/hills.ts': "import { HEIGHT } from '../src/height.js';\nexport default (): number => HEIGHT;",
  'src/height.ts': 'export const HEIGHT: number = 77;',
  'node_modules/shout/index.js': `const { text } = require('@froglight/api');
exports.shout = (word) => text(require('node:path').basename(word).toUpperCase());`,
  'node_modules/shout/index.d.ts': 'export function shout(word: string): string;',
};

describe('froglight build', () => {
  it('packs a project into an archive that runs without it, and reports errors by its source lines', async () => {
    const project = temporaryFolder(FILES);
    const archive = await buildProject(project);
    assert.equal(basename(archive), 'shop-1.2.3.tgz');
    for (const name of ['src', 'lang', 'assets', 'node_modules']) rmSync(join(project, name), { recursive: true });

    const server = await createTestServer({ plugins: [archive] });
    const answer = await server.run('sign');
    await server.run('fail');
    await server.stop();
    assert.deepEqual(answer, ['We are OPEN']);
    assert.match(logText(server), /shop-1\.2\.3\.tgz\/src\/index\.ts:12/);

    const unpacked = await unpackArchive(archive, temporaryFolder());
    assert.match(readFileSync(join(unpacked, 'types/src/index.d.ts'), 'utf8'), /PRICE: number/);
    assert.equal((await import(pathToFileURL(join(unpacked, 'workers/hills.js')).href)).default(), 77);
    assert.doesNotMatch(readdirSync(unpacked, { recursive: true }).join(), /\.env|\.secret/);
  });

  it('builds nothing when the types are wrong', async () => {
    const project = temporaryFolder({ ...FILES, 'src/index.ts': SHOP.replace('= 3', "= 'three'") });
    await assert.rejects(buildProject(project), /src\/index\.ts\(4,14\)[^]*nothing was built/);
    assert.doesNotMatch(readdirSync(project).join(), /\.tgz/);
  });

  it('names what keeps a folder from being built', async () => {
    const project = temporaryFolder();
    await assert.rejects(buildProject(join(project, 'absent')), /absent is not a plugin project/);
    await assert.rejects(buildProject(project), /no index\.ts/);
    writeFiles(project, { 'index.js': "require('./fast.node');", 'fast.node': '' });
    await assert.rejects(buildProject(project), /native addon fast\.node/);
  });
});
