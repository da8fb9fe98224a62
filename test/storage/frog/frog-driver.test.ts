import assert from 'node:assert/strict';
import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { loadZstd } from '../../../src/storage/binary/zstd.js';
import { decodeChunk, encodeChunk } from '../../../src/storage/frog/chunk-codec.js';
import { packChunk } from '../../../src/storage/worlds/packed-chunk.js';
import { temporaryFolder } from '../../support/temporary-folder.js';
import { createWorld, emptyChunk, openWorld, withBlock, withWorld } from '../../support/world-files.js';

async function frogAfter(sql) {
  const path = join(temporaryFolder(), 'map.frog');
  const file = await createWorld(path);
  await file.writeChunks([emptyChunk(0, 0), emptyChunk(1, 0)]);
  await file.close();
  const database = new Database(path);
  database.exec(sql);
  database.close();
  return [path, readFileSync(path)];
}

describe('.frog', () => {
  it('says so when the file was moved away under it', async () => {
    const [path] = await frogAfter('');
    await withWorld(path, async (file) => {
      await file.writeChunks([emptyChunk(2, 0)]);
      renameSync(path, `${path}.away`);
      await assert.rejects(file.flush(), /moved, replaced or deleted/);
      renameSync(`${path}.away`, path);
    });
    assert.equal((await withWorld(path, (file) => file.listChunks())).length, 3);
  });

  it('names a damaged chunk and leaves it, while the others go on', async () => {
    const [path, before] = await frogAfter("UPDATE chunks SET data = x'00' WHERE x = 1");
    await withWorld(path, async (file) => {
      await assert.rejects(file.readChunk(1, 0), /Chunk 1, 0 in .*map.frog cannot be read.*checksum/);
      await assert.rejects(file.writeChunks([emptyChunk(1, 0)]), /Chunk 1, 0 .* was not saved/);
      assert.equal((await file.readChunk(0, 0)).sections.length, 24);
    });
    assert.deepEqual(readFileSync(path), before);
  });

  it('refuses a newer version, and what is not a world', async () => {
    const [path, before] = await frogAfter('PRAGMA user_version = 2');
    await assert.rejects(openWorld(path), /format version 2, and needs a newer Froglight/);
    assert.deepEqual(readFileSync(path), before);
    for (const content of ['', 'not a database at all, but a text that is long enough'])
      await assert.rejects(
        openWorld(join(temporaryFolder({ 'a.frog': content }), 'a.frog')),
        /a.frog cannot be opened/,
      );
  });

  it('stores names, and checks the size that a chunk declares', async () => {
    const zstd = await loadZstd();
    const bytes = encodeChunk(packChunk(withBlock(emptyChunk(0, 0), 0, 0, 0, 'oak_log')), zstd);
    assert(Buffer.from(zstd.decompress(bytes, 1e6)).includes('minecraft:oak_log[axis=y]'));
    assert.throws(
      () => decodeChunk(Buffer.from('28b52ffda0ffffff7f010000', 'hex'), 0, 0, zstd),
      /declares 2147483647 bytes/,
    );
  });
});
