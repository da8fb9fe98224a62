import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { Entities, Permissions, SaveHooks, Universe } from '@froglight/api';
import { temporaryFolder } from '../support/temporary-folder.js';
import { useTestServers } from '../support/test-servers.js';

describe('the smaller calls of the API', () => {
  const start = useTestServers();
  let server, ann, world;

  beforeEach(async () => {
    server = await start();
    ann = (await server.join('Ann')).player;
    world = server.get(Universe).defaultWorld;
  });

  it('sets and resets the base of an attribute, under its modifiers', () => {
    const { attributes } = ann;
    attributes.setBase('max_health', 30);
    attributes.setModifier('max_health', 'test:boost', { amount: 4 });
    assert.deepEqual([attributes.getBase('max_health'), attributes.get('max_health')], [30, 34]);
    attributes.setBase('max_health', undefined);
    assert.deepEqual([attributes.getBase('max_health'), attributes.get('max_health')], [20, 24]);
    assert.throws(() => attributes.setBase('max_health', NaN), /NaN/);
  });

  it('takes a tag and a rider off an entity', () => {
    const pig = server.get(Entities).spawn('pig', world, ann.position);
    pig.addTag('racer');
    assert.deepEqual([pig.removeTag('racer'), pig.removeTag('racer'), [...pig.tags]], [true, false, []]);
    pig.addPassenger(ann);
    assert.equal(ann.vehicle, pig);
    ann.dismount();
    assert.deepEqual([ann.vehicle, [...pig.passengers]], [undefined, []]);
  });

  it('makes and unmakes an operator', async () => {
    const permissions = server.get(Permissions);
    const state = () => [permissions.isOperator(ann.profile), ann.hasPermission('froglight.command.stop')];
    await server.until(permissions.setOperator(ann.profile, true));
    assert.deepEqual(state(), [true, true]);
    await server.until(permissions.setOperator(ann.profile, false));
    assert.deepEqual(state(), [false, false]);
  });

  it('says Saved only if every save hook has succeeded', async () => {
    let saves = 0;
    server.get(SaveHooks).add(async () => void saves++);
    const failing = server.get(SaveHooks).add(() => Promise.reject(new Error('No room')));
    const answer = (await server.run('save-all')).join('\n');
    assert.match(answer, /No room/);
    assert.doesNotMatch(answer, /Saved/);
    failing.dispose();
    assert.match((await server.run('save-all')).join('\n'), /Saved/);
    assert.equal(saves, 2);
  });

  it("gives the path of a plugin's asset, and none outside its assets", async () => {
    const folder = temporaryFolder({
      'maps/assets/arena.txt': 'Sand',
      'maps/index.ts': `import { Plugin, PluginFiles } from '@froglight/api';
        @Plugin({ id: 'maps', version: '1.0.0' }) export default class Maps { constructor(readonly files: PluginFiles) {} }`,
    });
    const other = await start({ plugins: [`${folder}/maps`] });
    const { files } = other.get(other.exportsOf('maps').default);
    assert.equal(readFileSync(files.assetPath('arena.txt'), 'utf8'), 'Sand');
    assert.throws(() => files.assetPath('../index.ts'), /\.\.\/index\.ts/);
  });
});
