import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { temporaryFolder } from '../../support/temporary-folder.js';
import { createWorld, emptyChunk, withWorld } from '../../support/world-files.js';

const KILLS = Number(process.env.FROGLIGHT_KILLS ?? 2);

/** Resolves to the last round that the process said it had saved. */
async function saveUntilKilled(path, firstRound, delay) {
  const args = ['test/fixtures/storage/endless-saver.js', path, String(firstRound)];
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  let output = '';
  child.stdout.on('data', (data) => (output += data));
  child.stdout.once('data', () => setTimeout(() => child.kill('SIGKILL'), delay));
  assert.equal((await once(child, 'close'))[1], 'SIGKILL');
  return Number(output.trim().split('\n').at(-1));
}

describe('a save that is killed', () => {
  for (const name of ['map.frog', 'map.polar', 'map'])
    it(`leaves ${name} whole, with all that was flushed`, async () => {
      const path = join(temporaryFolder(), name);
      const columns = [-1, 0, 1, 2];
      const created = await createWorld(path);
      await created.writeChunks(columns.map((x) => emptyChunk(x, 0)));
      await created.close();
      for (let kill = 0; kill < KILLS; kill++) {
        const saved = await saveUntilKilled(path, kill * 100_000, 5 + ((kill * 17) % 60));
        for (const chunk of await withWorld(path, (file) => Promise.all(columns.map((x) => file.readChunk(x, 0))))) {
          assert(chunk.blockEntities[0].nbt.round >= saved);
          assert(Number(Buffer.from(chunk.attachments.get('test:round'))) >= saved);
        }
      }
    });
});
