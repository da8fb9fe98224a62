import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { temporaryFolder } from '../support/temporary-folder.js';

const run = (...args) => promisify(execFile)(process.execPath, args, { timeout: 50_000 });

describe('embedding', () => {
  const copy = temporaryFolder({ 'package.json': '{ "type": "module" }' });
  const entry = pathToFileURL(join(copy, 'dist/index.entry.js')).href;

  before(() => {
    const filter = (path) => !/\.(ts|map)$/.test(path);
    cpSync(new URL('../../api/dist', import.meta.url), join(copy, 'dist'), { recursive: true, filter });
    mkdirSync(join(copy, 'node_modules'));
    const dependency = dirname(createRequire(import.meta.url).resolve('reflect-metadata'));
    symlinkSync(dependency, join(copy, 'node_modules/reflect-metadata'), 'junction');
  });

  it('runs two servers that share nothing, accepts a second copy of the API, and lets the process end', async () => {
    const program = fileURLToPath(new URL('../fixtures/embedding.js', import.meta.url));
    const { stdout } = await run(program, entry, temporaryFolder(), temporaryFolder());
    assert.deepEqual(JSON.parse(stdout), [
      ['mine', 2],
      [null, 1],
    ]);
  });

  it("records constructors' types in a plugin that is imported before the server", async () => {
    const { stdout } = await run(
      '--input-type=module',
      '-e',
      `import '${entry}'; console.log(typeof Reflect.metadata)`,
    );
    assert.equal(stdout.trim(), 'function');
  });

  it('names both versions when the copies differ', async () => {
    const first = join(copy, 'dist/first-copy.entry.js');
    writeFileSync(first, readFileSync(first, 'utf8').replace(/version: '.*?'/, "version: '0.0.1'"));
    await assert.rejects(
      import(entry),
      /Two versions of @froglight\/api are installed: 1\.\d+\.\d+ in .* and 0\.0\.1 in/,
    );
  });
});
