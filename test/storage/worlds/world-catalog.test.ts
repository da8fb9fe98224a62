import assert from 'node:assert/strict';
import { join } from 'node:path';
import { checkWorldName, findWorlds, worldFoldersIn } from '../../../src/storage/worlds/world-catalog.js';
import { temporaryFolder } from '../../support/temporary-folder.js';

const folderWith = (...files) => temporaryFolder(Object.fromEntries(files.map((file) => [file, ''])));
const summary = ({ worlds }) => worlds.map(({ name, format, dimension }) => `${name} ${dimension ?? format}`);

describe('what lies in worlds/', () => {
  it('prefers .frog, then .polar, and warns', () => {
    const found = findWorlds(
      folderWith('a.frog', 'a.polar', 'a/level.dat', 'b.polar', 'b/region/x', 'b.polar.orig', 'notes.txt'),
    );
    assert.deepEqual(summary(found), ['a frog', 'b polar']);
    assert.equal(found.warnings.length, 3);
    assert.match(
      found.warnings[0],
      /worlds\/a.frog and worlds\/a.polar both give the world "a". worlds\/a.frog is used/,
    );
  });

  it("names other dimensions, in the classic layout, Bukkit's and that of 26.1", () => {
    const classic = ['a/region/x', 'a/DIM-1/region/x', 'a/DIM1/data/x'];
    const bukkit = ['b/region/x', 'b_nether/level.dat', 'b_nether/DIM-1/region/x', 'b_the_end/DIM1/region/x'];
    const modern = ['c/dimensions/minecraft/overworld/region/x', 'c/dimensions/minecraft/the_end/region/x'];
    assert.equal(
      summary(findWorlds(folderWith(...classic, ...bukkit, ...modern))).join(),
      'a overworld,a_nether the_nether,b overworld,b_nether the_nether,b_the_end the_end,c overworld,c_the_end the_end',
    );
  });

  it('points out worlds in the wrong place', () => {
    const folder = folderWith('world/level.dat', 'plugins/a.ts', 'worlds/download/Castle/level.dat', 'worlds/map.zip');
    assert.deepEqual(worldFoldersIn(folder), ['world']);
    assert.match(
      findWorlds(join(folder, 'worlds')).warnings.join(),
      /Move it to worlds\/Castle.*map.zip is an archive/,
    );
  });

  it('allows no new name that reaches outside', () => {
    for (const name of ['..', '../a', 'a/b', 'a\\b', '/a', 'C:a', '.a', '', 'a\0', 'a\n', 'nul', 'a.', undefined])
      assert.throws(() => checkWorldName(name), /cannot be the name of a world/);
    assert.doesNotThrow(() => ['lobby-2', 'v1.2', '世界'].forEach(checkWorldName));
  });
});
