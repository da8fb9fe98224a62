import assert from 'node:assert/strict';
import { readdirSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Header } from 'tar';
import { ARCHIVE_LIMITS, unpackArchive } from '../../../src/plugins/compiler/unpack-archive.js';
import { temporaryFolder } from '../../support/temporary-folder.js';

function tar(...entries) {
  const blocks = entries.flatMap(({ path, type = 'File', content = '', size = content.length, linkpath }) => {
    const header = Buffer.alloc(512);
    new Header({ path, type, size, linkpath, mode: 0o644 }).encode(header);
    return [header, Buffer.from(content), Buffer.alloc(-content.length & 511)];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}

describe('unpacking an archive', () => {
  const index = { path: 'package/index.js', content: 'code' };

  it("leaves out npm's top folder", async () => {
    const folder = temporaryFolder({ 'a.tgz': gzipSync(tar(index)) });
    const unpacked = await unpackArchive(join(folder, 'a.tgz'), join(folder, 'out'));
    assert.equal(readFileSync(join(unpacked, 'index.js'), 'utf8'), 'code');
  });

  const zeros = () => gzipSync(Buffer.alloc(ARCHIVE_LIMITS.unpackedBytes / 64));
  const refusals = {
    'a path that climbs out': [
      () => gzipSync(tar(index, { path: 'package/../../x' })),
      /"package\/..\/..\/x" leads outside/,
    ],
    'a Windows path that climbs out': [() => gzipSync(tar(index, { path: 'package\\..\\..\\x' })), /leads outside/],
    'a drive letter': [() => gzipSync(tar({ path: 'C:/x' })), /leads outside/],
    'a link': [() => gzipSync(tar(index, { path: 'package/l', type: 'SymbolicLink', linkpath: '..' })), /is a link/],
    'what is not gzip': [() => 'hello', /damaged/],
    'what is not tar': [() => gzipSync('hello'.repeat(500)), /damaged/],
    'a file cut short': [() => gzipSync(tar({ ...index, size: 100_000 })), /damaged/],
    'two layers of gzip': [() => gzipSync(gzipSync(tar(index))), /damaged/],
    'what unpacks past the limit': [() => Buffer.concat(Array(65).fill(zeros())), /unpacks to over 256 MB/],
  };
  for (const [what, [bytes, message]] of Object.entries(refusals)) {
    it(`refuses ${what}, and writes nothing`, async () => {
      const folder = temporaryFolder({ 'a.tgz': bytes() });
      await assert.rejects(unpackArchive(join(folder, 'a.tgz'), join(folder, 'out/deep/down')), message);
      assert.deepEqual(readdirSync(folder), ['a.tgz']);
    });
  }

  it('refuses an oversized file unread', async () => {
    const folder = temporaryFolder({ 'a.tgz': '' });
    truncateSync(join(folder, 'a.tgz'), ARCHIVE_LIMITS.packedBytes + 1);
    await assert.rejects(unpackArchive(join(folder, 'a.tgz'), folder), /too large: the limit is 64 MB/);
  });
});
