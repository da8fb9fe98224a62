import assert from 'node:assert/strict';
import { GameRegistries } from '../../src/data/registries.js';
import { Protocols } from '../../src/protocol/protocols.js';
import { OLDEST, UNCOMPRESSED } from './support/codecs.js';

function protocolsWith(buildVersionTables) {
  return new Protocols({ module: () => ({ buildVersionTables }) }, new GameRegistries());
}

describe('loading a version', () => {
  it('happens once, when it is first asked for', async () => {
    const built = [];
    const protocols = protocolsWith(async ({ protocol }) => (built.push(protocol), OLDEST.tables));
    assert.deepEqual(built, []);
    const [first, second] = await Promise.all([protocols.load(769, UNCOMPRESSED), protocols.load(769, UNCOMPRESSED)]);
    assert.equal(first, second);
    assert.deepEqual(built, [769]);
    await assert.rejects(protocols.load(768, UNCOMPRESSED), /Protocol 768 is not supported/);
  });

  it('is tried again after the worker failed', async () => {
    let attempts = 0;
    const protocols = protocolsWith(async () => (attempts++ === 0 ? assert.fail('The thread died.') : OLDEST.tables));
    await assert.rejects(protocols.load(769, UNCOMPRESSED), /The thread died/);
    assert.equal((await protocols.load(769, UNCOMPRESSED)).version.protocol, 769);
  });
});
