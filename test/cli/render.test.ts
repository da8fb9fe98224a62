import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { renderWorld } from '../../src/server/render-world.js';
import { BIN } from '../support/server-process.js';
import { temporaryFolder } from '../support/temporary-folder.js';
import { hueOf, pixelOf } from '../support/web-site.js';
import { createWorld, emptyChunk, hashesIn, withBlock } from '../support/world-files.js';

async function worldWith(name, more = []) {
  const folder = temporaryFolder();
  const file = await createWorld(join(folder, name), { spawn: { x: 0, y: 64, z: 0, yaw: 0, pitch: 0 } });
  const chunks = [withBlock(emptyChunk(-1, 0), 2, 5, 3, 'red_wool'), withBlock(emptyChunk(1, 1), 0, 5, 0, 'blue_wool')];
  await file.writeChunks([...chunks, ...more]);
  await file.close();
  return { folder, world: join(folder, name), out: join(temporaryFolder(), 'out.png') };
}

describe('render', () => {
  const hueIn = (out, x, y) => hueOf(pixelOf(readFileSync(out), x, y));

  for (const name of ['in.frog', 'in.polar', 'anvil']) {
    it(`draws ${name}, and leaves it as it was`, async () => {
      const { folder, world, out } = await worldWith(name);
      const before = hashesIn(folder);
      const { width, height, corner } = await renderWorld(world, out);
      assert.deepEqual([width, height, corner], [48, 32, { x: -16, z: 0 }]);
      assert.deepEqual([hueIn(out, 2, 3), hueIn(out, 32, 16), hueIn(out, 3, 3)], ['red', 'blue', 'empty']);
      assert.deepEqual(hashesIn(folder), before);
    });
  }

  it('shrinks a world that is too wide, unless it is given a radius or a scale', async () => {
    const { world, out } = await worldWith('in.frog', [emptyChunk(3000, 0)]);
    assert.equal((await renderWorld(world, out)).scale, 1 / 8);
    assert.equal((await renderWorld(world, out, { radius: 1 })).width, 48);
    await assert.rejects(renderWorld(world, out, { scale: 1 }), /48032 pixels across.*--radius/);
  });

  it('names what is wrong with its arguments', async () => {
    const { folder, world, out } = await worldWith('in.frog');
    await assert.rejects(renderWorld(world, world), /must end in \.png/);
    await assert.rejects(renderWorld(join(folder, 'none'), out), /does not exist/);
    await assert.rejects(renderWorld(world, join(folder, 'no/out.png')), /There is no folder/);
  });

  it('shows progress on the command line, and says what it left out', async () => {
    const { world, out } = await worldWith('anvil');
    writeFileSync(join(world, 'region/r.9.9.mca'), 'cut short');
    const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, 'render', world, out, '--scale', '4'], {
      encoding: 'utf8',
    });
    assert.match(stdout, /100% {2}2\/2 chunks\nWrote .*192 by 128 pixels/);
    assert.match(stderr, /r\.9\.9\.mca cannot be read/);
    assert.deepEqual([status, hueIn(out, 11, 15)], [1, 'red']);
  });
});
