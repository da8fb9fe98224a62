import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { convertWorld } from '../../src/index.js';
import { acquire, release } from '../../src/storage/lock/lock-file.js';
import { temporaryFolder, writeFiles } from '../support/temporary-folder.js';
import { createWorld, emptyChunk, hashesIn, withWorld } from '../support/world-files.js';

const columnsOf = (path) => withWorld(path, async (file) => (await file.listChunks()).map(({ x }) => x).sort());

describe('convert', () => {
  let folder, input;
  beforeEach(async () => {
    input = join((folder = temporaryFolder()), 'in');
    const file = await createWorld(input, { spawn: { x: 50, y: 64, z: 0, yaw: 0, pitch: 0 } });
    await file.writeChunks([0, 1, 2, 3, 4, 5].map((x) => emptyChunk(x, 0)));
    await file.writeResource('polar:user-data', Uint8Array.of(7));
    await file.close();
  });

  it('takes a radius around the spawn, shows progress, and says what it left out', async () => {
    writeFileSync(join(input, 'region/r.9.9.mca'), 'cut short');
    const args = ['bin/froglight.js', 'convert', input, join(folder, 'out.polar'), '--radius', '1'];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    assert.match(stdout, /100% {2}3\/3 chunks\nWrote 3 chunks/);
    assert.match(stderr, /r\.9\.9\.mca cannot be read/);
    assert.match(stdout + stderr, /entities, such as mobs and item frames, are not converted/);
    assert.equal(status, 1);
    assert.deepEqual(await columnsOf(join(folder, 'out.polar')), [2, 3, 4]);
  });

  it('does not make a folder of a name that looks like another format', () => {
    const args = ['bin/froglight.js', 'convert', input, join(folder, 'out.zip')];
    const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    assert.match(stderr, /not as \.zip/);
    assert.deepEqual([status, readdirSync(folder)], [1, ['in']]);
  });

  it('keeps the output when a radius takes nothing or nothing can be read', async () => {
    const output = join(folder, 'out.frog');
    await convertWorld(input, output);
    const nothing = { overwrite: true, radius: 1, select: () => false };
    await assert.rejects(convertWorld(input, output, nothing), /radius of 1 around x 50, z 0/);
    writeFileSync(join(input, 'region/r.0.0.mca'), 'cut short');
    await assert.rejects(convertWorld(input, output, { overwrite: true }), /No chunk could be read.*r\.0\.0\.mca/);
    assert.equal((await columnsOf(output)).length, 6);
  });

  it('does not replace a world under a server that is running', async () => {
    const [output, lock] = [join(folder, 'worlds/out.frog'), join(folder, 'data/server.lock')];
    await convertWorld(input, output, { radius: 0 });
    writeFiles(folder, { 'data/server.lock': '' });
    const args = ['bin/froglight.js', 'convert', input, output, '--overwrite'];
    acquire(lock);
    const { stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    release(lock);
    assert.match(stderr, /belongs to a server that is running/);
    assert.deepEqual(await columnsOf(output), [3]);
    assert.equal(spawnSync(process.execPath, args).status, 0);
  });

  it('takes any selector from code, and carries resources and the spawn', async () => {
    const before = hashesIn(input);
    const output = join(folder, 'out.polar');
    assert.equal((await convertWorld(input, output, { select: (chunkX) => chunkX % 2 === 1 })).chunks, 3);
    assert.deepEqual(await columnsOf(output), [1, 3, 5]);
    assert.deepEqual(
      await withWorld(output, async (file) => [file.metadata.spawn.x, await file.readResource('polar:user-data')]),
      [50, Uint8Array.of(7)],
    );
    assert.deepEqual(hashesIn(input), before);
  });

  it('overwrites only when told to, and only a world that is not its input', async () => {
    for (const name of ['out.frog', 'out']) {
      const output = join(folder, name);
      await convertWorld(input, output);
      await assert.rejects(convertWorld(input, output), /exists already.*--overwrite/);
      await convertWorld(input, output, { overwrite: true, radius: 0 });
      assert.deepEqual(await columnsOf(output), [3]);
    }
    writeFiles(folder, { 'photos/a.png': '' });
    await assert.rejects(convertWorld(input, join(folder, 'photos'), { overwrite: true }), /is not a world/);
    for (const output of [input, folder])
      await assert.rejects(convertWorld(input, output, { overwrite: true }), /is read from there/);
    await assert.rejects(convertWorld(join(folder, 'absent'), join(folder, 'x')), /absent does not exist/);
    assert.deepEqual(readdirSync(folder).sort(), ['in', 'out', 'out.frog', 'photos']);
  });
});
