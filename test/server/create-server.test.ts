import assert from 'node:assert/strict';
import { createServer } from '../../src/index.js';
import { temporaryFolder } from '../support/temporary-folder.js';

describe('createServer', () => {
  const create = (options) => createServer({ dir: temporaryFolder(), ...options });

  it('refuses a setting that is given beside config, which would leave the default in force', async () => {
    await assert.rejects(create({ host: '127.0.0.1' }), /createServer has no option "host". It takes dir, /);
  });

  it('refuses a plugin that is not in a list', async () => {
    await assert.rejects(create({ plugins: 'shop.ts' }), /plugins is a list/);
  });
});
