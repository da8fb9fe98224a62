import assert from 'node:assert/strict';
import { syncBuiltinESMExports } from 'node:module';
import v8 from 'node:v8';
import { GameRegistries } from '../../src/data/registries.js';
import { Protocols } from '../../src/protocol/protocols.js';
import { readPreparedTables } from '../../src/protocol/tables/prepared-tables.js';
import { buildVersionTables } from '../../src/protocol/tables/version-tables.js';
import { OLDEST, UNCOMPRESSED } from './support/codecs.js';

function protocolsWith(build) {
  return new Protocols({ module: () => ({ buildVersionTables: build }) }, new GameRegistries());
}

describe('loading a version', () => {
  it('happens once, from the tables that the build prepared', async () => {
    const protocols = protocolsWith(() => assert.fail('They were made again.'));
    const [first, second] = await Promise.all([protocols.load(769, UNCOMPRESSED), protocols.load(769, UNCOMPRESSED)]);
    assert.equal(first, second);
    // The generated code has random names in it.
    const [prepared, made] = [await readPreparedTables(769), buildVersionTables(first.version)];
    assert.deepEqual({ ...prepared, wire: 0 }, structuredClone({ ...made, wire: 0 }));
    await assert.rejects(protocols.load(768, UNCOMPRESSED), /Protocol 768 is not supported/);
  });

  it('falls to a worker if those cannot be read, and is tried again after the worker failed', async () => {
    const { deserialize } = v8;
    const use = (replacement) => (Object.assign(v8, { deserialize: replacement }), syncBuiltinESMExports());
    let attempts = 0;
    const protocols = protocolsWith(async () => (attempts++ === 0 ? assert.fail('The thread died.') : OLDEST.tables));
    use(() => assert.fail('An unsupported version.'));
    try {
      await assert.rejects(protocols.load(769, UNCOMPRESSED), /The thread died/);
      assert.equal((await protocols.load(769, UNCOMPRESSED)).version.protocol, 769);
    } finally {
      use(deserialize);
    }
  });
});
