import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { newProject } from '../../src/cli/new-project.js';
import { createTestServer } from '../../src/testing/index.js';
import { temporaryFolder } from '../support/temporary-folder.js';

describe('froglight new', () => {
  it("makes a plugin that runs under the folder's name, even one that is also a name of the API", async () => {
    const folder = join(temporaryFolder(), 'with space', 'store');
    assert.match(newProject(folder), /cd ".*with space.*"/);
    const server = await createTestServer({ plugins: [folder] });
    const kim = await server.join('Kim', { locale: 'de_de' });
    const answer = await kim.run('/hello');
    const { name } = server.exportsOf('store').default;
    await server.stop();
    assert.deepEqual([answer, name], [['Hallo, Kim!'], 'StorePlugin']);
  });

  it('refuses a name that is no id, or that a module has, and writes nothing', () => {
    const parent = temporaryFolder();
    assert.throws(() => newProject(join(parent, 'My Shop')), /lower-case[^]*folder's name is the plugin's id/);
    assert.throws(() => newProject(join(parent, 'portals')), /built-in module/);
    assert.deepEqual(readdirSync(parent), []);
  });

  it('leaves a folder that holds something as it is', () => {
    const parent = temporaryFolder({ 'shop/package.json': 'mine' });
    assert.throws(() => newProject(join(parent, 'shop')), /not an empty folder/);
    assert.equal(readFileSync(join(parent, 'shop/package.json'), 'utf8'), 'mine');
  });
});
